import { totalOf } from '../../../problem/decimal';
import type { WeightedDigraph } from '../../../problem/digraph';

/** As in server/wasm/heatBath.ts. */
export const VERTEX_BITS = 18;
export const VERTEX_MASK = (1 << VERTEX_BITS) - 1;
/** The toll of an arc of mean weight. */
export const MEAN_TOLL = 64;
const HIGHEST_TOLL = (1 << (31 - VERTEX_BITS)) - 1;

/** Each vertex's arcs out and in, in one list: those of v are at `starts[v] .. starts[v + 1]`, a multiple of four. */
export interface Neighbours {
  readonly size: number;
  readonly starts: Int32Array;
  /**
   * The neighbour in the low `VERTEX_BITS`. Above them is its toll: what v pays for passing from ahead of it to behind
   * it, rounded and capped, since it only guides a search. A list is filled up with tolls of 0.
   */
  readonly words: Int32Array;
}

/** Room for the words of a graph. */
export function mostWords({ size, targets }: WeightedDigraph): number {
  return 2 * targets.length + 3 * size;
}

/** Fills the given arrays. */
export function listNeighbours(graph: WeightedDigraph, starts: Int32Array, words: Int32Array): Neighbours {
  const { size, targets, weights } = graph;
  for (let arc = 0; arc < targets.length; arc++) starts[targets[arc] + 1]++;
  const next = new Int32Array(size);
  for (let v = 0; v < size; v++) {
    next[v] = starts[v] + graph.starts[v + 1] - graph.starts[v];
    starts[v + 1] = (next[v] + starts[v + 1] + 3) & ~3;
  }
  const factor = (MEAN_TOLL * weights.length) / totalOf(weights);
  for (let v = 0; v < size; v++) listArcsFrom(v, graph, factor, starts[v], next, words);
  for (let v = 0; v < size; v++) words.fill(words[starts[v]] & VERTEX_MASK, next[v], starts[v + 1]);
  return { size, starts, words };
}

function listArcsFrom(
  v: number,
  { starts, targets, weights }: WeightedDigraph,
  factor: number,
  first: number,
  next: Int32Array,
  words: Int32Array,
): void {
  for (let arc = starts[v], end = starts[v + 1], out = first; arc < end; arc++) {
    const toll = Math.min(HIGHEST_TOLL, Math.ceil(weights[arc] * factor));
    words[out++] = (toll << VERTEX_BITS) | targets[arc];
    words[next[targets[arc]]++] = (-toll << VERTEX_BITS) | v;
  }
}
