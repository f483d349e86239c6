import type { Order } from '../problem/problem';
import type { Engines } from './engines';

export type MethodName = 'cover' | 'cycles' | 'schedule' | 'primal-dual' | 'lp-round' | 'packing' | 'search';

/** What a running solve reports. Whoever receives it keeps the cheapest order and the highest bound. */
export interface ProgressReport {
  readonly method?: MethodName;
  readonly engines?: Engines;
  /** The receiver copies it before `report` returns. */
  readonly order?: Order;
  readonly lowerBound?: number;
}

/** All that a helping thread knows of the world around it. */
export interface ThreadContext {
  /** True after Stop or the time limit. Costs about a clock reading; poll it at least every 50 ms. */
  shouldStop(): boolean;
  /** May be Infinity. Nothing that can lead to an early end may depend on it, or runs would not repeat. */
  secondsLeft(): number;
  report(progress: ProgressReport): void;
  /** The threads besides this one; may be 0. */
  readonly helpers: number;
}
