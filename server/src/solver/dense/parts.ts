import { Sum } from '../../problem/decimal';
import { digraphOf } from '../../problem/digraph';
import { posetOf, precedes } from '../../problem/poset';
import type { Order } from '../../problem/problem';
import type { Instance } from '../instance';

/** The instance on some of the vertices, renumbered in the order given. No precedence may lead out and back in. */
export function restrict(instance: Instance, vertices: Int32Array): Instance {
  const size = vertices.length;
  // Shared, so that the searching threads need no copy.
  const w = new Float64Array(new SharedArrayBuffer(8 * size * size));
  for (let i = 0; i < size; i++) {
    const row = vertices[i] * instance.size;
    for (let j = 0; j < size; j++) w[i * size + j] = instance.w[row + vertices[j]];
  }
  const { starts, targets } = instance.poset.graph;
  const numberOf = new Map(Array.from(vertices, (vertex, number) => [vertex, number]));
  const from: number[] = [];
  const to: number[] = [];
  vertices.forEach((vertex, number) => {
    for (const successor of targets.subarray(starts[vertex], starts[vertex + 1])) {
      const inside = numberOf.get(successor);
      if (inside === undefined) continue;
      from.push(number);
      to.push(inside);
    }
  });
  return { size, w, constant: 0, poset: posetOf(digraphOf(size, from, to)), units: instance.units };
}

/** Whether i belongs ahead of j when the two are taken alone: by a precedence, or failing that by weight. */
function belongsAhead({ size, w, poset }: Instance, i: number, j: number): boolean {
  if (poset.isEmpty) return w[i * size + j] < w[j * size + i];
  return precedes(poset, i, j) || (w[i * size + j] < w[j * size + i] && !precedes(poset, j, i));
}

/** The least that any order pays when each pair is settled on its own. */
export function pairwiseBound(instance: Instance): number {
  const { size, w } = instance;
  const bound = new Sum();
  bound.add(instance.constant);
  for (let i = 0; i < size; i++) {
    let row = 0;
    for (let j = 0; j < i; j++) row += belongsAhead(instance, i, j) ? w[i * size + j] : w[j * size + i];
    bound.add(row);
  }
  return bound.value;
}

/**
 * The strongly connected parts of `belongsAhead`, first to last. Putting them one after another settles every pair
 * between two parts at its least cost, so each can be solved alone. Each keeps its vertices as `order` has them.
 * This is Kosaraju's algorithm, run on the matrix because adjacency lists would be as large again.
 */
export function strongParts(instance: Instance, order: Order): Int32Array[] {
  const finished = depthFirst(order, (i, j) => belongsAhead(instance, i, j)).flat();
  const trees = depthFirst(finished.reverse(), (i, j) => belongsAhead(instance, j, i));
  const partOf = new Int32Array(instance.size);
  trees.forEach((tree, part) => tree.forEach((vertex) => (partOf[vertex] = part)));
  const parts = trees.map((): number[] => []);
  for (const vertex of order) parts[partOf[vertex]].push(vertex);
  return parts.map((part) => Int32Array.from(part));
}

/** The trees of a depth-first search from each root in turn, each listing its vertices as they finish. */
function depthFirst(roots: ArrayLike<number>, hasArc: (from: number, to: number) => boolean): number[][] {
  const size = roots.length;
  const visited = new Uint8Array(size);
  const next = new Int32Array(size);
  const trees: number[][] = [];
  for (const root of Array.from(roots)) {
    if (visited[root]) continue;
    const tree: number[] = [];
    visited[root] = 1;
    for (const path = [root]; path.length > 0;) {
      const from = path[path.length - 1];
      let to = next[from];
      while (to < size && (visited[to] || !hasArc(from, to))) to++;
      next[from] = to;
      if (to === size) tree.push(path.pop() as number);
      else visited[path[path.push(to) - 1]] = 1;
    }
    trees.push(tree);
  }
  return trees;
}
