import { strongComponents } from '../../problem/components';
import { type Digraph, digraphOf } from '../../problem/digraph';
import { Pseudoflow } from './pseudoflow';

/** Doubles when all their sums are exact, and big integers otherwise. */
export type Gains = Float64Array | bigint[];

/**
 * The closed sets of greatest gain, by a minimum cut. A set is closed when no arc leaves it.
 * The flow joins the nodes into trees, and each best set holds a tree whole or not at all.
 */
export interface Closure {
  /** False when it was stopped; only `hasSurplus` and `work` mean anything then. */
  readonly isComplete: boolean;
  /** Marks the nodes in trees of positive gain. No closed set gains more than these do together. */
  readonly hasSurplus: Uint8Array;
  readonly treeOf: Int32Array;
  readonly trees: number;
  readonly work: number;
}

/** Uses up `gains`. */
export function bestClosure(graph: Digraph, gains: Gains, shouldStop: () => boolean): Closure {
  // The flow only adds, negates and compares amounts, which reads the same for both kinds of number.
  const flow = new Pseudoflow(graph, gains as Float64Array);
  const isComplete = flow.run(shouldStop);
  const { parent } = flow;
  const treeOf = new Int32Array(graph.size).fill(-1);
  const hasSurplus = new Uint8Array(graph.size);
  let trees = 0;
  for (let node = 0; node < graph.size; node++) {
    let known = node;
    while (treeOf[known] < 0 && parent[known] >= 0) known = parent[known];
    if (treeOf[known] < 0) {
      treeOf[known] = trees++;
      hasSurplus[known] = gains[known] > 0 ? 1 : 0;
    }
    for (let below = node; below !== known; below = parent[below]) {
      treeOf[below] = treeOf[known];
      hasSurplus[below] = hasSurplus[known];
    }
  }
  return { isComplete, hasSurplus, treeOf, trees, work: flow.work + graph.targets.length };
}

/** All the best closed sets at once. */
export interface BestSets {
  /** Marks the nodes that are in every one. */
  readonly always: Uint8Array;
  /** Among the nodes that are in some but not all, those of one rank go together, and need only higher ranks. */
  readonly rank: Int32Array;
}

/** The best sets are the unions of trees that are closed, hold every surplus and hold no deficit. */
export function bestSets(graph: Digraph, closure: Closure): BestSets {
  const { treeOf, hasSurplus } = closure;
  const needs = arcsBetweenTrees(graph, closure);
  const { componentOf, vertices: inOrder, count } = strongComponents(needs);
  const isNeeded = new Uint8Array(count);
  for (let node = 0; node < graph.size; node++) isNeeded[componentOf[treeOf[node]]] |= hasSurplus[node];
  for (const tree of inOrder) {
    if (!isNeeded[componentOf[tree]]) continue;
    for (let arc = needs.starts[tree]; arc < needs.starts[tree + 1]; arc++) {
      isNeeded[componentOf[needs.targets[arc]]] = 1;
    }
  }
  const rank = new Int32Array(graph.size);
  const always = new Uint8Array(graph.size);
  for (let node = 0; node < graph.size; node++) {
    rank[node] = componentOf[treeOf[node]];
    always[node] = isNeeded[rank[node]];
  }
  return { always, rank };
}

/** Leaves out the arcs into trees with a surplus, which every best set holds anyway. */
function arcsBetweenTrees({ size, starts, targets }: Digraph, { treeOf, trees, hasSurplus }: Closure): Digraph {
  const from: number[] = [];
  const to: number[] = [];
  const lastSource = new Int32Array(trees).fill(-1);
  for (let node = 0; node < size; node++) {
    const source = treeOf[node];
    for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
      const target = treeOf[targets[arc]];
      if (target === source || lastSource[target] === source || hasSurplus[targets[arc]]) continue;
      lastSource[target] = source;
      from.push(source);
      to.push(target);
    }
  }
  return digraphOf(trees, from, to);
}
