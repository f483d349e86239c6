import { isNumber } from '../text/numbers';
import type { Cell } from './cells';
import { placeOf } from './places';

const NO_ANSWER =
  /^(|[-–—?]+|[.*]|n\.?\/?a\.?|#n\/a|nan|null|none|\\N|not ranked|no rank|unranked|no (opinion|preference)|abstain|don't know|-99)$/i;
const ABSENT = /^\(?(dns|dnp|dnq|dnpq|dnc|dna|wd|np|abs|absent)\)?$/i;
const FAILED =
  /^\(?(dnf|ret|retired|r|dsq|dq|dqb|disqualified|nc|ex|ocs|bfd|ufd|cut|mc|oom|t\/?o|timeout|fail|failed)\)?[*†‡]?$/i;
const SPOILT = /^(under ?votes?|over ?votes?|skipped)$/i;

/** Whether a voting machine wrote this where a ballot has no mark, or too many. */
export function isSpoilt(text: string): boolean {
  return SPOILT.test(text);
}

/** Whether this says that someone took part and got no result, as `DNF` does. */
export function isFailure(text: string): boolean {
  return FAILED.test(text);
}

/** Whether this stands where a mark is missing. */
export function isNoMark(text: string): boolean {
  return NO_ANSWER.test(text) || ABSENT.test(text) || isFailure(text) || isSpoilt(text);
}

/** What may stand around a mark's number. The first group is the number. */
const DECORATED = [
  /^(.+?) ?%$/,
  // A spread, or a word of explanation: `71.2 ± 0.3`, `71.2 (0.3)`, `1 (best)`, `5 - Excellent`.
  /^([^ ]+?) ?%? ?(?:(?:±|\+\/?-) ?[\d.,]+ ?%?|\([^()]*\)|[-=:] \p{L}.*)$/u,
  // Bold type, a footnote, or a shared place.
  /^(?:\*\*|[T=])?([\d.,]+?)(?:[*†‡=]+)?$/,
  // Two measures of one result, of which the first counts.
  /^(\d+\.\d+) ?\/ ?\d+\.\d+$/,
  // A regatta's points with their reason, in brackets where the race is discarded.
  /^\(?([1-9][\d.]*)(?: [A-Z]{3})?\)?$/,
];

/** The text of the number that a mark such as `71.2%`, `2nd choice` or `1:23.4` stands for. */
export function numberInMark(text: string): string | undefined {
  if (isNumber(text)) return text;
  if (text.length > 100) return undefined;
  if (/^\d*½$/.test(text)) return text.replace('½', '.5');
  const place = placeInMark(text);
  if (place !== undefined) return String(place);
  const clock = /^(?:(\d{1,3}):)?(\d{1,3}):([0-5]\d(?:\.\d+)?)$/.exec(text.replace(/[:,](\d{3})$/, '.$1'));
  if (clock) return (Number(clock[1] ?? 0) * 3600 + Number(clock[2]) * 60 + Number(clock[3])).toFixed(6);
  return DECORATED.map((pattern) => pattern.exec(text)?.[1]).find((number) => number !== undefined && isNumber(number));
}

/** A grid of check boxes lets a voter give "1st, 2nd" to one alternative; the better counts. */
export function placeInMark(text: string): number | undefined {
  const places = text.split(/[,;]/, 50).map(placeOf);
  return places.every((place) => place !== undefined) ? Math.min(...places) : undefined;
}

/** Near enough to tell one kind of column from another; NaN where there is no mark. */
export function roughValue(text: string): number {
  if (/^-?\d+(\.\d+)?$/.test(text) && text !== '-99') return Number(text);
  return isNoMark(text) ? NaN : parseFloat(numberInMark(text)?.replace(',', '.') ?? '');
}

export function isMark(text: string): boolean {
  return numberInMark(text) !== undefined;
}

/** The cell without what stands around its number. One that has none stays, for the error to show. */
export function plainMark(cell: Cell): Cell {
  const text = numberInMark(cell.text);
  return text === undefined || text === cell.text ? cell : { ...cell, text };
}
