import { Sum } from '../../problem/decimal';
import { reversed } from '../../problem/digraph';
import { incomparable, precedes } from '../../problem/poset';
import { identityOrder } from '../../problem/problem';
import { orderByKeys } from '../../problem/sorting';
import { bestClosure } from './closure';
import { sidneyBound } from './decompose';
import { type OrderedJobs, subset, total } from './jobSet';

/** Covers the rounding of the minimum cuts below, relative to a bound that is at least half of time × weight. */
const SAFETY = 1e-9;

/**
 * A bound for a Sidney block that is too large for the minimum cut on its pairs, in memory linear in the precedences.
 *
 * Let the lag of a set be its time less its weight's fraction of the block's time. Every schedule costs Sidney's bound
 * plus, for each job, its weight × (the lag of the jobs ahead of it + half its own). In a block no start of a schedule
 * has a negative lag, so each term is at least 0; and one minimum cut for a job finds the least that its term can be.
 */
export class IdealBound {
  private readonly lag: Float64Array;
  private readonly sum = new Sum();
  /** Lightest first, since they are taken from the end. */
  private readonly waiting: number[];

  constructor(private readonly jobs: OrderedJobs) {
    const { time, weight } = jobs;
    const timePerWeight = total(time) / total(weight);
    this.lag = time.map((own, job) => own - timePerWeight * weight[job]);
    this.sum.add(sidneyBound(jobs));
    this.waiting = Array.from(orderByKeys(weight));
  }

  /** True at any moment. */
  get value(): number {
    return this.sum.value * (1 - SAFETY);
  }

  get isComplete(): boolean {
    return this.waiting.length === 0;
  }

  /** Raises the bound by the next job's term, and says how much work that took. */
  raise(shouldStop: () => boolean): number {
    const { jobs, lag } = this;
    const job = this.waiting.pop() as number;
    const free = identityOrder(jobs.size).filter((other) => incomparable(jobs.poset, job, other));
    const gains = Float64Array.from(free, (other) => -lag[other]);
    const { hasSurplus, work } = bestClosure(reversed(subset(jobs, free).successors), gains, shouldStop);
    const forcedLag = total(lag.filter((_, other) => precedes(jobs.poset, other, job)));
    const chosenLag = free.reduce((sum, other, index) => sum + hasSurplus[index] * lag[other], 0);
    this.sum.add(jobs.weight[job] * Math.max(0, forcedLag + chosenLag + lag[job] / 2));
    return work + jobs.size;
  }
}
