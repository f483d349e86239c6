import { expect, test } from 'vitest';
import { Random } from '../solver/random';
import { strongComponents } from './components';
import { digraphOf, findArc, topologicalOrder } from './digraph';
import { posetOf, precedes } from './poset';

function randomGraph(size, seed, acyclic) {
  const random = new Random(seed);
  const label = random.shuffle([...Array(size).keys()]);
  const arcs = Array.from({ length: random.below(2 * size) }, () => [random.below(size), random.below(size)])
    .filter(([a, b]) => !acyclic || a < b)
    .map((arc) => arc.map((end) => label[end]));
  const reaches = label.map((_, a) => label.map((_, b) => arcs.some(([from, to]) => from === a && to === b)));
  for (const via of label)
    for (const a of label) for (const b of label) reaches[a][b] ||= reaches[a][via] && reaches[via][b];
  return {
    arcs,
    reaches,
    graph: digraphOf(
      size,
      arcs.map(([a]) => a),
      arcs.map(([, b]) => b),
    ),
  };
}

test('repeated arcs add up, whether or not they come sorted', () => {
  for (const graph of [digraphOf(3, [0, 0, 2], [1, 1, 0], [2, 3, 7]), digraphOf(3, [0, 2, 0], [1, 0, 1], [2, 7, 3])]) {
    expect([findArc(graph, 0, 1), findArc(graph, 2, 0), findArc(graph, 1, 0)]).toEqual([0, 1, -1]);
    expect([...graph.weights]).toEqual([5, 7]);
  }
});

test('components are the classes of mutual reach, in topological order', () => {
  for (let seed = 0; seed < 50; seed++) {
    const { graph, arcs, reaches } = randomGraph(12, seed, false);
    const { componentOf } = strongComponents(graph);
    const together = reaches.map((row, a) => row.map((_, b) => componentOf[a] === componentOf[b]));
    expect(together).toEqual(reaches.map((row, a) => row.map((there, b) => a === b || (there && reaches[b][a]))));
    expect(arcs.filter(([a, b]) => componentOf[a] > componentOf[b])).toEqual([]);
    expect(topologicalOrder(graph) === undefined).toBe(reaches.some((row, a) => row[a]));
  }
});

test('the poset is the transitive closure, and a fitting order stays as it is', () => {
  for (let seed = 0; seed < 20; seed++) {
    const { graph, reaches } = randomGraph(40, seed, true);
    const poset = posetOf(graph);
    expect(reaches.map((row, a) => row.map((_, b) => precedes(poset, a, b)))).toEqual(reaches);
    const order = topologicalOrder(graph, new Random(seed).shuffle([...Array(40).keys()]))!;
    expect([...order].filter((a, place) => order.slice(0, place).some((b) => reaches[a][b]))).toEqual([]);
    expect(topologicalOrder(graph, order)).toEqual(order);
  }
});

test('a ring of 200,000 vertices is one component', () => {
  const from = Array.from({ length: 200_000 }, (_, v) => v);
  expect(strongComponents(digraphOf(from.length, from, [...from.slice(1), 0])).count).toBe(1);
});
