import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { useEditor } from './editor';
import { CYCLE, NO_TIME_LIMIT, TYPOS, unprovable } from './inputs';
import { showView } from './views';

const LINK = '"[click](command:workbench.action.quit)"';
const editor = useEditor({
  files: {
    'thirds.fas': `triangle ignore\nann -> bob : ${2 / 3}\nbob -> ann : ${1 / 3}\n`,
    'cycle.fas': CYCLE,
    'typos.fas': TYPOS,
    'hard.fas': unprovable(),
    'link.fas': `vertex a\na -> ${LINK}\n`,
  },
  settings: NO_TIME_LIMIT,
});

test('Solve in the palette shows a proven best order', async () => {
  await editor().solve('cycle.fas');
  await editor().expectOrder(['ann', 'bob', 'cy']);
  expect(await editor().panel.getByTestId('cost').textContent()).toBe('2');
});

test('Stop keeps the best order so far', async () => {
  await editor().startLongSolve('hard.fas');
  await editor().run('FAS: Stop');
  await editor().panel.getByText('Stopped before a proof').waitFor();
  expect(await editor().panel.getByTestId('verdict').textContent()).not.toMatch(/proven optimal/i);
  expect(await editor().panel.getByTestId('order-name').first().textContent()).toMatch(/^v\d+$/);
});

test('one file is solved while another runs on, and the title button stops that one', async () => {
  const titleButton = (name: RegExp): Locator => editor().page.locator('.editor-actions').getByRole('button', { name });
  await editor().startLongSolve('hard.fas');
  await editor().open('cycle.fas');
  await titleButton(/^Solve/).click();
  await editor().status.getByText('cost 2, optimal').waitFor();
  await editor().open('hard.fas');
  await editor().status.getByText('solving').waitFor();
  await titleButton(/^Stop/).click();
  await expect.poll(() => editor().status.textContent()).toMatch(/FAS: cost [\d,]+, bound/);
});

test('solving again replaces a solve that is running', async () => {
  await editor().startLongSolve('hard.fas');
  await editor().page.keyboard.press('ControlOrMeta+A');
  await editor().page.keyboard.insertText(CYCLE);
  await editor().run('FAS: Solve');
  await editor().expectOrder(['ann', 'bob', 'cy']);
  await editor().status.getByText('cost 2, optimal').waitFor();
});

test('solving a file with errors says so and goes to the first', async () => {
  await editor().open('typos.fas');
  await editor().run('FAS: Solve');
  await editor().notification('typos.fas has 2 errors, the first on line 3').waitFor();
  await expect.poll(() => editor().cursor.textContent()).toContain('Ln 3, Col 8');
});

test('a name does not become a link in a notification', async () => {
  await editor().open('link.fas');
  await editor().run('FAS: Solve');
  const message = editor().notification('link.fas has an error').locator('.notification-list-item-message');
  expect(await message.textContent()).toContain('(command:workbench.action.quit)');
  expect(await message.locator('a').count()).toBe(0);
});

test('Solve with Method says what each is for and why one does not apply, and runs the chosen one', async () => {
  await editor().open('cycle.fas');
  await editor().run('FAS: Solve with Method…');
  expect(await editor().choice('Exact for any weights').textContent()).not.toContain('needs');
  await editor().choice('primal-dual needs the triangle inequality').click();
  await editor().notification('primal-dual needs').getByRole('button', { name: 'Solve with auto' }).click();
  await editor().expectOrder(['ann', 'bob', 'cy']);

  await editor().open('jury.fas');
  await editor().run('FAS: Solve with Method…');
  await editor().choice('lp-round').click();
  await editor().run('FAS: Show Log');
  await editor()
    .page.locator('.output-view', { hasText: /jury\.fas:.*\(lp-round,/ })
    .waitFor();
  await editor().run('View: Toggle Panel Visibility');
});

test('a click on a broken arc goes to its line, and commands work from the panel', async () => {
  const { panel } = editor();
  await editor().solve('cycle.fas');
  await showView(panel, 'Broken arcs');
  await panel.getByRole('row', { name: /cy.*ann/ }).dblclick();
  await expect.poll(() => editor().cursor.textContent()).toContain('Ln 4,');

  await editor().run('View: Close Editor');
  await showView(panel, 'Ranking');
  await editor().run('FAS: Export…');
  await editor().page.locator('.quick-input-title', { hasText: 'Export cycle.fas' }).waitFor();
});

test('one click writes a rule, which changes the answer and can be undone', async () => {
  const { panel } = editor();
  await editor().solve('cycle.fas');
  await showView(panel, 'Why');
  await panel.getByRole('button', { name: /Add rule: bob before ann/ }).click();
  await expect.poll(() => editor().textOf('cycle.fas')).toContain('bob before ann');
  await editor().cursor.getByText('selected').waitFor();
  await editor().run('FAS: Solve');
  await editor().status.getByText('cost 5, optimal').waitFor();
  await editor().page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => editor().textOf('cycle.fas')).toBe(CYCLE);
});

test('the status bar states the tolerance of a proof that is not exact', async () => {
  await editor().solve('thirds.fas');
  await expect.poll(() => editor().status.innerText()).toMatch(/cost 0\.3+, optimal to within 3\.3e-13/);
});
