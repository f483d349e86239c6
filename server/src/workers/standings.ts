import { isFeasibleOrder } from '../analysis/score';
import { costOf } from '../problem/cost';
import { topologicalOrder } from '../problem/digraph';
import type { Problem } from '../problem/problem';
import { type Board, newBoard, type PricedOrder, readSlot } from './board';

/** The cheapest order on some threads' boards, as seen from the main thread. */
export class Standings {
  private readonly boards: Board[] = [];
  private cheapest: PricedOrder | undefined;

  constructor(private readonly problem: Problem) {}

  addBoard(): Board {
    const board = newBoard(this.problem.size);
    this.boards.push(board);
    return board;
  }

  /** Among the orders that the threads have priced themselves. */
  best(): PricedOrder | undefined {
    for (const board of this.boards) this.cheapest = readSlot(board.best, this.cheapest?.cost) ?? this.cheapest;
    return this.cheapest;
  }

  /** Among all that they left, once they have stopped. */
  finalBest(): PricedOrder | undefined {
    const unpriced = this.boards
      .flatMap((board) => readSlot(board.unpriced) ?? [])
      .filter(({ order }) => isFeasibleOrder(this.problem, order))
      .map(({ order }) => ({ order, cost: costOf(this.problem, order) }));
    return cheapestOf([this.best(), ...unpriced]);
  }
}

/** The first of the cheapest. */
export function cheapestOf(candidates: readonly (PricedOrder | undefined)[]): PricedOrder | undefined {
  return candidates.reduce((best, each) => (each && (!best || each.cost < best.cost) ? each : best), undefined);
}

/** For a thread that was ended before it had any order. */
export function anyFeasibleOrder(problem: Problem): Int32Array {
  const order = topologicalOrder(problem.before);
  if (!order) throw new Error('The precedences contain a cycle.');
  return order;
}
