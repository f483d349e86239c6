/** Answers as programs get them, from `--json`, the library and the panel's export: by name, with places from 1. */
import type { Arc } from '../problem/problem';
import type { BallotReport, Evidence, Optima } from './answers';
import { agreementOf, separateGroups, thinVertices } from './meaning';
import { proofIn } from './proof';
import type { Ending, Result, SolveSummary } from './types';

export interface NamedArc {
  readonly from: string;
  readonly to: string;
  readonly weight: number;
}

/** A pair with more weight for `from` ahead of `to` than against, where the order has `to` ahead. */
export interface OverruledJson {
  readonly from: string;
  readonly to: string;
  readonly margin: number;
  /** On request, where known: `from`, `to`, and on by majorities that are kept, or by rules, back towards `from`. */
  readonly cycle?: readonly string[];
}

/** What a result's JSON has only on request. */
interface Extras {
  readonly ballots?: boolean;
  readonly cycles?: boolean;
}

export interface BallotsJson {
  /** With ballots: who beats every other by a majority. */
  readonly condorcetWinner?: string | null;
  /** On request: the farthest 5,000 ballots. `ballot` counts from 1, in the file's order. */
  readonly ballots?: {
    readonly count: number;
    readonly voters: number;
    readonly meanDistance: number;
    readonly distances: readonly { ballot: number; label?: string; count: number; distance: number; pairs: number }[];
  };
}

export interface ResultJson extends SolveSummary, BallotsJson {
  /** First to last. */
  readonly order: readonly string[];
  /** The broken arcs, heaviest first, up to 10,000. */
  readonly feedbackArcs: readonly NamedArc[];
  readonly feedbackArcCount: number;
  /** The share of all weight that the order keeps, from 0 to 1; null with jobs or without weight. */
  readonly agreement: number | null;
  /** Largest first, up to 10,000. Absent only from the export of a result that was saved without them. */
  readonly overruled?: readonly OverruledJson[];
  readonly overruledCount?: number;
  /** The vertices with under a fifth of the mean evidence, if any. */
  readonly littleEvidence?: readonly string[];
  /** The groups that no arc or rule joins, largest first, if there are several. */
  readonly groups?: readonly (readonly string[])[];
  readonly repair?: { readonly steps: number; readonly fallback?: boolean };
  /** With jobs, in order. */
  readonly schedule?: readonly { name: string; start: number; completion: number }[];
  /** On request: whether no other order is optimal, or null when that is not proven. */
  readonly unique?: boolean | null;
}

export interface ExplanationJson extends ResultJson {
  /** Over the baseline. Exact when both are optimal. */
  readonly extraCost: number;
  /** The best order without the pair forced. */
  readonly baseline: Pick<ResultJson, 'cost' | 'status' | 'tolerance'>;
  readonly evidence: { readonly forAhead: Evidence; readonly forBehind: Evidence };
  readonly moves: readonly { name: string; from: number; to: number }[];
}

export interface OptimaJson extends Omit<Optima, 'orders' | 'places'> {
  readonly orders: readonly (readonly string[])[];
  /** False when the one order listed is only the best found. */
  readonly proven: boolean;
  /** Among `orders`. */
  readonly places: readonly { name: string; first: number; last: number }[];
}

export interface ScoreJson extends BallotsJson {
  readonly cost: number;
  /** The rules `first before second` that the order breaks. */
  readonly broken: readonly { first: string; second: string }[];
}

export interface CoverJson {
  /** With the fixed costs. */
  readonly value: number;
  readonly lowerBound: number;
  readonly ending: Ending;
  /** `value` is how much of the arc is paid for, at most 1. */
  readonly arcs: readonly { from: string; to: string; value: number }[];
}

export function namedArc(names: readonly string[], { from, to, weight }: Arc): NamedArc {
  return { from: names[from], to: names[to], weight };
}

export function orderJson({ names, order, has, timetable }: Result): Pick<ResultJson, 'order' | 'schedule'> {
  const schedule = timetable.map(({ job, start, completion }) => ({ name: names[job], start, completion }));
  return { order: order.map((vertex) => names[vertex]), ...(has.jobs && { schedule }) };
}

export function resultJson(result: Result, ballots?: BallotReport, extras: Extras = {}): ResultJson {
  const { names, method, guarantee, ending, brokenArcs, cover, repair, reading } = result;
  const { order, schedule } = orderJson(result);
  return {
    ...proofIn(result),
    order,
    method,
    engine: result.engine,
    guarantee,
    seconds: Number(result.seconds.toFixed(4)),
    ending,
    feedbackArcs: brokenArcs.items.map((arc) => namedArc(names, arc)),
    feedbackArcCount: brokenArcs.count,
    ...meaningJson(result, extras),
    ...(cover && { cover }),
    ...(repair && {
      repair: { steps: repair.steps, ...(repair.fallback !== undefined && { fallback: repair.fallback }) },
    }),
    ...(schedule && { schedule }),
    ...(reading && { reading }),
    ...(ballots && ballotsJson(names, ballots, extras.ballots ?? false)),
  };
}

function meaningJson(
  result: Result,
  { cycles }: Extras,
): Pick<ResultJson, 'agreement' | 'overruled' | 'overruledCount' | 'littleEvidence' | 'groups'> {
  const { names, overruled } = result;
  const named = (vertices: readonly number[]): string[] => vertices.map((vertex) => names[vertex]);
  const [thin, groups] = [thinVertices(result), separateGroups(result)];
  return {
    agreement: agreementOf(result),
    overruled: overruled?.items.map(({ from, to, margin, chain }) => ({
      from: names[from],
      to: names[to],
      margin,
      ...(cycles && chain && { cycle: named([from, ...chain.map((link) => link.from)]) }),
    })),
    overruledCount: overruled?.count,
    ...(thin.length > 0 && { littleEvidence: named(thin) }),
    ...(groups.length > 0 && { groups: groups.map(named) }),
  };
}

export function ballotsJson(names: readonly string[], report: BallotReport, withDistances: boolean): BallotsJson {
  const { ballots, voters, meanDistance, condorcetWinner } = report;
  const distances = ballots.items.map(({ index, name, count, distance, pairs }) => ({
    ballot: index + 1,
    ...(name !== undefined && { label: name }),
    count,
    distance,
    pairs,
  }));
  return {
    condorcetWinner: condorcetWinner === null ? null : names[condorcetWinner],
    ...(withDistances && { ballots: { count: ballots.count, voters, meanDistance, distances } }),
  };
}

export function optimaJson(names: readonly string[], optima: Optima & { proven: boolean }): OptimaJson {
  const { orders, places, cutShort, ...rest } = optima;
  return {
    ...rest,
    orders: orders.map((order) => order.map((vertex) => names[vertex])),
    ...(cutShort && { cutShort }),
    places: orders[0].map((vertex) => ({
      name: names[vertex],
      first: places.first[vertex] + 1,
      last: places.last[vertex] + 1,
    })),
  };
}
