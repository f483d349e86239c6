import { describe, expect, test } from 'vitest';
import { ProblemBuilder } from '../problem/builder';
import { testContext } from '../testing/context';
import { isFeasible, leastCost, literalCost } from '../testing/exhaustive';
import { randomProblem } from '../testing/problems';
import { solveProblem } from './solve';
import { MethodRefused } from './types';

const run = (problem, method = 'auto', context = testContext()) =>
  solveProblem(problem, { method, seed: 1, epsilon: 0.1 }, context);

const weights = {
  'small whole numbers': undefined,
  'zeros and ones': (random) => random.below(2),
  decimals: (random) => random.below(300) / 100,
  'endless decimals': (random) => random.next() / 3,
  'tiny numbers': (random) => Number(`${random.below(9)}e-9`),
  'huge numbers': (random) => 1e12 - random.below(5),
  'numbers from 1e-9 to 1e12': (random) => Number(`${1 + random.below(9)}e${random.below(21) - 9}`),
};

function expectProven(problem, solution) {
  const best = leastCost(problem);
  expect(isFeasible(problem, solution.order)).toBe(true);
  expect(Math.abs(literalCost(problem, solution.order) - solution.cost)).toBeLessThanOrEqual(best * 1e-13);
  expect(Math.abs(solution.cost - best)).toBeLessThanOrEqual(best * (problem.scale === 1 ? 0 : 2e-12));
  expect(solution).toMatchObject({ status: 'optimal', guarantee: 1 });
  expect(solution.cost - solution.lowerBound).toBeLessThanOrEqual(solution.tolerance);
}

describe.each(Object.entries(weights))('with %s', (_, weight) => {
  test.each([
    ['auto', 'ballots'],
    ['auto', 'dense'],
    ['auto', 'mixed'],
    ['cover', 'ballots'],
    ['cycles', 'dense'],
    ['cycles', 'mixed'],
  ])('%s proves the best order of %s', (method, family) => {
    for (let seed = 0; seed < 24; seed++) {
      const problem = randomProblem({ family, size: seed % 12, seed, weight, precedences: seed % 3 === 0 ? 0.12 : 0 });
      const context = testContext();
      const solution = run(problem, method, context);
      expectProven(problem, solution);
      for (const { order, lowerBound = 0 } of context.reports) {
        expect(lowerBound).toBeLessThanOrEqual(solution.cost * (1 + 1e-13));
        if (order) expect(isFeasible(problem, order)).toBe(true);
      }
    }
  });
});

test('cover proves the best order of any weights with the triangle inequality', () => {
  for (let seed = 0; seed < 40; seed++) {
    const problem = randomProblem({ family: 'hemimetric', size: 9, seed, precedences: (seed % 3) / 10 });
    const solution = run(problem, 'cover');
    expectProven(problem, solution);
    expect(solution.cover?.value).toBe(solution.cost);
  }
});

test('auto picks the method that suits the weights', () => {
  const methodFor = (family) => run(randomProblem({ family, size: 8, seed: 3 })).method;
  expect(['ballots', 'hemimetric', 'dense', 'jobs'].map(methodFor)).toEqual(['cover', 'cover', 'cycles', 'schedule']);
});

test('a method whose need is not met names the obstacle and the remedy', () => {
  const builder = new ProblemBuilder();
  const [a, b, c] = ['a', 'b', 'New York'].map((name) => builder.vertex(name));
  builder.addArc(a, b, 1);
  builder.addArc(b, c, 1);
  builder.addArc(a, c, 5);
  const problem = builder.build();
  expect(() => run(problem, 'cover')).toThrow(MethodRefused);
  expect(() => run(problem, 'packing')).toThrow(/a -> "New York" \(5\) is more than a -> b \(1\).*auto/);
  expect(() => run(problem, 'schedule')).toThrow(/the arc a -> b.*auto/);
});

test.each(['auto', 'cycles', 'search'])(
  '%s, stopped at any point, keeps a feasible order and a true bound',
  (method) => {
    const problem = randomProblem({ family: 'dense', size: 15, seed: 5, precedences: 0.03 });
    const best = leastCost(problem);
    for (const polls of [0, 1, 2, 5, 20, 35, 40, 50, 80, 200]) {
      const { order, cost, lowerBound, status } = run(problem, method, testContext(polls));
      expect(isFeasible(problem, order)).toBe(true);
      expect(lowerBound).toBeLessThanOrEqual(best);
      expect(status).toBe(lowerBound === cost ? 'optimal' : 'feasible');
    }
  },
);

test('the same input and seed give the same order', () => {
  const problem = randomProblem({ family: 'ballots', size: 45, seed: 2 });
  expect(run(problem).order).toEqual(run(problem).order);
});

describe('a solution tells what ran', () => {
  const noise = randomProblem({ family: 'hemimetric', size: 60, seed: 1, weight: (random) => 50 + random.below(50) });
  const small = randomProblem({ family: 'hemimetric', size: 10, seed: 1, weight: (random) => 50 + random.below(50) });

  test.each([
    ['auto', small, 'dual ascent', false],
    ['cover', small, 'linear programming on HiGHS', true],
    ['auto', randomProblem({ family: 'jobs', size: 6, seed: 1 }), "Smith's rule", false],
  ])('with a proof by %s', (method, problem, engine, coverSolved) => {
    const solution = run(problem, method);
    expect(solution).toMatchObject({ status: 'optimal', engine, coverSolved, tolerance: 0 });
    expect([solution.cover.value, solution.repair.steps]).toEqual([solution.cost, 0]);
  });

  test.each([
    ['auto', 0, 'auto', 'Borda count'],
    ['auto', 200, 'cover', 'insertion search, bounded by dual ascent'],
    ['lp-round', 400, 'lp-round', 'insertion search, bounded by linear programming on HiGHS'],
  ])('and no cover or repair, when %s is stopped after %i polls', (asked, polls, method, engine) => {
    const solution = run(noise, asked, testContext(polls));
    expect(solution).toMatchObject({ status: 'feasible', method, engine });
    expect([solution.cover, solution.repair, solution.coverSolved]).toEqual([undefined, undefined, undefined]);
  });

  test('with the cover and repair of an approximation, which has no proof', () => {
    const solution = run(noise, 'primal-dual');
    expect(solution).toMatchObject({ status: 'feasible', coverSolved: true });
    expect(solution.engine).toBe('repair of a cover, bounded by the primal-dual method');
    expect(solution.cover.value).toBeGreaterThanOrEqual(solution.cost);
  });
});
