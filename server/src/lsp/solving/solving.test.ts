import { mkdtemp, readdir, readFile, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { printProblem } from '../../language/printer';
import { LspClient } from '../../testing/lspClient';
import { randomProblem } from '../../testing/problems';

const CYCLE = 'ann -> bob : 3\nbob -> cy : 2\ncy -> ann\n';
const JURY = 'ballot 3: a > b > c\nballot 2: b > c > a\na before c\n';

let client, folder;
let runs = 0;
beforeAll(async () => {
  client = await LspClient.start();
  folder = await mkdtemp(join(tmpdir(), 'fas-solving-'));
});
afterAll(async () => {
  await client.stop();
  await rm(folder, { recursive: true });
});

const solve = async (text, settings) =>
  client.request('fas/solve', { uri: await client.open(text), run: ++runs, ...settings });
const solved = async (text) => (await solve(text)).result;
const ask = (name, { uri, fingerprint, order, lowerBound }, more) =>
  client.request(name, { uri, fingerprint, order, lowerBound, ...more });
const range = (line, start, end) => ({ start: { line, character: start }, end: { line, character: end } });

describe('solve', () => {
  test('gives the order and all that is drawn of it', async () => {
    const result = await solved(CYCLE);
    expect(result).toMatchObject({
      version: 1,
      names: ['ann', 'bob', 'cy'],
      has: { arcs: true, ballots: false, jobs: false, rules: false },
      order: [0, 1, 2],
      cost: 1,
      lowerBound: 1,
      status: 'optimal',
      guarantee: 1,
      ending: 'finished',
      brokenArcs: { items: [{ from: 2, to: 0, weight: 1 }], count: 1 },
      arcs: { count: 3 },
      totals: { out: [3, 2, 1], in: [1, 3, 2], broken: [1, 0, 1] },
    });
    expect(result.history.at(-1)).toMatchObject({ cost: 1, lowerBound: 1 });
    expect(await client.waitFor('fas/started', ({ run }) => run === runs)).toMatchObject({ names: result.names });
  });

  test('covers and repairs ballots', async () => {
    const result = await solved(JURY);
    expect(result).toMatchObject({ method: 'cover', cover: { value: 4 }, rules: { items: [{ first: 0, second: 2 }] } });
  });

  test('gives a timetable for jobs', async () => {
    const { timetable } = await solved('job slow time 5\njob quick time 1 weight 2');
    expect(timetable).toEqual([
      { job: 1, start: 0, completion: 1, weight: 2 },
      { job: 0, start: 1, completion: 6, weight: 1 },
    ]);
  });

  test('takes an empty file, and settings that are no use', async () => {
    const { result } = await solve('', { timeLimit: -1, seed: 'x', threads: null, epsilon: 0 });
    expect(result).toMatchObject({ order: [], cost: 0, status: 'optimal' });
    expect((await ask('fas/optima', result)).value).toMatchObject({ orders: [[]], complete: true });
  });

  test('shows an order while it runs, and keeps the best on Stop', async () => {
    const uri = await client.open(
      printProblem({ ...randomProblem({ family: 'dense', size: 120, seed: 1 }), triangle: 'ignore' }),
    );
    const response = client.request('fas/solve', { uri, run: ++runs, timeLimit: 1000, threads: 2 });
    const first = await client.waitFor('fas/progress', ({ run }) => run === runs);
    expect(first.order).toHaveLength(120);
    await client.notify('fas/stop', { uri });
    const { result } = await response;
    expect([result.ending, result.status]).toEqual(['stopped', 'feasible']);
    expect(result.cost).toBeLessThanOrEqual(first.cost);
    expect((await ask('fas/score', result)).value.cost).toBe(result.cost);
  });

  test('lists the arcs of a larger problem on a thread', async () => {
    const names = Array.from({ length: 400 }, (_, index) => `v${index}`);
    const result = await solved(`ballot 2: ${names.join(' > ')}\nballot: v1 > v0`);
    expect(result).toMatchObject({ cost: 1, arcs: { count: (400 * 399) / 2 + 1 }, brokenArcs: { count: 1 } });
    expect((await ask('fas/ballots', result)).value.condorcetWinner).toBe(0);
    expect((await ask('fas/arcsOf', result, { vertex: 0 })).value.count).toBe(400);
  });

  test('is refused for errors, pointing at the first', async () => {
    const refusal = await solve('vertex a, b\na -> c\nb -> d');
    expect(refusal).toMatchObject({ kind: 'errors', count: 2, range: range(1, 5, 6) });
    expect(await solve(`${CYCLE}triangle require`)).toMatchObject({
      kind: 'errors',
      message: expect.stringMatching(/triangle/),
    });
  });

  test('refuses a method for the reason that the list of methods gives', async () => {
    const uri = await client.open(CYCLE);
    const methods = await client.request('fas/methods', { uri });
    expect(methods.filter(({ whyNot }) => !whyNot).map(({ name }) => name)).toEqual(['auto', 'cycles', 'search']);
    const message = methods.find(({ name }) => name === 'cover').whyNot;
    expect(await solve(CYCLE, { method: 'cover' })).toEqual({ kind: 'refused', message });
    expect((await solve(CYCLE, { method: 'guess' })).kind).toBe('refused');
  });
});

describe('questions about a result', () => {
  test('is it the only one?', async () => {
    expect((await ask('fas/optima', await solved(CYCLE))).value).toMatchObject({ orders: [[0, 1, 2]], complete: true });
    const tied = await solved('a -> b -> c -> a');
    expect((await ask('fas/optima', tied)).value).toMatchObject({ orders: { length: 3 }, complete: true });
    expect((await ask('fas/optima', tied, { max: 1 })).value).toMatchObject({ complete: false, cutShort: 'cap' });
  });

  test('why is one ahead of another?', async () => {
    const result = await solved(JURY);
    expect((await ask('fas/explain', result, { ahead: 1, behind: 0 })).value).toMatchObject({
      forAhead: { ballots: 2, total: 2 },
      forBehind: { ballots: 3, total: 3 },
      outcome: { kind: 'order', order: [1, 0, 2], cost: 5, extraCost: 1, status: 'optimal', moves: { length: 2 } },
    });
    const forbidden = await ask('fas/explain', result, { ahead: 2, behind: 0 });
    expect(forbidden.value.outcome).toEqual({ kind: 'forbidden', chain: [0, 2] });
  });

  test('what does my own order cost?', async () => {
    const { value } = await ask('fas/score', await solved(JURY), { order: [2, 1, 0] });
    expect(value).toEqual({ cost: 11, broken: { items: [{ first: 0, second: 2 }], count: 1 } });
  });

  test('ballots, weights, heat map and arcs', async () => {
    const result = await solved(JURY);
    const { ballots, condorcetWinner } = (await ask('fas/ballots', result)).value;
    expect([ballots.items[0], condorcetWinner]).toEqual([
      { index: 1, count: 2, label: 'b > c > a', distance: 2, pairs: 3 },
      0,
    ]);
    expect((await ask('fas/weights', result)).value).toMatchObject({ hemimetric: true, leastK: 3 });
    const all = { start: 0, end: 3 };
    const heat = await ask('fas/heatMap', result, { rows: all, columns: all, resolution: 3 });
    expect(heat.value.cells).toEqual([0, 3, 3, 2, 0, 5, 2, 0, 0]);
    expect((await ask('fas/arcsOf', result, { vertex: 2 })).value.items[0]).toEqual({ from: 1, to: 2, weight: 5 });
  });

  test.each([
    ['fas/score', { order: [0, 0, 1] }],
    ['fas/explain', { ahead: 1, behind: 1 }],
    ['fas/explain', { ahead: 1, behind: 9 }],
    ['fas/optima', { order: [2, 1, 0] }],
    ['fas/optima', { order: [1, 0, 2] }],
  ])('%s refuses %j', async (name, params) => {
    expect((await ask(name, await solved(JURY), params)).kind).toBe('refused');
  });

  test('are answered for the solved text after an edit', async () => {
    const result = await solved(CYCLE);
    await client.change(result.uri, 'x -> y');
    expect((await ask('fas/score', result)).value.cost).toBe(1);
    expect(await ask('fas/currentVersion', result)).toBeNull();
  });

  test('are answered by a server that never solved the text, unless it has changed', async () => {
    const result = { ...(await solved(CYCLE)), uri: await client.open('x -> y') };
    expect(await ask('fas/score', result)).toEqual({ kind: 'stale' });
    await client.change(result.uri, CYCLE);
    expect([await ask('fas/currentVersion', result), (await ask('fas/score', result)).value.cost]).toEqual([2, 1]);
  });
});

describe('the source text', () => {
  test.each([
    ['a -> "b c"', 'a -> "b c"\n"b c" before a\n'],
    ['a -> "b c" # why\r\n', 'a -> "b c" # why\r\n"b c" before a\r\n'],
  ])('gets a rule added to %j', async (text, expected) => {
    const edit = await client.request('fas/ruleEdit', { uri: await client.open(text), first: 'b c', second: 'a' });
    expect(TextDocument.applyEdits(TextDocument.create('', 'fas', 1, text), [edit])).toBe(expected);
  });

  test.each([
    ['c', 'a', 'That would contradict the file, which says a before b before c.'],
    ['a', 'c', 'The file already says a before b before c.'],
    ['a', 'd', 'The file has no vertex d.'],
  ])('gets no rule %s before %s', async (first, second, message) => {
    const uri = await client.open('a before b before c');
    expect(await client.request('fas/ruleEdit', { uri, first, second })).toEqual({ kind: 'refused', message });
  });

  test.each([
    [{ kind: 'vertex', name: 'b' }, [range(0, 5, 6)], 5],
    [{ kind: 'arc', from: 'a', to: 'b' }, [range(0, 0, 6), range(1, 0, 13)], 2],
    [{ kind: 'ballot', index: 0 }, [range(1, 0, 13)], 2],
    [{ kind: 'rule', first: 'b', second: 'a' }, [range(2, 0, 10)], 4],
  ])('has %j where it is found again', async (item, ranges, character) => {
    const uri = await client.open('a -> b\nballot: a > b\nb before a\n');
    expect(await client.request('fas/locate', { uri, item })).toEqual(ranges);
    expect(await client.request('fas/itemAt', { uri, position: { line: ranges[0].start.line, character } })).toEqual(
      item,
    );
    await client.change(uri, '# gone');
    expect(await client.request('fas/locate', { uri, item })).toEqual([]);
  });
});

describe('other formats', () => {
  const contents = (name, text) => ({ name, base64: Buffer.from(text).toString('base64') });

  test('a file is imported by its path, and solves', async () => {
    const path = join(folder, 'games.csv');
    await writeFile(path, 'winner,loser,weight\nann,bob,3\nbob,ann,1\n');
    const { text, format } = await client.request('fas/import', { source: { path } });
    expect([format, await solved(text)]).toMatchObject(['csv', { names: ['ann', 'bob'], cost: 1 }]);
  });

  test('a table whose shape is not certain asks for one', async () => {
    const source = contents('votes.csv', 'a,b,c\n1,2,3\n2,3,1\n');
    expect(await client.request('fas/import', { source })).toMatchObject({
      kind: 'ambiguous',
      shapes: expect.arrayContaining(['ranks']),
    });
    expect((await client.request('fas/import', { source, shape: 'ranks' })).text).toContain('c > a > b');
  });

  test('a bad, missing or huge file is told apart', async () => {
    const bad = await client.request('fas/import', { source: contents('g.csv', 'from,to,weight\na,b,x\n') });
    expect(bad).toMatchObject({ kind: 'invalid', diagnostics: [{ severity: 'error', range: { start: { line: 1 } } }] });
    const path = join(folder, 'huge.csv');
    expect(await client.request('fas/import', { source: { path } })).toMatchObject({
      kind: 'refused',
      message: expect.stringMatching(/huge/),
    });
    await writeFile(path, '');
    await truncate(path, 100_000_001);
    expect(await client.request('fas/import', { source: { path } })).toMatchObject({
      diagnostics: [{ code: 'too-large' }],
    });
    await rm(path);
  });

  test('an export marks what the result breaks, and goes to a file or comes back as text', async () => {
    const uri = await client.open(CYCLE);
    const unmarked = await client.request('fas/export', { uri, to: 'dot' });
    const marked = await client.request('fas/export', { uri, to: 'dot', order: ['ann', 'bob', 'cy'] });
    expect(marked.text).not.toBe(unmarked.text);
    await client.request('fas/solve', { uri, run: ++runs });
    const path = join(folder, 'out.dot');
    expect(await client.request('fas/export', { uri, to: 'dot', path })).toEqual({ kind: 'exported' });
    expect(await readFile(path, 'utf8')).toBe(marked.text);
  });

  test('an export that cannot be made says why, and leaves nothing behind', async () => {
    const uri = await client.open(CYCLE);
    const before = await readdir(folder);
    const missing = await client.request('fas/export', { uri, to: 'lp', path: join(folder, 'none', 'out.lp') });
    expect(missing).toMatchObject({ kind: 'refused', message: expect.stringMatching(/out\.lp/) });
    expect((await client.request('fas/export', { uri, to: 'dot', order: ['ann', 'bob', 'dee'] })).kind).toBe('refused');
    await client.change(uri, 'a ->');
    expect((await client.request('fas/export', { uri, to: 'csv', path: join(folder, 'out.csv') })).kind).toBe('errors');
    expect(await readdir(folder)).toEqual(before);
  });
});
