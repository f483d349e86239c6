/** Adjacency lists in one array: the arcs of v go to `targets[starts[v] .. starts[v + 1])`, in ascending order. */
export interface Digraph {
  readonly size: number;
  readonly starts: Int32Array;
  readonly targets: Int32Array;
}

export interface WeightedDigraph extends Digraph {
  readonly weights: Float64Array;
}

/** Sorts the numbers in `items` by their key, keeping the order of equals. */
function countingSort(items: Int32Array, keys: ArrayLike<number>, size: number): Int32Array {
  const next = new Int32Array(size + 1);
  for (let i = 0; i < items.length; i++) next[keys[i] + 1]++;
  for (let key = 0; key < size; key++) next[key + 1] += next[key];
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[next[keys[items[i]]]++] = items[i];
  return sorted;
}

/** Builds a graph from parallel lists. Repeated arcs become one, with their weights (1 by default) added. */
export function digraphOf(
  size: number,
  from: ArrayLike<number>,
  to: ArrayLike<number>,
  weight?: ArrayLike<number>,
): WeightedDigraph {
  const written = new Int32Array(from.length);
  let isSorted = true;
  for (let i = 0; i < written.length; i++) {
    written[i] = i;
    if (i > 0 && (from[i] < from[i - 1] || (from[i] === from[i - 1] && to[i] < to[i - 1]))) isSorted = false;
  }
  const sorted = isSorted ? written : countingSort(countingSort(written, to, size), from, size);
  const starts = new Int32Array(size + 1);
  const targets = new Int32Array(sorted.length);
  const weights = new Float64Array(sorted.length);
  let count = 0;
  for (let i = 0; i < sorted.length; i++) {
    const arc = sorted[i];
    if (i === 0 || from[arc] !== from[sorted[i - 1]] || to[arc] !== to[sorted[i - 1]]) {
      starts[from[arc] + 1]++;
      targets[count++] = to[arc];
    }
    weights[count - 1] += weight ? weight[arc] : 1;
  }
  for (let v = 0; v < size; v++) starts[v + 1] += starts[v];
  if (count === sorted.length) return { size, starts, targets, weights };
  return { size, starts, targets: targets.slice(0, count), weights: weights.slice(0, count) };
}

/** The tail of each arc, parallel to `graph.targets`. */
export function sourcesOf(graph: Digraph): Int32Array {
  const sources = new Int32Array(graph.targets.length);
  for (let v = 0; v < graph.size; v++) sources.fill(v, graph.starts[v], graph.starts[v + 1]);
  return sources;
}

export function reversed(graph: Digraph & { readonly weights?: Float64Array }): WeightedDigraph {
  return digraphOf(graph.size, graph.targets, sourcesOf(graph), graph.weights);
}

/** The index of the arc in `graph.targets`, or -1. */
export function findArc(graph: Digraph, from: number, to: number): number {
  let low = graph.starts[from];
  let high = graph.starts[from + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (graph.targets[middle] === to) return middle;
    if (graph.targets[middle] < to) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/**
 * An order in which every arc points forwards, or undefined when there is a cycle. It follows `preferred` where it
 * can: an order that already fits comes back unchanged.
 */
export function topologicalOrder(graph: Digraph, preferred?: ArrayLike<number>): Int32Array | undefined {
  const { size, starts, targets } = graph;
  const waitingFor = new Int32Array(size);
  for (const target of targets) waitingFor[target]++;
  const isPostponed = new Uint8Array(size);
  const order = new Int32Array(size);
  let placed = 0;
  let released = 0;
  for (let i = 0; i < size; i++) {
    const vertex = preferred ? preferred[i] : i;
    if (waitingFor[vertex] > 0) isPostponed[vertex] = 1;
    else order[placed++] = vertex;
    for (; released < placed; released++) {
      const v = order[released];
      for (let arc = starts[v]; arc < starts[v + 1]; arc++) {
        if (--waitingFor[targets[arc]] === 0 && isPostponed[targets[arc]]) order[placed++] = targets[arc];
      }
    }
  }
  return placed === size ? order : undefined;
}
