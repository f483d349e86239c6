import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import type { Frame, Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { workbook } from '../../server/src/testing/imports';
import { useEditor } from './editor';

const MARKS = 'ann,bob,cy\n1,2,3\n1,2,3\n1,3,2\n2,1,3\n';
const SEASON = 'div,home,away,home score,away score\nA,ann,bob,2,0\nA,bob,cy,1,0\nA,ann,cy,3,1\nB,cy,dee,1,0\n';
const MARKUP = '<img src=x onerror=alert(1)>';

// A chosen reading is remembered, so each test has a file of its own.
const editor = useEditor({
  files: {
    'ranks.csv': MARKS,
    'scores.csv': MARKS,
    'moved.csv': MARKS,
    'looks.csv': MARKS,
    'season.csv': SEASON,
    'keys.csv': SEASON,
    'league.csv': SEASON,
    'grades.csv': 'voter,tea,milk\nx,gut,mies\ny,gut,mies\nz,mies,gut\n',
    'spelt.csv': 'winner,loser\nFeyenoord,Ajax\nPSV,Feijenoord\nAjax,AZ\nAlkmaar,NEC\n',
    'twice.csv': 'winner,loser\nMalaga,Cadiz\nBetis,Málaga\n',
    'wrong.csv': `winner,loser,weight\nann,${MARKUP},5\nbob,cy,many\n`,
    'imports.edges': 'app/main lib/a\nlib/a lib/b\nlib/b util/c\napp/test util/c\n',
    // "Да" beats "Нет", in windows-1251.
    'legacy.csv': Buffer.from('winner,loser\n\xc4\xe0,\xcd\xe5\xf2\n', 'latin1'),
    'open.ods': write(utils.book_new(utils.json_to_sheet([{ winner: 'oak', loser: 'elm' }]), 'Games'), {
      type: 'buffer',
      bookType: 'ods',
    }),
    'book.xlsx': workbook({
      Spring: [
        ['winner', 'loser'],
        ['oak', 'elm'],
      ],
      Autumn: [
        ['winner', 'loser'],
        ['elm', 'oak'],
      ],
    }),
  },
});

async function previewBy(command: string, name: string): Promise<Frame> {
  await editor().openData(name);
  await editor().run(`FAS: ${command}`);
  return editor().preview();
}

const REQUEST = 'Preview or Change Reading…';
const button = (preview: Frame, name: string): Locator => preview.getByRole('button', { name, exact: true });
const roles = (preview: Frame): Promise<string[]> => preview.locator('thead option:checked').allTextContents();

async function expectSentence(preview: Frame, text: RegExp): Promise<void> {
  await preview.locator('footer[aria-busy="false"]').getByTestId('sentence').getByText(text).waitFor();
}

async function accept(preview: Frame, name: 'Solve' | 'Import'): Promise<void> {
  await button(preview, name).click();
  await editor().tabs.getByText('Reading:').waitFor({ state: 'detached' });
}

test.each([
  ['ranks', ['ann', 'bob', 'cy']],
  ['scores', ['cy', 'bob', 'ann']],
])('Solve asks how to read a doubtful table, takes it as %s, and does not ask again', async (shape, order) => {
  const preview = await previewBy('Solve', `${shape}.csv`);
  expect(await button(preview, 'Solve').isDisabled()).toBe(true);
  await preview
    .getByRole('radio', { name: new RegExp(shape) })
    .first()
    .check();
  await expectSentence(preview, new RegExp(shape));
  await accept(preview, 'Solve');
  await editor().expectOrder(order);

  await editor().reset();
  await editor().chooseInExplorer(`${shape}.csv`, 'Solve');
  await editor().expectOrder(order);
});

test('a remembered reading is shown again once the columns have changed', async () => {
  let preview = await previewBy('Import…', 'moved.csv');
  await preview.getByLabel('Shape').selectOption('ranks');
  await expectSentence(preview, /ranks/);
  await accept(preview, 'Import');
  await expect.poll(() => editor().textOf('Untitled-1')).toContain('# Flags: --shape ranks');

  writeFileSync(join(editor().folder, 'moved.csv'), MARKS.replace('cy', 'dee'));
  await editor().chooseInExplorer('moved.csv', 'Solve');
  preview = await editor().preview();
  await preview.getByText('The columns have changed').waitFor();
});

test('the panel leads back to a certain reading, whose roles and rows can be changed', async () => {
  await editor().openData('season.csv');
  await editor().run('FAS: Solve');
  await editor().expectOrder(['ann', 'bob', 'cy', 'dee']);
  await editor()
    .panel.getByRole('button', { name: /^Change/ })
    .click();
  const preview = await editor().preview();
  expect(await roles(preview)).toEqual(['Not read', 'Side A', 'Side B', 'Score of A', 'Score of B']);
  await preview.getByLabel('Role of home score').selectOption({ label: 'Score of B' });
  await preview.getByLabel('Only rows where').fill('div=A');
  await preview.getByLabel('Only rows where').press('Enter');
  await expectSentence(preview, /^3 matches.*away score and home score/);
  await accept(preview, 'Solve');
  await editor().expectOrder(['cy', 'bob', 'ann']);
  expect(await editor().tabs.count()).toBe(3);
});

test('it can be worked by keyboard alone', async () => {
  const { keyboard } = editor().page;
  const preview = await previewBy(REQUEST, 'keys.csv');
  const hasFocus = async (label: string): Promise<boolean> =>
    (await preview.getByLabel(label, { exact: true }).and(preview.locator(':focus')).count()) > 0;
  for (let stops = 0; !(await hasFocus('Role of home')); stops++) {
    expect(stops).toBeLessThan(20);
    await keyboard.press('Tab');
  }
  await keyboard.press('ArrowRight');
  await keyboard.press('ArrowRight');
  await expect.poll(() => hasFocus('Role of home score')).toBe(true);
  // Through "Side B" and back, which must leave the column "away" as it was.
  for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown']) await keyboard.press(key);
  await expectSentence(preview, /away score and home score/);
  expect(await roles(preview)).toEqual(['Not read', 'Side A', 'Side B', 'Score of B', 'Score of A']);
  await keyboard.press('Tab');
  await expect.poll(() => hasFocus('Leave out the columns')).toBe(true);
  await keyboard.press('ControlOrMeta+Enter');
  await editor().expectOrder(['dee', 'cy', 'bob', 'ann']);
});

test("an error leads to its line, the preview follows the edit, and the user's text stays text", async () => {
  const preview = await previewBy('Solve', 'wrong.csv');
  await preview.getByRole('cell', { name: MARKUP }).waitFor();
  await preview.getByRole('alert').getByRole('button', { name: 'line 3' }).click();
  await editor().cursor.getByText('Ln 3,').waitFor();
  await editor().page.keyboard.press('ControlOrMeta+Shift+K');
  await expectSentence(preview, /^1 /);
  expect(await preview.locator('img').count()).toBe(0);
});

test("the reading and its first places are at the top, and a league has none of a graph's options", async () => {
  const preview = await previewBy(REQUEST, 'league.csv');
  expect(await preview.locator('h1 + *').textContent()).toMatch(/4 matches.*quick count: ann, bob/);
  expect(await preview.getByLabel(/Group by folder|Turn every arc|ballot|A voter/).count()).toBe(0);
});

test('words get their marks by choosing', async () => {
  const preview = await previewBy('Solve', 'grades.csv');
  await preview.getByLabel('Shape').selectOption('scores');
  await preview.getByLabel('"gut"').selectOption('2');
  await preview.getByLabel('"mies"').selectOption('1');
  await expectSentence(preview, /^3 ballots on 2 names/);
  await accept(preview, 'Solve');
  await editor().expectOrder(['tea', 'milk']);
});

test('names are merged by a suggestion, or by choosing both', async () => {
  const preview = await previewBy(REQUEST, 'spelt.csv');
  await button(preview, 'Merge "Feijenoord" into "Feyenoord"').click();
  await expectSentence(preview, /leaves 6 names/);
  await preview.getByLabel('Merge the name').selectOption('Alkmaar');
  await preview.getByLabel('Into', { exact: true }).selectOption('AZ');
  await button(preview, 'Merge').click();
  await expectSentence(preview, /leaves 5 names/);
  await accept(preview, 'Solve');
  await editor().expectOrder(['PSV', 'Feyenoord', 'Ajax', 'AZ', 'NEC']);
});

test('the warning of two spellings merges them in one click', async () => {
  await editor().openData('twice.csv');
  await editor().run('FAS: Solve');
  await editor().page.getByRole('button', { name: 'Merge Names' }).click();
  await editor().expectOrder(['Betis', 'Malaga', 'Cadiz']);
});

test('a graph has its own options, and none of a table', async () => {
  const preview = await previewBy(REQUEST, 'imports.edges');
  expect(await preview.getByLabel(/Shape|Sheet|ballot|labels/).count()).toBe(0);
  await preview.getByLabel('Group by folder').fill('1');
  await preview.getByLabel('Turn every arc round').check();
  await preview.getByLabel('Leave out the names').fill('*/test');
  await preview.getByLabel('Leave out the names').press('Enter');
  await preview.getByTestId('flags').getByText("--exclude '*/test' --group 1 --reverse").waitFor();
  await accept(preview, 'Import');
  await expect.poll(() => editor().textOf('Untitled-1')).toMatch(/lib +-> app\nutil +-> lib\n/);
});

test('a guessed encoding is shown, and can be corrected', async () => {
  const preview = await previewBy('Solve', 'legacy.csv');
  await button(preview, '--encoding').click();
  await preview.locator(':focus').selectOption('windows-1251');
  await preview.getByRole('cell', { name: 'Нет' }).waitFor();
  await accept(preview, 'Solve');
  await editor().expectOrder(['Да', 'Нет']);
});

test("a workbook's sheet can be chosen", async () => {
  const preview = await previewBy(REQUEST, 'book.xlsx');
  expect(await preview.getByLabel('Encoding').count()).toBe(0);
  await preview.getByLabel('Sheet', { exact: true }).selectOption('Autumn');
  await expectSentence(preview, /Autumn/);
  await accept(preview, 'Solve');
  await editor().expectOrder(['elm', 'oak']);
});

test('an OpenDocument workbook is solved', async () => {
  await editor().chooseInExplorer('open.ods', 'Solve');
  await editor().expectOrder(['oak', 'elm']);
});

test.each([
  ['Light Modern', 'vscode-light'],
  ['Dark Modern', 'vscode-dark'],
  ['Dark High Contrast', 'vscode-high-contrast'],
  ['Light High Contrast', 'vscode-high-contrast-light'],
])('in %s, axe-core finds nothing serious', async (theme, kind) => {
  const preview = await previewBy('Solve', 'looks.csv');
  await editor().useTheme(theme, kind, preview);
  expect(await editor().seriousFindings(preview)).toEqual([]);
  await preview.getByLabel('Shape').selectOption('scores');
  await preview.getByLabel('Leave out the columns').fill('cy');
  await preview.getByLabel('Leave out the columns').press('Enter');
  await expectSentence(preview, /2 names/);
  expect(await editor().seriousFindings(preview)).toEqual([]);
});
