import type { Components } from '../problem/components';
import { type Digraph, findArc, reversed } from '../problem/digraph';

/** Arcs that the searches for shorter cycles may follow in all. After that, each group keeps the best so far. */
const EFFORT = 30_000_000;

/** Breadth-first search that pays only for the vertices it reaches, so that it can be run from each in turn. */
class PathFinder {
  arcsFollowed = 0;
  private readonly parent: Int32Array;

  constructor(private readonly graph: Digraph) {
    this.parent = new Int32Array(graph.size).fill(-1);
  }

  /** The vertices of a path of 1 to `mostArcs` arcs, as short as can be. From a vertex to itself, that is a cycle. */
  shortest(from: number, to: number, mostArcs: number, mayVisit: (vertex: number) => boolean): number[] | undefined {
    const { parent } = this;
    const { starts, targets } = this.graph;
    const queue = [from];
    let path: number[] | undefined;
    parent[from] = from;
    for (let next = 0, length = 1; length <= mostArcs && next < queue.length && !path; length++) {
      for (const levelEnd = queue.length; next < levelEnd && !path; next++) {
        const vertex = queue[next];
        this.arcsFollowed += starts[vertex + 1] - starts[vertex];
        for (let arc = starts[vertex]; arc < starts[vertex + 1] && !path; arc++) {
          const target = targets[arc];
          if (target === to) {
            path = [...this.pathTo(vertex), to];
          } else if (parent[target] < 0 && mayVisit(target)) {
            parent[target] = vertex;
            queue.push(target);
          }
        }
      }
    }
    for (const vertex of queue) parent[vertex] = -1;
    return path;
  }

  private pathTo(end: number): number[] {
    const path = [end];
    for (let vertex = end; this.parent[vertex] !== vertex;) path.push((vertex = this.parent[vertex]));
    return path.reverse();
  }
}

/** The vertices along a shortest chain of rules that puts `first` ahead of `second`, if there is one. */
export function shortestChain(before: Digraph, first: number, second: number): number[] | undefined {
  return new PathFinder(before).shortest(first, second, Infinity, () => true);
}

/**
 * Finds a shortest cycle in each strongly connected group. Once the cycles through a vertex have been searched it is
 * removed, and so is every vertex that this leaves with no way in or out. One long ring thus takes one search.
 */
export class CycleFinder {
  private readonly paths: PathFinder;
  private readonly isRemoved: Uint8Array;
  /** For the graph and for its reverse: how many arcs lead to each vertex from what is left of its group. */
  private readonly directions: { graph: Digraph; arrivals: Int32Array }[];

  constructor(
    private readonly graph: Digraph,
    private readonly components: Components,
  ) {
    this.paths = new PathFinder(graph);
    this.isRemoved = new Uint8Array(graph.size);
    this.directions = [graph, reversed(graph)].map((direction) => {
      const arrivals = new Int32Array(graph.size);
      for (let vertex = 0; vertex < graph.size; vertex++) {
        this.forEachInGroup(direction, vertex, (target) => arrivals[target]++);
      }
      return { graph: direction, arrivals };
    });
  }

  /** The vertices of the cycle, in order. */
  shortestIn(component: number): number[] | undefined {
    const { componentOf, vertices, starts } = this.components;
    const members = vertices.subarray(starts[component], starts[component + 1]);
    const looped = members.find((vertex) => findArc(this.graph, vertex, vertex) >= 0);
    if (looped !== undefined) return [looped];
    if (members.length === 1) return undefined;
    const isLeft = (vertex: number): boolean => componentOf[vertex] === component && !this.isRemoved[vertex];
    let best: number[] | undefined;
    for (const vertex of members) {
      if (best && (best.length === 2 || this.paths.arcsFollowed > EFFORT)) break;
      if (this.isRemoved[vertex]) continue;
      best = this.paths.shortest(vertex, vertex, (best?.length ?? Infinity) - 1, isLeft)?.slice(0, -1) ?? best;
      this.remove(vertex);
    }
    return best;
  }

  private remove(first: number): void {
    const queue = [first];
    this.isRemoved[first] = 1;
    for (const vertex of queue) {
      for (const { graph, arrivals } of this.directions) {
        this.forEachInGroup(graph, vertex, (target) => {
          if (--arrivals[target] > 0 || this.isRemoved[target]) return;
          this.isRemoved[target] = 1;
          queue.push(target);
        });
      }
    }
  }

  private forEachInGroup({ starts, targets }: Digraph, vertex: number, visit: (target: number) => void): void {
    const { componentOf } = this.components;
    for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
      if (componentOf[targets[arc]] === componentOf[vertex]) visit(targets[arc]);
    }
  }
}
