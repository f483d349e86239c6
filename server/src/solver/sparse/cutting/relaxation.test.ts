import { expect, test } from 'vitest';
import { leastCost } from '../../../testing/exhaustive';
import { fence, paley, problemOfArcs, randomProblem } from '../../../testing/problems';
import { Random } from '../../random';
import { Effort } from '../effort';
import { brokenArcs, graphOf, HARD, problemGraph } from '../graph';
import { greedyOrder } from '../greedy';
import { NetGraph } from '../netGraph';
import { BROKEN, firstDecisions, FREE, KEPT } from './decisions';
import { PathDistances, ONE } from './distances';
import { CycleRelaxation } from './relaxation';
import { keepInTurn } from './rounding';
import { WasmScratch } from './scratch';

const scratch = new WasmScratch();
const effort = new Effort(() => false);
const nearEqual = (random) => 20 + random.below(9);
const netted = (problem) => graphOf(new NetGraph(problemGraph(problem).graph, effort).toDigraph());

/** The least that an order which follows the decisions pays at these weights; Infinity if there is none. */
function leastUnder({ size, sources, targets }, decisions, weights) {
  return leastCost(
    problemOfArcs(size, (builder) =>
      decisions.forEach((decision, arc) => {
        if (weights[arc] > 0 && weights[arc] !== HARD) builder.addArc(sources[arc], targets[arc], weights[arc]);
        if (decision === KEPT) builder.addBefore(sources[arc], targets[arc]);
        if (decision === BROKEN) builder.addBefore(targets[arc], sources[arc]);
      }),
    ),
  );
}

/** Relaxations that have had a few rounds at the root, and then after each of some decisions at random. */
function* relaxations(count) {
  for (let seed = 0; seed < count; seed++) {
    const random = new Random(seed);
    const dense = () => randomProblem({ family: 'dense', size: 9, seed, precedences: 0.03 });
    const graph = netted([paley(7, seed, nearEqual), fence(4, seed, nearEqual), dense()][seed % 3]);
    const relaxation = new CycleRelaxation(graph, { order: greedyOrder(graph), cost: Infinity }, true, scratch, effort);
    const { decisions } = relaxation.ascent;
    for (let depth = 0; depth < 3; depth++) {
      for (let round = 0; round < 8; round++) relaxation.round(20, round > 2);
      yield { graph, relaxation };
      const free = [...decisions.keys()].filter((arc) => decisions[arc] === FREE);
      relaxation.load(relaxation.save(), free[random.below(free.length)], random.below(2));
    }
  }
}

test('every cycle and ladder holds for all orders that follow the decisions', () => {
  let ladders = 0;
  for (const { graph, relaxation } of relaxations(12)) {
    const { pool, decisions } = relaxation.ascent;
    for (let row = 0; row < pool.count; row++) {
      const coefficients = new Float64Array(decisions.length);
      for (const arc of pool.entries.subarray(pool.starts[row], pool.starts[row + 1])) coefficients[arc]++;
      expect(leastUnder(graph, decisions, coefficients)).toBeGreaterThanOrEqual(pool.needs[row]);
      if (pool.needs[row] > 1) ladders++;
    }
  }
  expect(ladders).toBeGreaterThan(30);
});

test('the bound is true, and no arc is fixed against an order that beats the incumbent', () => {
  let fixed = 0;
  for (const { graph, relaxation } of relaxations(18)) {
    const { decisions } = relaxation.ascent;
    const snapshot = relaxation.save();
    const least = leastUnder(graph, decisions, graph.weights);
    relaxation.incumbent = { ...relaxation.incumbent, cost: least + 3 };
    expect(relaxation.fixByReducedCost()).toBeLessThanOrEqual(least + 1e-9);
    decisions.forEach((decision, arc) => {
      if (decision === snapshot.decisions[arc]) return;
      const opposite = snapshot.decisions.with(arc, decision === KEPT ? BROKEN : KEPT);
      expect(leastUnder(graph, opposite, graph.weights)).toBeGreaterThanOrEqual(least + 3);
      fixed++;
    });
    decisions.set(snapshot.decisions);
  }
  expect(fixed).toBeGreaterThan(50);
});

test('ladders prove a fence of three posts, which cycles alone put at a half for each', () => {
  const graph = netted(fence(3, 0, () => 1));
  const relaxation = new CycleRelaxation(graph, { order: greedyOrder(graph), cost: 2 }, true, scratch, effort);
  for (const [withCuts, value] of [
    [false, 1.5],
    [true, 2],
  ] as const) {
    for (let round = 0; round < 20; round++) relaxation.round(20, withCuts);
    expect(relaxation.ascent.bound()).toBeCloseTo(value, 3);
  }
});

test.each([5, 32, 70])(
  "distances among %i vertices are Floyd and Warshall's, with broken arcs turned round",
  (size) => {
    const random = new Random(size);
    const graph = netted(randomProblem({ family: 'sparse', size, seed: 1 }));
    const values = graph.weights.map(() => random.below(5) / 4);
    const decisions = firstDecisions(graph).map(() => [KEPT, BROKEN][random.below(10)] ?? FREE);
    const lengthOf = (arc) => 3 + (decisions[arc] === FREE ? Math.floor(values[arc] * ONE) : 0);
    const expected = Array.from({ length: size }, (_, v) => Array(size).fill(ONE).with(v, 0));
    decisions.forEach((decision, arc) => {
      const ends = [graph.sources[arc], graph.targets[arc]];
      const [from, to] = decision === BROKEN ? ends.reverse() : ends;
      expected[from][to] = Math.min(expected[from][to], lengthOf(arc));
    });
    expected.forEach((onwards, via) => {
      for (const row of expected) row.forEach((direct, to) => (row[to] = Math.min(direct, row[via] + onwards[to])));
    });
    const distances = new PathDistances(graph, decisions, values, 3, greedyOrder(graph), scratch, effort);
    expect(expected.map((row, from) => row.map((_, to) => distances.between(from, to)))).toEqual(expected);
  },
);

test('rounding keeps the precedences, and breaks an arc only if earlier ones close a cycle with it', () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = new Random(seed);
    const graph = netted(randomProblem({ family: 'dense', size: 7, seed, precedences: 0.1 }));
    const turns = random.shuffle([...graph.weights.keys()]);
    const keys = graph.weights.map((weight, arc) => (weight === HARD ? -1 : turns[arc]));
    // Each arc outweighs all later ones together, so the best order is the one that keeps them in turn.
    const weights = graph.weights.map((weight, arc) => (weight === HARD ? HARD : 2 ** (turns.length - turns[arc])));
    const broken = brokenArcs(graph, keepInTurn(graph, keys, greedyOrder(graph), effort));
    expect(broken.reduce((sum, arc) => sum + weights[arc], 0)).toBe(leastUnder(graph, firstDecisions(graph), weights));
  }
});
