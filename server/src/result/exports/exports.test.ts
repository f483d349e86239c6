import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { testResult } from '../../testing/result';
import { exportResult, RESULT_FORMATS } from './choices';
import { orderAsCsv, orderAsJson, orderAsMarkdown } from './order';
import { pictureAsSvg } from './picture';
import { reportAsHtml } from './report';

/** The result with these names in first, second and third place. */
const named = (first: string, second = 'bob', third = 'cy') => testResult({ names: [third, first, second] });
const withJobs = testResult({
  timetable: [
    { job: 1, start: 0, completion: 1.5, weight: 1 },
    { job: 0, start: 1.5, completion: 4, weight: 2 },
  ],
});
const rowsOf = (csv: string): string[][] => parse(csv, { bom: true });

describe('CSV', () => {
  test('has a row for each place, and the times of jobs', () => {
    expect(rowsOf(orderAsCsv(withJobs))).toEqual([
      ['place', 'name', 'start', 'completion'],
      ['1', 'ann', '0', '1.5'],
      ['2', 'bob', '', ''],
      ['3', 'cy', '1.5', '4'],
    ]);
  });

  test.each(['say "hi"', 'a,b', 'two\nlines', ' padded ', '__proto__', 'left-pad'])('keeps %j', (name) => {
    expect(rowsOf(orderAsCsv(named(name)))[1]).toEqual(['1', name]);
  });

  test.each(['=1+1', '+1', '-1+1', '@SUM(A1)', '\t=1', '  =1'])('marks %j as text', (name) => {
    expect(rowsOf(orderAsCsv(named(name)))[1]).toEqual(['1', `'${name}`]);
  });
});

test.each(['\u001b[2J', '\u009b2J', '\u0007', '\u007f'])('no export has the control character in %j', async (name) => {
  for (const format of RESULT_FORMATS) {
    expect(await exportResult(named(name), format, name, async () => ({}))).not.toContain(name[0]);
  }
  expect(rowsOf(orderAsCsv(named(name)))[1][1]).toMatch(/^\\u00/);
  expect(JSON.parse(orderAsJson(named(name), {})).order[0]).toBe(name);
});

test('JSON names the vertices, and counts the broken arcs', () => {
  const result = named('__proto__');
  const json = JSON.parse(orderAsJson(result, {}));
  expect(json).toMatchObject({ status: 'optimal', order: ['__proto__', 'bob', 'cy'], cost: 2, lowerBound: 2 });
  expect(json.feedbackArcs).toEqual([{ from: 'cy', to: '__proto__', weight: 2 }]);
  expect(json).toMatchObject({ feedbackArcCount: 1, ending: 'finished', tolerance: 0, engine: 'branch and cut' });
  const cut = { ...result, brokenArcs: { ...result.brokenArcs, count: 12_000 } };
  expect(JSON.parse(orderAsJson(cut, {})).feedbackArcCount).toBe(12_000);
});

test('Markdown makes no markup, link or extra cell of a name', () => {
  const lines = orderAsMarkdown(named('<b>bold</b>', '[link](command:x)', 'a|b\n__c__'), '*.fas', {}).split('\n');
  expect(lines[0]).toBe('# \\*\\.fas');
  expect(lines.slice(10, 13)).toEqual([
    '| 1 | \\<b\\>bold\\</b\\> |',
    '| 2 | \\[link\\]\\(command\\:x\\) |',
    '| 3 | a\\|b&#10;\\_\\_c\\_\\_ |',
  ]);
});

describe('SVG', () => {
  test('draws each arc once, and the rules dashed', () => {
    const svg = pictureAsSvg(testResult({ rules: { items: [{ first: 1, second: 0 }], count: 1 } }), 'cycle.fas');
    expect(svg.match(/<path d="[^"]*A[^"]*"/g)).toHaveLength(4);
    expect(svg.match(/stroke-dasharray/g)).toHaveLength(1);
    expect(svg).not.toMatch(/NaN|Only/);
  });

  test('is a Gantt chart for jobs', () => {
    expect(pictureAsSvg(withJobs, 'jobs.fas')).toContain('<title>1.5 to 4</title>');
  });

  test('says what it leaves out', () => {
    const order = Array.from({ length: 200_000 }, (_, vertex) => vertex);
    const { arcs } = testResult();
    const svg = pictureAsSvg(testResult({ order, names: order.map(String), arcs: { ...arcs, count: 9000 } }), 'x');
    expect(svg).toContain('Only the first 2,000 of 200,000 places are drawn.');
    expect(svg).toMatch(/Only the heaviest \d of 9,000 arcs/);
  });

  test('holds no character that XML forbids', () => {
    expect(pictureAsSvg(named('a\u0000b\ud800'), 'x')).toContain('a\uFFFDb\uFFFD');
  });
});

describe('the report', () => {
  const name = '<b>bold</b> & "x"';
  const html = reportAsHtml(named(name), '<script>.fas', {
    optima: {
      cost: 2,
      orders: [
        [1, 2, 0],
        [2, 1, 0],
      ],
      complete: true,
      places: { first: [2, 0, 0], last: [2, 1, 1] },
    },
    ballots: {
      ballots: { items: [{ index: 0, count: 3, label: name, distance: 1, pairs: 3 }], count: 1 },
      voters: 3,
      meanDistance: 1,
      condorcetWinner: 1,
    },
  });

  test('has the verdict and the analysis', () => {
    expect(html).toContain('Proven optimal. Cost 2.');
    expect(html).toContain('Not unique: 2 orders');
    expect(html).toContain('>1–2<');
    expect(html).toContain('is the Condorcet winner');
  });

  test('keeps names as text, and refers to nothing outside itself', () => {
    expect(html).toContain('<td>&#60;b&#62;bold&#60;/b&#62; &#38; &#34;x&#34;</td>');
    expect(html).not.toMatch(/<b>|<script|src=|href=|url\(/);
  });
});

test.each([reportAsHtml, orderAsMarkdown])('%o says what the cost means, and how firm the order is', (write) => {
  const text = write(testResult({ netArcs: testResult().arcs }), 'x', {
    places: { first: [2, 0, 0], last: [2, 1, 1], exact: [true, true, false], cutShort: 'time-limit' },
    resampling: {
      wanted: 50,
      done: 40,
      unproven: 3,
      low: [1, 0, 0],
      high: [2, 2, 1],
      firstShare: [0, 0.75, 0.25],
      cutShort: 'stopped',
    },
    comparison: {
      rules: [
        { rule: 'optimal', order: [1, 2, 0], cost: 2 },
        { rule: 'borda', order: [2, 1, 0], cost: 7 },
      ],
      skipped: [],
    },
  }).replace(/<\/t[dh]><t[dh][^>]*>/g, ' | ');
  for (const part of [
    'Keeps 82% of all comparisons, and overrules 1 majority.',
    'ann | 1–2 | 1–3 | 75%',
    'bob | 1–2 or wider | 1–2 | 25%',
    '1 range may be wider: time ran out.',
    'in 40 resamples of the 11 results',
    'In 3 the order is the best found, not proven.',
    'cy | ann | 2 to 0 | It closes a cycle with ann over bob by 5 and bob over cy by 4.',
    'Borda | 7',
    'bob | 2 | 1',
  ]) {
    expect(text).toContain(part);
  }
});

test('arcs that go one way are listed as broken, with their causes unless the result was saved without them', () => {
  expect(orderAsMarkdown(testResult(), 'x', {})).toContain('| cy | ann | 2 | It closes a cycle');
  expect(orderAsMarkdown(testResult({ overruled: undefined }), 'x', {})).toContain('| cy | ann | 2 |\n');
});
