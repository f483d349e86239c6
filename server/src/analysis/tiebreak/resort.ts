import { type Order, placesIn, type Problem } from '../../problem/problem';
import { columnOfEntry, type PairTable } from '../pairTable';

/**
 * Sorts the vertices by rank as far as the order's rules and margins allow: every pair that has either stays the way
 * round that it is, so the cost does not change. A vertex goes halfway between the worst rank that is held ahead of it
 * and the best that is held behind it, which is the isotonic regression of the ranks under the maximum norm.
 */
export function resorted({ size, before }: Problem, margins: PairTable, order: Order, ranks: Int32Array): Order {
  const { starts, values } = margins;
  const places = placesIn(order);
  const held = new Int32Array(size + before.targets.length);
  /** Lists the vertices that must stay behind one, and counts them. */
  const listHeld = (vertex: number): number => {
    let count = 0;
    for (let rule = before.starts[vertex]; rule < before.starts[vertex + 1]; rule++)
      held[count++] = before.targets[rule];
    for (let entry = starts[vertex], end = starts[vertex + 1], place = places[vertex]; entry < end; entry++) {
      const other = columnOfEntry(margins, vertex, entry);
      if (places[other] > place && values[entry] !== 0) held[count++] = other;
    }
    return count;
  };
  const [worstAhead, bestBehind] = [ranks.slice(), ranks.slice()];
  for (let place = 0; place < size; place++) {
    const worst = worstAhead[order[place]];
    for (let i = listHeld(order[place]) - 1; i >= 0; i--) if (worstAhead[held[i]] < worst) worstAhead[held[i]] = worst;
  }
  for (let place = size - 1; place >= 0; place--) {
    let best = bestBehind[order[place]];
    for (let i = listHeld(order[place]) - 1; i >= 0; i--) best = Math.min(best, bestBehind[held[i]]);
    bestBehind[order[place]] = best;
  }
  // A counting sort, in which equals keep their order.
  const next = new Int32Array(2 * size);
  for (let vertex = 0; vertex < size; vertex++) next[worstAhead[vertex] + bestBehind[vertex] + 1]++;
  for (let key = 1; key < next.length; key++) next[key] += next[key - 1];
  const sorted = new Int32Array(size);
  for (let place = 0; place < size; place++)
    sorted[next[worstAhead[order[place]] + bestBehind[order[place]]]++] = order[place];
  return sorted;
}
