import { costOf } from '../problem/cost';
import type { Order, Problem } from '../problem/problem';
import type { Optima } from '../result/answers';
import type { Ending } from '../result/types';
import type { SolveContext, SolveOptions } from '../solver/types';
import { otherOptima } from './optima';
import { placeRanges } from './places';
import type { SolveFunction } from './run';
import { tieTolerance } from './ties';

export interface OptimaRun extends Optima {
  /** False when not even one order was proven optimal; `orders` then has the best that was found. */
  readonly proven: boolean;
}

type Verdict = 'complete' | 'cap' | 'undecided';

interface Means {
  readonly solve: SolveFunction;
  /** Runs `enumerateOptima`. The orders come one by one, so that they are kept even when it gives no verdict. */
  enumerate(
    optimum: Order,
    timeLimit: number,
    onOrder: (order: Order) => void,
  ): Promise<{ value: Verdict | undefined; ending: Ending }>;
}

/** Lists optimal orders, from one that is proven optimal. Without one it solves first, within the same time limit. */
export async function runOptima(
  problem: Problem,
  optimum: Order | undefined,
  timeLimit: number,
  { solve, enumerate }: Means,
): Promise<OptimaRun> {
  if (!optimum) {
    const { solution, ending, seconds, fault } = await solve(problem, timeLimit);
    if (fault && ending === 'fault') throw fault;
    optimum = solution.order;
    timeLimit -= seconds;
    if (solution.status !== 'optimal') return { ...listing(problem, [optimum], whyCutShort(ending)), proven: false };
  }
  const orders = [optimum];
  const { value, ending } = await enumerate(optimum, timeLimit, (order) => orders.push(order));
  const cutShort = value === 'complete' ? undefined : value === 'cap' ? value : whyCutShort(ending);
  return { ...listing(problem, orders, cutShort), proven: true };
}

/** Passes on the optimal orders besides the given one, until there are `max` in all, and says why it ended. */
export function enumerateOptima(
  { problem, optimum, max, options }: { problem: Problem; optimum: Order; max: number; options: SolveOptions },
  context: SolveContext,
  onOrder: (order: Order) => void,
): Verdict {
  const orders = otherOptima(problem, optimum, options, context);
  for (let count = 1; ; count++) {
    const next = orders.next();
    if (next.done) return next.value ? 'complete' : 'undecided';
    if (count >= max) return 'cap';
    onOrder(next.value);
  }
}

export function whyCutShort(ending: Ending): 'time-limit' | 'stopped' | 'unproven' {
  return ending === 'time-limit' || ending === 'stopped' ? ending : 'unproven';
}

function listing(problem: Problem, orders: readonly Order[], cutShort: Optima['cutShort']): Optima {
  const cost = costOf(problem, orders[0]);
  return {
    cost,
    tolerance: tieTolerance(problem, cost),
    orders: orders.map((order) => Array.from(order)),
    complete: cutShort === undefined,
    cutShort,
    places: placeRanges(orders),
  };
}
