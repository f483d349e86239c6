/**
 * The search for places works on a margin graph: a problem of rules and one-way arcs with the same optimal orders as the
 * user's. Its vertices are numbered by their places in a known optimum, so an arc is kept there when it points upwards.
 */
import { ArcList } from '../../problem/arcList';
import { Sum } from '../../problem/decimal';
import { type Digraph, digraphOf, sourcesOf } from '../../problem/digraph';
import { type Order, placesIn, type Problem } from '../../problem/problem';
import { reduceToUnits } from '../../solver/units';
import { forEachPositive, marginTable } from '../pairTable';
import { MOST_MAGNIFIED_TICKS } from '../rival';

export function marginGraphOf(problem: Problem, optimum: Order): Problem {
  const { size, before } = problem;
  const places = placesIn(optimum);
  const placeOf = (vertex: number): number => places[vertex];
  const arcs = new ArcList();
  forEachPositive(marginTable(problem), (from, to, margin) => arcs.add(places[from], places[to], margin));
  const rules = digraphOf(size, sourcesOf(before).map(placeOf), before.targets.map(placeOf));
  return fromArcList(arcs, rules, problem.scale > 0 ? 1 : 0);
}

/** With the weights divided by their greatest common divisor, which leaves more room to magnify them. */
export function fromArcList(list: ArcList, before: Digraph, scale: number): Problem {
  const { size } = before;
  const arcs = list.toDigraph(size);
  reduceToUnits(arcs.weights, scale);
  const names = Array.from({ length: size }, (_, vertex) => String(vertex));
  return { size, names, arcs, ballots: [], unranked: 'last', jobs: undefined, before, triangle: 'ignore', scale };
}

export function forEachEdge(graph: Digraph, visit: (from: number, to: number, index: number) => void): void {
  const { size, starts, targets } = graph;
  for (let from = 0; from < size; from++) {
    for (let index = starts[from]; index < starts[from + 1]; index++) visit(from, targets[index], index);
  }
}

/** The rules together with some of the arcs. */
export function rulesWith(
  { size, arcs, before }: Problem,
  takes: (from: number, to: number, arc: number) => boolean,
): Digraph {
  const list = new ArcList();
  forEachEdge(before, (first, second) => list.add(first, second, 1));
  forEachEdge(arcs, (from, to, arc) => takes(from, to, arc) && list.add(from, to, 1));
  return list.toDigraph(size);
}

/** The same from the other end: the last vertex is 0, and every arc and rule is turned round. */
export function mirrored(graph: Problem): Problem {
  const { size, arcs, before } = graph;
  const mirror = (vertices: Int32Array): Int32Array => vertices.map((vertex) => size - 1 - vertex);
  return {
    ...graph,
    arcs: digraphOf(size, mirror(arcs.targets), mirror(sourcesOf(arcs)), arcs.weights),
    before: digraphOf(size, mirror(before.targets), mirror(sourcesOf(before))),
  };
}

/** Whether the weights can be multiplied by this, and a solve still tell a difference of 1. */
export function canMagnify({ arcs, scale }: Problem, factor: number): boolean {
  return scale > 0 && factor * arcs.weights.reduce((sum, weight) => sum + weight, 0) <= MOST_MAGNIFIED_TICKS;
}

/** Whether an order costs exactly what the known optimum does. Only the arcs on which they differ are added up. */
export function isAsCheap({ arcs }: Problem, order: Order): boolean {
  const places = placesIn(order);
  const excess = new Sum();
  forEachEdge(arcs, (from, to, arc) => {
    if (from < to !== places[from] < places[to]) excess.add(Math.sign(to - from) * arcs.weights[arc]);
  });
  return excess.value === 0;
}
