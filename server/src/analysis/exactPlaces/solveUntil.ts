import type { Order, Problem } from '../../problem/problem';
import { solveProblem } from '../../solver/solve';
import type { SolveContext, SolveOptions } from '../../solver/types';

/** Solves to a proof, unless an order on the way is already all that the caller wants. */
export function solveUntil(
  problem: Problem,
  isEnough: (order: Order) => boolean,
  options: SolveOptions,
  context: SolveContext,
): { order: Order; isEnough: boolean; isOptimal: boolean } {
  let enough: Order | undefined;
  const { order, status } = solveProblem(problem, options, {
    ...context,
    shouldStop: () => enough !== undefined || context.shouldStop(),
    report: (progress) => {
      if (progress.order && isEnough(progress.order)) enough = progress.order.slice();
    },
  });
  if (enough && !isEnough(order)) return { order: enough, isEnough: true, isOptimal: false };
  return { order, isEnough: isEnough(order), isOptimal: status === 'optimal' };
}
