import { placeRanges } from '../analysis/places';
import { costOf } from '../problem/cost';
import type { Order, Problem } from '../problem/problem';
import type { Ending, Optima } from '../protocol';
import type { SolveOptions } from '../solver/types';
import type { SolverPool } from './pool';
import type { SolveControl } from './solveRun';

export interface OptimaQuestion {
  /** The most orders to list; at least 1. */
  readonly max: number;
  /** An order that is proven optimal. By default one is solved for, within the same time limit. */
  readonly optimum?: Order;
}

export interface OptimaRun extends Optima {
  /** False when not even one order was proven optimal; `orders` then has the best that was found. */
  readonly proven: boolean;
}

export async function runOptima(
  pool: SolverPool,
  problem: Problem,
  { max, optimum }: OptimaQuestion,
  options: SolveOptions,
  control: SolveControl,
): Promise<OptimaRun> {
  let { timeLimit = Infinity } = control;
  if (!optimum) {
    const { solution, ending, seconds, fault } = await pool.solve(problem, options, control);
    if (fault && ending === 'fault') throw fault;
    optimum = solution.order;
    timeLimit -= seconds;
    if (solution.status !== 'optimal') return { ...listing(problem, [optimum], whyCutShort(ending)), proven: false };
  }
  // The orders come one by one, so that they are kept even when the thread has to be ended.
  const orders = [optimum];
  const input = { problem, optimum, max, options: { ...options, method: 'auto' as const } };
  const { value, ending } = await pool.run('optima', input, { timeLimit, signal: control.signal }, (notice) => {
    if (notice.kind === 'optimum') orders.push(notice.order);
  });
  const cutShort = value === 'complete' ? undefined : value === 'cap' ? value : whyCutShort(ending);
  return { ...listing(problem, orders, cutShort), proven: true };
}

function whyCutShort(ending: Ending): Optima['cutShort'] {
  return ending === 'time-limit' || ending === 'stopped' ? ending : 'unproven';
}

function listing(problem: Problem, orders: readonly Order[], cutShort: Optima['cutShort']): Optima {
  return {
    cost: costOf(problem, orders[0]),
    orders: orders.map((order) => Array.from(order)),
    complete: cutShort === undefined,
    cutShort,
    places: placeRanges(orders),
  };
}
