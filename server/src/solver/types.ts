import type { Highs } from 'highs';
import type { Order } from '../problem/problem';
import type { Engines } from './engines';
import type { HelperJob } from './helperJobs';
import type { RepairStep } from './repairStep';
import type { MethodName, ThreadContext } from './threadContext';

export type { OrderedPair, RepairStep } from './repairStep';
export type { MethodName, ProgressReport } from './threadContext';

export interface SolveOptions {
  readonly method: MethodName | 'auto';
  readonly seed: number;
  /** The accuracy of `packing`. */
  readonly epsilon: number;
}

export interface RepairReport {
  readonly steps: number;
  /** The first 200 steps. */
  readonly log: readonly RepairStep[];
  /** For a fractional repair: whether it stalled, so that the fallback had to finish. */
  readonly fallback?: boolean;
}

/** What a method found, in the problem's own vertices and weights. */
export interface MethodOutcome {
  /** Obeys the precedences. */
  readonly order: Order;
  /** Proven for the whole problem. An engine may leave its tolerance in it, which `solveProblem` removes. */
  readonly lowerBound: number;
  /** Absent for an order and a bound that were handed in from outside. */
  readonly engines?: Engines;
  /** The cover's value with fixed costs included, and the number of rows that were needed. */
  readonly cover?: { readonly value: number; readonly rows: number };
  readonly repair?: RepairReport;
  /**
   * True when a covering problem was really solved, and repaired if there is a `repair`. Otherwise those two fields
   * come only with a proof, and say that the proven order is itself a least cover, with nothing to repair.
   */
  readonly coverSolved?: boolean;
}

export interface Solution extends MethodOutcome {
  readonly status: 'optimal' | 'feasible';
  /** Recomputed from the order. */
  readonly cost: number;
  /** `auto` when the solve ended before any method began. */
  readonly method: SolveOptions['method'];
  /** What proved the bound or found the order, in words that can follow "Engine:". */
  readonly engine: string;
  /** 0 when the status is exact. Otherwise "optimal" means that no order is cheaper by more than this. */
  readonly tolerance: number;
  readonly guarantee: number | null;
}

/** All that a method knows of the world around it. */
export interface SolveContext extends ThreadContext {
  readonly highs: Highs;
  /** Has every other thread run `runHelperJob` once it is free, and returns at once. They stop with the solve. */
  startHelpers(job: HelperJob): void;
}

/** The chosen method does not apply to the problem. The message names the obstacle and the remedy. */
export class MethodRefused extends Error {}
