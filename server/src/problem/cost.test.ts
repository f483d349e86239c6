import { expect, test } from 'vitest';
import { Random } from '../solver/random';
import { exhaustive, leastCost, literalCost } from '../testing/exhaustive';
import { randomProblem } from '../testing/problems';
import { ProblemBuilder } from './builder';
import { costOf, feedbackArcs } from './cost';
import { identityOrder } from './problem';
import { arcWeight, forEachArc } from './weights';

const families = ['ballots', 'hemimetric', 'dense', 'sparse', 'jobs', 'mixed'] as const;

test.each(families)('the cost of an order follows the definition: %s', (family) => {
  for (let seed = 0; seed < 60; seed++) {
    const weight = [undefined, (random) => random.below(50) / 10, (random) => random.next()][seed % 3];
    const problem = randomProblem({ family, size: 1 + (seed % 9), seed, weight });
    const order = new Random(seed).shuffle(identityOrder(problem.size));
    expect(costOf(problem, order)).toBeCloseTo(literalCost(problem, order), 9);
    forEachArc(problem, (from, to, total) => expect(arcWeight(problem, from, to)).toBeCloseTo(total, 9));
  }
});

test('the feedback arcs add up to the cost, and a cut list keeps the heaviest', () => {
  const problem = randomProblem({ family: 'ballots', size: 30, seed: 1 });
  const order = identityOrder(30);
  const all = feedbackArcs(problem, order, 1000);
  expect(all.arcs.reduce((sum, arc) => sum + arc.weight, 0)).toBe(costOf(problem, order));
  expect(feedbackArcs(problem, order, 7)).toEqual({ arcs: all.arcs.slice(0, 7), count: all.arcs.length });
});

test('decimals add up to what they say', () => {
  const builder = new ProblemBuilder();
  const [a, b, c] = ['a', 'b', 'c'].map((name) => builder.vertex(name));
  builder.addArc(a, b, 0.7);
  builder.addArc(a, b, 0.1);
  builder.addArc(b, c, 0.1);
  builder.addArc(a, c, 0.2);
  const problem = builder.build();
  expect(arcWeight(problem, a, b)).toBe(0.8);
  expect(costOf(problem, [c, a, b])).toBe(0.3);
});

test.each(families)('the two reference searches agree: %s', (family) => {
  for (let seed = 0; seed < 10; seed++) {
    const problem = randomProblem({ family, size: 5, seed, precedences: (seed % 2) / 4 });
    expect(leastCost(problem)).toBe(exhaustive(problem).cost);
  }
});
