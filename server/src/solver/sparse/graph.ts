import { ArcList } from '../../problem/arcList';
import { brokenTicks } from '../../problem/cost';
import { toTicks } from '../../problem/decimal';
import { sourcesOf, type WeightedDigraph } from '../../problem/digraph';
import { type Order, placesIn, type Problem } from '../../problem/problem';
import { reduceToUnits, type Units } from '../units';

/** The weight of a precedence: an arc that no order may break. */
export const HARD = Infinity;

/** Arcs weighed in units, that can be followed both ways. An arc is paid when it points backwards. */
export interface Graph extends WeightedDigraph {
  readonly sources: Int32Array;
  /** The arcs into v are `incoming[incomingStarts[v] .. incomingStarts[v + 1])`. */
  readonly incomingStarts: Int32Array;
  readonly incoming: Int32Array;
}

export function graphOf(digraph: WeightedDigraph): Graph {
  const { size, starts, targets, weights } = digraph;
  const incomingStarts = new Int32Array(size + 1);
  for (let arc = 0; arc < targets.length; arc++) incomingStarts[targets[arc] + 1]++;
  for (let v = 0; v < size; v++) incomingStarts[v + 1] += incomingStarts[v];
  const next = incomingStarts.slice();
  const incoming = new Int32Array(targets.length);
  for (let arc = 0; arc < targets.length; arc++) incoming[next[targets[arc]]++] = arc;
  return { size, starts, targets, weights, sources: sourcesOf(digraph), incomingStarts, incoming };
}

/** A problem's arcs and precedences as one graph. */
export function problemGraph({ size, arcs, before, scale }: Problem): { graph: Graph; units: Units } {
  const weights = scale > 1 ? arcs.weights.map((weight) => toTicks(weight, scale)) : arcs.weights.slice();
  const units = reduceToUnits(weights, scale);
  if (before.targets.length === 0) return { graph: graphOf({ ...arcs, weights }), units };
  const list = new ArcList(weights.length + before.targets.length);
  sourcesOf(arcs).forEach((from, arc) => list.add(from, arcs.targets[arc], weights[arc]));
  sourcesOf(before).forEach((from, rule) => list.add(from, before.targets[rule], HARD));
  return { graph: graphOf(list.toDigraph(size)), units };
}

/** The arcs that point backwards in an order. */
export function brokenArcs({ sources, targets }: Graph, order: Order): number[] {
  const places = placesIn(order);
  const broken = [];
  for (let arc = 0; arc < targets.length; arc++) if (places[targets[arc]] < places[sources[arc]]) broken.push(arc);
  return broken;
}

export function brokenWeight(graph: Graph, order: Order): number {
  return brokenTicks(graph, placesIn(order), 1);
}

/** The weights as the costs of a covering problem. A hard arc is in no row, so its cost does not matter. */
export function coveringCosts({ weights }: Graph): Float64Array {
  return weights.map((weight) => (weight === HARD ? 0 : weight));
}
