/** The answers to questions about a result, in the terms of types.ts. */
import type { Rule } from '../problem/problem';
import type { CostAndBound } from './proof';
import type { Listed } from './types';

/** By vertex, its first and last place. */
export interface PlaceRanges {
  readonly first: readonly number[];
  readonly last: readonly number[];
}

export interface Optima {
  readonly cost: number;
  /** The given order first. It is the only best one when it is alone and `complete` is true. */
  readonly orders: readonly (readonly number[])[];
  /** Proven: there is no other optimal order. */
  readonly complete: boolean;
  /** Orders whose costs differ by no more than this count as tied; 0 when ties are exact. */
  readonly tolerance: number;
  /** Why it is not complete. `cap` says that there certainly are more; `unproven`, that a solve ended with no proof. */
  readonly cutShort?: 'cap' | 'time-limit' | 'stopped' | 'unproven';
  /** By vertex, its first and last place among `orders`. The true range may be wider unless `complete`. */
  readonly places: PlaceRanges;
}

/** The places over all optimal orders. Each end is reached by one; the true range may be wider unless `exact`. */
export interface Places extends PlaceRanges {
  /** By vertex. */
  readonly exact: readonly boolean[];
  /** Where it is above 0, orders whose costs differ by no more than this count as tied. */
  readonly tolerance?: number;
  /** Why some are not exact, once the search has ended. `unproven`: a tie could not be told from a near one. */
  readonly cutShort?: 'time-limit' | 'stopped' | 'unproven';
}

/** The places in the best orders of resamples of the evidence. */
export interface Resampling {
  readonly wanted: number;
  /** The resamples that are solved. While it is 0, the lists are empty. */
  readonly done: number;
  /** Those among them whose order was not proven optimal. */
  readonly unproven: number;
  /** By vertex: the central 95% of its places, and the middle one. */
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly median: readonly number[];
  /** By vertex, from 0 to 1. */
  readonly firstShare: readonly number[];
  /** Why there are fewer than `wanted`. Absent while the resampling goes on. */
  readonly cutShort?: 'time-limit' | 'stopped';
}

export type RankingMethod = 'optimal' | 'borda' | 'copeland' | 'schulze' | 'ranked-pairs' | 'bradley-terry';

export interface Opinion {
  readonly rule: RankingMethod;
  /** It obeys the `before` rules. */
  readonly order: readonly number[];
  readonly cost: number;
}

/** What other ranking methods make of the same evidence. */
export interface Comparison {
  /** `optimal`, which is the given order, comes first. */
  readonly rules: readonly Opinion[];
  /** Those that have no order here. `reason` is a whole sentence. */
  readonly skipped: readonly { readonly rule: RankingMethod; readonly reason: string }[];
}

/** The direct evidence for one vertex being ahead of another. An order that has it behind pays this. */
export interface Evidence {
  /** Written arcs and matrix cells. */
  readonly arcs: number;
  /** The number of voters. */
  readonly ballots: number;
  /** Its own job's weight × the other job's time. */
  readonly jobs: number;
  readonly total: number;
}

export interface Move {
  readonly vertex: number;
  readonly from: number;
  readonly to: number;
}

/** Its bound and status are for the problem with the pair forced. */
export interface Alternative extends CostAndBound {
  readonly kind: 'order';
  readonly order: readonly number[];
  /** Over the given order. Exact when both are optimal; it can be negative when the given one is not. */
  readonly extraCost: number;
  /** Every vertex that changes place, in the new order. */
  readonly moves: readonly Move[];
}

export interface Explanation {
  readonly ahead: number;
  readonly behind: number;
  readonly forAhead: Evidence;
  readonly forBehind: Evidence;
  /** `chain` runs from `behind` to `ahead`, each vertex required to be before the next. */
  readonly outcome: Alternative | { readonly kind: 'forbidden'; readonly chain: readonly number[] };
}

export interface Score {
  readonly cost: number;
  /** Up to 1,000. */
  readonly broken: Listed<Rule>;
}

export interface BallotDistance {
  /** Among the file's ballots, from 0; what `SourceItem` takes. */
  readonly index: number;
  readonly count: number;
  /** The ballot in words, such as `ann > bob = cy`, cut after a few names. Plain text. */
  readonly label: string;
  /** What the file calls it, such as a juror or a race. Plain text. */
  readonly name?: string;
  /** The pairs that it ranks one way and the order the other, out of the `pairs` that it ranks strictly. */
  readonly distance: number;
  readonly pairs: number;
}

export interface BallotReport {
  /** Farthest first, up to 5,000. */
  readonly ballots: Listed<BallotDistance>;
  readonly voters: number;
  /** For each voter. */
  readonly meanDistance: number;
  /** The vertex that beats every other by a majority of the ballots; arcs and rules play no part. */
  readonly condorcetWinner: number | null;
}

export interface WeightsReport {
  /** The triangle inequality holds. */
  readonly hemimetric: boolean;
  /** The two weights of every pair add up to 1. */
  readonly probability: boolean;
  /** The least k for which the k-gonal inequalities hold, or null with a `reason`. */
  readonly leastK: number | null;
  readonly reason?: string;
}

/** Places in the order, from `start` up to but without `end`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface HeatMap {
  /** As asked, but kept within the order. */
  readonly rows: Stretch;
  readonly columns: Stretch;
  /** A cell stands for `step` × `step` places, or fewer at the far edges. */
  readonly step: number;
  readonly width: number;
  readonly height: number;
  /** Row by row, the mean weight of the arcs from the row's vertices to the column's. Below the diagonal is broken. */
  readonly cells: readonly number[];
  /** The heaviest cell. */
  readonly max: number;
}

/** The answers that are at hand when a result is exported. */
export interface Findings {
  readonly optima?: Optima;
  readonly ballots?: BallotReport;
  readonly places?: Places;
  readonly resampling?: Resampling;
  readonly comparison?: Comparison;
}
