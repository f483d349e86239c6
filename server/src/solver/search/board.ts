import type { Order } from '../../problem/problem';
import { locked } from './lock';

/** The best order that any thread has found for each part of a problem, in shared memory. */
export interface Board {
  /** The whole problem's order, in which the parts' stretches are to be overwritten. */
  readonly frame: Order;
  readonly parts: readonly BoardPart[];
  readonly lock: Int32Array;
}

export interface BoardPart {
  /** Where the part starts in the whole order. Its vertex v is `frame[offset + v]`. */
  readonly offset: number;
  readonly order: Order;
  /** One number: the order's cost. */
  readonly cost: Float64Array;
  /** One flag: set once no better order can exist. */
  readonly proven: Int32Array;
}

export function createBoard(frame: Order, parts: readonly { offset: number; size: number }[]): Board {
  const orders = new Int32Array(new SharedArrayBuffer(4 * frame.length));
  const costs = new Float64Array(new SharedArrayBuffer(8 * parts.length)).fill(Infinity);
  const flags = new Int32Array(new SharedArrayBuffer(4 * (parts.length + 1)));
  return {
    frame,
    lock: flags.subarray(parts.length),
    parts: parts.map(({ offset, size }, index) => {
      const order = orders.subarray(offset, offset + size);
      for (let vertex = 0; vertex < size; vertex++) order[vertex] = vertex;
      return { offset, order, cost: costs.subarray(index, index + 1), proven: flags.subarray(index, index + 1) };
    }),
  };
}

/** Returns whether the order is the part's best so far. */
export function post(board: Board, part: BoardPart, order: Order, cost: number): boolean {
  return locked(board.lock, () => {
    if (cost >= part.cost[0]) return false;
    part.order.set(order);
    part.cost[0] = cost;
    return true;
  });
}

export function bestOf(board: Board, part: BoardPart): Order {
  return locked(board.lock, () => part.order.slice());
}

/** The whole order, from an order for each part: by default the board's own. */
export function assemble(board: Board, orders = board.parts.map((part) => bestOf(board, part))): Order {
  const whole = board.frame.slice();
  board.parts.forEach(({ offset }, index) => {
    orders[index].forEach((vertex, place) => (whole[offset + place] = board.frame[offset + vertex]));
  });
  return whole;
}
