import { describe, expect, it } from 'vitest';
import { testContext } from '../../testing/context';
import { isFeasible, leastCost, literalCost } from '../../testing/exhaustive';
import { randomProblem } from '../../testing/problems';
import type { Random } from '../random';
import { solveByLpRounding } from './lpRound';
import { solveByPacking } from './packing';
import { solveByPrimalDual } from './primalDual';

const EPSILON = 0.1;
const NOISE = 1 + 1e-12;

const methods = [
  { method: 'primal-dual', solve: solveByPrimalDual, coverRatio: 3, rounding: [1, 1] },
  { method: 'lp-round', solve: solveByLpRounding, coverRatio: 1 + 1e-9, rounding: [1.5, 2] },
  { method: 'packing', solve: solveByPacking, coverRatio: 1 + EPSILON, rounding: [1.5, 2] },
] as const;

const weights = {
  'small whole numbers': undefined,
  decimals: (random: Random) => random.below(40) / 100,
  'near 1e-9': (random: Random) => random.next() * 1e-9,
  'near 1e12': (random: Random) => random.below(1e6) * 1e6 + random.below(3),
  'from 1e-9 to 1e12': (random: Random) => 10 ** (random.below(22) - 9),
};

describe.each(methods)('$method', ({ method, solve, coverRatio, rounding }) => {
  const options = { method, seed: 1, epsilon: EPSILON };
  const contextFor = (polls?: number) => {
    const context = testContext(polls);
    return method === 'lp-round' ? context : { ...context, highs: undefined as never };
  };

  it.each(Object.entries(weights))('meets its ratio on weights that are %s', (_, weight) => {
    for (let seed = 0; seed < 60; seed++) {
      const family = seed % 2 ? 'ballots' : 'hemimetric';
      const problem = randomProblem({ family, size: seed % 11, seed, precedences: (seed % 3) * 0.1, weight });
      const { order, lowerBound, cover, repair } = solve(problem, { ...options, seed }, contextFor());
      const roundingRatio = rounding[problem.before.targets.length > 0 ? 1 : 0];
      const cost = literalCost(problem, order);
      expect(isFeasible(problem, order)).toBe(true);
      expect(lowerBound, `seed ${seed}`).toBeLessThanOrEqual(leastCost(problem) * NOISE);
      expect(cover!.value, `seed ${seed}`).toBeLessThanOrEqual(coverRatio * lowerBound * NOISE);
      expect(cost, `seed ${seed}`).toBeLessThanOrEqual(roundingRatio * cover!.value * NOISE);
      expect(repair!.fallback).toBeFalsy();
    }
  });

  it('reports an order first, and has a feasible order and a true bound whenever it is stopped', () => {
    for (const precedences of [0, 0.1]) {
      const problem = randomProblem({ family: 'ballots', size: 10, seed: 4, precedences });
      const least = leastCost(problem);
      let finished = false;
      for (let polls = 0; !finished; polls += 1 + (polls >> 4)) {
        const context = contextFor(polls);
        const { order, lowerBound } = solve(problem, options, context);
        expect(isFeasible(problem, order)).toBe(true);
        expect(isFeasible(problem, context.reports[0].order!)).toBe(true);
        expect(Math.max(lowerBound, ...context.reports.map((news) => news.lowerBound ?? 0))).toBeLessThanOrEqual(least);
        finished = !context.shouldStop();
      }
    }
  });

  it('repeats itself', () => {
    const problem = randomProblem({ family: 'ballots', size: 25, seed: 5 });
    expect(solve(problem, options, contextFor())).toEqual(solve(problem, options, contextFor()));
  });
});
