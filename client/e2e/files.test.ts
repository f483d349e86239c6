import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useEditor } from './editor';
import { CYCLE } from './inputs';

const editor = useEditor({
  files: {
    'cycle.fas': CYCLE,
    'saved.fas': CYCLE,
    'matches.csv': 'winner,loser,weight\nann,bob,5\nbob,cy,4\ncy,ann,2\n',
    'marks.csv': 'ann,bob,cy\n1,2,3\n1,2,3\n1,3,2\n2,1,3\n',
    'wrong.csv': 'winner,loser,weight\nann,bob,5\nbob,cy,many\n',
  },
  settings: { 'fas.solveOnSave': true },
});

async function importFromPalette(name: string): Promise<void> {
  await editor().run('FAS: Import…');
  await editor().answerFileDialog(name);
}

async function exported(choice: string, name: string): Promise<string> {
  await editor().run('FAS: Export…');
  await editor().choice(choice).click();
  await editor().answerFileDialog(name);
  await editor().notification(`Exported ${name}`).waitFor();
  return readFileSync(join(editor().folder, name), 'utf8');
}

test("Import in the Explorer's menu opens an unsaved document that solves", async () => {
  await editor().explorerItem('matches.csv').click({ button: 'right' });
  await editor().page.getByRole('menuitem', { name: 'Import…' }).hover();
  await editor().page.keyboard.press('Enter');
  await expect.poll(() => editor().textOf('Untitled-1')).toMatch(/ann +-> bob +: 5/);
  expect(existsSync(join(editor().folder, 'matches.fas'))).toBe(false);
  await editor().run('FAS: Solve');
  await editor().expectOrder(['ann', 'bob', 'cy']);
});

test.each([
  ['Ranks', ['ann', 'bob', 'cy']],
  ['Scores', ['cy', 'bob', 'ann']],
])('Import asks what a doubtful table holds, and reads it as %s', async (shape, order) => {
  await importFromPalette('marks.csv');
  await editor()
    .choice(new RegExp(`${shape}.*a voter in each row`))
    .click();
  await editor().source('Untitled-1').waitFor();
  await editor().run('FAS: Solve');
  await editor().expectOrder(order);
});

test('a file that cannot be imported is reported with its line', async () => {
  await importFromPalette('wrong.csv');
  await editor().notification('wrong.csv, line 3').getByRole('button', { name: 'Go to Line' }).click();
  await expect.poll(() => editor().cursor.textContent()).toContain('Ln 3,');
});

test('Export writes the result and the problem, and leaves nothing else behind', async () => {
  const before = readdirSync(editor().folder);
  await editor().solve('cycle.fas');
  expect(await exported('Order as CSV', 'order.csv')).toMatch(/1,ann[^]*2,bob[^]*3,cy/);
  expect(await exported('HTML', 'report.html')).toContain('Proven optimal');
  expect(await exported('Model as LP', 'model.lp')).toMatch(/^minimize/im);
  expect(readdirSync(editor().folder).sort()).toEqual([...before, 'model.lp', 'order.csv', 'report.html'].sort());
});

test('with the setting on, saving solves', async () => {
  await editor().open('saved.fas');
  await editor().goTo(5);
  await editor().page.keyboard.insertText('cy before ann');
  await editor().run('File: Save');
  await editor().status.getByText('cost 4, optimal').waitFor();
  await editor().run('FAS: Show Result');
  await editor().expectOrder(['cy', 'ann', 'bob']);
});
