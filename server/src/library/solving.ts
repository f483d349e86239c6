/** A solve, and the result that shows it. */
import { arcEffort, type Digest, digestOf, outlineOf } from '../analysis/digest';
import type { FinishedSolve, SolveFunction } from '../analysis/run';
import { digraphOf } from '../problem/digraph';
import type { Problem } from '../problem/problem';
import type { Result } from '../result/types';
import { asWorkerFault, WorkerFault } from '../workers/fault';
import type { QuestionContext } from './context';
import { solveAndBreakTies } from './tieBreaking';

const DIGEST_SECONDS = 60;
/** Work of up to this many steps takes less of this thread's time than sending it to another would. */
const QUICK_EFFORT = 100_000;

export function isQuickToList(problem: Problem): boolean {
  return arcEffort(problem) <= QUICK_EFFORT;
}

/** For the analyses that solve variations of the problem. */
export function solverFor(context: QuestionContext): SolveFunction {
  return (problem, timeLimit, target) => solveAndBreakTies({ ...context, problem, timeLimit }, target);
}

/** Passes any fault to `onFault`. The solve has an order all the same: the best that there was. */
export function reportingFault({ onFault }: QuestionContext, solved: FinishedSolve): FinishedSolve {
  if (solved.fault) onFault?.(solved.fault, solved.ending === 'fault');
  return solved;
}

/** `withChains` adds the chain of majorities behind each one that is overruled. */
export async function findResult(context: QuestionContext, withChains = false): Promise<Result> {
  return resultOf(context, await solveAndBreakTies(context), withChains);
}

/** Adds to a solve what it takes to show it, on this thread. */
export function resultOf(context: QuestionContext, solved: FinishedSolve, withChains = false): Result {
  return assemble(context, solved, digestOf(context.problem, solved.solution.order, withChains));
}

/** With chains, for a caller whose thread must stay free: the arcs of a large problem are listed on another. */
export async function findResultInBackground(context: QuestionContext, cancelled: AbortSignal): Promise<Result> {
  const { pool, problem } = context;
  const solved = await solveAndBreakTies(context);
  if (isQuickToList(problem)) return resultOf(context, solved, true);
  const { order } = solved.solution;
  try {
    const { value } = await pool.run('digest', { problem, order }, { signal: cancelled, timeLimit: DIGEST_SECONDS });
    if (!value) throw new WorkerFault('Listing the arcs took too long.');
    return assemble(context, solved, value);
  } catch (error) {
    // The order is still worth having without its arcs.
    const digest = digestOf({ ...problem, ballots: [], arcs: digraphOf(problem.size, [], []) }, order);
    const failed = { ...solved, fault: solved.fault ?? asWorkerFault(error) };
    return assemble(context, failed, { ...digest, groups: undefined, sample: undefined });
  }
}

function assemble(context: QuestionContext, solved: FinishedSolve, digest: Digest): Result {
  const { solution, ending, seconds, history } = reportingFault(context, solved);
  const { status, cost, lowerBound, tolerance, method, engine, guarantee, cover, repair, coverSolved } = solution;
  const claims = { status, cost, lowerBound, tolerance, method, engine, guarantee, cover, repair, coverSolved };
  const order = Array.from(solution.order);
  return { ...outlineOf(context.problem), order, ...claims, ending, seconds, history, ...digest };
}
