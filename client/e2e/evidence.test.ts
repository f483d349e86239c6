// What the panel says of the evidence behind an order: its conflicts, how firm it is, and what other rules think.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { useEditor } from './editor';
import { NO_TIME_LIMIT, randomBallots } from './inputs';
import { showView } from './views';

const editor = useEditor({
  files: {
    // Five of seven put ann over bob, five bob over cy, and four cy over ann.
    'circle.fas': 'ballot 3 "North": ann > bob > cy\nballot 2 "East": bob > cy > ann\nballot 2: cy > ann > bob\n',
    'ruled.fas': 'ballot 3: ann > bob\nballot: bob > ann\nbob before ann\n',
    // 360 best orders.
    'loose.fas': 'triangle ignore\nvertex top, low, a, b, c, d\ntop -> low\n',
    // The majority's favourite is last on the other ballots, which Borda holds against it.
    'divisive.fas': 'ballot 30: ann > bob > cy\nballot 20: bob > cy > ann\n',
    'unanimous.fas': 'ballot 5: ann > bob > cy\n',
    'fractions.fas': 'triangle ignore\nann -> bob : 0.5\nbob -> cy : 0.25\n',
    'crowd.fas': randomBallots(70, 7),
  },
  settings: NO_TIME_LIMIT,
});

const show = (view: string): Promise<void> => showView(editor().panel, view);
const text = (testId: string): Promise<string> => editor().panel.getByTestId(testId).innerText();
const button = (name: string): Locator => editor().panel.getByRole('button', { name });

/** The cells under a title, from the top. */
async function column(title: string): Promise<string[]> {
  const grid = editor().panel.getByRole('grid');
  const index = (await grid.getByRole('columnheader').allTextContents()).indexOf(title);
  return index < 0 ? [] : grid.locator(`[role="gridcell"]:nth-child(${index + 1})`).allTextContents();
}

test('leads with the agreement, and gives each overruled majority its cycle', async () => {
  const { panel } = editor();
  await editor().solve('circle.fas');
  expect(await panel.getByRole('heading', { level: 1 }).innerText()).toBe('Keeps 62% of all comparisons');
  await button('1 majority overruled').click();
  await expect.poll(() => column('Margin')).toEqual(['1']);
  expect(await text('cause')).toMatch(/cy beats ann 4 to 3\..*cycle[^]*ann\s+beats\s+bob\s+by 3[^]*cy\s+by 3/);

  await show('Diagram');
  await panel.getByText('1 overruled, right').waitFor();
  expect(await panel.locator('.pinned .bow.broken').count()).toBe(1);
  await panel.getByRole('checkbox', { name: 'All arcs' }).check();
  await expect.poll(() => panel.locator('.pinned .bow.broken').count()).toBe(3);
  await show('Broken arcs');
  await expect.poll(() => column('Weight')).toEqual(['4', '2', '2']);

  await show('Ballots');
  await expect.poll(async () => (await column('Label')).sort()).toEqual(['', 'East', 'North']);
});

test('leads from a majority to the rule that overrules it', async () => {
  await editor().solve('ruled.fas');
  await button('1 majority overruled').click();
  await expect.poll(() => text('cause')).toContain('A rule forbids');
  await editor().panel.getByTestId('cause').getByRole('button').click();
  await editor().source('ruled.fas').locator('.active-line-number', { hasText: '3' }).waitFor();
});

test('gives the places over all best orders, however many, and says what nothing compares', async () => {
  const { panel } = editor();
  await editor().solve('loose.fas');
  await panel.getByText('more than 20 orders').waitFor();
  await panel.getByTestId('places').waitFor();
  const names = await panel.getByTestId('order-name').allTextContents();
  const ranges = Object.fromEntries((await column('Range')).map((range, row) => [names[row], range]));
  expect(ranges).toEqual({ top: '1–5', low: '2–6', a: '1–6', b: '1–6', c: '1–6', d: '1–6' });
  expect(await panel.getByRole('img', { name: /^Little evidence/ }).count()).toBe(4);
  await panel.getByText('5 groups are never compared').click();
  await panel.getByText('top with 1 other').waitFor();
});

test('resamples the voters, or says that there is nothing to count', async () => {
  await editor().solve('unanimous.fas');
  await button('How firm is it?').click();
  await expect.poll(() => text('resampling')).toContain('1,000 resamples of the 5 voters');
  expect(await column('95%')).toEqual(['1', '2', '3']);
  expect(await column('First')).toEqual(['100%', '', '']);

  await editor().reset();
  await editor().solve('fractions.fas');
  await show('Ranking');
  await button('How firm is it?').click();
  await expect.poll(() => text('resampling')).toMatch(/whole|count/);
  expect(await column('95%')).toEqual([]);
});

test('draws the intervals as they come in, goes on behind another view, and keeps them on Stop', async () => {
  const { panel } = editor();
  await editor().solve('crowd.fas');
  await button('How firm is it?').click();
  await panel.locator('.interval').first().waitFor();
  await show('Ballots');
  await show('Ranking');
  await panel.getByRole('progressbar').waitFor();
  await button('Stop resampling').click();
  await expect.poll(() => text('resampling')).toMatch(/Of the 1,000 wanted.*stopped/);
  expect(await panel.locator('.interval').count()).toBeGreaterThan(0);
});

test('sets other rules beside the optimum, and the report holds what was found', async () => {
  const { panel } = editor();
  await editor().solve('divisive.fas');
  await button('How firm is it?').click();
  await panel.getByTestId('resampling').waitFor();
  await show('Second opinions');
  expect(await panel.locator('dt:text-is("Borda") + dd').innerText()).toBe('50 +10');
  await panel.getByRole('img', { name: /^Optimal 1, Borda 2, Copeland 1, Schulze 1, Ranked pairs 1/ }).waitFor();

  await button('Export…').click();
  await editor().choice('Report as HTML').click();
  await editor().answerFileDialog('report.html');
  await editor().notification('Exported report.html').waitFor();
  const report = readFileSync(join(editor().folder, 'report.html'), 'utf8');
  for (const finding of ['Keeps 73% of all comparisons', 'resamples of the 50 voters', 'Schulze']) {
    expect(report).toContain(finding);
  }
});
