import { ArcList } from '../../problem/arcList';
import { Sum } from '../../problem/decimal';
import { findArc, type WeightedDigraph } from '../../problem/digraph';
import type { Effort } from './effort';
import type { Graph } from './graph';

export const NONE = -1;

/** The arcs that leave each vertex, or those that enter it, as doubly linked lists. */
export class IncidenceLists {
  readonly degree: Int32Array;
  readonly first: Int32Array;
  readonly next: Int32Array;
  /** The vertex in whose list an arc is. */
  readonly owner: Int32Array;
  private readonly previous: Int32Array;

  constructor(size: number, arcs: number) {
    this.degree = new Int32Array(size);
    this.first = new Int32Array(size).fill(NONE);
    this.next = new Int32Array(arcs);
    this.owner = new Int32Array(arcs);
    this.previous = new Int32Array(arcs);
  }

  link(arc: number, vertex: number): void {
    const second = this.first[vertex];
    if (second !== NONE) this.previous[second] = arc;
    this.next[arc] = second;
    this.previous[arc] = NONE;
    this.first[vertex] = arc;
    this.owner[arc] = vertex;
    this.degree[vertex]++;
  }

  /** The arc keeps its `next`, so a walk along the list can go on from it. */
  unlink(arc: number): void {
    const next = this.next[arc];
    const previous = this.previous[arc];
    if (previous === NONE) this.first[this.owner[arc]] = next;
    else this.next[previous] = next;
    if (next !== NONE) this.previous[next] = previous;
    this.degree[this.owner[arc]]--;
  }
}

/**
 * A graph that can be edited, and that keeps at most one arc between two vertices. Parallel arcs add up. Of two
 * opposite arcs every order breaks one, so the lighter weight is paid at once and only the difference stays.
 */
export class NetGraph {
  readonly size: number;
  readonly out: IncidenceLists;
  readonly into: IncidenceLists;
  readonly weights: Float64Array;
  /** What every order pays besides the arcs that are left. */
  readonly paid = new Sum();

  constructor(
    graph: Graph,
    readonly effort: Effort,
  ) {
    const { size, sources, targets, weights } = graph;
    this.size = size;
    this.out = new IncidenceLists(size, targets.length);
    this.into = new IncidenceLists(size, targets.length);
    this.weights = new Float64Array(targets.length);
    for (let arc = 0; arc < targets.length; arc++) {
      const opposite = findArc(graph, targets[arc], sources[arc]);
      const against = opposite < 0 ? 0 : weights[opposite];
      if (opposite > arc) this.paid.add(Math.min(weights[arc], against));
      if (weights[arc] > against) this.link(arc, sources[arc], targets[arc], weights[arc] - against);
    }
    effort.steps += targets.length;
  }

  remove(arc: number): void {
    this.out.unlink(arc);
    this.into.unlink(arc);
  }

  /** Gives an arc other ends. */
  move(arc: number, from: number, to: number): void {
    const weight = this.weights[arc];
    this.remove(arc);
    const parallel = this.find(from, to);
    if (parallel !== NONE) {
      this.weights[parallel] += weight;
      return;
    }
    const opposite = this.find(to, from);
    const against = opposite === NONE ? 0 : this.weights[opposite];
    this.paid.add(Math.min(weight, against));
    if (opposite !== NONE && against > weight) this.weights[opposite] -= weight;
    else if (opposite !== NONE) this.remove(opposite);
    if (weight > against) this.link(arc, from, to, weight - against);
  }

  toDigraph(): WeightedDigraph {
    const { size, out, into, weights } = this;
    const list = new ArcList(weights.length);
    for (let v = 0; v < size; v++) {
      for (let arc = out.first[v]; arc !== NONE; arc = out.next[arc]) list.add(v, into.owner[arc], weights[arc]);
    }
    return list.toDigraph(size);
  }

  private find(from: number, to: number): number {
    const { out, into } = this;
    const side = out.degree[from] <= into.degree[to] ? out : into;
    for (let arc = side.first[side === out ? from : to]; arc !== NONE; arc = side.next[arc]) {
      this.effort.steps++;
      if (out.owner[arc] === from && into.owner[arc] === to) return arc;
    }
    return NONE;
  }

  private link(arc: number, from: number, to: number, weight: number): void {
    this.out.link(arc, from);
    this.into.link(arc, to);
    this.weights[arc] = weight;
  }
}
