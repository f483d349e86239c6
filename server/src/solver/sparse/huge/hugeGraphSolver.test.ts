import { expect, test } from 'vitest';
import { ProblemBuilder } from '../../../problem/builder';
import { costOf } from '../../../problem/cost';
import { identityOrder } from '../../../problem/problem';
import { testContext } from '../../../testing/context';
import { leastCost, literalCost } from '../../../testing/exhaustive';
import { randomProblem } from '../../../testing/problems';
import { runHelperJob } from '../../helperJobs';
import { Random } from '../../random';
import { solveProblem } from '../../solve';
import { Effort } from '../effort';
import { HeatBath } from './heatBath';
import { HugeGraphSolver, isCrowded } from './hugeGraphSolver';

const AUTO = { method: 'auto', seed: 1, epsilon: 0.1 } as const;

/** Arcs between nearby places of a hidden order, of which some point backwards. */
function band(size, degree, backwards, isBothWays = false, reach = 15 * degree) {
  const random = new Random(size);
  const builder = new ProblemBuilder();
  const hidden = random.shuffle(Array.from({ length: size }, (_, vertex) => builder.vertex(`v${vertex}`)));
  for (let arc = 0; arc < size * degree; arc++) {
    const distance = 1 + random.below(reach);
    const place = random.below(size - distance);
    const ends = [hidden[place], hidden[place + distance]];
    const [from, to] = random.next() < backwards ? ends.reverse() : ends;
    builder.addArc(from, to, 2);
    if (isBothWays) builder.addArc(to, from, 1);
  }
  return { problem: builder.build(), hidden };
}

test('heat-bath sweeps find a best order of a small graph', () => {
  for (let seed = 0; seed < 40; seed++) {
    const problem = randomProblem({ family: seed % 2 ? 'dense' : 'sparse', size: 9, seed });
    if (problem.arcs.targets.length === 0) continue;
    const bath = new HeatBath(problem.arcs, new Random(seed), new Effort(() => false));
    bath.load(identityOrder(9));
    const costs = Array.from({ length: 100 }, (_, sweep) => {
      bath.sweep(sweep % 10 < 5 ? 1 : 0);
      return literalCost(problem, bath.order());
    });
    expect(Math.min(...costs)).toBe(leastCost(problem));
  }
});

test('another thread packs the cycles, and the bound comes from it', () => {
  const { problem } = band(2000, 10, 1 / 3);
  const context = { ...testContext(50), helpers: 1, startHelpers: (job) => runHelperJob(job, 0, testContext(100)) };
  const run = new HugeGraphSolver(problem, 1, context);
  run.start();
  run.finish();
  const { order, lowerBound } = run.outcome;
  expect(lowerBound / costOf(problem, order)).toSatisfy((ratio) => ratio > 0.5 && ratio < 1);
});

test('starts along the length of a long graph, and in its first sweeps does far better than the hidden order', () => {
  const { problem, hidden } = band(6000, 10, 1 / 3);
  const run = new HugeGraphSolver(problem, 1, testContext());
  const { order } = run.outcome;
  expect(hidden.slice(0, 2000).every((vertex) => order.indexOf(vertex) < 3000)).toBe(true);
  run.start();
  expect(costOf(problem, run.outcome.order)).toBeLessThan(0.7 * costOf(problem, hidden));
});

test('keeps a crowded graph of noise to itself, and reports its bound and order when stopped', () => {
  const { problem, hidden } = band(16_000, 21, 1 / 3);
  const { engine, lowerBound, cost } = solveProblem(problem, AUTO, testContext(250));
  expect([engine, lowerBound > 0, cost < costOf(problem, hidden)]).toEqual([
    'simulated annealing, bounded by cycle packing',
    true,
    true,
  ]);
  const run = new HugeGraphSolver(problem, 1, testContext());
  run.start();
  expect(run.isBeyondProof()).toBe(true);
});

test('keeps a narrow band of noise to itself, although many of its arcs have an opposite', () => {
  const run = new HugeGraphSolver(band(20_000, 21, 1 / 3, false, 40).problem, 1, testContext());
  run.start();
  expect(run.isBeyondProof()).toBe(true);
});

test.each([
  ['has no cycle', false],
  ['cancels in pairs', true],
])('leaves a crowded graph that %s to be proven', (_, isBothWays) => {
  const { problem, hidden } = band(16_000, 21, 0, isBothWays);
  expect(isCrowded(problem)).toBe(true);
  expect(solveProblem(problem, AUTO, testContext())).toMatchObject({
    status: 'optimal',
    cost: costOf(problem, hidden),
  });
});

test('a graph that is nearly crowded soon has the greedy packing as its bound', () => {
  const { problem } = band(5000, 16, 1 / 3);
  const { lowerBound, cost } = solveProblem(problem, AUTO, testContext(400));
  expect(lowerBound / cost).toSatisfy((ratio) => ratio > 0.65 && ratio < 1);
});
