import type { Highs } from 'highs';
import type { Order } from '../problem/problem';
import type { HelperJob } from './helperJobs';

export type MethodName = 'cover' | 'cycles' | 'schedule' | 'primal-dual' | 'lp-round' | 'packing' | 'search';

export interface SolveOptions {
  readonly method: MethodName | 'auto';
  readonly seed: number;
  /** The accuracy of `packing`. */
  readonly epsilon: number;
}

/** A pair in the paper's sense: `[i, j]` puts i ahead of j. */
export type Pair = readonly [ahead: number, behind: number];

/** One step of a repair, enough to replay it. */
export interface RepairStep {
  /** The vertex v whose sets were used. */
  readonly vertex: number;
  /** One basic triple (a, c, b) that v is in; for jobs, one 3-cycle. */
  readonly triple: readonly [number, number, number];
  /** Which of S_v and E_v was reversed, or the arcs opposite v in 3-cycles for jobs. */
  readonly set: 'S' | 'E' | 'opposite';
  /** The pairs that the cover had both ways round before the step; the first 200. */
  readonly contradicting: readonly Pair[];
  readonly contradictionsBefore: number;
  readonly contradictionsAfter: number;
  /** Taken out of the cover: M_v, and what making it minimal again removed; the first 200. */
  readonly dropped: readonly Pair[];
  /** Turned round, as they stood before; the first 200. */
  readonly reversed: readonly Pair[];
  /** The value of the whole cover, fixed costs included. */
  readonly costBefore: number;
  readonly costAfter: number;
}

export interface RepairReport {
  readonly steps: number;
  /** The first 200 steps. */
  readonly log: readonly RepairStep[];
  /** For a fractional repair: whether it stalled, so that the fallback had to finish. */
  readonly fallback?: boolean;
}

/** What a method found, in the problem's own vertices and weights. */
export interface Outcome {
  /** Obeys the precedences. */
  readonly order: Order;
  /** Proven for the whole problem. */
  readonly lowerBound: number;
  /** The cover's value with fixed costs included, and the number of rows that were needed. */
  readonly cover?: { readonly value: number; readonly rows: number };
  readonly repair?: RepairReport;
}

export interface Solution extends Outcome {
  readonly status: 'optimal' | 'feasible';
  /** Recomputed from the order. */
  readonly cost: number;
  readonly method: MethodName;
  readonly guarantee: number | null;
}

/** News from a running solve. Whoever receives it keeps the cheapest order and the highest bound. */
export interface Progress {
  readonly method?: MethodName;
  /** The receiver copies it before `report` returns. */
  readonly order?: Order;
  readonly lowerBound?: number;
}

/** All that a method knows of the world around it. */
export interface SolveContext {
  readonly highs: Highs;
  /** True after Stop or the time limit. Costs about a clock reading; poll it at least every 50 ms. */
  shouldStop(): boolean;
  /** May be Infinity. Nothing that can lead to an early end may depend on it, or runs would not repeat. */
  secondsLeft(): number;
  report(progress: Progress): void;
  /** The threads besides this one; may be 0. */
  readonly helpers: number;
  /** Has every other thread run `runHelperJob` once it is free, and returns at once. They stop with the solve. */
  startHelpers(job: HelperJob): void;
}

/** The chosen method does not apply to the problem. The message names the obstacle and the remedy. */
export class MethodRefused extends Error {}
