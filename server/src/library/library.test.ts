import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { printProblem } from '../language/printer';
import { BUNDLE, fas, folderWith } from '../testing/cli';
import { randomProblem } from '../testing/problems';

// The bundle, since its threads start from the file beside it.
const library = createRequire(import.meta.url)('../../../dist/index.js');
const { check, compare, convert, cover, cuts, explain, InputError, optima, places, read, report, score, solve } =
  library;

const JURY = 'ballot 4: ann > bob > cy\nballot 3: bob > cy > ann\nballot 2: cy > ann > bob\n';
const folder = folderWith({ 'jury.fas': JURY, 'order.txt': 'cy\nbob\nann\n' });
const timeless = (answer) => ({ ...answer, seconds: 0 });
const diagnosticsOf = (promise) =>
  promise.then(
    () => 'no error',
    (error) => error instanceof InputError && error.diagnostics.map(({ code, message }) => `${code} ${message}`),
  );

test.each([
  ['solve jury.fas --ballots --unique', (input) => solve(input, { ballots: true, unique: true })],
  ['explain jury.fas cy ann', (input) => explain(input, 'cy', 'ann')],
  ['optima jury.fas', (input) => optima(input)],
  ['score jury.fas order.txt --ballots', (input) => score(input, ['cy', 'bob', 'ann'], { ballots: true })],
  ['cover jury.fas --method lp', (input) => cover(input, { method: 'lp' })],
  ['cuts jury.fas --all --layers', (input) => cuts(input, { all: true, layers: true })],
  ['check jury.fas', () => check(JURY, { name: 'jury.fas' })],
])('gives what "fas %s --json" prints', async (args, ask) => {
  const printed = JSON.parse((await fas(`${args} --json`, '', folder)).stdout);
  expect(timeless(await ask(await read(JURY, { name: 'jury.fas' })))).toEqual(timeless(printed));
});

describe('read', () => {
  test('takes text or bytes, and says how it read them', async () => {
    const text = 'from,to\nJosé,Zoë\n';
    for (const input of [
      await read(text, { name: 'a.csv', encoding: 'windows-1252' }),
      await read(Buffer.from(text, 'latin1'), { name: 'a.csv', encoding: 'windows-1252' }),
    ]) {
      expect(input).toMatchObject({ names: ['José', 'Zoë'], reading: { format: 'csv', shape: 'arcs' } });
      expect((await solve(input)).reading).toEqual(input.reading);
    }
  });

  test('rejects with the places of the errors, and keeps warnings with the problem', async () => {
    await expect(read('vertex ann\nann -> bob', { name: 'x.fas' })).rejects.toMatchObject({
      message: expect.stringMatching(/^x\.fas:2:8: error: /),
      diagnostics: [{ file: 'x.fas', line: 2, column: 8, code: 'unknown-vertex' }],
    });
    expect((await read('a -> a')).diagnostics).toMatchObject([{ severity: 'warning', code: 'self-arc' }]);
    await expect(read({ arcs: [] })).rejects.toThrow(TypeError);
  });
});

describe('plain data', () => {
  test.each([
    [
      {
        arcs: [
          ['a', 'b', 2],
          ['b', 'a'],
        ],
        before: [['c', 'a']],
      },
      ['c', 'a', 'b'],
      1,
    ],
    [
      {
        arcs: [
          ['a', 'b', 0.1],
          ['b', 'a', 0.7],
          ['a', 'b', 0.2],
        ],
      },
      ['b', 'a'],
      0.3,
    ],
    [{ ballots: [['a', 'b'], { ranking: [['b', 'c'], 'a'], count: 3 }] }, ['b', 'c', 'a'], 2],
    [{ ballots: [['a', 'b'], ['b', 'c'], ['b']], unranked: 'ignored' }, ['a', 'b', 'c'], 0],
    [
      {
        jobs: [
          { name: 'pour', time: 1, weight: 5, after: ['dig'] },
          { name: 'dig', time: 2 },
        ],
      },
      ['dig', 'pour'],
      17,
    ],
    [{ vertices: ['alone'] }, ['alone'], 0],
    [{}, [], 0],
  ])('solves %j', async (data, order, cost) => {
    expect(await solve(data)).toMatchObject({ status: 'optimal', order, cost });
  });

  test.each([
    [
      {
        arcs: [
          ['a', 'b'],
          ['a', 'b', -1],
        ],
      },
      /^bad-number arcs\[1\]: The weight/,
    ],
    [{ arcs: [['a', 'b', NaN]] }, /^bad-number arcs\[0\]/],
    [{ arcs: [[1, 2]] }, /^syntax arcs\[0\]: Expected a name/],
    [{ arcs: [{ from: 'a', to: 'b' }] }, /^syntax arcs\[0\]: Expected \[from, to\]/],
    [
      {
        before: [
          ['a', 'b'],
          ['b', 'a'],
        ],
      },
      /^precedence-cycle before\[1\]/,
    ],
    [{ ballots: [['a', 'b', 'a']] }, /^duplicate ballots\[0\]/],
    [{ jobs: [{ name: 'a', time: 1, wieght: 2 }] }, /^syntax jobs\[0\]/],
    [{ jobs: [{ name: 'a', time: 1, after: ['b'] }] }, /^unknown-vertex jobs\[0\]/],
    [
      {
        jobs: [
          { name: 'a', time: 1 },
          { name: 'a', time: 2 },
        ],
      },
      /^duplicate jobs\[1\]/,
    ],
  ])('refuses %j', async (data, complaint) => {
    expect(await diagnosticsOf(solve(data))).toEqual([expect.stringMatching(complaint)]);
  });

  test.each([[{ edges: [] }], ['a -> b'], [null], [{ arcs: 'a' }], [Promise.resolve({})]])(
    'is not %j',
    async (data) => {
      await expect(solve(data)).rejects.toThrow(TypeError);
    },
  );
});

test('refuses settings out of range, a method that does not apply, and an order that is not one', async () => {
  const data = {
    arcs: [
      ['a', 'b'],
      ['b', 'c'],
      ['c', 'a'],
    ],
  };
  for (const settings of [{ timeLimit: 0 }, { timeLimit: '5' }, { threads: -1 }, { method: 'magic' }]) {
    await expect(solve(data, settings)).rejects.toThrow(RangeError);
  }
  expect(await diagnosticsOf(solve(data, { method: 'cover' }))).toEqual([expect.stringMatching(/^method /)]);
  expect(await diagnosticsOf(score(data, ['a', 'b']))).toEqual([expect.stringMatching(/lacks c\.$/)]);
  expect(await diagnosticsOf(score(data, ['a', 'b', 'a']))).toEqual([expect.stringMatching(/^duplicate /)]);
});

test('tells of progress by name, and answers with the best so far when it is aborted', async () => {
  const hard = randomProblem({ family: 'dense', size: 150, seed: 1, weight: (random) => random.below(100) });
  const input = await read(printProblem({ ...hard, triangle: 'ignore' }));
  const stop = new AbortController();
  let first;
  const onProgress = (progress) => {
    first ??= progress;
    stop.abort();
  };
  const result = await solve(input, { timeLimit: 3600, signal: stop.signal, onProgress });
  expect(result).toMatchObject({ status: 'feasible', ending: 'stopped' });
  expect((await score(input, first.order)).cost).toBe(first.cost);
  expect((await score(input, result.order)).cost).toBe(result.cost);
  expect(result.cost).toBeLessThanOrEqual(first.cost);
});

test('writes a problem and a report', async () => {
  const data = { arcs: [['<a>', 'b', 2]] };
  expect([...convert(data, 'csv')].join('')).toBe('from,to,weight\n<a>,b,2\n');
  expect(await report(data, 'html')).toMatch(/Proven optimal[^]*&#60;a&#62;/);
});

const RING = { arcs: ['ab', 'bc', 'ca'].map((ends) => [...ends]) };

describe('without its threads, as in a bundle', () => {
  const alone = folderWith({ 'index.js': readFileSync(join(BUNDLE, '../index.js')) });
  const bundled = createRequire(import.meta.url)(join(alone, 'index.js'));

  test.each([
    ['solve'],
    ['report', 'md'],
    ['explain', 'b', 'a'],
    ['optima'],
    ['places'],
    ['compare'],
    ['cuts'],
    ['cover'],
  ])('%s rejects, and says what to do', async (name, ...args) => {
    await expect(bundled[name](RING, ...args)).rejects.toThrow(/worker\.js.*leave the package fas external/);
  });

  test('a caller with onFault is told instead', async () => {
    const onFault = vi.fn();
    expect(await bundled.solve(RING, { onFault })).toMatchObject({ status: 'feasible', ending: 'fault' });
    expect(onFault.mock.calls).toEqual([[expect.any(Error), true]]);
  });

  test('an onFault that throws rejects the call', async () => {
    const error = new Error('mine');
    await expect(bundled.solve(RING, { onFault: () => Promise.reject(error) })).rejects.toBe(error);
  });
});

describe('a callback that fails ends the work, and the call rejects with its error', () => {
  const error = new Error('mine');
  const throwing = () => {
    throw error;
  };

  test.each([throwing, async () => throwing()])('onProgress %#', async (onProgress) => {
    const hard = randomProblem({ family: 'dense', size: 150, seed: 1, weight: (random) => random.below(100) });
    const input = await read(printProblem({ ...hard, triangle: 'ignore' }));
    for (const ask of [solve, optima, compare])
      await expect(ask(input, { timeLimit: 3600, onProgress })).rejects.toBe(error);
    expect((await solve(RING)).status).toBe('optimal');
  });

  test('onResample', async () => {
    const input = await read(printProblem(randomProblem({ family: 'ballots', size: 30, seed: 1 })));
    await expect(places(input, { timeLimit: 3600, resamples: 100_000, onResample: throwing })).rejects.toBe(error);
  });
});

test('warns once of each setting that a function does not have', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  await cuts(RING, { timeLimit: 5, maxCost: 1, signal: undefined, other: undefined });
  await check(JURY, { name: 'jury.fas', weights: false, format: 'fas' });
  expect(warn).not.toHaveBeenCalled();
  for (let twice = 0; twice < 2; twice++) expect((await solve(RING, { timelimit: 5 })).cost).toBe(1);
  await optima(RING, { layers: true });
  await score(RING, ['a', 'b', 'c'], { ballot: true });
  await read(JURY, { 'skip-rows': 1 });
  await check(JURY, { weight: false });
  convert(RING, 'dot', { ordre: [] });
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    '"timelimit" is not a setting of solve, and is ignored. Did you mean timeLimit?',
    '"layers" is not a setting of optima, and is ignored.',
    ...['ballots', 'skipRows', 'weights', 'order'].map((name) => expect.stringContaining(`Did you mean ${name}?`)),
  ]);
});

test('every answer that claims a proof states its tolerance', async () => {
  const close = await read('ballot 1e16: a > b\nballot 1e16: b > a\nballot 1: a > b');
  const answers = [solve, optima, places, compare, cuts].map((ask) => ask(close));
  const { baseline } = await explain(close, 'b', 'a');
  for (const { tolerance } of [...(await Promise.all(answers)), baseline]) expect(tolerance).toBeGreaterThan(1);
  expect([(await places(RING)).tolerance, (await compare(RING)).tolerance]).toEqual([0, 0]);
});
