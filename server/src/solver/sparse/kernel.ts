import { Sum } from '../../problem/decimal';
import type { Order } from '../../problem/problem';
import { joinBlocks, type Split, splitIntoBlocks } from './blocks';
import { contract, type Contractions, expand } from './contract';
import type { Effort } from './effort';
import { type Graph, graphOf } from './graph';
import { removeImplied } from './implied';
import { NetGraph } from './netGraph';

/** A round that removes less than this fraction of the arcs is the last: the next would cost as much for even less. */
const LEAST_GAIN = 0.002;

/** What is left of a graph when no reduction applies any more. Plain data. */
export interface Kernel {
  /** The parts side by side, with no arcs between them and no opposite arcs. */
  readonly graph: Graph;
  /** Part p has the vertices from `partStarts[p]` up to `partStarts[p + 1]`. */
  readonly partStarts: Int32Array;
  /** An order of the kernel costs this much less than the order that it lifts to. Best orders lift to best orders. */
  readonly paid: number;
  readonly rounds: readonly { readonly contractions: Contractions; readonly split: Split }[];
}

/** Undefined when told to stop. */
export function kernelOf(whole: Graph, effort: Effort): Kernel | undefined {
  const rounds = [];
  const paid = new Sum();
  for (let graph = whole; ;) {
    const arcsBefore = graph.targets.length;
    const net = new NetGraph(graph, effort);
    removeImplied(net);
    const contractions = contract(net);
    if (effort.poll()) return undefined;
    const contracted = graphOf(net.toDigraph());
    if (effort.poll()) return undefined;
    const { split, blocks } = splitIntoBlocks(contracted);
    if (effort.poll()) return undefined;
    rounds.push({ contractions, split });
    paid.add(net.paid.value);
    // A vertex that blocks shared has fewer arcs in each copy, so another round may reduce it.
    const isFirstSplit = rounds.length === 1 && split.starts.length > 2;
    graph = graphOf(blocks);
    const isDone = !isFirstSplit && graph.targets.length >= arcsBefore * (1 - LEAST_GAIN);
    if (isDone) return { graph, partStarts: split.starts, paid: paid.value, rounds };
  }
}

/** Turns an order of the kernel into one of the whole graph. */
export function lift({ rounds }: Kernel, order: Order): Order {
  return rounds.reduceRight((inner, { contractions, split }) => expand(contractions, joinBlocks(split, inner)), order);
}

/** One part, with its vertices counted from 0. */
export function partGraph({ graph, partStarts }: Kernel, part: number): Graph {
  const first = partStarts[part];
  const end = partStarts[part + 1];
  const firstArc = graph.starts[first];
  return graphOf({
    size: end - first,
    starts: graph.starts.slice(first, end + 1).map((arc) => arc - firstArc),
    targets: graph.targets.slice(firstArc, graph.starts[end]).map((target) => target - first),
    weights: graph.weights.subarray(firstArc, graph.starts[end]),
  });
}

/** An order of the whole graph from an order of each part. */
export function liftParts(kernel: Kernel, orders: readonly Order[]): Order {
  const order = new Int32Array(kernel.graph.size);
  orders.forEach((partOrder, part) => {
    const first = kernel.partStarts[part];
    for (let place = 0; place < partOrder.length; place++) order[first + place] = first + partOrder[place];
  });
  return lift(kernel, order);
}

/** Enough work that lifting and reporting an order is a small fraction of it. */
export function stepsBetweenReports({ rounds, graph }: Kernel): number {
  const size = rounds.reduce((sum, { split }) => sum + split.acyclic.size + split.acyclic.targets.length, 0);
  return 1_000_000 + 25 * (size + graph.targets.length);
}
