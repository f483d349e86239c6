import { costOf } from '../problem/cost';
import { exactEquivalent, isExact } from '../problem/exactness';
import { LIMITS } from '../problem/limits';
import type { Problem } from '../problem/problem';
import { findViolatedTriangle } from '../problem/triangle';
import { solveByLpRounding } from './approximate/lpRound';
import { solveByPacking } from './approximate/packing';
import { solveByPrimalDual } from './approximate/primalDual';
import { withoutTolerance } from './bounds';
import { conclude } from './conclude';
import { solveDense } from './dense/solveDense';
import { firstOrder } from './firstOrder';
import { isApproximate, needsTriangleInequality, whyNot } from './methods';
import { solveSchedule } from './schedule/schedule';
import { solveSparse } from './sparse/solveSparse';
import {
  type MethodName,
  MethodRefused,
  type MethodOutcome,
  type ProgressReport,
  type Solution,
  type SolveContext,
  type SolveOptions,
} from './types';

/** Arcs that fill less of the matrix than this are solved as a graph. */
const SPARSE_FRACTION = 1 / 8;
/**
 * `auto` gives up the triangle scan after this many of its polls, and runs `cycles`: past some 1,300 vertices the scan
 * would take the time that the order needs, and both methods are exact.
 */
const AUTO_SCAN_POLLS = 8_000;

/** Finds an order for a problem whose precedences have no cycle. Throws `MethodRefused`, or `UnsoundBound`. */
export function solveProblem(problem: Problem, options: SolveOptions, context: SolveContext): Solution {
  const order = firstOrder(problem);
  if (!order) throw new MethodRefused('The precedences contain a cycle, so no order obeys them.');
  const method = options.method === 'auto' ? chooseMethod(problem, context) : admit(problem, options.method, context);
  const engines = { finder: problem.jobs ? "Smith's rule" : 'Borda count' } as const;
  if (context.shouldStop())
    return conclude(problem, options.method, { order, lowerBound: 0, engines }, options.epsilon);
  context.report({ method, engines, order });
  const solveAs = (equivalent: Problem): Solution =>
    conclude(problem, method, runForTrueBounds(equivalent, method, options, context), options.epsilon);
  // A ratio rests on the weights as they are.
  if (isApproximate(method)) return solveAs(problem);

  const first = problem.scale > 0 ? problem : exactEquivalent(problem, costOf(problem, order));
  const solution = solveAs(first);
  if (solution.tolerance === 0 || isExact(first, solution.cost) || context.shouldStop()) return solution;
  // The least cost is now known closely, which may rule out the weights that made it inexact.
  const second = exactEquivalent(problem, solution.cost);
  const again = isExact(second, solution.cost) ? solveAs(second) : solution;
  return again.status === 'optimal' ? again : solution;
}

/** Where costs are inexact an engine proves only to within its precision, which is taken off all of its bounds. */
function runForTrueBounds(
  problem: Problem,
  method: MethodName,
  options: SolveOptions,
  context: SolveContext,
): MethodOutcome {
  const trueBound = (bound = 0): number => (isExact(problem, bound) ? bound : withoutTolerance(bound));
  const report = (next: ProgressReport): void => context.report({ ...next, lowerBound: trueBound(next.lowerBound) });
  const outcome = run(problem, method, options, { ...context, report });
  return { ...outcome, lowerBound: trueBound(outcome.lowerBound) };
}

function chooseMethod(problem: Problem, context: SolveContext): MethodName {
  if (problem.jobs) return whyNot(problem, 'schedule', undefined) ? 'cycles' : 'schedule';
  if (problem.size > LIMITS.denseVertices) return 'cycles';
  let polls = 0;
  return findViolatedTriangle(problem, () => ++polls > AUTO_SCAN_POLLS || context.shouldStop()) ? 'cycles' : 'cover';
}

function admit(problem: Problem, method: MethodName, context: SolveContext): MethodName {
  const needsScan = needsTriangleInequality(method) && !problem.jobs;
  const violated = needsScan ? findViolatedTriangle(problem, () => context.shouldStop()) : undefined;
  const refusal = whyNot(problem, method, violated === 'stopped' ? undefined : violated);
  if (refusal) throw new MethodRefused(refusal);
  return method;
}

function run(problem: Problem, method: MethodName, options: SolveOptions, context: SolveContext): MethodOutcome {
  const finish = method === 'search' ? 'none' : options.method === 'auto' ? 'quickest' : 'highs';
  switch (method) {
    case 'cover':
      return solveDense(problem, { hemimetric: true, finish }, options, context);
    case 'cycles':
    case 'search':
      if (isSparse(problem)) return solveSparse(problem, options, context);
      return solveDense(problem, { hemimetric: false, finish }, options, context);
    case 'schedule':
      return solveSchedule(problem, options, context);
    case 'primal-dual':
      return solveByPrimalDual(problem, options, context);
    case 'lp-round':
      return solveByLpRounding(problem, options, context);
    case 'packing':
      return solveByPacking(problem, options, context);
  }
}

function isSparse({ size, arcs, ballots, jobs }: Problem): boolean {
  if (ballots.length > 0 || jobs) return false;
  return size > LIMITS.denseVertices || arcs.targets.length < SPARSE_FRACTION * size * size;
}
