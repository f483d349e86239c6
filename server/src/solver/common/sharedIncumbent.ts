import type { Order } from '../../problem/problem';
import { withLock } from './lock';

/** The best order that any thread has found for each part of a problem, in shared memory. */
export interface SharedIncumbent {
  /** Part p's order is `orders[starts[p] .. starts[p + 1])`, in the part's own vertices. */
  readonly starts: Int32Array;
  readonly orders: Int32Array;
  /** Infinity for a part that has no order yet. */
  readonly costs: Float64Array;
  readonly locks: Int32Array;
  readonly proven: Int32Array;
}

export function createSharedIncumbent(sizes: readonly number[]): SharedIncumbent {
  const parts = sizes.length;
  const starts = new Int32Array(parts + 1);
  sizes.forEach((size, part) => (starts[part + 1] = starts[part] + size));
  return {
    starts,
    orders: new Int32Array(new SharedArrayBuffer(4 * starts[parts])),
    costs: new Float64Array(new SharedArrayBuffer(8 * parts)).fill(Infinity),
    locks: new Int32Array(new SharedArrayBuffer(4 * parts)),
    proven: new Int32Array(new SharedArrayBuffer(4 * parts)),
  };
}

/** Keeps an order of one part if it is the best so far, and returns whether it was. */
export function offer(shared: SharedIncumbent, part: number, order: Order, cost: number): boolean {
  const isBest = withLock(shared.locks, part, () => {
    if (cost >= shared.costs[part]) return false;
    shared.orders.set(order, shared.starts[part]);
    shared.costs[part] = cost;
    return true;
  });
  return isBest ?? false;
}

/** The best order of one part, if it costs less than this. */
export function cheaperThan(shared: SharedIncumbent, part: number, cost: number): Order | undefined {
  const { starts, orders, costs, locks } = shared;
  return withLock(locks, part, () => (costs[part] < cost ? orders.slice(starts[part], starts[part + 1]) : undefined));
}

/** The best order of each part, if all can be had. */
export function bestOrders(shared: SharedIncumbent): Order[] | undefined {
  const orders = Array.from(shared.costs, (_, part) => cheaperThan(shared, part, Infinity));
  return orders.every((order) => order !== undefined) ? orders : undefined;
}

/** Tells all threads that no better order of a part exists. */
export function markProven({ proven }: SharedIncumbent, part: number): void {
  Atomics.store(proven, part, 1);
}

export function isProven({ proven }: SharedIncumbent, part: number): boolean {
  return Atomics.load(proven, part) === 1;
}
