// Solve and Import on data files whose reading is certain.
import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workbook } from '../../server/src/testing/imports';
import { useEditor } from './editor';

const GAMES = 'winner,loser,weight\nann,bob,5\nbob,cy,4\nann,cy,2\n';

const editor = useEditor({
  companion: join(import.meta.dirname, 'virtualFiles'),
  files: {
    'games.csv': GAMES,
    'kept.csv': GAMES,
    'dated.csv': 'date,winner,loser\n2020-01-01,ann,bob\n',
    'saved.fas': '# Source: games.csv (csv, arcs)\n# Reading: 1 arc.\nann -> bob\n',
    'book.xlsx': workbook({
      Games: [
        ['winner', 'loser'],
        ['oak', 'elm'],
      ],
    }),
    'wrong.dot': 'digraph {\n  a -> b\n  b -> -> c\n}\n',
  },
});

const tabs = async (): Promise<string[]> => (await editor().tabs.allTextContents()).sort();
const showTab = (name: string): Promise<void> =>
  editor()
    .tabs.getByText(new RegExp(`^${name}`))
    .click();

test("Import in the Explorer's menu opens an unsaved document, which says how it was read and solves", async () => {
  await editor().chooseInExplorer('games.csv', 'Import…');
  await expect
    .poll(() => editor().textOf('Untitled-1'))
    .toMatch(/# Source: games.csv[^]*# Reading: [^]*ann +-> bob +: 5/);
  expect(existsSync(join(editor().folder, 'games.fas'))).toBe(false);
  await editor().run('FAS: Solve');
  await editor().expectOrder(['ann', 'bob', 'cy']);
  await editor()
    .panel.getByText(/3 (arcs|matches) among 3 names/)
    .waitFor();
});

test('Import asks for a file when no data is open', async () => {
  await editor().run('FAS: Import…');
  await editor().answerFileDialog('games.csv');
  await expect.poll(() => editor().textOf('Untitled-1')).toContain('# Source: games.csv');
});

test('Solve leaves the data in view, takes its unsaved edits, and reuses its document until the user edits that', async () => {
  const { page } = editor();
  await editor().openData('games.csv');
  await page
    .locator('.editor-actions')
    .getByRole('button', { name: /^Solve/ })
    .click();
  await editor().expectOrder(['ann', 'bob', 'cy']);

  await editor().goTo(5);
  await page.keyboard.insertText('dee,ann,1\n');
  await editor().run('FAS: Solve');
  await editor().expectOrder(['dee', 'ann', 'bob', 'cy']);
  await page.keyboard.insertText('cy,eve,1');
  await editor().panel.getByRole('button', { name: 'Solve again' }).click();
  await editor().expectOrder(['dee', 'ann', 'bob', 'cy', 'eve']);
  await expect
    .poll(tabs)
    .toEqual([expect.stringMatching(/^# Source: games.csv/), expect.stringMatching(/^Result/), 'games.csv']);

  await showTab('# Source');
  await editor().goTo(1);
  await page.keyboard.insertText('# my note\n');
  await showTab('games.csv');
  await editor().run('FAS: Import…');
  await expect.poll(() => editor().textOf('Untitled-2')).toMatch(/^# Source/);
  await showTab('# my note');
  await expect.poll(() => editor().textOf('Untitled-1')).toMatch(/^# my note/);
});

test('an unread column is logged without a notification, and a warning is shown once', async () => {
  const { page, panel, folder } = editor();
  const solveAgainWith = async (row: string, order: string[]): Promise<void> => {
    appendFileSync(join(folder, 'dated.csv'), row);
    await panel.getByRole('button', { name: 'Solve again' }).click();
    await editor().expectOrder(order);
  };
  const expectNoNotification = async (): Promise<void> => {
    await editor().run('Notifications: Show Notifications');
    await page.locator('.notifications-center.visible').waitFor();
    expect(
      await editor()
        .notification(/dated\.csv[,:]/)
        .count(),
    ).toBe(0);
    await editor().run('Notifications: Clear All Notifications');
  };
  await editor().chooseInExplorer('dated.csv', 'Solve');
  await editor().expectOrder(['ann', 'bob']);
  await expectNoNotification();

  await solveAgainWith('2020-01-02,bob,Ann\n', ['ann', 'bob', 'Ann']);
  expect(await editor().notification('dated.csv, line 3').innerText()).not.toContain('more in the log');
  await editor().run('Notifications: Clear All Notifications');
  await solveAgainWith('2020-01-03,Ann,cy\n', ['ann', 'bob', 'Ann', 'cy']);
  await expectNoNotification();

  await editor().run('FAS: Show Log');
  await page
    .locator('.part.panel .view-line', { hasText: /"date".is.not.read/ })
    .first()
    .waitFor();
  await editor().run('View: Toggle Panel Visibility');
});

test('a saved document finds its source beside it', async () => {
  await editor().open('saved.fas');
  await editor().source('saved.fas').locator('.codelens-decoration a', { hasText: 'Change Reading' }).click();
  await (await editor().preview()).getByRole('heading', { name: 'games.csv' }).waitFor();
});

test('after a reload, Solve still finds the document that it made', async () => {
  const { folder } = editor();
  await editor().openData('kept.csv');
  await editor().run('FAS: Solve');
  await editor().expectOrder(['ann', 'bob', 'cy']);
  await editor().reload();
  await editor().expectOrder(['ann', 'bob', 'cy']);
  writeFileSync(join(folder, 'kept.csv'), `${GAMES}dee,ann,1\n`);
  await showTab('kept.csv');
  await editor().run('FAS: Solve');
  await editor().expectOrder(['dee', 'ann', 'bob', 'cy']);
  expect(await editor().tabs.count()).toBe(3);
});

test("Solve with Method works on a workbook's tab", async () => {
  await editor().openData('book.xlsx');
  await editor().run('FAS: Solve with Method…');
  await editor()
    .choice(/^cycles/)
    .click();
  await editor().expectOrder(['oak', 'elm']);
});

test('a table pasted into a new document is solved, and the next document of that name is another', async () => {
  const paste = async (text: string): Promise<void> => {
    await editor().run('File: New Untitled Text File');
    await editor().source('Untitled-1').click();
    await editor().page.keyboard.insertText(text);
  };
  await paste(GAMES);
  await editor().run('FAS: Solve');
  await editor().expectOrder(['ann', 'bob', 'cy']);
  await editor().run('View: Revert and Close Editor');
  await editor().source('Untitled-2').waitFor();
  await paste('winner,loser\noak,elm\n');
  await editor().run('FAS: Import…');
  await expect.poll(() => editor().textOf('Untitled-3')).toMatch(/oak +-> elm/);
});

test('an untitled document keeps its panel through a change of language, and closes it when it closes', async () => {
  const { page, panel } = editor();
  const chooseLanguage = async (name: string): Promise<void> => {
    await editor().source('Untitled-1').click();
    await editor().run('Change Language Mode');
    await page.getByPlaceholder('Select Language Mode').fill(name);
    await editor().choice(name).click();
  };
  await editor().chooseInExplorer('games.csv', 'Solve');
  await editor().expectOrder(['ann', 'bob', 'cy']);
  await chooseLanguage('Plain Text');
  await panel.getByTestId('stale').waitFor();
  await chooseLanguage('FAS');
  await panel.getByTestId('stale').waitFor({ state: 'detached' });
  await editor().expectOrder(['ann', 'bob', 'cy']);
  await editor().status.getByText('optimal').waitFor();

  await editor().run('View: Revert and Close Editor');
  await expect.poll(tabs).toEqual([]);
});

test('a file of a virtual file system is solved', async () => {
  await editor().run('Open the Virtual Table');
  await editor().source('remote.csv').waitFor();
  await editor().run('FAS: Solve');
  await editor().expectOrder(['north', 'south', 'east']);
});

test('a file that cannot be read is reported with its line', async () => {
  await editor().chooseInExplorer('wrong.dot', 'Solve');
  await editor().notification('wrong.dot, line 3').getByRole('button', { name: 'Go to Line' }).click();
  await expect.poll(() => editor().cursor.textContent()).toContain('Ln 3,');
});
