import { strongComponents } from '../../problem/components';
import { costOf } from '../../problem/cost';
import { type Digraph, digraphOf, sourcesOf, type WeightedDigraph } from '../../problem/digraph';
import { allLinks } from '../../problem/exactness';
import { type Arc, identityOrder, type Order, type Problem } from '../../problem/problem';
import { forEachArc } from '../../problem/weights';
import type { Cut, Tangle } from '../../result/cuts';
import { MethodRefused } from '../../solver/types';
import { KeptGraph } from './keptGraph';

/** A tangle as a problem of its own, whose vertex i is `vertices[i]` of the whole. */
export interface TangleProblem {
  readonly vertices: readonly number[];
  readonly problem: Problem;
}

export interface Untangling {
  /** Breaks just the cuts, so it costs no more than the order that was given. */
  readonly order: Order;
  /** The most costly first. */
  readonly tangles: readonly Tangle[];
}

export function checkCuttable({ jobs }: Problem): void {
  if (jobs) throw new MethodRefused('Cuts are for arcs, and the cost of jobs is not one of cycles. Solve it instead.');
}

/** The same problem with its ballots spelled out as arcs. Every `graph` in this folder is one of these. */
export function asGraph(problem: Problem): Problem {
  checkCuttable(problem);
  if (problem.ballots.length === 0) return problem;
  const lists: [number[], number[], number[]] = [[], [], []];
  forEachArc(problem, (...arc) => arc.forEach((value, index) => lists[index].push(value)));
  return { ...problem, ballots: [], arcs: digraphOf(problem.size, ...lists) };
}

/** The arcs that an order breaks, tangle by tangle. One that closes no cycle is put back, the heaviest first. */
export function untangle(graph: Problem, order: Order): Untangling {
  const components = componentsInOrder(graph, order);
  const tangles: Tangle[] = [];
  for (const [index, vertices] of components.entries()) {
    if (vertices.length === 1) continue;
    const tangle = cutsOfTangle(tangleProblemOf(graph, vertices), identityOrder(vertices.length));
    components[index] = tangle.vertices;
    tangles.push(tangle);
  }
  tangles.sort((a, b) => b.cost - a.cost || b.vertices.length - a.vertices.length);
  return { order: Int32Array.from(components.flat()), tangles };
}

/** The strongly connected components, each ahead of those that it points to, with their vertices as `order` has them. */
function componentsInOrder(graph: Problem, order: Order): (readonly number[])[] {
  const { count, componentOf } = strongComponents(allLinks(graph));
  const components = Array.from({ length: count }, (): number[] => []);
  for (const vertex of order) components[componentOf[vertex]].push(vertex);
  return components;
}

export function tangleProblemOf(graph: Problem, vertices: readonly number[]): TangleProblem {
  const numbers = new Map(vertices.map((vertex, number) => [vertex, number]));
  const among = ({ starts, targets, weights }: Digraph & { weights?: Float64Array }): WeightedDigraph => {
    const lists: [number[], number[], number[]] = [[], [], []];
    vertices.forEach((vertex, from) => {
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        const to = numbers.get(targets[arc]);
        if (to === undefined) continue;
        lists[0].push(from);
        lists[1].push(to);
        lists[2].push(weights?.[arc] ?? 1);
      }
    });
    return digraphOf(vertices.length, ...lists);
  };
  const names = vertices.map((vertex) => graph.names[vertex]);
  const problem = { ...graph, size: names.length, names, arcs: among(graph.arcs), before: among(graph.before) };
  return { vertices, problem };
}

export function listArcs({ arcs }: Problem): Arc[] {
  return Array.from(sourcesOf(arcs), (from, arc) => ({ from, to: arcs.targets[arc], weight: arcs.weights[arc] }));
}

/** The cuts of one tangle, from an order of its own vertices. The answer has the vertices of the whole. */
export function cutsOfTangle(part: TangleProblem, order: Order): Tangle {
  const { vertices, problem } = part;
  const kept = new KeptGraph(problem, order);
  const broken = listArcs(problem).filter(({ from, to }) => !kept.isForward(from, to));
  const cuts: Cut[] = [];
  for (const { from, to, weight } of broken.sort((a, b) => b.weight - a.weight)) {
    const cycle = kept.addUnlessCycle(from, to)?.map((vertex) => vertices[vertex]);
    if (cycle) cuts.push({ from: vertices[from], to: vertices[to], weight, cycle });
  }
  // An arc that was put back may shorten the cycle of an earlier cut.
  if (cuts.length < broken.length) return cutsOfTangle(part, kept.order);
  return {
    vertices: Array.from(order, (vertex) => vertices[vertex]),
    cuts,
    cost: costOf(problem, order),
    arcCount: problem.arcs.targets.length,
  };
}

/** Each vertex as late as it can be, so that the last layer holds all that point to nothing. */
export function layersOf(graph: Problem, order: Order): number[][] {
  const { starts, targets } = allLinks(graph);
  // A cut points to a vertex that has no height yet.
  const heights = new Int32Array(graph.size).fill(-1);
  const layers: number[][] = [];
  for (const vertex of order.toReversed()) {
    let height = 0;
    for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++)
      height = Math.max(height, heights[targets[arc]] + 1);
    heights[vertex] = height;
    (layers[height] ??= []).push(vertex);
  }
  return layers.reverse().map((layer) => layer.sort((a, b) => a - b));
}
