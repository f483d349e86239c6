import { findArc } from '../problem/digraph';
import { exactEquivalent, toleranceAt } from '../problem/exactness';
import type { Order, Problem } from '../problem/problem';
import { type PairTable, valueAt } from './pairTable';

/** Pairs looked at for one order. It covers every move up to 2,000 vertices, and the shorter ones beyond. */
const EFFORT = 8_000_000;

/** How far above the least cost an order may be and still be listed as optimal. 0 when ties are exact. */
export function tieTolerance(problem: Problem, leastCost: number): number {
  return toleranceAt(exactEquivalent(problem, leastCost), leastCost);
}

/** The orders that take one vertex to another place, within the rules and at no change of `cost`. */
export function* freeMoves(problem: Problem, margins: PairTable, order: Order, cost: number): Generator<Order> {
  const { size, before, scale } = problem;
  const tolerance = toleranceAt(problem, cost) * Math.max(1, scale);
  const reach = Math.ceil(EFFORT / 2 / size);
  for (let from = 0; from < size; from++) {
    for (const step of [1, -1]) {
      let change = 0;
      for (let to = from + step; to >= 0 && to < size && Math.abs(to - from) <= reach; to += step) {
        const ahead = order[Math.min(from, to)];
        const behind = order[Math.max(from, to)];
        // A chain of rules would have stopped the vertex at its first link, so written rules are enough.
        if (findArc(before, ahead, behind) >= 0) break;
        change += valueAt(margins, ahead, behind);
        if (Math.abs(change) <= tolerance) yield moved(order, from, to);
      }
    }
  }
}

function moved(order: Order, from: number, to: number): Order {
  const result = order.slice();
  if (from < to) result.copyWithin(from, from + 1, to + 1);
  else result.copyWithin(to + 1, to, from);
  result[to] = order[from];
  return result;
}
