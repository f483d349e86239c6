/**
 * Contraction rules, carried over from feedback vertex sets to weighted arcs.
 *
 * Hanoch Levy and David W. Low, "A Contraction Algorithm for Finding Small Cycle Cutsets", 1988.
 */
import type { Order } from '../../problem/problem';
import { HARD } from './graph';
import { type NetGraph, NONE, type IncidenceLists } from './netGraph';

/** Contraction gives up after this much work for each arc: moving a hub along a path is quadratic. */
const STEPS_PER_ARC = 60;
const LEAST_STEPS = 2_000_000;

/** Vertices taken out of a graph, in turn: each goes back right behind its anchor, or right ahead of it. */
export interface Contractions {
  readonly vertices: Int32Array;
  /** The graph's size stands for the outside: behind it is the front of the order, and ahead of it the back. */
  readonly anchors: Int32Array;
  readonly isBehind: Uint8Array;
}

/**
 * Takes out vertices whose place in some best order is known, until none is left:
 * - a source goes first;
 * - a vertex whose only arc in is one that need not be broken goes right behind that arc's tail, since moving it
 *   forwards to there breaks nothing. The tail takes over its arcs out. This also shortens every path to its
 *   lightest arc.
 * The same holds with all arcs turned round.
 */
export function contract(graph: NetGraph): Contractions {
  const { size, out, into, effort } = graph;
  const vertices: number[] = [];
  const anchors: number[] = [];
  const isBehind: number[] = [];
  const pending = Array.from({ length: size }, (_, v) => v);
  const isSeen = new Uint8Array(size).fill(1);
  const revisit = (v: number): void => {
    if (!isSeen[v]) pending.push(v);
    isSeen[v] = 1;
  };

  const takeOut = (v: number, near: IncidenceLists, far: IncidenceLists): boolean => {
    const only = near.first[v];
    if (near.degree[v] > 1 || (only !== NONE && !needNotBreak(graph, only))) return false;
    const anchor = only === NONE ? size : far.owner[only];
    if (only !== NONE) {
      graph.remove(only);
      revisit(anchor);
    }
    for (let arc = far.first[v]; arc !== NONE; arc = far.first[v]) {
      const neighbour = near.owner[arc];
      if (only === NONE) graph.remove(arc);
      else if (near === into) graph.move(arc, anchor, neighbour);
      else graph.move(arc, neighbour, anchor);
      revisit(neighbour);
      effort.steps++;
    }
    vertices.push(v);
    anchors.push(anchor);
    isBehind.push(near === into ? 1 : 0);
    return true;
  };

  const limit = effort.steps + LEAST_STEPS + STEPS_PER_ARC * graph.weights.length;
  for (let i = 0; i < pending.length && effort.steps++ < limit && !effort.stopped; i++) {
    const v = pending[i];
    // A vertex that was taken out stays marked, and so never comes up again.
    if (!takeOut(v, into, out) && !takeOut(v, out, into)) isSeen[v] = 0;
  }
  return {
    vertices: Int32Array.from(vertices),
    anchors: Int32Array.from(anchors),
    isBehind: Uint8Array.from(isBehind),
  };
}

/** Whether some best order keeps an arc: all arcs out of its head, or into its tail, can be broken for no more. */
function needNotBreak(graph: NetGraph, arc: number): boolean {
  const { out, into, weights } = graph;
  const weighAtMostAsMuch = (side: IncidenceLists, vertex: number): boolean => {
    let total = 0;
    for (let other = side.first[vertex]; other !== NONE && total <= weights[arc]; other = side.next[other]) {
      total += weights[other];
      graph.effort.steps++;
    }
    return total <= weights[arc];
  };
  return weights[arc] === HARD || weighAtMostAsMuch(out, into.owner[arc]) || weighAtMostAsMuch(into, out.owner[arc]);
}

/** Moves the vertices that were taken out to their places, from wherever `order` has them. */
export function expand({ vertices, anchors, isBehind }: Contractions, order: Order): Order {
  const outside = order.length;
  const next = new Int32Array(outside + 1);
  const previous = new Int32Array(outside + 1);
  const join = (ahead: number, behind: number): void => {
    next[ahead] = behind;
    previous[behind] = ahead;
  };
  for (let place = 0; place <= outside; place++) {
    join(place > 0 ? order[place - 1] : outside, place < outside ? order[place] : outside);
  }
  for (let i = vertices.length - 1; i >= 0; i--) {
    const v = vertices[i];
    join(previous[v], next[v]);
    const ahead = isBehind[i] ? anchors[i] : previous[anchors[i]];
    join(v, next[ahead]);
    join(ahead, v);
  }
  const expanded = new Int32Array(outside);
  for (let place = 0, v = next[outside]; place < outside; place++, v = next[v]) expanded[place] = v;
  return expanded;
}
