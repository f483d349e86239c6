import { execFile } from 'node:child_process';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readFas } from '../language/read';
import { findExplanation } from '../library/answers/explain';
import { findOptima } from '../library/answers/optima';
import { contextFor } from '../library/context';
import { MethodRefused } from '../solver/types';
import { exhaustive, isFeasible, leastCost, literalCost } from '../testing/exhaustive';
import { randomProblem } from '../testing/problems';
import { withRules } from '../analysis/rules';
import { WorkerFault } from './fault';
import { SolverPool } from './pool';
import { buildFaultyWorker, textFor } from './testing/faultyWorker';

const AUTO = { method: 'auto', seed: 1, epsilon: 0.1 };
const SOUND = randomProblem({ family: 'ballots', size: 9, seed: 1 });

let folder, pool;
beforeAll(async () => {
  folder = await buildFaultyWorker();
  pool = new SolverPool(join(folder, 'worker.js'));
});
afterAll(async () => {
  await pool.close();
  await rm(folder, { recursive: true });
});

const scripted = (script) => readFas(textFor(script)).problem;

/** Presses Stop once an order this cheap has been shown. */
function stopAt(cost) {
  const stop = new AbortController();
  return { signal: stop.signal, onProgress: (live) => live.cost <= cost && stop.abort() };
}

/** Solves a sound problem, and tells which thread did. */
async function nextThread() {
  const { solution, ending } = await pool.solve(SOUND, AUTO, { threads: 1 });
  expect([ending, solution.status, solution.cost]).toEqual(['finished', 'optimal', leastCost(SOUND)]);
  return solution.cover.rows;
}

describe('a sound thread', () => {
  test('is used again, also after a refusal', async () => {
    const thread = await nextThread();
    await expect(pool.solve(SOUND, { ...AUTO, method: 'schedule' })).rejects.toThrow(MethodRefused);
    expect(await nextThread()).toBe(thread);
  });

  test('is replaced when its WebAssembly memory has grown large', async () => {
    const { solution } = await pool.solve(scripted('bloats'), AUTO);
    expect(await nextThread()).not.toBe(solution.cover.rows);
  });

  test.each([
    ['stopped', stopAt(3)],
    ['time-limit', { timeLimit: 0.2 }],
  ])('says that it ended by being %s', async (ending, control) => {
    const run = await pool.solve(scripted('waits'), AUTO, control);
    expect(run).toMatchObject({ ending, fault: undefined, solution: { cost: 3, lowerBound: 1, status: 'feasible' } });
    expect(run.history.at(-1)).toEqual({ seconds: run.seconds, cost: 3, lowerBound: 1 });
  });

  test('takes a time limit too long for a timer', async () => {
    expect((await pool.solve(SOUND, AUTO, { timeLimit: 1e12 })).ending).toBe('finished');
  });
});

describe('a faulty thread leaves its best order, and the next solve works', () => {
  test.each([
    ['throws', 'The solver failed: a planted defect.'],
    ['exits', 'The solver ended unexpectedly, with status 7.'],
    ['overreaches', 'The solver ran out of memory.'],
    ['cheats', 'The solver failed: it gave an order that misses a vertex or breaks a rule.'],
  ])('one that %s', async (script, message) => {
    const { solution, ending, fault } = await pool.solve(scripted(script), AUTO);
    expect([ending, fault.message]).toEqual(['fault', message]);
    expect(solution).toMatchObject({ order: Int32Array.of(0, 2, 1, 3), cost: 3, lowerBound: 1, method: 'cycles' });
    await nextThread();
  });

  test.each([
    ['stopped', stopAt(3)],
    ['time-limit', { timeLimit: 0.2 }],
  ])('one that never returns and is %s', async (ending, control) => {
    const run = await pool.solve(scripted('hangs'), AUTO, control);
    expect(run).toMatchObject({ ending, solution: { cost: 3, lowerBound: 1, status: 'feasible' } });
    await nextThread();
  });

  test('the last of a flood of reports is kept, and few are passed on', async () => {
    let calls = 0;
    const { solution } = await pool.solve(scripted('floods'), AUTO, { onProgress: () => calls++ });
    expect(solution).toMatchObject({ cost: 1, status: 'optimal' });
    expect(calls).toBeLessThan(200);
  });

  test('one that never reports still gives an order within the rules', async () => {
    const { problem } = readFas('vertex mute, a, b\nb before a before mute');
    const { solution } = await pool.solve(problem, AUTO, { timeLimit: 0.01 });
    expect(Array.from(solution.order)).toEqual([2, 1, 0]);
  });
});

test('a worker that cannot start is a fault, not a hang', async () => {
  await writeFile(join(folder, 'broken.js'), 'throw new Error("no solver here");');
  const broken = new SolverPool(join(folder, 'broken.js'));
  const run = await broken.solve(SOUND, AUTO);
  expect([run.fault.message, isFeasible(SOUND, run.solution.order)]).toEqual([
    'The solver failed: no solver here.',
    true,
  ]);
  await expect(broken.run('describeWeights', { problem: SOUND }, {})).rejects.toThrow(WorkerFault);
});

test('a busy thread keeps the process alive, and idle ones do not', async () => {
  const contents = `
    import { readFas } from '../language/read';
    import { SolverPool } from './pool';
    const pool = new SolverPool();
    const { problem } = readFas(${JSON.stringify(textFor('helped'))});
    pool.solve(problem, ${JSON.stringify(AUTO)}, { threads: 2, timeLimit: 0.3 }).then((run) => {
      pool.warmUp();
      console.log(run.ending);
    });`;
  const outfile = join(folder, 'neverCloses.js');
  await build({ stdin: { contents, resolveDir: __dirname }, outfile, bundle: true, platform: 'node' });
  expect((await promisify(execFile)(process.execPath, [outfile])).stdout).toBe('time-limit\n');
});

test('a solve that is stopped before it starts has an order', async () => {
  const run = await pool.solve(SOUND, AUTO, { signal: AbortSignal.abort() });
  expect(run).toMatchObject({ ending: 'stopped', seconds: 0, solution: { status: 'feasible', guarantee: null } });
  expect(run.solution.cost).toBe(literalCost(SOUND, run.solution.order));
});

describe('a helper', () => {
  test("gives its order to a solve that is cut short, under the leader's bound", async () => {
    const { solution } = await pool.solve(scripted('helped'), AUTO, { threads: 2, ...stopAt(1) });
    expect(solution).toMatchObject({ order: Int32Array.of(0, 3, 2, 1), cost: 1, status: 'optimal' });
  });

  test('changes nothing when the leader has a proof', async () => {
    const { solution, ending } = await pool.solve(scripted('helpedInVain'), AUTO, { threads: 2 });
    expect([ending, solution.order]).toEqual(['finished', Int32Array.of(3, 2, 1, 0)]);
  });

  test('changes nothing when the leader ends early without one', async () => {
    const { solution, ending } = await pool.solve(scripted('helpedButDone'), AUTO, { threads: 2 });
    expect([ending, solution.cost, solution.status]).toEqual(['finished', 3, 'feasible']);
  });

  test('that throws is reported, and the solve goes on', async () => {
    const run = await pool.solve(scripted('helperThrows'), AUTO, { threads: 2, ...stopAt(1) });
    expect([run.ending, run.solution.cost, run.fault.message]).toEqual([
      'stopped',
      1,
      expect.stringMatching(/planted/),
    ]);
  });

  test('is not started when there is one thread', async () => {
    const { solution } = await pool.solve(scripted('helped'), AUTO, { threads: 1, timeLimit: 0.5 });
    expect(solution.cost).toBe(3);
  });
});

describe('questions', () => {
  const about = (problem, more) => ({ ...contextFor(problem, { timeLimit: Infinity }), ...more, pool });

  test.each(['ballots', 'dense', 'sparse', 'jobs', 'mixed'])(
    'explain agrees with exhaustive search: %s',
    async (family) => {
      for (let seed = 0; seed < 12; seed++) {
        const problem = randomProblem({ family, size: 6, seed, precedences: (seed % 3) / 5 });
        const [ahead, behind] = [seed % 6, (seed + 1 + (seed % 4)) % 6];
        const forced = exhaustive(withRules(problem, [{ first: ahead, second: behind }]));
        const { outcome } = await findExplanation(about(problem, { threads: 1 }), { ahead, behind });
        if (forced.orders.length === 0) {
          expect([outcome.kind, outcome.chain[0], outcome.chain.at(-1)]).toEqual(['forbidden', behind, ahead]);
        } else {
          expect(forced.orders).toContainEqual(Array.from(outcome.run.solution.order));
          expect([outcome.run.solution.status, outcome.extraCost]).toEqual([
            'optimal',
            forced.cost - leastCost(problem),
          ]);
        }
      }
    },
  );

  test('optima are complete up to the cap, and say when there are more', async () => {
    const { problem } = readFas('a -> b -> c -> a');
    const listed = (max) => findOptima(about(problem), max);
    expect(await listed(3)).toMatchObject({ cost: 1, complete: true, places: { first: [0, 0, 0], last: [2, 2, 2] } });
    expect(await listed(2)).toMatchObject({ complete: false, cutShort: 'cap', orders: { length: 2 } });
  });

  test('optima that are cut short say so, and keep what was found', async () => {
    const optimum = Int32Array.of(0, 3, 2, 1);
    const run = await findOptima(about(scripted('hangs'), { timeLimit: 0.3 }), 99, optimum);
    expect(run).toMatchObject({ proven: true, complete: false, cutShort: 'time-limit', orders: { length: 4 } });
    const unproven = await findOptima(about(scripted('waits'), stopAt(3)), 99);
    expect(unproven).toMatchObject({ proven: false, complete: false, cutShort: 'stopped', cost: 3 });
  });
});
