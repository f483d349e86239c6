import type { Order, Problem } from '../problem/problem';
import type { Ending, HistoryPoint } from '../result/types';
import type { Solution } from '../solver/types';

/** A solve as an analysis sees it, whatever threads it ran on. */
export interface FinishedSolve {
  /** The best that was found, whatever the ending. */
  readonly solution: Solution;
  readonly ending: Ending;
  readonly seconds: number;
  readonly history: readonly HistoryPoint[];
  /** With the ending `fault`, what ended the solve. With any other, what ended a helper thread. */
  readonly fault: Error | undefined;
}

/**
 * Solves a problem within some seconds, with the method, seed and Stop that the caller has chosen. Among orders of equal
 * cost it stays near `target`, if there is one.
 */
export type SolveFunction = (problem: Problem, timeLimit: number, target?: Order) => Promise<FinishedSolve>;
