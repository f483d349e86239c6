import type { WeightedDigraph } from '../../../problem/digraph';
import type { Order } from '../../../problem/problem';
import { type SharedNumber, storeNumber } from '../../common/sharedNumber';
import type { ThreadContext } from '../../threadContext';
import { Effort } from '../effort';
import { GreedyPacking } from '../greedyPacking';

const STEPS_PER_REPORT = 1_000_000;

/** Has one other thread raise the bound of a huge graph, while the leading one anneals. */
export interface PackingJob {
  readonly kind: 'packing';
  readonly graph: WeightedDigraph;
  readonly scale: number;
  readonly order: Order;
  /** In ticks. */
  readonly bound: SharedNumber;
}

export function runPackingJob(job: PackingJob, helperIndex: number, context: ThreadContext): void {
  if (helperIndex > 0) return;
  const effort = new Effort(() => context.shouldStop());
  const packing = new GreedyPacking(job.graph, job.scale, job.order, effort);
  while (!packing.isComplete && !effort.poll()) {
    packing.advance(STEPS_PER_REPORT);
    storeNumber(job.bound, packing.bound);
  }
}
