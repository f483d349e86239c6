/**
 * Scheduling as vertex cover, starting from Smith's rule.
 *
 * Christoph Ambühl and Monaldo Mastrolilli, "Single Machine Precedence Constrained Scheduling Is a Vertex Cover
 * Problem", 2009.
 * Wayne E. Smith, "Various Optimizers for Single-Stage Production", 1956.
 */
import { costOf, jobTicks } from '../../problem/cost';
import { identityOrder, type Problem } from '../../problem/problem';
import type { Engines } from '../engines';
import { Random } from '../random';
import type { MethodOutcome, RepairReport, SolveContext, SolveOptions } from '../types';
import { reduceToUnits, type Units, valueOf } from '../units';
import { feasibleOrder, isWhole, type JobSet, scheduleCost, smithOrder, subset } from './jobSet';
import type { Reversal } from './repair';
import { ScheduleStages } from './stages';

const REPORT_INTERVAL_MS = 50;
const LOGGED_STEPS = 200;

/** One machine, precedences, and the least sum of weight × completion time. The problem has jobs and rules only. */
export function solveSchedule(problem: Problem, options: SolveOptions, context: SolveContext): MethodOutcome {
  const { jobs, units, smithBound } = jobsOf(problem);
  const stages = new ScheduleStages(new Random(options.seed), () => context.shouldStop());
  const engines = (): Engines => ({ finder: stages.finder, prover: stages.prover });
  const root = stages.open(jobs, false);
  root.bound = smithBound;

  let nextReport = 0;
  let reported: Int32Array | undefined;
  while (!root.isSolved) {
    // The clock decides only when progress is reported, never what is searched.
    if (performance.now() >= nextReport) {
      const order = root.plan.vertices;
      context.report({
        order: order === reported ? undefined : order,
        lowerBound: valueOf(units, root.bound),
        engines: engines(),
      });
      reported = order;
      nextReport = performance.now() + REPORT_INTERVAL_MS;
    }
    if (context.shouldStop())
      return { order: root.plan.vertices, lowerBound: valueOf(units, root.bound), engines: engines() };
    root.step();
  }

  const { vertices: order, reversals } = root.plan;
  const cost = costOf(problem, order);
  return {
    order,
    lowerBound: valueOf(units, root.bound),
    engines: engines(),
    coverSolved: stages.hasRepaired,
    cover: { value: cost, rows: stages.rows },
    repair: repairReport(reversals, cost, units),
  };
}

/** The jobs in the largest units that fit, numbered by Smith's rule as far as the precedences allow. */
function jobsOf(problem: Problem): { jobs: JobSet; units: Units; smithBound: number } {
  const { size, scale, before } = problem;
  const none = { time: new Float64Array(size), weight: new Float64Array(size) };
  const { time, weight } = problem.jobs ? jobTicks(problem.jobs, scale) : none;
  const ticksPerUnit = reduceToUnits(time, scale).ticksPerUnit * reduceToUnits(weight, scale).ticksPerUnit;
  const written = { size, vertices: identityOrder(size), time, weight, successors: before };
  const unconstrained = smithOrder(written);
  return {
    jobs: subset(written, feasibleOrder(before, unconstrained)),
    units: { whole: isWhole(written), ticksPerUnit, scale },
    smithBound: scheduleCost(written, unconstrained),
  };
}

/** The repairs of all blocks as one. A cover of jobs has no contradicting pair: its contradictions are its 3-cycles. */
function repairReport(reversals: readonly Reversal[], finalCost: number, units: Units): RepairReport {
  let excess = reversals.reduce((sum, { saved }) => sum + saved, 0);
  let cycles = reversals.reduce((sum, { cyclesRemoved }) => sum + cyclesRemoved, 0);
  const log = reversals.slice(0, LOGGED_STEPS).map(({ saved, cyclesRemoved, ...step }) => ({
    ...step,
    set: 'opposite' as const,
    contradicting: [],
    dropped: [],
    contradictionsBefore: cycles,
    contradictionsAfter: (cycles -= cyclesRemoved),
    costBefore: finalCost + valueOf(units, excess),
    costAfter: finalCost + valueOf(units, (excess -= saved)),
  }));
  return { steps: reversals.length, log };
}
