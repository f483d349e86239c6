import { describe, expect, test } from 'vitest';
import { otherOptima } from '../analysis/optima';
import { tieTolerance } from '../analysis/ties';
import { readFas } from '../language/read';
import { testContext } from '../testing/context';
import { ExactCosts, exactly } from '../testing/exactCosts';
import { isFeasible } from '../testing/exhaustive';
import { randomJobs } from '../testing/jobs';
import { fence, paley, problemOfArcs, randomProblem } from '../testing/problems';
import { solveCoverAlone } from './coverAlone';
import { Random } from './random';
import { solveProblem } from './solve';

const ROUNDS = Math.ceil(Number(process.env.FAS_FUZZ ?? 0) / 100) || 1;
const optionsFor = (method) => ({ method, seed: 1, epsilon: 0.1 });
const near = (base) => (random) => base - 3 + random.below(7);

const WEIGHTS = {
  'near 1e9': near(1e9),
  'near 1e13': near(1e13),
  'near 1e14': near(1e14),
  'near 1e15': near(1e15),
  'small, or near 1e13': (random) => (random.below(2) ? random.below(4) : near(1e13)(random)),
  'small, or far too large': (random) => (random.below(5) ? random.below(40) / 10 : 10 ** (16 + random.below(60))),
  'of 13 digits, some after the point': (random) => near(1e12)(random) / 1e5,
  'from 1e-9 to 1e12': (random) => Number(`${1 + random.below(9)}e${random.below(21) - 9}`),
  'a few bits apart': (random) => 1 / 3 + random.below(8) * 2 ** -44,
};

/** Checks every claim of a solve against big integers, and returns its solution. */
function expectTrue(problem, method, polls = Infinity, exact = new ExactCosts(problem)) {
  const context = testContext(polls);
  const solution = solveProblem(problem, optionsFor(method), context);
  const { order, status, cost, lowerBound, tolerance } = solution;
  expect(isFeasible(problem, order)).toBe(true);
  for (const news of [solution, ...context.reports]) expect(exactly(news.lowerBound ?? 0) <= exact.least).toBe(true);
  const error = exactly(cost) - exact.of(order);
  expect((error < 0n ? -error : error) <= exactly(cost * 1e-14)).toBe(true);
  expect(tolerance).toBeLessThanOrEqual(cost * 1.1e-12);
  if (status === 'optimal') {
    expect(exact.of(order) - exact.least <= exactly(tolerance)).toBe(true);
    if (tolerance === 0) expect([exactly(cost), lowerBound]).toEqual([exact.least, cost]);
  }
  return solution;
}

function expectProven(problem, method) {
  const solution = expectTrue(problem, method);
  expect(solution.status).toBe('optimal');
  if (problem.scale === 1 && solution.cost <= (problem.jobs ? 2e15 : 9e15)) expect(solution.tolerance).toBe(0);
  return solution;
}

/** A ring with chords, too sparse for a matrix. */
function ring(size, seed, weight) {
  const random = new Random(seed);
  return problemOfArcs(size, (builder) => {
    for (let v = 0; v < size; v++) builder.addArc(v, (v + 1) % size, weight(random));
    for (let chord = size + 1; chord < size ** 2 / 8; chord++) {
      builder.addArc(random.below(size), random.below(size), weight(random));
    }
  });
}

describe.each(Object.entries(WEIGHTS))('with weights %s', (_, weight) => {
  const draw = (family, seed) =>
    randomProblem({ family, size: 3 + (seed % 7), seed, weight, precedences: seed % 3 ? 0 : 0.12 });

  test.each([
    ['auto', 'ballots'],
    ['cover', 'ballots'],
    ['auto', 'dense'],
    ['cycles', 'dense'],
    ['auto', 'mixed'],
  ])('%s proves the best order of %s', (method, family) => {
    for (let seed = 0; seed < 10 * ROUNDS; seed++) expectProven(draw(family, seed), method);
  });

  test.each(['auto', 'cycles'])('%s proves the best order where the LP has a gap', (method) => {
    for (let seed = 0; seed < 2 * ROUNDS; seed++) expectProven(fence(4, seed, weight), method);
  });

  test('a sparse graph is proven', () => {
    for (let seed = 0; seed < 2 * ROUNDS; seed++) expectProven(ring(13, seed, weight), 'auto');
  });

  test.each(['schedule', 'cycles'])('%s proves the best order of jobs', (method) => {
    const mixed = (random) => (random.below(3) ? 1 + random.below(3) : weight(random));
    for (let seed = 0; seed < 12 * ROUNDS; seed++) expectProven(randomJobs(3 + (seed % 7), seed, mixed), method);
  });

  test.each(['primal-dual', 'lp-round', 'search'])('%s claims no more than is true', (method) => {
    for (let seed = 0; seed < 5 * ROUNDS; seed++) expectTrue(draw('ballots', seed), method);
  });

  test('no claim is wrong wherever a solve is stopped', () => {
    const problem = fence(4, 1, weight);
    const exact = new ExactCosts(problem);
    for (const polls of [0, 10, 100, 1000]) expectTrue(problem, 'cycles', polls, exact);
  });

  test('ties are exact, or within the tolerance that is given', () => {
    for (let seed = 0; seed < 8 * ROUNDS; seed++) {
      const problem = randomProblem({ family: ['dense', 'mixed'][seed % 2], size: 3 + (seed % 3), seed, weight });
      const exact = new ExactCosts(problem);
      const { order, cost } = solveProblem(problem, optionsFor('auto'), testContext());
      const tolerance = tieTolerance(problem, cost);
      const excess = [order, ...otherOptima(problem, order, optionsFor('auto'), testContext())].map(
        (each) => exact.of(each) - exact.least,
      );
      expect(excess.filter((each) => each > 2n * exactly(tolerance))).toEqual([]);
      expect(excess.filter((each) => each === 0n)).toHaveLength(exact.optima);
    }
  });
});

test.each([9_000_000_000_000_001, 1e100, 1e-30, 1 / 3, 0.001])(
  'an arc of %d on no cycle costs no exactness',
  (idle) => {
    for (const [inner, size] of [
      [paley(7, 2, near(1e13)), 8],
      [ring(12, 3, near(1e12)), 14],
      [paley(7, 2, (random) => near(1e6)(random) / 10), 8],
    ]) {
      const problem = problemOfArcs(size, (builder) => {
        const { starts, targets, weights } = inner.arcs;
        targets.forEach((to, arc) =>
          builder.addArc(
            starts.findLastIndex((start) => start <= arc),
            to,
            weights[arc],
          ),
        );
        builder.addArc(size - 1, 0, idle);
      });
      expect(expectProven(problem, 'auto').tolerance).toBe(0);
    }
  },
);

test.each([
  [
    'an arc that is too heavy to be broken',
    'a -> b : 7e13\nb -> c : 4e8\nc -> a : 5e8\nx -> y : 3e-5\ny -> x : 9e-5',
    400000000.00003,
    10,
  ],
  [
    'a ballot that is too heavy to be overruled',
    'unranked ignored\nballot 1e30: a > b\nballot 0.1: b > a\nballot 0.2: b > a',
    0.3,
    1,
  ],
  ['arcs that are written twice', 'a -> b : 0.1\na -> b : 0.2\nb -> a : 1e40', 0.3, 1],
  [
    'jobs whose dearest pair is never paid',
    'job a time 1 weight 3e12\njob b time 1 weight 3\njob c time 1 weight 2\njob d time 3e12 weight 1',
    6_000_000_000_015,
    1,
  ],
  ['an arc whose only cycle runs through a rule', 'a -> b : 0.25\nb before a\nc -> a : 1e40', 0.25, 2],
  [
    'an arc whose only cycle runs through a ballot',
    'unranked ignored\nballot 3: a > b\nb -> a : 2.5\nb -> c : 1e40',
    2.5,
    1,
  ],
])('%s costs no exactness', (_, text, cost, optima) => {
  const { problem } = readFas(text);
  expect(problem.scale).toBe(0);
  for (const method of ['auto', 'cycles']) expect(expectProven(problem, method)).toMatchObject({ cost, tolerance: 0 });
  const { order } = solveProblem(problem, optionsFor('auto'), testContext());
  expect(tieTolerance(problem, cost)).toBe(0);
  expect([order, ...otherOptima(problem, order, optionsFor('auto'), testContext())]).toHaveLength(optima);
});

test("a bound from branching on HiGHS is not above the optimum where HiGHS's own search would put it", () => {
  expect(expectProven(paley(11, 0, near(1e13)), 'cycles').engine).toBe('branch and cut on HiGHS');
});

test('a tolerance is given where no tick fits the weights that are paid', () => {
  const { cost, lowerBound, tolerance } = expectProven(
    paley(7, 1, (random) => random.next() / 3),
    'auto',
  );
  expect(tolerance).toBeGreaterThan(0);
  expect(cost - lowerBound).toBeLessThanOrEqual(tolerance);
});

test('the cheapest cover of all cycles is exact with weights near 1e13', () => {
  for (let seed = 0; seed < 3; seed++) {
    const problem = paley(7, seed, near(1e13));
    const options = { ...optionsFor('exact'), maxCycle: 7, plain: false };
    const { value, lowerBound } = solveCoverAlone(problem, options, testContext());
    expect([exactly(value), lowerBound]).toEqual([new ExactCosts(problem).least, value]);
  }
});
