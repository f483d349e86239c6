import { isFeasibleOrder } from '../analysis/score';
import { costOf } from '../problem/cost';
import { topologicalOrder } from '../problem/digraph';
import type { Problem } from '../problem/problem';
import { type SharedBest, newSharedBest, type CostedOrder, readSlot } from './sharedBest';

/** The cheapest order that some threads have shared, as seen from the main thread. */
export class BestOrders {
  private readonly threads: SharedBest[] = [];
  private cheapest: CostedOrder | undefined;

  constructor(private readonly problem: Problem) {}

  addThread(): SharedBest {
    const shared = newSharedBest(this.problem.size);
    this.threads.push(shared);
    return shared;
  }

  /** Among the orders that the threads have costed themselves. */
  best(): CostedOrder | undefined {
    for (const shared of this.threads) this.cheapest = readSlot(shared.best, this.cheapest?.cost) ?? this.cheapest;
    return this.cheapest;
  }

  /** Among all that they left, once they have stopped. */
  finalBest(): CostedOrder | undefined {
    const uncosted = this.threads
      .flatMap((shared) => readSlot(shared.uncosted) ?? [])
      .filter(({ order }) => isFeasibleOrder(this.problem, order))
      .map(({ order }) => ({ order, cost: costOf(this.problem, order) }));
    return cheapestOf([this.best(), ...uncosted]);
  }
}

/** The first of the cheapest. */
export function cheapestOf(candidates: readonly (CostedOrder | undefined)[]): CostedOrder | undefined {
  return candidates.reduce((best, each) => (each && (!best || each.cost < best.cost) ? each : best), undefined);
}

/** For a thread that was ended before it had any order. */
export function anyFeasibleOrder(problem: Problem): Int32Array {
  const order = topologicalOrder(problem.before);
  if (!order) throw new Error('The precedences contain a cycle.');
  return order;
}
