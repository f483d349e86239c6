import type { Order } from '../../problem/problem';
import { nextCooling } from '../common/cooling';
import type { Random } from '../random';
import type { ThreadContext } from '../threadContext';
import type { InsertionSearch } from './insertion';
import { iterate } from './iterated';

const HOT = 12;
/** The fraction of a cycle that is spent on annealing. */
const COOLING = 0.75;
const ROUNDS = 16;

/**
 * Search on one order, for a part too large for a population. It is paced by the clock, in ever longer cycles:
 * annealing, which does best on noise, and then iterated search from the best order of all, which does best on real
 * rankings.
 */
export class SingleOrderSearch {
  private cycle = { start: 0, seconds: 0 };

  constructor(
    private readonly search: InsertionSearch,
    private readonly random: Random,
    private readonly context: ThreadContext,
    private readonly bestOfAll: () => Order | undefined,
  ) {}

  /** Works for a moment, and leaves an order in the search. */
  step(): void {
    const { search, cycle, context } = this;
    const now = performance.now() / 1000;
    const progress = (now - cycle.start) / cycle.seconds;
    if (progress < COOLING) search.heat(HOT, progress / COOLING);
    else if (search.score === Infinity) search.settle();
    else if (progress < 1) this.improveBest();
    else this.cycle = { start: now, seconds: nextCooling(cycle.seconds, context.secondsLeft()) };
  }

  private improveBest(): void {
    const { search } = this;
    const own = { order: search.order.slice(), score: search.score };
    search.adopt(this.bestOfAll() ?? own.order);
    if (own.score <= search.score) search.adopt(own.order);
    iterate(search, ROUNDS, this.random, this.context);
  }
}
