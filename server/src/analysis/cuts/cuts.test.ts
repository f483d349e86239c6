import { describe, expect, test } from 'vitest';
import { readFas } from '../../language/read';
import { topologicalOrder } from '../../problem/digraph';
import { Random } from '../../solver/random';
import { MethodRefused } from '../../solver/types';
import { testContext } from '../../testing/context';
import { exhaustive, isFeasible, literalCost } from '../../testing/exhaustive';
import { randomProblem } from '../../testing/problems';
import { findOtherCuts } from './alternatives';
import { tanglesToDraw } from './drawing';
import { asGraph, layersOf, untangle } from './tangles';

const AUTO = { method: 'auto', seed: 1, epsilon: 0.1 } as const;
const key = ({ from, to }) => `${from}>${to}`;
const keyOf = (arcs) => arcs.map(key).sort().join();

function pairsOf({ size, starts, targets }) {
  return Array.from({ length: size }, (_, from) =>
    Array.from(targets.subarray(starts[from], starts[from + 1]), (to) => ({ from, to })),
  ).flat();
}

function brokenBy(problem, order) {
  return pairsOf(problem.arcs).filter(({ from, to }) => order.indexOf(from) > order.indexOf(to));
}

/** By Floyd and Warshall, the fewest arcs from each vertex to each other. */
function distances(size, arcs) {
  const table = Array.from({ length: size }, () => Array(size).fill(Infinity));
  for (const { from, to } of arcs) table[from][to] = 1;
  table.forEach((viaRow, via) => {
    for (const row of table) row.forEach((length, to) => (row[to] = Math.min(length, row[via] + viaRow[to])));
  });
  return table;
}

function graph(size, seed) {
  const weight = (random) => (seed % 2 ? 1 : 1 + random.below(3));
  return randomProblem({ family: 'sparse', size, seed, precedences: seed % 3 ? 0 : 1 / size, weight });
}

function alternativesOf(problem, tangles, max, context = testContext()) {
  const found = tangles.map(({ cuts }) => ({ sets: [cuts], complete: false }));
  findOtherCuts({ problem, tangles, max, options: AUTO }, context, (index, cuts) => {
    if (cuts === 'complete') found[index].complete = true;
    else found[index].sets.push(cuts);
  });
  return found;
}

test('from any order, the cuts leave no cycle, and each would close the shortest one that it names', () => {
  for (let seed = 0; seed < 150; seed++) {
    const problem = graph(4 + (seed % 20), seed);
    const given = topologicalOrder(problem.before, new Random(seed).shuffle([...problem.names.keys()]))!;
    const { order, tangles } = untangle(problem, given);
    const cuts = tangles.flatMap((tangle) => tangle.cuts);
    expect(isFeasible(problem, order)).toBe(true);
    expect(keyOf(cuts)).toBe(keyOf(brokenBy(problem, order)));
    expect(brokenBy(problem, given).map(key)).toEqual(expect.arrayContaining(cuts.map(key)));
    expect(tangles.reduce((sum, { cost }) => sum + cost, 0)).toBe(literalCost(problem, order));

    const all = [...pairsOf(problem.arcs), ...pairsOf(problem.before)];
    const kept = all.filter(({ from, to }) => order.indexOf(from) < order.indexOf(to));
    const lengths = distances(problem.size, kept);
    for (const { from, to, cycle } of cuts) {
      expect([cycle[0], cycle[1], cycle.length]).toEqual([from, to, lengths[to][from] + 1]);
      const steps = cycle.slice(1).map((vertex, index) => key({ from: vertex, to: cycle[index + 2] ?? from }));
      expect(kept.map(key)).toEqual(expect.arrayContaining(steps));
    }

    const reach = distances(problem.size, all);
    const onCycles = [...problem.names.keys()].filter((vertex) => reach[vertex][vertex] < Infinity);
    expect(tangles.flatMap(({ vertices }) => vertices).sort((a, b) => a - b)).toEqual(onCycles);

    const layers = layersOf(problem, order);
    const layerOf = (vertex) => layers.findIndex((layer) => layer.includes(vertex));
    for (const vertex of order) {
      const next = kept.filter(({ from }) => from === vertex).map(({ to }) => layerOf(to));
      expect(layerOf(vertex)).toBe(Math.min(layers.length, ...next) - 1);
    }
  }
});

describe('alternatives', () => {
  test('are the different sets that exhaustive search cuts in each tangle', () => {
    let several = 0;
    for (let seed = 0; seed < 80; seed++) {
      const problem = graph(6, seed);
      const { orders } = exhaustive(problem);
      const { tangles } = untangle(problem, Int32Array.from(orders[seed % orders.length]));
      alternativesOf(problem, tangles, Infinity).forEach(({ sets, complete }, index) => {
        const within = ({ from }) => tangles[index].vertices.includes(from);
        const expected = new Set(orders.map((order) => keyOf(brokenBy(problem, order).filter(within))));
        expect([complete, sets.map(keyOf).sort()]).toEqual([true, [...expected].sort()]);
        if (sets.length > 1) several++;
      });
    }
    expect(several).toBeGreaterThan(20);
  });

  test('are complete only when neither the cap nor Stop hid one', () => {
    const { problem } = readFas('a -> b -> c -> a');
    const { tangles } = untangle(problem, Int32Array.of(0, 1, 2));
    expect(alternativesOf(problem, tangles, 3)).toMatchObject([{ sets: { length: 3 }, complete: true }]);
    expect(alternativesOf(problem, tangles, 2)).toMatchObject([{ sets: { length: 2 }, complete: false }]);
    expect(alternativesOf(problem, tangles, 3, testContext(1))).toMatchObject([{ complete: false }]);
  });
});

test('ballots are cut as the arcs that they give, and jobs are refused', () => {
  const { problem } = readFas('ballot 2: a > b\nballot 1: b > a');
  expect(untangle(asGraph(problem), Int32Array.of(0, 1)).tangles[0].cuts).toEqual([
    { from: 1, to: 0, weight: 1, cycle: [1, 0] },
  ]);
  expect(() => asGraph(readFas('job a time 1').problem)).toThrow(MethodRefused);
});

test('a small tangle is sent whole to be drawn, and a large one with its cuts alone', () => {
  const ring = Array.from({ length: 101 }, (_, index) => `r${index % 100}`).join(' -> ');
  const { problem } = readFas(`a -> b : 3\nb before c\nc -> a : 2\nc -> leaf\n${ring}`);
  const { tangles, ...counts } = tanglesToDraw(problem, Int32Array.from(problem.names.keys()));
  expect(counts).toEqual({ count: 2, cutCount: 2, untangled: 1 });
  expect(tangles[0].whole).toEqual({ kept: [{ from: 0, to: 1, weight: 3 }], rules: [{ first: 1, second: 2 }] });
  expect([tangles[1].whole, tangles[1].cuts[0].cycle.length]).toEqual([undefined, 100]);
});
