import type { Digraph } from '../../problem/digraph';
import { incomparable, precedes } from '../../problem/poset';
import type { OrderedJobs, Precedences } from './jobSet';

/**
 * Precedences that some best schedule obeys all at once. Job i may go ahead of j when it is no longer and no lighter,
 * waits for nothing that j does not wait for, and holds up all that j holds up: exchanging the two then breaks no rule
 * and costs nothing. Of two jobs that are alike, the lower number goes first.
 */
export function dominantPairs(jobs: OrderedJobs, shouldStop: () => boolean): Precedences {
  const { size, time, weight, poset, predecessors, successors } = jobs;
  const dominates = (i: number, j: number): boolean =>
    time[i] <= time[j] &&
    weight[i] >= weight[j] &&
    everyNeighbour(predecessors, i, (earlier) => precedes(poset, earlier, j)) &&
    everyNeighbour(successors, j, (later) => precedes(poset, i, later));
  const pairs: Precedences = { ahead: [], behind: [] };
  for (let i = 0; i < size && !(i % 64 === 63 && shouldStop()); i++) {
    for (let j = 0; j < size; j++) {
      if (!incomparable(poset, i, j) || !dominates(i, j) || (j < i && dominates(j, i))) continue;
      pairs.ahead.push(i);
      pairs.behind.push(j);
    }
  }
  return pairs;
}

function everyNeighbour({ starts, targets }: Digraph, job: number, test: (neighbour: number) => boolean): boolean {
  for (let arc = starts[job]; arc < starts[job + 1]; arc++) if (!test(targets[arc])) return false;
  return true;
}
