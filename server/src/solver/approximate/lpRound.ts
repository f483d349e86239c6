/**
 * LP rounding by way of the covering LP.
 *
 * Monaldo Mastrolilli, "The Feedback Arc Set Problem with Triangle Inequality is a Vertex Cover Problem", 2011.
 */
import type { Problem } from '../../problem/problem';
import { repairFractional } from '../repair/fractional';
import type { MethodOutcome, SolveContext, SolveOptions } from '../types';
import { coverByHighs, type CoverTask, coverTask, FORMULATION_3, type FoundCover } from './coverTask';
import { outcomeOf } from './outcome';
import { roundByPivots } from './pivot';

/** The LP of (3) by HiGHS, then fractional repair and pivot rounding. */
export function solveByLpRounding(problem: Problem, options: SolveOptions, context: SolveContext): MethodOutcome {
  const task = coverTask(problem, FORMULATION_3, options.seed, context);
  return repairAndRound(task, (covering) => coverByHighs(covering, 'fractional'));
}

/**
 * From a fractional cover to an order. Should the repair fail its check, the same solver covers the cycles of every
 * length instead: that LP is the LP of (1) in another form, and its repair needs nothing of the weights.
 */
export function repairAndRound(task: CoverTask, solveLp: (task: CoverTask) => FoundCover): MethodOutcome {
  const { instance, columns, random, context } = task;
  const shouldStop = (): boolean => context.shouldStop();
  let cover = solveLp(task);
  let repaired = cover.x && repairFractional(instance, columns, cover.x, shouldStop);
  const fallback = !repaired?.values && !shouldStop();
  if (fallback) {
    const ofAllCycles = solveLp({ ...task, longest: Infinity });
    cover = { ...ofAllCycles, lowerBound: Math.max(cover.lowerBound, ofAllCycles.lowerBound) };
    repaired = cover.x && repairFractional(instance, columns, cover.x, shouldStop, 'all cycles');
  }
  if (!repaired?.values) {
    if (!shouldStop()) throw new Error('The covering LP could not be solved accurately enough to be rounded.');
    return outcomeOf(task, cover, undefined);
  }
  const order = roundByPivots(instance, repaired.values, random, shouldStop);
  return outcomeOf(task, cover, {
    order,
    report: { steps: repaired.steps, log: [], fallback },
    finder: 'pivot rounding',
  });
}
