/** What an answer is. All of it is plain JSON. A vertex is an index into `names`, and places count from 0. */
import type { Arc, ArcEvidence, Rule } from '../problem/problem';
import type { RepairStep } from '../solver/repairStep';
import type { CostAndBound } from './proof';

export type Method = 'cover' | 'cycles' | 'schedule' | 'primal-dual' | 'lp-round' | 'packing' | 'search';

export interface HistoryPoint {
  readonly seconds: number;
  /** Of the best order so far. */
  readonly cost: number;
  readonly lowerBound: number;
}

/** The start of a list that may be too long to send, and its full length. */
export interface Listed<Entry> {
  readonly items: readonly Entry[];
  readonly count: number;
}

export interface TimetableEntry {
  readonly job: number;
  readonly start: number;
  readonly completion: number;
  readonly weight: number;
}

/** Why a solve ended. Only `finished` says that the method ran to its own end. */
export type Ending = 'finished' | 'time-limit' | 'stopped' | 'fault';

/** How a file was read. Tables add the role of each column. */
export interface StatedReading {
  readonly format: string;
  readonly shape: string;
  /** In a sentence. */
  readonly summary: string;
}

/** One step of a chain that keeps `from` ahead of `to`. */
export interface Link {
  readonly from: number;
  readonly to: number;
  /** The majority that the order keeps, or null for a rule. */
  readonly margin: number | null;
}

/** A pair with more weight for `from` ahead of `to` than against, where the order has `to` ahead. */
export interface Overruled {
  readonly from: number;
  readonly to: number;
  /** The weight for, less the weight against. */
  readonly margin: number;
  readonly against: number;
  /**
   * Leads from `to` to `from`, so that the majority would close a cycle. Absent far down a long list, where jobs are
   * the cause, and where an unproven order has no cause.
   */
  readonly chain?: readonly Link[];
}

/** What can be resampled, or a sentence that says why nothing can. */
export type Sample = { readonly voters: number; readonly results: number } | { readonly whyNot: string };

/** What is known before solving. */
export interface Outline {
  readonly names: readonly string[];
  /** Which statements the problem has. `arcs` covers written arcs and matrices. */
  readonly has: { readonly arcs: boolean; readonly ballots: boolean; readonly jobs: boolean; readonly rules: boolean };
  /** What the arcs stand for, where the source says. */
  readonly evidence?: ArcEvidence;
}

/** What a result and its JSON have in the same form. */
export interface SolveSummary extends CostAndBound {
  /** `auto` when the solve ended before any method began. */
  readonly method: Method | 'auto';
  /** What proved the bound or found the order. Absent from a result that was saved without it. */
  readonly engine?: string;
  /** The method's ratio, when its conditions hold and the bound shows it. */
  readonly guarantee: number | null;
  readonly seconds: number;
  readonly ending: Ending;
  readonly cover?: { readonly value: number; readonly rows: number };
  /** For an imported file. */
  readonly reading?: StatedReading;
}

/** The answer to a problem, and enough of the problem to draw it. */
export interface Result extends Outline, SolveSummary {
  readonly order: readonly number[];
  /** The arcs that the order breaks, heaviest first, up to 10,000. */
  readonly brokenArcs: Listed<Arc>;
  /** All arcs, kept or broken, from written arcs and ballots together: heaviest first, up to 5,000. */
  readonly arcs: Listed<Arc>;
  /** Largest margin first, up to 10,000. Absent from a result that was saved without it. */
  readonly overruled?: Listed<Overruled>;
  /** Only where some pair has weight both ways: each pair's majority, weighing its margin. Up to 5,000. */
  readonly netArcs?: Listed<Arc>;
  /** Only where no arc or rule joins some groups to the rest: by vertex, its group. The largest is 0. */
  readonly groups?: readonly number[];
  /** Absent from a result that was saved without it. */
  readonly sample?: Sample;
  /** As written, not transitively closed; up to 10,000. */
  readonly rules: Listed<Rule>;
  /** By vertex: the weight of its arcs out, of its arcs in, and of the broken ones among both. */
  readonly totals: {
    readonly out: readonly number[];
    readonly in: readonly number[];
    readonly broken: readonly number[];
  };
  /** In solved order; empty without jobs. */
  readonly timetable: readonly TimetableEntry[];
  /** `log` has the first 200 steps. `fallback` says that a fractional repair stalled and its fallback finished. */
  readonly repair?: { readonly steps: number; readonly log: readonly RepairStep[]; readonly fallback?: boolean };
  /** Whether a cover was really solved. If not, `cover` and `repair` say that the proven order is itself a least one. */
  readonly coverSolved?: boolean;
  /** Up to 500 points, ending with the result. */
  readonly history: readonly HistoryPoint[];
}
