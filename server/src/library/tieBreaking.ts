import { arcEffort } from '../analysis/digest';
import { needsMatrix } from '../analysis/pairTable';
import type { FinishedSolve } from '../analysis/run';
import { breakTies } from '../analysis/tiebreak/nearest';
import type { Order } from '../problem/problem';
import { isApproximate } from '../solver/methods';
import type { Limits } from '../workers/deadline';
import { asWorkerFault } from '../workers/fault';
import type { QuestionContext } from './context';

/** A problem within these takes some tens of milliseconds, so its ties are broken on this thread, and with no clock. */
const SMALL = { size: 1_000, effort: 50_000 };
/** The seconds that breaking ties takes. The solve leaves it that time, unless that is over this fraction of the limit. */
const NEEDED = { perVertex: 5e-6, perListedArc: 6e-7, perPair: 1e-7, fraction: 0.1 };
/** On a busy machine a thread can miss its time altogether. Up to this effort, the quickest pass is then made here. */
const MOST_RESCUED_EFFORT = 200_000;
/** What breaking ties may take of the delay that is allowed after the time limit, and after Stop. */
const LATE_SECONDS = { timeLimit: 0.2, stop: 0.15 };

/** Solves, and then chooses among orders of that cost: near `target`, or by default by strength and the file's order. */
export async function solveAndBreakTies(context: QuestionContext, target?: Order): Promise<FinishedSolve> {
  const { pool, problem, method, seed, epsilon, timeLimit, threads, signal, onProgress } = context;
  const solve = (seconds: number): Promise<FinishedSolve> =>
    pool.solve(problem, { method, seed, epsilon }, { timeLimit: seconds, threads, signal, onProgress });
  // An approximation is chosen for the order that its own algorithm gives.
  if (problem.size < 2 || isApproximate(method)) return solve(timeLimit);
  const effort = arcEffort(problem);
  if (problem.size <= SMALL.size && effort <= SMALL.effort) {
    const run = await solve(timeLimit);
    return reordered(run, async () => breakTies({ problem, order: run.solution.order, target }, () => false));
  }

  const needed =
    NEEDED.perVertex * problem.size + (needsMatrix(problem) ? NEEDED.perPair : NEEDED.perListedArc) * effort;
  const run = await solve(needed <= NEEDED.fraction * timeLimit ? timeLimit - needed : timeLimit);
  const limits = limitsAfter(run, context);
  // Even the quickest pass would be ended unfinished, and would only hold up the result.
  if (limits.timeLimit < needed / 2) return run;
  return reordered(run, async () => {
    const question = { problem, order: run.solution.order, target };
    const { value } = await pool.run('breakTies', question, limits);
    return value ?? (effort <= MOST_RESCUED_EFFORT ? breakTies(question, () => true) : undefined);
  });
}

/** The run with another order of the same cost, if one is found, and with the time that this took. */
async function reordered(run: FinishedSolve, find: () => Promise<Order | undefined>): Promise<FinishedSolve> {
  const began = performance.now();
  try {
    const order = (await find()) ?? run.solution.order;
    const seconds = run.seconds + (performance.now() - began) / 1000;
    const history = run.history.map((point, index) =>
      index === run.history.length - 1 ? { ...point, seconds } : point,
    );
    return { ...run, solution: { ...run.solution, order }, seconds, history };
  } catch (error) {
    return { ...run, fault: run.fault ?? asWorkerFault(error) };
  }
}

function limitsAfter(
  { seconds }: FinishedSolve,
  { timeLimit, signal }: QuestionContext,
): Limits & { timeLimit: number } {
  if (signal?.aborted) return { timeLimit: LATE_SECONDS.stop };
  return { timeLimit: Math.max(0, timeLimit - seconds) + LATE_SECONDS.timeLimit, signal };
}
