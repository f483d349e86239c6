import { withBallotsMerged } from '../problem/mergedBallots';
import type { Problem } from '../problem/problem';
import type { SolveOptions } from '../solver/types';
import { SolverPool } from '../workers/pool';
import type { SolveControl } from '../workers/solveRun';
import { SOLVER_SETTINGS } from './questions';
import { settingsOrDefaults } from './settings';

export { asWorkerFault } from '../workers/fault';
export type { LiveProgress } from '../workers/solveRun';

/** The threads of this process. */
export const pool = new SolverPool();

/**
 * All that answering a question needs. A function that takes one answers by vertex number, which is what the language
 * server sends, and throws `MethodRefused` when the question does not apply.
 */
export interface QuestionContext extends SolveOptions, SolveControl {
  /** With equal ballots merged, which gives the same weights sooner. */
  readonly problem: Problem;
  /** With every ballot of the file. */
  readonly asWritten: Problem;
  readonly pool: SolverPool;
  readonly timeLimit: number;
  readonly onFault?: (fault: Error, isFatal: boolean) => void;
}

/** A setting that is missing or out of range takes its default. */
export function contextFor(problem: Problem, settings: object, signal?: AbortSignal): QuestionContext {
  const { method, timeLimit, seed, threads, epsilon } = settingsOrDefaults(SOLVER_SETTINGS, settings);
  const options = { method, timeLimit, seed, threads, epsilon, signal };
  return { ...options, problem: withBallotsMerged(problem), asWritten: problem, pool };
}

/** Gives the context with a fraction of the time that is still left, counting from this call. */
export function startClock(context: QuestionContext): (fraction?: number) => QuestionContext {
  const endsAt = performance.now() / 1000 + context.timeLimit;
  return (fraction = 1) => ({ ...context, timeLimit: fraction * (endsAt - performance.now() / 1000) });
}

/** The solves that a question needs after the first must end in proofs, whatever method the first one used. */
export function exactOptions({ seed, epsilon }: QuestionContext): SolveOptions {
  return { method: 'auto', seed, epsilon };
}
