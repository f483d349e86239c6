import { expect, test } from 'vitest';
import { ProblemBuilder } from '../../problem/builder';
import { identityOrder } from '../../problem/problem';
import { leastCost } from '../../testing/exhaustive';
import { randomProblem } from '../../testing/problems';
import { Random } from '../random';
import { valueOf } from '../units';
import { Effort } from './effort';
import { problemGraph } from './graph';
import { GreedyPacking } from './greedyPacking';

function packed(problem) {
  const order = new Random(1).shuffle(identityOrder(problem.size));
  const { graph, units } = problemGraph(problem);
  const packing = new GreedyPacking(graph, units.whole ? 1 : 0, order, new Effort(() => false));
  while (!packing.isComplete) packing.advance(100);
  return valueOf(units, packing.bound);
}

test('the greedy packing is a true bound, and not far below the least cost', () => {
  let [bounds, costs] = [0, 0];
  for (let seed = 0; seed < 150; seed++) {
    const problem = randomProblem({
      family: seed % 3 ? 'sparse' : 'dense',
      size: 6 + (seed % 6),
      seed,
      precedences: seed % 2 ? 0.1 : 0,
    });
    const [bound, least] = [packed(problem), leastCost(problem)];
    expect(bound).toBeLessThanOrEqual(least);
    expect(bound).toBeGreaterThanOrEqual(0.8 * least);
    expect(bound > 0).toBe(least > 0);
    [bounds, costs] = [bounds + bound, costs + least];
  }
  expect(bounds).toBeGreaterThan(0.9 * costs);
});

test.each([
  [0.3, 0.3],
  [1 / 3, (1 / 3) * (1 - 1e-9)],
])('the greedy packing finds a long cycle, whose lightest arc weighs %f', (lightest, bound) => {
  const builder = new ProblemBuilder();
  for (let v = 0; v < 90; v++) builder.vertex(`v${v}`);
  for (let v = 0; v < 90; v++) builder.addArc(v, (v + 1) % 90, v === 40 ? lightest : 700);
  expect(packed(builder.build())).toBe(bound);
});

test('the greedy packing counts decimals in ticks', () => {
  const builder = new ProblemBuilder();
  const [a, b, c] = ['a', 'b', 'c'].map((name) => builder.vertex(name));
  for (const arc of [
    [a, b, 0.8],
    [b, a, 0.1],
    [b, c, 0.9],
    [c, a, 0.9],
  ])
    builder.addArc(...arc);
  const { arcs, scale } = builder.build();
  const packing = new GreedyPacking(arcs, scale, identityOrder(3), new Effort(() => false));
  packing.advance(Infinity);
  expect(packing.bound).toBe(8);
});
