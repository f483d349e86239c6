import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useEditor } from './editor';

const IMPORTS = `triangle ignore
"app.ts" -> "store.ts" -> "view.ts" : 5
"view.ts" -> "app.ts" : 2
"../outside.txt" -> "<b>log</b>" : 3
"<b>log</b>" -> "../outside.txt"
"app.ts" -> "leaf.ts" -> "util.ts"
`;
const ring = Array.from({ length: 301 }, (_, index) => `gate${index % 300}`).join(' -> ');
const hub = Array.from({ length: 30 }, (_, index) => `hub -> spoke${index} -> hub\n`).join('');

const editor = useEditor({
  companion: join(import.meta.dirname, 'virtualFiles'),
  files: {
    'imports.fas': IMPORTS,
    'view.ts': 'export const view = 1;\n',
    'hub.fas': `triangle ignore\n${hub}`,
    'ring.fas': `triangle ignore\n${ring}\n`,
  },
});

const cycle = (): Promise<string> => editor().panel.getByTestId('cycle').innerText();
const boxes = (): Promise<string[]> => editor().panel.locator('.box text').allTextContents();

test('opens a graph on its most costly tangle, and steps to the next by keyboard', async () => {
  const { panel } = editor();
  await editor().solve('imports.fas');
  await panel.getByTestId('tangles').getByText('2 vertices are on no cycle').waitFor();
  expect((await boxes()).sort()).toEqual(['app.ts', 'store.ts', 'view.ts']);
  expect(await cycle()).toBe('Cutting it breaks the cycle view.ts → app.ts → store.ts → view.ts');
  expect(await editor().seriousFindings()).toEqual([]);

  await panel.getByRole('button', { name: 'Next tangle' }).press('Enter');
  await expect.poll(async () => (await boxes()).sort()).toEqual(['../outside.txt', '<b>log</b>']);
});

test('keeps an arc by writing a rule, solves again, and says what that cost', async () => {
  const { panel } = editor();
  await editor().solve('imports.fas');
  await panel.getByRole('button', { name: 'Keep this arc' }).click();
  await expect
    .poll(() => panel.getByTestId('cost-of-keeping').innerText())
    .toBe('Keeping view.ts → app.ts costs 3 more: 6 instead of 3.');
  await expect.poll(() => editor().textOf('imports.fas')).toMatch(/view\.ts.* before .*app\.ts/);
  await panel.locator('.bow.rule').waitFor({ state: 'attached' });
});

test('opens a name that is a file of the workspace, and no file outside it', async () => {
  const { page, panel, folder } = editor();
  writeFileSync(join(folder, '../outside.txt'), 'not in the workspace');
  await editor().solve('imports.fas');
  await panel.locator('.box', { hasText: 'view.ts' }).click();
  await editor().source('view.ts').getByText('export').waitFor();

  await panel.getByRole('button', { name: 'Next tangle' }).click();
  await panel.getByTestId('cycle').getByRole('button', { name: '../outside.txt' }).click();
  // The name is shown in the text instead.
  await editor().source('imports.fas').waitFor();
  expect(await page.getByRole('tab', { name: 'outside.txt' }).count()).toBe(0);
});

test('draws the ends of a cycle that is too long to draw whole', async () => {
  await editor().solve('ring.fas');
  await editor().panel.getByText('Too large to draw whole').waitFor();
  expect(await boxes()).toContain('260 more');
});

test('draws a large tangle near one cut, and whole on request', async () => {
  await editor().solve('hub.fas');
  await expect.poll(async () => (await boxes()).length).toBe(7);
  await editor().panel.getByRole('checkbox', { name: 'Whole tangle' }).check();
  await expect.poll(async () => (await boxes()).length).toBe(31);
});

// Last, because it leaves the window in another workspace.
test('in a virtual workspace, opens the file of a name, and shows any other name in the text', async () => {
  const { page, panel, server } = editor();
  const click = (name: string): Promise<void> =>
    panel.getByTestId('cycle').getByRole('button', { name, exact: true }).first().press('Enter');
  await page.goto(`${server.address}/?folder=${encodeURIComponent('virtual:/project')}`);
  await editor().solve('imports.fas');
  await click('src/app.ts');
  await editor().source('/project/src/app.ts').getByText('application').waitFor();

  for (const name of ['../outside.ts', 'link/app.ts', 'none.ts']) {
    await click('./lib.ts');
    await editor().source('/project/lib.ts').getByText('library').waitFor();
    await click(name);
    await editor().source('imports.fas').waitFor();
  }
  expect(await page.getByRole('tab', { name: 'outside.ts' }).count()).toBe(0);
});
