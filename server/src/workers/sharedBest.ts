import type { Order } from '../problem/problem';
import { createSharedNumber, type SharedNumber } from '../solver/common/sharedNumber';
import { type Engines, FINDERS, PROVERS } from '../solver/engines';

/**
 * An order and its cost in shared memory, with one writer. There are two copies, written in turn, so that one is
 * whole even when the writer is ended halfway through the other.
 */
interface Slot {
  /** One number: how often it was written. The copy in use is that number's parity. */
  readonly writes: Int32Array;
  readonly costs: Float64Array;
  readonly orders: Int32Array;
}

/** What a solving thread has found. Writing needs no message, and what is written outlives the thread. */
export interface SharedBest {
  /** The cheapest order that the thread has costed. */
  readonly best: Slot;
  /** The last order that it had no time to cost when it was reported. */
  readonly uncosted: Slot;
  /** The highest. */
  readonly bound: SharedNumber;
  /** Two numbers: the place of the finder in its list, and that of the prover, or -1. */
  readonly engines: Int32Array;
}

export interface CostedOrder {
  readonly order: Order;
  readonly cost: number;
}

export function newSharedBest(size: number): SharedBest {
  const slot = (): Slot => ({
    writes: new Int32Array(new SharedArrayBuffer(4)),
    costs: new Float64Array(new SharedArrayBuffer(2 * 8)),
    orders: new Int32Array(new SharedArrayBuffer(2 * 4 * size)),
  });
  const engines = new Int32Array(new SharedArrayBuffer(8)).fill(-1, 1);
  return { best: slot(), uncosted: slot(), bound: createSharedNumber(), engines };
}

export function writeSlot({ writes, costs, orders }: Slot, order: Order, cost = NaN): void {
  const copy = (writes[0] + 1) & 1;
  orders.set(order, (copy * orders.length) / 2);
  costs[copy] = cost;
  Atomics.add(writes, 0, 1);
}

/** What was last written, if anything, unless it is known to cost `below` or more. */
export function readSlot({ writes, costs, orders }: Slot, below = Infinity): CostedOrder | undefined {
  const size = orders.length / 2;
  for (;;) {
    const before = Atomics.load(writes, 0);
    if (before === 0) return undefined;
    const copy = before & 1;
    const cost = costs[copy];
    const order = cost >= below ? undefined : orders.slice(copy * size, (copy + 1) * size);
    if (Atomics.load(writes, 0) === before) return order && { order, cost };
  }
}

export function writeEngines({ engines }: SharedBest, { finder, prover }: Engines): void {
  Atomics.store(engines, 0, FINDERS.indexOf(finder));
  if (prover) Atomics.store(engines, 1, PROVERS.indexOf(prover));
}

/** Before any report this is the topological sort, which gives the order of a thread that found none. */
export function readEngines({ engines }: SharedBest): Engines {
  return { finder: FINDERS[Atomics.load(engines, 0)], prover: PROVERS[Atomics.load(engines, 1)] };
}
