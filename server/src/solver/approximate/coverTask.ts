import type { Order, Problem } from '../../problem/problem';
import { cycleRowFinder } from '../covering/longCycles';
import { type Covering, type CoveringResult, solveCovering } from '../covering/loop';
import { coverOfOrder, type PairColumns, pairColumns } from '../covering/pairColumns';
import type { RowFinder } from '../covering/rows';
import type { Prover } from '../engines';
import { type Instance, instanceOf } from '../instance';
import { Random } from '../random';
import { quickOrder } from '../search/quickOrder';
import type { SolveContext } from '../types';
import { valueOf } from '../units';

/** Which cycles must be covered. */
interface Formulation {
  /** The most pairs in a row of (16); 3 gives (3). */
  readonly longest: number;
  /** Formulation (2), in which the precedences only fix their own pairs. */
  readonly plain: boolean;
}

export const FORMULATION_3: Formulation = { longest: 3, plain: false };

/** A covering problem, with what every method needs to work on it. */
export interface CoverTask extends Formulation {
  readonly instance: Instance;
  readonly columns: PairColumns;
  /** A good order. It steers the search for rows, and is the answer if the method is stopped before it has one. */
  readonly guide: Order;
  readonly random: Random;
  readonly context: SolveContext;
}

export interface FoundCover {
  /** Undefined when the method was stopped before it had a cover. */
  readonly x: Float64Array | undefined;
  /** In units, with the fixed cost. */
  readonly lowerBound: number;
  readonly rows: number;
  readonly prover: Prover;
}

export function coverTask(problem: Problem, formulation: Formulation, seed: number, context: SolveContext): CoverTask {
  const instance = instanceOf(problem);
  const random = new Random(seed);
  const guide = quickOrder(instance, random, context);
  context.report({ order: guide, engines: { finder: 'insertion search' } });
  return { ...formulation, instance, columns: pairColumns(instance), guide, random, context };
}

export function rowFinder(task: CoverTask, rowsPerPair?: number): RowFinder {
  const { instance, columns, longest, plain, guide, random, context } = task;
  const shouldStop = (): boolean => context.shouldStop();
  return cycleRowFinder(instance, columns, longest, { plain, guide, random, rowsPerPair, shouldStop });
}

/** Reports a bound on the columns' cost. Every order is a cover, so it holds for orders too. */
export function reportBound({ instance, columns, context }: CoverTask, bound: number, prover: Prover): void {
  const lowerBound = valueOf(instance.units, columns.fixedCost + bound);
  context.report({ lowerBound, engines: { finder: 'insertion search', prover } });
}

/** The cheapest whole or fractional cover, by HiGHS. */
export function coverByHighs(task: CoverTask, kind: 'whole' | 'fractional'): FoundCover {
  let prover: Prover = 'pairwise comparison';
  const { x, lowerBound, rows } = runCoveringLoop(task, {
    costs: task.columns.costs,
    integer: kind === 'whole',
    findRows: rowFinder(task),
    onBound: (bound, by) => reportBound(task, bound, (prover = by)),
  });
  return { x, lowerBound: task.columns.fixedCost + lowerBound, rows, prover };
}

/** Below this a value is the simplex method's noise, which a very heavy arc would turn into real cost. */
const NOISE = 1e-9;

/** Runs the loop with the guide as the cover to beat, so that it ends as soon as the bound shows there is none. */
export function runCoveringLoop(
  { instance, columns, guide, context }: CoverTask,
  covering: Omit<Covering, 'whole' | 'start'>,
): CoveringResult {
  const start = coverOfOrder(columns, guide);
  // No dual can load a column with more than a cover costs. Costlier columns stay at 0, so they are capped, or HiGHS
  // would lose the small costs to rounding.
  const ceiling = 2 * covering.costs.reduce((sum, cost, column) => sum + cost * start[column], 0);
  const costs = covering.costs.map((cost) => Math.min(cost, ceiling));
  const result = solveCovering({ ...covering, costs, start, whole: instance.units.whole }, context);
  return { ...result, x: result.x?.map((value) => (value < NOISE ? 0 : value)) };
}
