/** How firm each place is, from exact places and resampling: as JSON, by name and with places from 1, and in words. */
import type { Places, Resampling } from './answers';
import type { Result, Sample } from './types';
import { showNumber, counted, tieCaveat, WHY_CUT_SHORT } from './wording';

export interface PlaceJson {
  readonly name: string;
  /** In the order that `solve` gives. */
  readonly place: number;
  /** Over all optimal orders, when `exact`. Otherwise over those that were found. */
  readonly first: number;
  readonly last: number;
  readonly exact: boolean;
  /** With resamples, once one is done: the central 95% of its places, and its share of first places from 0 to 1. */
  readonly low?: number;
  readonly high?: number;
  readonly firstShare?: number;
}

export interface PlacesJson extends Pick<Result, 'status' | 'cost'> {
  /** Orders whose costs differ by no more than this count as tied; 0 when the status and the places are exact. */
  readonly tolerance: number;
  /** First to last. */
  readonly places: readonly PlaceJson[];
  /** The resamples that were done, and those among them that ended without a proof. */
  readonly resamples?: number;
  readonly unproven?: number;
}

export function placesJson(
  { names, order, status, cost, tolerance }: Result,
  places: Places,
  resampling?: Resampling,
): PlacesJson {
  const intervals = resampling?.done ? resampling : undefined;
  return {
    status,
    cost,
    tolerance: Math.max(tolerance, places.tolerance ?? 0),
    places: order.map((vertex, place) => ({
      name: names[vertex],
      place: place + 1,
      first: places.first[vertex] + 1,
      last: places.last[vertex] + 1,
      exact: places.exact[vertex],
      ...(intervals && {
        low: intervals.low[vertex] + 1,
        high: intervals.high[vertex] + 1,
        firstShare: intervals.firstShare[vertex],
      }),
    })),
    ...(resampling && { resamples: resampling.done, unproven: resampling.unproven }),
  };
}

/** Places from 0 as a reader counts them, such as "3" or "3–5". */
export function placeSpan(first: number, last: number): string {
  return first === last ? showNumber(first + 1) : `${showNumber(first + 1)}–${showNumber(last + 1)}`;
}

/** A range that is not proven says so. */
export function exactSpan({ first, last, exact }: Places, vertex: number): string {
  return placeSpan(first[vertex], last[vertex]) + (exact[vertex] ? '' : ' or wider');
}

export function placesSummary(places: Places): string {
  return placesThatDiffer(places) + tieCaveat(places.tolerance ?? 0);
}

function placesThatDiffer({ first, last, exact, cutShort }: Places): string {
  const moving = first.filter((place, vertex) => place < last[vertex]).length;
  const open = exact.filter((isExact) => !isExact).length;
  const of = `of ${counted(first.length, 'place')}`;
  const differ = `${showNumber(moving)} ${of} ${moving === 1 ? 'differs' : 'differ'} between the best orders.`;
  if (open === 0) return moving === 0 ? 'Every place is the same in all best orders.' : differ;
  const wider = `${counted(open, 'range')} may be wider${cutShort ? `: ${WHY_CUT_SHORT[cutShort]}` : ''}.`;
  return `${moving === 0 ? '' : `${moving < first.length ? 'At least ' : ''}${differ} `}${wider}`;
}

/** Such as "12 voters" or "346 results". */
function samplePhrase(sample: Sample | undefined): string {
  if (!sample || 'whyNot' in sample) return 'evidence';
  const { voters, results } = sample;
  const parts = [voters > 0 && counted(voters, 'voter'), results > 0 && counted(results, 'result')];
  return parts.filter(Boolean).join(' and ');
}

export function resamplingSummary({ wanted, done, unproven, cutShort }: Resampling, sample?: Sample): string {
  const why = cutShort ? `: ${WHY_CUT_SHORT[cutShort]}` : '';
  if (done === 0) return `No resample was solved${why}.`;
  return [
    `Each interval holds the central 95% of the places in ${counted(done, 'resample')} of the ${samplePhrase(sample)}.`,
    done < wanted && cutShort ? ` Of the ${showNumber(wanted)} wanted, the rest were not solved${why}.` : '',
    unproven > 0 ? ` In ${showNumber(unproven)} the order is the best found, not proven.` : '',
  ].join('');
}
