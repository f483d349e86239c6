import { precedes } from '../../problem/poset';
import type { Order } from '../../problem/problem';
import { orderByKeys } from '../../problem/sorting';
import type { OrderedPair } from '../repairStep';
import { saving } from './gains';
import { feasibleOrder, type JobSet, type OrderedJobs, scheduleCost } from './jobSet';

/** What to do with an optimum of the LP that has halves in it; `doubled` holds 2 x(i,j) at `i * size + j`. */

/** The cost of a half on every free pair, which obeys the rows (3b): their LP proves no more. Infinite if stopped. */
export function costOfHalves(jobs: OrderedJobs, shouldStop: () => boolean): number {
  let saved = 0;
  for (let i = 0; i < jobs.size; i++) {
    if (i % 64 === 63 && shouldStop()) return Infinity;
    for (let j = i + 1; j < jobs.size; j++) if (!precedes(jobs.poset, i, j)) saved += saving(jobs, i, j);
  }
  return scheduleCost(jobs) + saved / 2;
}

/** The jobs by the middle of their run in the LP. */
export function roundedOrder(jobs: JobSet, doubled: Uint8Array): Order {
  const { size, time } = jobs;
  const middles = time.slice();
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) middles[j] += doubled[i * size + j] * time[i];
  return feasibleOrder(jobs.successors, orderByKeys(middles));
}

/** The undecided pair whose jobs have the most at stake in undecided pairs: either order of it settles many others. */
export function branchingPair(jobs: JobSet, doubled: Uint8Array): OrderedPair {
  const { size } = jobs;
  const stake = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      if (doubled[i * size + j] === 1) stake[i] += Math.abs(saving(jobs, i, j));
    }
  }
  let best: OrderedPair = [0, 0];
  let most = -1;
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      if (doubled[i * size + j] !== 1 || stake[i] + stake[j] <= most) continue;
      most = stake[i] + stake[j];
      best = [i, j];
    }
  }
  return best;
}
