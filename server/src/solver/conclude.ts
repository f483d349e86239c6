import { costOf } from '../problem/cost';
import { fromTicks } from '../problem/decimal';
import { isExact, toleranceAt } from '../problem/exactness';
import type { Problem } from '../problem/problem';
import { roundBound, UnsoundBound } from './bounds';
import { engineText } from './engines';
import { ratioOf } from './methods';
import type { MethodOutcome, Solution } from './types';

/**
 * Recomputes the cost of an outcome's order, and claims no more for it than its bound shows. The bound must be true,
 * with no tolerance; a solution may be concluded again. Throws `UnsoundBound`.
 */
export function conclude(
  problem: Problem,
  method: Solution['method'],
  outcome: MethodOutcome,
  epsilon: number,
): Solution {
  const { order, engines, cover, repair, coverSolved } = outcome;
  const cost = costOf(problem, order);
  const lowerBound = boundBeside(problem, outcome.lowerBound, cost);
  if (lowerBound === undefined) throw new UnsoundBound();
  const allowed = toleranceAt(problem, cost);
  const optimal = cost - lowerBound <= allowed;
  const ratio = ratioOf(problem, method, epsilon);
  return {
    order,
    engines,
    ...((optimal || coverSolved) && { cover, repair, coverSolved }),
    status: optimal ? 'optimal' : 'feasible',
    cost,
    lowerBound,
    method,
    engine: engineText(engines, optimal),
    tolerance: optimal && lowerBound < cost ? allowed : 0,
    guarantee: ratio !== null && (optimal || cost <= ratio * lowerBound) ? ratio : null,
  };
}

/** A bound as it can be shown beside a real order's cost. Undefined when it exceeds that by more than rounding. */
export function boundBeside(problem: Problem, bound: number, cost: number): number | undefined {
  const rounded = Math.max(0, isExact(problem, cost) ? upToWholeTick(bound, problem.scale) : bound);
  return rounded - cost <= toleranceAt(problem, cost) ? Math.min(rounded, cost) : undefined;
}

/** A bound that is a whole number of ticks already stays so: multiplying by the scale could land just beside it. */
function upToWholeTick(bound: number, scale: number): number {
  if (fromTicks(Math.round(bound * scale), scale) === bound) return bound;
  return fromTicks(roundBound(true, bound * scale * (1 - 2 * Number.EPSILON)), scale);
}
