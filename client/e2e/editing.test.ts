import { expect, test } from 'vitest';
import { useEditor } from './editor';
import { CYCLE, TYPOS } from './inputs';

const editor = useEditor({ files: { 'cycle.fas': CYCLE, 'typos.fas': TYPOS } });

test('a mistake is underlined as it is typed, until it is deleted', async () => {
  const { page } = editor();
  const squiggles = editor().source('cycle.fas').locator('.squiggly-error');
  await editor().open('cycle.fas');
  await editor().goTo(5);
  await page.keyboard.insertText('ann < bob');
  await squiggles.first().waitFor();
  await page.keyboard.press('ControlOrMeta+Shift+K');
  await expect.poll(() => squiggles.count()).toBe(0);
});

test('hovering over an arc explains it, and after a solve says that it is broken', async () => {
  await editor().open('cycle.fas');
  await editor().expectHover('cycle.fas', 4, '->', /cy.*ann/);
  await editor().solve('cycle.fas');
  await editor().expectHover('cycle.fas', 4, '->', /breaks/);
});

test('a quick fix corrects a misspelt name', async () => {
  const squiggles = editor().source('typos.fas').locator('.squiggly-error');
  await editor().open('typos.fas');
  await expect.poll(() => squiggles.count()).toBe(2);
  await editor().goTo(3, 9);
  await editor().source('typos.fas').locator('.lightBulbWidget, [class*="codicon-gutter-lightbulb"]').first().waitFor();
  await editor().run('Quick Fix...');
  await editor().page.locator('.action-widget .focused', { hasText: 'Change to carol' }).waitFor();
  await editor().page.keyboard.press('Enter');
  await expect.poll(() => editor().textOf('typos.fas')).toContain('bob -> carol');
  await expect.poll(() => squiggles.count()).toBe(1);
});

test('a result shows in the text and the status bar, and goes stale with the next edit', async () => {
  // Links only: VS Code first shows the lenses that it remembers, as inert text.
  const lens = editor().source('cycle.fas').locator('.codelens-decoration a');
  await editor().open('cycle.fas');
  await lens.filter({ hasText: 'Solve' }).click();
  await lens.filter({ hasText: 'Cost 2, proven optimal' }).waitFor();
  await editor().status.getByText('cost 2, optimal').waitFor();
  await expect.poll(() => editor().textOf('cycle.fas')).toMatch(/ann.*1st[^]*cy.*broken/);
  await editor().expectOrder(['ann', 'bob', 'cy']);
  expect(await editor().panel.getByTestId('stale').count()).toBe(0);

  await editor().goTo(5);
  await editor().page.keyboard.insertText('cy -> bob');
  await editor().panel.getByTestId('stale').waitFor();
  await editor().status.getByText('FAS: Solve').waitFor();
  await expect.poll(() => editor().textOf('cycle.fas')).not.toMatch(/1st|broken/);
  await expect.poll(() => lens.filter({ hasText: 'Cost' }).count()).toBe(0);
});

test('a sample opens as an untitled document, which is checked and solved like a file', async () => {
  await editor().run('FAS: New File from Sample…');
  await editor().choice('triangle-violations').click();
  await editor().source('Untitled-1').locator('.squiggly-warning').first().waitFor();
  await editor().page.keyboard.press('ControlOrMeta+Enter');
  await editor().expectOrder(['espresso', 'mocha', 'filter', 'instant']);
});

test('the walkthrough is there, and its button opens the samples', async () => {
  await editor().run('Welcome: Open Walkthrough...');
  await editor().choice('Getting Started with FAS').click();
  await editor().panel.getByText('A problem is a text file').waitFor();
  await editor().page.locator('.getting-started-step').getByText('New File from Sample').click();
  await editor().choice('jury').click();
  await expect.poll(() => editor().textOf('Untitled-1')).toContain("A film jury's ballots");
});
