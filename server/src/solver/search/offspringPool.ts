import type { Order } from '../../problem/problem';
import { withLock } from '../common/lock';

const SLOTS = 256;

/** The latest children of all threads, in a ring in shared memory, so that they breed as one population. */
export interface OffspringPool {
  readonly size: number;
  readonly orders: Int32Array;
  readonly scores: Float64Array;
  /** Children of an earlier run would take over a new population, so each carries its run's number. */
  readonly runs: Float64Array;
  /** One number: how many children there have been. */
  readonly count: Float64Array;
  readonly lock: Int32Array;
}

interface Child {
  readonly order: Order;
  readonly score: number;
}

export function createOffspringPool(size: number): OffspringPool {
  const numbers = new Float64Array(new SharedArrayBuffer(8 * (2 * SLOTS + 1)));
  const orders = new Int32Array(new SharedArrayBuffer(4 * (SLOTS * size + 1)));
  return {
    size,
    orders,
    scores: numbers.subarray(0, SLOTS),
    runs: numbers.subarray(SLOTS, 2 * SLOTS),
    count: numbers.subarray(2 * SLOTS),
    lock: orders.subarray(SLOTS * size),
  };
}

/** One thread's access to an offspring pool. */
export class OffspringExchange {
  private seen = 0;

  constructor(private readonly pool: OffspringPool) {}

  /** Leaves a child, and returns those that others have left in the same run since the last visit. */
  exchange(child: Child, run: number): Child[] {
    const { size, orders, scores, runs, count, lock } = this.pool;
    const arrivals = withLock(lock, 0, () => {
      const others = [];
      for (let number = Math.max(this.seen, count[0] - SLOTS); number < count[0]; number++) {
        const slot = number % SLOTS;
        if (runs[slot] === run)
          others.push({ order: orders.slice(slot * size, (slot + 1) * size), score: scores[slot] });
      }
      const slot = count[0] % SLOTS;
      orders.set(child.order, slot * size);
      scores[slot] = child.score;
      runs[slot] = run;
      this.seen = ++count[0];
      return others;
    });
    return arrivals ?? [];
  }
}
