import { mostDecimals } from './decimal';
import type { Digraph, WeightedDigraph } from './digraph';

/** Vertices from first to last. */
export type Order = Int32Array;

export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
}

/** `first before second`. */
export interface Rule {
  readonly first: number;
  readonly second: number;
}

export interface Ballot {
  readonly count: number;
  /** The vertices on the ballot, best first. */
  readonly vertices: readonly number[];
  /** The rank of each of `vertices`: 0, then up by one at every `>`. Tied vertices share a rank. */
  readonly ranks: readonly number[];
  /** Who cast it, where the source says. It has no bearing on the cost. */
  readonly label?: string;
}

/** By vertex. One that is not a job has time and weight 0. */
export interface Jobs {
  readonly isJob: Uint8Array;
  readonly time: Float64Array;
  readonly weight: Float64Array;
}

export type Unranked = 'last' | 'ignored';
/**
 * What the arcs stand for: counts of wins in `contests`, differences in score (`margins`), the links of a `graph`, or
 * any other `weights` for one vertex being ahead of another. Ballots and jobs say what they are by themselves.
 */
export type ArcEvidence = 'contests' | 'margins' | 'graph' | 'weights';
export type TriangleSetting = 'warn' | 'require' | 'ignore';

/**
 * An ordering problem as it was stated: plain data that can be sent to another thread, and no larger than its
 * source. Vertices are the numbers below `size`. An arc `a -> b` is paid when b is ahead of a.
 */
export interface Problem {
  readonly size: number;
  readonly names: readonly string[];
  /** Written arcs and matrix cells, summed, without self-arcs and zeros. Ballots and jobs are not in here. */
  readonly arcs: WeightedDigraph;
  /** Absent where the source does not say. Like `draws`, it has no bearing on the cost. */
  readonly evidence?: ArcEvidence;
  /** The number of drawn contests of each pair, from its lower vertex to its higher. Absent where there are none. */
  readonly draws?: WeightedDigraph;
  readonly ballots: readonly Ballot[];
  readonly unranked: Unranked;
  readonly jobs: Jobs | undefined;
  /** The `before` rules as written, not transitively closed. Solvers require it to have no cycle. */
  readonly before: Digraph;
  readonly triangle: TriangleSetting;
  /** The power of ten that makes every weight a safe whole number, or 0 when there is none; see decimal.ts. */
  readonly scale: number;
}

/** The most digits after the point in a time × a weight. */
export function jobDecimals(jobs: Jobs | undefined): number {
  return jobs ? mostDecimals(jobs.time) + mostDecimals(jobs.weight) : 0;
}

/** The place of each vertex in an order, counting from 0. */
export function placesIn(order: ArrayLike<number>): Int32Array {
  const places = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  return places;
}

export function identityOrder(size: number): Order {
  const order = new Int32Array(size);
  for (let vertex = 0; vertex < size; vertex++) order[vertex] = vertex;
  return order;
}
