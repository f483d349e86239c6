import { expect, test } from 'vitest';
import { readFas } from '../language/read';
import { identityOrder } from '../problem/problem';
import { Random } from '../solver/random';
import { exhaustive, isFeasible, literalCost } from '../testing/exhaustive';
import { randomProblem } from '../testing/problems';
import { ordersFittingGraph, evidenceFor, movesBetween } from './explain';
import { marginTable, valueAt } from './pairTable';
import { withRules } from './rules';
import { isFeasibleOrder, isOrderOf, scoreOrder } from './score';
import { breakTies } from './tiebreak/nearest';

const FAMILIES = ['ballots', 'dense', 'sparse', 'jobs', 'mixed'];

test.each(FAMILIES)('the evidence each way is what swapping two neighbours costs: %s', (family) => {
  for (let seed = 0; seed < 30; seed++) {
    const problem = randomProblem({ family, size: 6, seed, weight: (random) => random.below(40) / 10 });
    const [a, b, ...rest] = new Random(seed).shuffle([...problem.names.keys()]);
    const change = literalCost(problem, [b, a, ...rest]) - literalCost(problem, [a, b, ...rest]);
    expect(evidenceFor(problem, a, b).total - evidenceFor(problem, b, a).total).toBeCloseTo(change, 9);
    expect(valueAt(marginTable(problem), a, b) / problem.scale).toBeCloseTo(change, 9);
  }
});

test('the evidence is told by its source, in exact decimals', () => {
  const { problem } = readFas('job a time 2 weight 0.1\njob b time 3\na -> b : 0.7\nballot 0.1: a > b\nballot: b > a');
  expect(evidenceFor(problem, 0, 1)).toEqual({ arcs: 0.7, ballots: 0.1, jobs: 0.3, total: 1.1 });
  expect(evidenceFor(problem, 1, 0)).toEqual({ arcs: 0, ballots: 1, jobs: 2, total: 3 });
});

test.each(FAMILIES)('following the baseline keeps the rules and never costs more: %s', (family) => {
  for (let seed = 0; seed < 40; seed++) {
    const problem = randomProblem({ family, size: 9, seed, precedences: (seed % 3) / 10 });
    const random = new Random(seed);
    const baseline = random.shuffle(identityOrder(9));
    const bent = ordersFittingGraph(problem.before, random.shuffle(identityOrder(9)));
    expect(bent.map((order) => isFeasible(problem, order))).toEqual([true, true]);
    const nearest = breakTies({ problem, order: bent[0], target: baseline }, () => false);
    expect(isFeasible(problem, nearest)).toBe(true);
    expect(literalCost(problem, nearest)).toBeLessThanOrEqual(literalCost(problem, bent[0]));
  }
});

test('vertices that have nothing to do with the question stay where they were', () => {
  const { problem } = readFas('vertex x, a, b, y, z\na -> b : 3\nb -> a');
  const forced = withRules(problem, [{ first: 2, second: 1 }]);
  const baseline = identityOrder(5);
  for (const order of exhaustive(forced).orders) {
    const nearest = breakTies({ problem: forced, order: Int32Array.from(order), target: baseline }, () => false);
    expect(movesBetween(baseline, nearest)).toEqual([
      { vertex: 2, from: 2, to: 1 },
      { vertex: 1, from: 1, to: 2 },
    ]);
  }
});

test('a score has the cost, and a broken rule exactly when the order is not feasible', () => {
  for (let seed = 0; seed < 60; seed++) {
    const problem = randomProblem({ family: 'mixed', size: 6, seed, precedences: 0.1 });
    const order = new Random(seed + 1000).shuffle([...problem.names.keys()]);
    const { cost, broken } = scoreOrder(problem, order);
    expect(cost).toBe(literalCost(problem, order));
    expect(broken.length === 0).toBe(isFeasible(problem, order));
    expect(isFeasibleOrder(problem, order)).toBe(isFeasible(problem, order));
    for (const { first, second } of broken) expect(order.indexOf(first)).toBeGreaterThan(order.indexOf(second));
  }
});

test.each([[[0, 1]], [[0, 1, 1]], [[0, 1, 3]], [[0, 1, -1]], [[0, 1, 1.5]], [[0, 1, '2']]])(
  '%j is no order',
  (list) => {
    expect(isOrderOf(readFas('vertex a, b, c').problem, list)).toBe(false);
  },
);
