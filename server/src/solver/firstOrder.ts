import { topologicalOrder } from '../problem/digraph';
import type { Order, Problem } from '../problem/problem';
import { orderByKeys } from '../problem/sorting';

/**
 * A fair order from reading the problem once: by Borda's score, or for jobs by Smith's ratio, as far as
 * the precedences allow. Undefined when they contain a cycle.
 */
export function firstOrder(problem: Problem): Order | undefined {
  const { jobs } = problem;
  const keys = jobs ? jobs.time.map((time, job) => (time > 0 ? time / jobs.weight[job] : 0)) : netLosses(problem);
  return topologicalOrder(problem.before, orderByKeys(keys));
}

/** The first few names of that order, which are enough to tell one reading of a file from another. */
export function leadersOf(problem: Problem): string[] {
  return Array.from(firstOrder(problem)?.subarray(0, 3) ?? [], (vertex) => problem.names[vertex]);
}

/** For each vertex, the weight of the arcs into it less that of the arcs out of it. */
function netLosses({ size, arcs, ballots, unranked }: Problem): Float64Array {
  const losses = new Float64Array(size);
  const { starts, targets, weights } = arcs;
  for (let from = 0; from < size; from++) {
    for (let arc = starts[from], end = starts[from + 1]; arc < end; arc++) {
      losses[from] -= weights[arc];
      losses[targets[arc]] += weights[arc];
    }
  }
  for (const { count, vertices, ranks } of ballots) {
    // Taken against an omitted vertex, which loses to all on the ballot, so that only these need a visit.
    const lead = unranked === 'last' ? size : 0;
    for (let first = 0, end = 0; first < vertices.length; first = end) {
      while (ranks[end] === ranks[first]) end++;
      for (let i = first; i < end; i++) losses[vertices[i]] += count * (first - (vertices.length - end) - lead);
    }
  }
  return losses;
}
