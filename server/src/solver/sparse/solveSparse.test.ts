import { describe, expect, test, vi } from 'vitest';
import { costOf } from '../../problem/cost';
import { testContext } from '../../testing/context';
import { isFeasible, leastCost } from '../../testing/exhaustive';
import { problemOfArcs, randomProblem } from '../../testing/problems';
import { Random } from '../random';
import { Rows } from '../covering/rows';
import { valueOf } from '../units';
import { BranchTree } from './branchTree';
import { crossover } from './crossover';
import { BranchAndCut } from './cutting/tree';
import { CycleCovering } from './cycleCovering';
import { Effort } from './effort';
import { ExactCover } from './exact';
import { brokenArcs, graphOf, problemGraph } from './graph';
import { greedyOrder } from './greedy';
import { keepHeavyArcs } from './heavyArcs';
import { NetGraph } from './netGraph';
import { CyclePacking } from './packing';
import { addZeroHalfCuts } from './zeroHalfCuts';
import { AnnealingSearch } from './search';
import { runSparseSearchJob } from './searchJob';
import { solveSparse } from './solveSparse';
import * as subsets from './subsets';

const options = { method: 'cycles', seed: 1, epsilon: 0.1 } as const;
const weights = {
  whole: undefined,
  decimal: (random) => random.below(40) / 10,
  'from 1e-9 to 1e12': (random) => 10 ** (random.below(22) - 9),
  'without a unit': (random) => random.next() / 3,
};

function* problems(count, weight) {
  for (let seed = 0; seed < count; seed++) {
    const family = seed % 2 ? 'dense' : 'sparse';
    yield randomProblem({ family, size: 8 + (seed % 6), seed, weight, precedences: [0, 0.05, 0.2][seed % 3] });
  }
}

/** A Möbius ladder of five squares, each a cycle, whose LP takes half of each rung; and a few arcs at random. */
function ladder(seed, weight = (random) => random.below(6)) {
  const random = new Random(seed);
  const rung = weight(random) || 1;
  return problemOfArcs(10, (builder) => {
    for (let v = 0; v < 10; v += 2) {
      builder.addArc(v, (v + 5) % 10, rung);
      for (const side of [1, 9]) {
        if (random.next() < 0.15) builder.addBefore((v + side) % 10, v);
        else builder.addArc((v + side) % 10, v, rung + weight(random));
      }
    }
    for (let extra = seed % 4; extra > 0; extra--) builder.addArc(random.below(10), random.below(10), weight(random));
  });
}

function expectBetween(bound, least, cost) {
  expect(bound).toBeLessThanOrEqual(least * (1 + 1e-13));
  expect(cost).toBeGreaterThanOrEqual(least * (1 - 1e-13));
}

/** The problem as one part, netted but not reduced, so that each tool meets all of it. */
function asPart(problem) {
  const effort = new Effort(() => false);
  const { graph: whole, units } = problemGraph(problem);
  const net = new NetGraph(whole, effort);
  const graph = graphOf(net.toDigraph());
  const random = new Random(1);
  const search = new AnnealingSearch(graph, greedyOrder(graph), random, effort, () => undefined);
  return { graph, effort, random, search, units, total: (amount) => valueOf(units, net.paid.value + amount) };
}

test('HiGHS finishes a proof that branch and cut has given up', () => {
  const hasEnded = vi.spyOn(BranchAndCut.prototype, 'hasEnded', 'get').mockReturnValue(true);
  const bySubsets = vi.spyOn(subsets, 'subsetSteps').mockReturnValue(Infinity);
  const provers = Array.from({ length: 8 }, (_, seed) => {
    const problem = ladder(seed);
    const { order, lowerBound, engines } = solveSparse(problem, options, testContext());
    expect([costOf(problem, order), lowerBound]).toEqual([leastCost(problem), leastCost(problem)]);
    return engines.prover;
  });
  expect(hasEnded).toHaveBeenCalled();
  [hasEnded, bySubsets].forEach((spy) => spy.mockRestore());
  expect(provers.some((prover) => prover.endsWith('on HiGHS'))).toBe(true);
});

describe.each(Object.keys(weights))('with weights %s', (kind) => {
  test('solveSparse proves the optimum, and all that it reports on the way is true', () => {
    for (const problem of problems(40, weights[kind])) {
      const context = testContext();
      const { order, lowerBound } = solveSparse(problem, options, context);
      const least = leastCost(problem);
      expect(isFeasible(problem, order)).toBe(true);
      expectBetween(costOf(problem, order), least, lowerBound);
      expectBetween(lowerBound, least, least);
      for (const report of context.reports) {
        expect(isFeasible(problem, report.order ?? order)).toBe(true);
        expectBetween(report.lowerBound ?? 0, least, least);
      }
    }
  });

  test('the covering alone finds and proves the optimum', () => {
    for (const problem of problems(24, weights[kind])) {
      const { search, effort, units, total } = asPart(problem);
      let bound = 0;
      const covering = new CycleCovering(search, units.whole, effort);
      new ExactCover(covering, testContext(), effort, (raised) => (bound = raised)).advance(new Rows(), Infinity);
      expect(isFeasible(problem, search.order)).toBe(true);
      expectBetween(total(bound), leastCost(problem), total(search.cost));
      expect(total(bound)).toBeGreaterThanOrEqual(total(search.cost) * (1 - 1e-9));
    }
  });

  test('branching closes what the LP leaves open, however often it is paused', () => {
    let branched = 0;
    for (let seed = 0; seed < 25; seed++) {
      const problem = ladder(seed, weights[kind]);
      const { search, effort, units, total } = asPart(problem);
      const covering = new CycleCovering(search, units.whole, effort);
      // Only a whole cover may give an order, so that a branch cut off wrongly is not made up for by luck.
      const round = covering.round.bind(covering);
      covering.round = (x) => x.every((value) => value * (1 - value) < 1e-6) && round(x);
      const tree = new BranchTree(covering, new Rows(), effort);
      const least = leastCost(problem);
      let nodes = 0;
      for (let bound = 0; bound < search.cost; nodes++) {
        let asked = 0;
        tree.grow(
          testContext(),
          () => asked++ > 0,
          (raised) => (bound = raised),
        );
        expectBetween(total(bound), least, total(search.cost));
      }
      expectBetween(total(search.cost) * (1 - 1e-12), least, least);
      if (nodes > 1) branched++;
    }
    expect(branched).toBeGreaterThan(0);
  });

  test('the packing is a true bound from its first step, and mostly a tight one', () => {
    let tight = 0;
    for (const problem of problems(30, weights[kind])) {
      const { graph, search, random, effort, total } = asPart(problem);
      const packing = new CyclePacking(graph, random, effort);
      const least = leastCost(problem);
      const bounds = [1, 1e3, 1e4, 1e5].map((steps) => total(packing.improve(brokenArcs(graph, search.order), steps)));
      for (const bound of bounds) expectBetween(bound, least, least);
      if (bounds[3] >= 0.99 * least) tight++;
    }
    expect(tight).toBeGreaterThan(24);
  });
});

test('annealing alone reaches the optimum and obeys the precedences', () => {
  for (const problem of problems(30)) {
    const { search } = asPart(problem);
    const least = leastCost(problem);
    for (let run = 0; run < 30; run++) search.anneal(50_000, () => costOf(problem, search.order) === least);
    expect(isFeasible(problem, search.order)).toBe(true);
    expect(costOf(problem, search.order)).toBe(least);
  }
});

test('zero-half cuts cut off half of each rung, and no order', () => {
  const { graph, search, effort, random } = asPart(ladder(0));
  const covering = new CycleCovering(search, true, effort);
  const rows = new Rows();
  for (let scan = 0; scan < 50; scan++)
    covering.findRows(
      graph.weights.map(() => random.next() / 3),
      rows,
    );
  const halves = graph.weights.map((_, arc) => (graph.sources[arc] % 2 === 0 ? 0.5 : 0));
  const cycles = rows.count;
  addZeroHalfCuts(halves, rows, effort);
  const cuts = rows.filtered((row) => row >= cycles);
  expect(cuts.count).toBeGreaterThan(0);
  for (let cut = 0; cut < cuts.count; cut++) expect(cuts.slack(cut, halves)).toBeLessThan(0);
  for (let trial = 0; trial < 500; trial++) {
    const cover = new Float64Array(halves.length);
    const order = greedyOrder(
      graph,
      graph.weights.map((weight) => weight * random.next()),
    );
    for (const arc of brokenArcs(graph, order)) cover[arc] = 1;
    for (let cut = 0; cut < cuts.count; cut++) expect(cuts.slack(cut, cover)).toBeGreaterThanOrEqual(0);
  }
});

test('keeping heavy arcs is best when each weight outweighs all lighter ones', () => {
  for (let seed = 0; seed < 40; seed++) {
    let power = 0;
    const problem = randomProblem({ family: 'sparse', size: 10, seed, precedences: 0.1, weight: () => 2 ** power++ });
    const { graph } = problemGraph(problem);
    const cover = keepHeavyArcs(graph, Infinity, new Effort(() => false));
    const order = greedyOrder(
      graph,
      graph.weights.map((weight, arc) => (cover[arc] ? 0 : weight)),
    );
    expect(isFeasible(problem, order)).toBe(true);
    expect(costOf(problem, order)).toBe(leastCost(problem));
  }
});

test('a crossover obeys the precedences, never costs more than a parent, and often less than both', () => {
  let better = 0;
  for (let seed = 0; seed < 200; seed++) {
    const problem = randomProblem({ family: 'sparse', size: 30, seed, precedences: 0.02 });
    const { graph, random } = asPart(problem);
    const parents = [0, 1].map(() =>
      greedyOrder(
        graph,
        graph.weights.map((weight) => weight * random.next()),
      ),
    );
    const child = crossover(graph, parents[0], parents[1]);
    const cheaper = Math.min(...parents.map((parent) => costOf(problem, parent)));
    expect(isFeasible(problem, child)).toBe(true);
    expect(costOf(problem, child)).toBeLessThanOrEqual(cheaper);
    if (costOf(problem, child) < cheaper) better++;
  }
  expect(better).toBeGreaterThan(20);
});

test('a solve that is stopped at any point has a feasible order and a true bound', () => {
  const problem = randomProblem({ family: 'sparse', size: 150, seed: 3, precedences: 0.004 });
  const least = solveSparse(problem, options, testContext()).lowerBound;
  for (const method of ['cycles', 'search'] as const) {
    for (const polls of [0, 1, 2, 3, 5, 8, 13, 21, 34]) {
      const { order, lowerBound } = solveSparse(problem, { ...options, method }, testContext(polls));
      expect(isFeasible(problem, order)).toBe(true);
      expectBetween(lowerBound, least, costOf(problem, order));
    }
  }
});

test('no vertices, and no arcs', () => {
  for (const size of [0, 1, 3]) {
    const { order, lowerBound } = solveSparse(
      problemOfArcs(size, () => undefined),
      options,
      testContext(),
    );
    expect([[...order], lowerBound]).toEqual([[0, 1, 2].slice(0, size), 0]);
  }
});

test('a cycle of 200,000 arcs and precedences is cut at its lightest arc', () => {
  const size = 200_000;
  const problem = problemOfArcs(size, (builder) => {
    for (let v = 0; v < size; v++) {
      if (v % 3 === 0) builder.addBefore(v, (v + 1) % size);
      else builder.addArc(v, (v + 1) % size, v === 70_000 ? 2 : 3 + (v % 5));
    }
  });
  const { order, lowerBound } = solveSparse(problem, options, testContext());
  expect([order[0], lowerBound, costOf(problem, order)]).toEqual([70_001, 2, 2]);
});

describe('other threads', () => {
  /** Runs the helper's job on this thread, as soon as it is started. */
  function withHelper(polls, helperPolls) {
    const helper = testContext(helperPolls);
    const startHelpers = (job) => runSparseSearchJob(job, 0, helper);
    return { helper, context: { ...testContext(polls), helpers: 1, startHelpers } };
  }

  test('do not change a proven order', () => {
    const problem = randomProblem({ family: 'dense', size: 36, seed: 1 });
    const { context } = withHelper(Infinity, 200);
    const startHelpers = vi.fn(context.startHelpers);
    const { order } = solveSparse(problem, options, { ...context, startHelpers });
    expect(startHelpers).toHaveBeenCalledOnce();
    expect(order).toEqual(solveSparse(problem, options, testContext()).order);
  });

  test('improve the order of a solve that is stopped', () => {
    const problem = randomProblem({ family: 'sparse', size: 2000, seed: 1, precedences: 0.0001 });
    const { context, helper } = withHelper(250, 600);
    const { order } = solveSparse(problem, { ...options, method: 'search' }, context);
    const alone = solveSparse(problem, { ...options, method: 'search' }, testContext(250)).order;
    expect(isFeasible(problem, order)).toBe(true);
    expect(costOf(problem, order)).toBeLessThan(costOf(problem, alone));
    expect(helper.reports.length).toBeGreaterThan(0);
    for (const report of helper.reports) expect(isFeasible(problem, report.order)).toBe(true);
  });
});
