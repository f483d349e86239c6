import type { Order } from '../../problem/problem';
import { type Kernel, lift } from './kernel';

/** A thread that was ended may hold a lock for ever, so nobody waits for one for long. */
const LOCK_ATTEMPTS = 100_000;

/** The best order of each part that any thread has found, in shared memory. */
export interface Board {
  readonly kernel: Kernel;
  /** Each part's order at the part's own places, in the part's own vertices. */
  readonly orders: Int32Array;
  readonly costs: Float64Array;
  readonly locks: Int32Array;
  /** 1 for a part whose order is proven best. */
  readonly isSettled: Int32Array;
}

export function emptyBoard(kernel: Kernel): Board {
  const parts = kernel.partStarts.length - 1;
  return {
    kernel,
    orders: new Int32Array(new SharedArrayBuffer(4 * kernel.graph.size)),
    costs: new Float64Array(new SharedArrayBuffer(8 * parts)).fill(Infinity),
    locks: new Int32Array(new SharedArrayBuffer(4 * parts)),
    isSettled: new Int32Array(new SharedArrayBuffer(4 * parts)),
  };
}

function withLock<Result>({ locks }: Board, part: number, action: () => Result): Result | undefined {
  for (let attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
    if (Atomics.compareExchange(locks, part, 0, 1) !== 0) continue;
    const result = action();
    Atomics.store(locks, part, 0);
    return result;
  }
  return undefined;
}

/** Puts up an order of one part, unless the board has one as good. */
export function post(board: Board, part: number, order: Order, cost: number): void {
  withLock(board, part, () => {
    if (cost >= board.costs[part]) return;
    board.orders.set(order, board.kernel.partStarts[part]);
    board.costs[part] = cost;
  });
}

/** The board's order of one part, if it costs less than this. */
export function cheaperThan(board: Board, part: number, cost: number): Order | undefined {
  const { partStarts } = board.kernel;
  return withLock(board, part, () =>
    board.costs[part] < cost ? board.orders.slice(partStarts[part], partStarts[part + 1]) : undefined,
  );
}

/** An order of the whole graph from an order of each part. */
export function assemble(kernel: Kernel, orders: readonly Order[]): Order {
  const order = new Int32Array(kernel.graph.size);
  orders.forEach((partOrder, part) => {
    const first = kernel.partStarts[part];
    for (let place = 0; place < partOrder.length; place++) order[first + place] = first + partOrder[place];
  });
  return lift(kernel, order);
}

/** Enough work that assembling and reporting an order is a small share of it. */
export function stepsBetweenReports({ rounds, graph }: Kernel): number {
  const size = rounds.reduce((sum, { split }) => sum + split.acyclic.size + split.acyclic.targets.length, 0);
  return 1_000_000 + 25 * (size + graph.targets.length);
}
