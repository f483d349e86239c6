import { reportOnBallots } from '../analysis/ballots';
import { opinionsOn } from '../analysis/compare/opinions';
import { findOtherCuts } from '../analysis/cuts/alternatives';
import { tanglesToDraw } from '../analysis/cuts/drawing';
import { arcsOf, digestOf } from '../analysis/digest';
import { narrowMarginGraph } from '../analysis/exactPlaces/narrow';
import { settleEnds } from '../analysis/exactPlaces/settle';
import { enumerateOptima } from '../analysis/optimaRun';
import { solveResamples } from '../analysis/resample/solveResamples';
import { breakTies, type TieQuestion } from '../analysis/tiebreak/nearest';
import { describeWeights } from '../analysis/weights';
import type { Order, Problem } from '../problem/problem';
import { findViolatedTriangle } from '../problem/triangle';
import type { Opinion } from '../result/answers';
import { solveCoverAlone } from '../solver/coverAlone';
import { type HelperJob, runHelperJob } from '../solver/helperJobs';
import { solveProblem } from '../solver/solve';
import type { Solution, SolveContext, SolveOptions } from '../solver/types';
import type { SharedBest } from './sharedBest';
import { exportProblem, importFile } from './files';
import { checked, Reporter } from './reporter';
import type { TaskContext } from './serve';

interface About {
  readonly problem: Problem;
}

interface Reporting extends About {
  readonly shared: SharedBest;
  readonly helpers: number;
}

/**
 * Everything that a worker thread can be asked to do. Inputs and outputs are copied between threads. A task that finds
 * its answer in parts takes a third argument, a function that sends each part.
 */
export const TASKS = {
  solve: lead,
  help,
  optima: enumerateOptima,
  cover: (input: About & { options: Parameters<typeof solveCoverAlone>[1] }, context: TaskContext) =>
    solveCoverAlone(input.problem, input.options, context),
  describeWeights: ({ problem }: About, context: TaskContext) => describeWeights(problem, context.shouldStop),
  violatedTriangle: ({ problem }: About, context: TaskContext) => findViolatedTriangle(problem, context.shouldStop),
  breakTies: (input: TieQuestion, context: TaskContext) => checked(input.problem, breakTies(input, context.shouldStop)),
  narrowPlaces: narrowMarginGraph,
  settlePlaces: settleEnds,
  resample: solveResamples,
  opinions: ({ problem }: About, context: TaskContext, send: (opinion: Opinion) => void) => {
    for (const opinion of opinionsOn(problem, context.shouldStop)) send(opinion);
  },
  digest: ({ problem, order }: About & { order: Order }) => digestOf(problem, order),
  ballots: ({ problem, order }: About & { order: Order }) => reportOnBallots(problem, order),
  arcsOf: ({ problem, vertex, net }: About & { vertex: number; net: boolean }) => arcsOf(problem, vertex, net),
  tangles: ({ problem, order }: About & { order: Order }) => tanglesToDraw(problem, order),
  alternatives: findOtherCuts,
  import: importFile,
  export: exportProblem,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type PartListener<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[2];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

function lead(input: Reporting & { options: SolveOptions }, context: TaskContext): Solution {
  const startHelpers = (job: HelperJob): void => {
    if (input.helpers > 0) context.notify({ kind: 'helper-job', job });
  };
  const solution = solveProblem(input.problem, input.options, { ...reporting(input, context), startHelpers });
  checked(input.problem, solution.order);
  return solution;
}

function help(input: Reporting & { job: HelperJob; index: number }, context: TaskContext): void {
  runHelperJob(input.job, input.index, reporting(input, context));
}

function reporting({ problem, shared, helpers }: Reporting, context: TaskContext): SolveContext {
  const reporter = new Reporter(problem, shared, context.notify);
  const shouldStop = (): boolean => {
    reporter.catchUp();
    return context.shouldStop();
  };
  return { ...context, helpers, shouldStop, report: (progress) => reporter.report(progress) };
}
