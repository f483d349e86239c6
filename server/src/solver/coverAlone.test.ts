import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeWeights } from '../analysis/weights';
import { readFas } from '../language/read';
import type { Problem } from '../problem/problem';
import { arcWeight } from '../problem/weights';
import { testContext } from '../testing/context';
import { leastCost, literalCost } from '../testing/exhaustive';
import { literalRows, shortestRow } from '../testing/literalRows';
import { randomProblem } from '../testing/problems';
import { coverTask } from './approximate/coverTask';
import { solveByPrimalDual } from './approximate/primalDual';
import { roundByTwoColours } from './approximate/twoColour';
import { type CoverOptions, type CoverResult, solveCoverAlone } from './coverAlone';
import { coverValue, pairColumns } from './covering/pairColumns';
import { instanceOf } from './instance';
import type { Random } from './random';
import { MethodRefused } from './types';
import { valueOf } from './units';

const METHODS = ['exact', 'lp', 'packing', 'primal-dual', 'two-colour'] as const;

function cover(problem: Problem, options: Partial<CoverOptions> = {}, context = testContext()) {
  return solveCoverAlone(
    problem,
    { method: 'exact', maxCycle: 3, plain: false, epsilon: 0.1, seed: 1, ...options },
    context,
  );
}

function sample(name: string) {
  const { problem, diagnostics } = readFas(
    readFileSync(new URL(`../../../samples/${name}.fas`, import.meta.url), 'utf8'),
  );
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return problem;
}

/** Checks that the listed arcs, with those that are free, meet every row, and that they cost what is claimed. */
function expectCover(problem: Problem, { value, arcs }: CoverResult, maxCycle: number, plain: boolean) {
  const instance = instanceOf(problem);
  const columns = pairColumns(instance);
  const x = columns.costs.map((cost) => Number(cost === 0));
  for (const arc of arcs) x[columns.columnAt[arc.to * problem.size + arc.from]] = arc.value;
  expect(shortestRow(literalRows(instance, columns, maxCycle, plain), x)).toBeGreaterThan(1 - 2e-6);
  const paid = arcs.reduce((sum, arc) => sum + arc.value * arcWeight(problem, arc.from, arc.to), 0);
  expect(Math.abs(paid - value)).toBeLessThanOrEqual(value * 1e-12);
}

/** Tries each way of meeting the first row that is not yet met. */
function cheapestCover(problem: Problem, maxCycle: number, plain: boolean) {
  const instance = instanceOf(problem);
  const columns = pairColumns(instance);
  const rows = literalRows(instance, columns, maxCycle, plain).sort((a, b) => a.length - b.length);
  const x = new Float64Array(columns.count);
  let least = Infinity;
  const branch = () => {
    if (coverValue(columns, x) >= least) return;
    const open = rows.find((row) => shortestRow([row], x) < 1);
    if (!open) least = coverValue(columns, x);
    for (const column of open ?? []) {
      x[column] = 1;
      branch();
      x[column] = 0;
    }
  };
  branch();
  return valueOf(instance.units, least);
}

const weights = [
  undefined,
  (random: Random) => random.below(30) / 10,
  (random: Random) => 10 ** (random.below(22) - 9),
];

describe.each([2, 3, 4])('cycles of up to %d pairs', (maxCycle) => {
  it.each([false, true])('are covered by each method within its ratio (plain: %s)', (plain) => {
    const ratios = { exact: 1 + 1e-9, lp: 1 + 1e-9, packing: 1.1, 'primal-dual': maxCycle, 'two-colour': 2 };
    for (let seed = 0; seed < 18; seed++) {
      const family = seed % 4 < 2 ? 'dense' : 'sparse';
      const problem = randomProblem({
        family,
        size: 5,
        seed,
        precedences: (seed % 2) * 0.2,
        weight: weights[seed % 3],
      });
      const least = cheapestCover(problem, maxCycle, plain);
      for (const method of METHODS) {
        if (method === 'two-colour' && (maxCycle > 3 || (!plain && problem.before.targets.length > 0))) continue;
        const result = cover(problem, { method, maxCycle, plain });
        expectCover(problem, result, maxCycle, plain);
        expect(result.lowerBound, `${method} ${seed}`).toBeLessThanOrEqual(least * (1 + 1e-12));
        expect(result.value, `${method} ${seed}`).toBeLessThanOrEqual(ratios[method] * result.lowerBound * (1 + 1e-12));
        if (method !== 'lp' && method !== 'packing') expect(result.arcs.filter((arc) => arc.value !== 1)).toEqual([]);
      }
    }
  });
});

it('rounds a fractional cover by halves, and by the lighter colour when there are only thirds', () => {
  // In the tournament of the squares modulo 11, each of the 55 arcs is in equally many cycles of three.
  const arcs = [...Array(11).keys()].flatMap((a) => [1, 3, 4, 5, 9].map((step) => `v${a} -> v${(a + step) % 11}`));
  const { problem } = readFas(arcs.join('\n'));
  const result = cover(problem, { method: 'two-colour' });
  expectCover(problem, result, 3, true);
  expect(result.lowerBound).toBeCloseTo(55 / 3);
  expect(result.value).toBeLessThanOrEqual(2 * result.lowerBound);

  // The simplex method ends at a corner, where some arc reaches 1/2. A third on every arc is just as cheap.
  const task = coverTask(problem, { longest: 3, plain: true }, 1, testContext());
  const thirds = task.columns.costs.map((cost) => (cost > 0 ? 1 / 3 : 1));
  const { x } = roundByTwoColours(task, { x: thirds, lowerBound: 55 / 3, rows: 0 });
  expect(shortestRow(literalRows(task.instance, task.columns), x!)).toBe(1);
  expect(coverValue(task.columns, x!)).toBeLessThanOrEqual(55 / 2);
});

it('equals the best order once cycles of every length are covered', () => {
  for (let seed = 0; seed < 30; seed++) {
    const problem = randomProblem({ family: seed % 2 ? 'sparse' : 'mixed', size: 8, seed, precedences: 0.1 });
    expect(cover(problem, { maxCycle: 8 })).toMatchObject({
      value: leastCost(problem),
      lowerBound: leastCost(problem),
    });
  }
});

it.each(METHODS)('%s has a cover and a true bound whenever it is stopped', (method) => {
  const problem = randomProblem({ family: 'dense', size: 8, seed: 2, precedences: 0.1 });
  const least = cover(problem, { plain: true }).value;
  let finished = false;
  for (let polls = 0; !finished; polls += 1 + (polls >> 3)) {
    const context = testContext(polls);
    const result = cover(problem, { method, plain: true }, context);
    expectCover(problem, result, 3, true);
    expect(result.lowerBound).toBeLessThanOrEqual(least);
    finished = !context.shouldStop();
  }
});

it.each(METHODS)('%s takes a problem with no pair left to decide', (method) => {
  expect(cover(readFas('').problem, { method })).toEqual({ value: 0, lowerBound: 0, arcs: [] });
  const forced = { value: 2.5, lowerBound: 2.5, arcs: [{ from: 0, to: 1, value: 1 }] };
  expect(cover(readFas('a -> b : 2.5\nb before a').problem, { method, plain: true })).toEqual(forced);
});

it('refuses what does not apply, with the remedy', () => {
  const ruled = sample('appendix-b');
  expect(() => cover(ruled, { method: 'two-colour' })).toThrow(/--plain/);
  expect(() => cover(ruled, { method: 'two-colour', plain: true, maxCycle: 4 })).toThrow(/--max-cycle/);
  expect(() => cover(ruled, { maxCycle: 1 })).toThrow(MethodRefused);
  const chain = Array.from({ length: 5001 }, (_, v) => `v${v}`).join(' -> ');
  expect(() => cover(readFas(chain).problem)).toThrow(/at most 5000 vertices/);
});

describe('the samples from the paper', () => {
  it('Appendix A: probability constraints leave a cover of 7 against a best order of 7.5', () => {
    const problem = sample('appendix-a');
    expect(describeWeights(problem)).toMatchObject({ hemimetric: false, probability: true });
    expect([cover(problem).value, cover(problem, { maxCycle: 4 }).value, leastCost(problem)]).toEqual([7, 7.5, 7.5]);
  });

  it('Appendix B: with precedences, (2) gives 2 where (3) and the best order give 3', () => {
    const problem = sample('appendix-b');
    expect(describeWeights(problem)?.hemimetric).toBe(true);
    expect([cover(problem, { plain: true }).value, cover(problem).value, leastCost(problem)]).toEqual([2, 3, 3]);
  });

  it('the repair of the primal-dual cover takes several steps', () => {
    const problem = sample('repair-steps');
    expect(describeWeights(problem)?.hemimetric).toBe(true);
    for (let seed = 0; seed < 5; seed++) {
      const { order, repair } = solveByPrimalDual(
        problem,
        { method: 'primal-dual', seed, epsilon: 0.1 },
        testContext(),
      );
      expect([...repair!.log.map((step) => step.costBefore), literalCost(problem, order)]).toEqual([36, 34, 32, 30]);
    }
  });
});
