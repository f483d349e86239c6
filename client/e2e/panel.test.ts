import type { Locator } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { useEditor } from './editor';
import { CYCLE, unprovable } from './inputs';
import { showView } from './views';

const ODD_NAMES = ['<b>bold</b>', '[link](command:x)', '=1+1', 'say "hi"', '__proto__', 'constructor'];
const CHAIN_LENGTH = 2000;

const editor = useEditor({
  files: {
    'ruled.fas': `${CYCLE}ann before bob\n`,
    'tied.fas': 'ballot: a > b > c\nballot: b > c > a\nballot: c > a > b\n',
    'names.fas': `triangle ignore\n${ODD_NAMES.map((name) => JSON.stringify(name)).join(' -> ')}\n`,
    'long.fas': `triangle ignore\n${Array.from({ length: CHAIN_LENGTH - 1 }, (_, i) => `v${i} -> v${i + 1}\n`).join('')}`,
    'hard.fas': unprovable(),
  },
});

const show = (view: string): Promise<void> => showView(editor().panel, view);
const row = (text: string): Locator => editor().panel.getByRole('row').filter({ hasText: text });
const shownOrder = (): Promise<string[]> => editor().panel.getByTestId('order-name').allTextContents();
const ownCost = (): Promise<string> => editor().panel.getByTestId('own-cost').innerText();

test('says that an order is not unique, and steps through the others', async () => {
  const { panel } = editor();
  await editor().solve('tied.fas');
  await panel.getByText('Not unique: 3 orders share this cost.').waitFor();
  await expect.poll(() => panel.getByRole('gridcell', { name: '1–3' }).count()).toBe(3);
  const seen = [(await shownOrder()).join('')];
  for (const next of [2, 3]) {
    await panel.getByRole('button', { name: 'Next best order' }).click();
    await panel.getByText(`Best order ${next} of 3`).waitFor();
    seen.push((await shownOrder()).join(''));
  }
  expect(seen.sort()).toEqual(['abc', 'bca', 'cab']);
  await show('Ballots');
  await panel.getByText('There is no Condorcet winner').waitFor();
});

test('explains a pair by the cost of swapping it, or by the rule that forbids that', async () => {
  const { panel } = editor();
  await editor().solve('ruled.fas');
  await show('Why');
  await panel.getByRole('button', { name: 'ann before bob' }).waitFor();
  const picker = panel.getByRole('combobox', { name: 'Name behind' });
  await picker.fill('cy');
  await picker.press('Enter');
  await expect.poll(() => panel.getByTestId('extra-cost').innerText()).toBe('2 more');
  await panel.getByText('The direct evidence points the other way.').waitFor();
});

test('keeps the search text and the Why pair while another tab is open', async () => {
  const { panel } = editor();
  await editor().solve('ruled.fas');
  await panel.getByRole('searchbox').fill('bo');
  await show('Broken arcs');
  await row('cy').click();
  await show('Why');
  const picker = panel.getByRole('combobox', { name: 'Name ahead' });
  await picker.fill('bob');
  await picker.press('Enter');
  await panel.getByRole('button', { name: 'Add rule: cy before bob' }).waitFor();

  await show('Ranking');
  await expect.poll(shownOrder).toEqual(['bob']);
  await show('Why');
  // The arc is still selected, and must not take the place of the pair that was picked after it.
  expect(await picker.inputValue()).toBe('bob');
  expect(await panel.getByRole('tabpanel').innerText()).toContain('With the two swapped');
});

test('says what ran, covers on HiGHS in one click, and replays a repair step by step', async () => {
  const { panel } = editor();
  const fact = (term: string): Promise<string> => panel.locator(`dt:text-is("${term}") + dd`).innerText();
  await editor().solve('repair-steps.fas');
  await show('What ran');
  expect(await fact('Proven by')).not.toContain('HiGHS');
  expect(await panel.locator('dt', { hasText: /^(Cover|Repair)$/ }).count()).toBe(0);

  await panel.getByRole('button', { name: 'Cover on HiGHS' }).click();
  expect(await fact('Cover')).toMatch(/^Value 30/);
  expect(await fact('Proven by')).toContain('HiGHS');

  await editor().run('FAS: Solve with Method…');
  await editor().choice('primal-dual').click();
  await panel.getByText('Step 1 of 3').waitFor();
  expect(await fact('Cost')).toMatch(/^36 before/);
  for (const next of [2, 3]) {
    await panel.getByRole('button', { name: 'Next step' }).click();
    await panel.getByText(`Step ${next} of 3`).waitFor();
  }
  expect(await fact('Contradicting pairs')).toMatch(/, 0 after/);
  expect(await fact('Cost')).toMatch(/, 30 after/);
});

test('prices an order of your own, made by keyboard or by dragging', async () => {
  const { panel, page } = editor();
  await editor().solve('ruled.fas');
  await show('Your order');
  await panel.getByRole('grid').press('ArrowDown');
  await row('ann')
    .and(panel.getByRole('row', { selected: true }))
    .waitFor();
  await page.keyboard.press('Alt+ArrowDown');
  await expect.poll(ownCost).toMatch(/costs 7\s+Breaks 1 rule\. 5 more/);
  await panel.getByRole('button', { name: 'ann before bob' }).waitFor();

  await panel.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(ownCost).toMatch(/costs 2\s+Same as/);
  await row('cy').hover();
  await page.mouse.down();
  await panel.getByRole('columnheader', { name: 'Name' }).hover({ force: true });
  await expect.poll(ownCost).toMatch(/costs 4\s+2 more/);
  await page.mouse.up();
});

test('follows the selection both ways, drawing only the rows in view', async () => {
  const { panel } = editor();
  await editor().solve('long.fas');
  await editor().goTo(1502, 2);
  await row('v1500')
    .and(panel.getByRole('row', { selected: true }))
    .waitFor();
  expect((await shownOrder()).length).toBeLessThan(100);

  await panel.getByRole('searchbox').fill('v1999');
  await expect.poll(shownOrder).toEqual(['v1999']);
  await row('v1999').click();
  await editor()
    .source('long.fas')
    .locator('.active-line-number', { hasText: `${CHAIN_LENGTH}` })
    .waitFor();
  await panel.getByRole('grid').press('Enter');
  await editor().cursor.getByText(`Ln ${CHAIN_LENGTH},`).waitFor();
});

test('shows names as they were typed', async () => {
  await editor().solve('names.fas');
  await expect.poll(shownOrder).toEqual(ODD_NAMES);
  await show('Diagram');
  await editor().panel.getByRole('listbox').waitFor();
  await expect.poll(shownOrder).toEqual(ODD_NAMES);
  expect(await editor().panel.locator('b, a').count()).toBe(0);
});

describe.each([
  ['Light Modern', 'vscode-light'],
  ['Dark Modern', 'vscode-dark'],
  ['Dark High Contrast', 'vscode-high-contrast'],
  ['Light High Contrast', 'vscode-high-contrast-light'],
])('in %s, axe-core finds nothing serious', (theme, kind) => {
  test.each(['jury.fas', 'dependencies.fas', 'schedule.fas'])(
    'in any view of %s, reached by keyboard',
    async (file) => {
      const { panel } = editor();
      await editor().solve(file);
      await editor().useTheme(theme, kind);
      await panel.getByTestId('uniqueness').waitFor();
      // With a selection, so that its colours are judged too.
      await show('Ranking');
      await panel.getByTestId('order-name').first().click();
      if (file === 'jury.fas') {
        await panel.getByRole('button', { name: 'How firm is it?' }).click();
        await panel.getByTestId('resampling').waitFor();
      }
      const visitEach = async (list: Locator, visit: (name: string) => Promise<void>): Promise<void> => {
        await list.getByRole('tab', { selected: true }).press('Home');
        for (const name of await list.getByRole('tab').allInnerTexts()) {
          const tab = list.getByRole('tab', { name, selected: true });
          await tab.waitFor();
          await visit(name);
          await tab.press('ArrowRight');
        }
      };
      const check = async (name: string): Promise<void> => {
        await panel.getByRole('tabpanel').locator('.icon.busy').first().waitFor({ state: 'detached' });
        expect(await editor().seriousFindings(), name).toEqual([]);
      };
      const views = panel.getByRole('tablist', { name: /^Views of/ });
      await visitEach(panel.getByRole('tablist', { name: 'Questions' }), async (name) =>
        (await views.count()) > 0 ? visitEach(views, check) : check(name),
      );
    },
  );

  test('during a solve', async () => {
    const { panel } = editor();
    await editor().open('hard.fas');
    await editor().run('FAS: Solve');
    await editor().useTheme(theme, kind);
    await panel.getByRole('grid', { name: 'The best order so far' }).waitFor();
    expect(await editor().seriousFindings()).toEqual([]);
    await panel.getByRole('button', { name: 'Stop' }).click();
    await show('Progress');
    expect(await editor().seriousFindings()).toEqual([]);
  });
});
