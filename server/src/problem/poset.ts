import { type Digraph, topologicalOrder } from './digraph';

/** The transitive closure of the precedences, one bit for each pair. For dense problems only. */
export interface Poset {
  readonly size: number;
  /** The precedences that generate it. */
  readonly graph: Digraph;
  readonly isEmpty: boolean;
  /** Row a is `bits[a * words .. (a + 1) * words)`; its bit b says that a must be ahead of b. */
  readonly words: number;
  readonly bits: Int32Array;
}

export function posetOf(graph: Digraph): Poset {
  const { size, starts, targets } = graph;
  const order = topologicalOrder(graph);
  if (!order) throw new Error('The precedences contain a cycle.');
  const words = (size + 31) >>> 5;
  const bits = new Int32Array(size * words);
  for (const a of order.reverse()) {
    for (let arc = starts[a]; arc < starts[a + 1]; arc++) {
      const b = targets[arc];
      if ((bits[a * words + (b >>> 5)] >>> b) & 1) continue;
      bits[a * words + (b >>> 5)] |= 1 << b;
      for (let word = 0; word < words; word++) bits[a * words + word] |= bits[b * words + word];
    }
  }
  return { size, graph, isEmpty: targets.length === 0, words, bits };
}

/** Whether a must be ahead of b. False when they are the same vertex. */
export function precedes(poset: Poset, a: number, b: number): boolean {
  return ((poset.bits[a * poset.words + (b >>> 5)] >>> b) & 1) === 1;
}

/** Whether a and b are distinct and may come in either order. */
export function incomparable(poset: Poset, a: number, b: number): boolean {
  return a !== b && !precedes(poset, a, b) && !precedes(poset, b, a);
}
