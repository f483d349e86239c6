/** The sentences and numbers that the terminal, the panel and the exports share. */
import { counted, formatCount } from '../language/report';
import { mostDecimals, scaleFor, tidy } from '../problem/decimal';
import type { BallotReport, Optima } from './answers';
import type { CostAndBound } from './proof';
import type { Listed, Result, StatedReading } from './types';

export { counted };

/** Made when it is first needed: loading the locale's data takes longer than a small solve. */
let compact: Intl.NumberFormat | undefined;

export function showNumber(value: number): string {
  if (Number.isSafeInteger(value)) return formatCount(value);
  const size = Math.abs(value);
  return size < 1e-6 || size >= 1e18
    ? Number(value.toPrecision(12)).toExponential()
    : formatCount(Number(value.toPrecision(15)));
}

/** For measured times, means and bounds from floating-point work, whose last digits mean nothing. */
export function roughly(value: number): string {
  return Math.abs(value) >= 100 ? showNumber(Math.round(value)) : showNumber(Number(value.toPrecision(3)));
}

export function duration(seconds: number): string {
  return seconds < 0.01 ? 'under 0.01 s' : `${roughly(Number(seconds.toFixed(2)))} s`;
}

/** At most about five characters, for the inside of a cell. */
export function briefly(value: number): string {
  compact ??= new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3, notation: 'compact' });
  return value !== 0 && value < 0.001 ? value.toExponential(0) : compact.format(value);
}

/** A lower bound without its meaningless last digits. It is rounded down, so that it stays a bound. */
export function bound(value: number): string {
  if (Number.isInteger(value) || Number(value.toPrecision(9)) === value) return showNumber(value);
  const unit = 10 ** Math.min(0, Math.floor(Math.log10(Math.abs(value))) - 5);
  return showNumber(Math.floor(value / unit) * unit);
}

/** A difference of two costs, without the rounding error of subtracting decimals. */
export function difference(a: number, b: number): number {
  const larger = Math.max(Math.abs(a), Math.abs(b));
  const scale = scaleFor(mostDecimals([a, b]), larger);
  if (scale > 0) return tidy(a - b, scale);
  const decimals = 14 - Math.floor(Math.log10(larger));
  return Number((a - b).toFixed(Math.max(0, Math.min(100, decimals))));
}

/** How far a cost may be above the best, rounded up; undefined when the bound says nothing. */
export function gap(cost: number, lowerBound: number): string | undefined {
  if (lowerBound <= 0) return undefined;
  const percent = Number(((100 * (cost - lowerBound)) / lowerBound).toPrecision(10));
  const unit = percent < 1 ? 0.01 : percent < 100 ? 0.1 : 1;
  return `${showNumber(Math.max(1, Math.ceil(percent / unit - 1e-9)) * unit)}%`;
}

export function verdict({ status, cost, lowerBound, tolerance }: Result): string {
  if (status === 'optimal') return `Proven optimal${within(tolerance)}`;
  const percent = gap(cost, lowerBound);
  return percent ? `Within ${percent} of the bound` : 'Best order found, not proven';
}

export const WHY_TOLERANCE = 'The weights span too many digits for an exact proof.';

/** The reason for the verdict. */
export function verdictDetail({ status, lowerBound, ending, method, guarantee, tolerance }: Result): string {
  if (status === 'optimal') return tolerance > 0 ? WHY_TOLERANCE : 'No order costs less.';
  const why = {
    finished: `The ${method} method ended without a proof${guarantee ? `, within its ratio of ${roughly(guarantee)}` : ''}.`,
    'time-limit': 'The time limit ended the search.',
    stopped: 'Stopped before a proof.',
    fault: 'The solver failed before a proof.',
  }[ending];
  return lowerBound > 0 ? `${why} No order costs less than ${bound(lowerBound)}.` : why;
}

/** A result in a few words, with the figures as the panel has them. */
export function costAndProof({ status, cost, lowerBound, tolerance }: CostAndBound): string {
  if (status === 'optimal') return `Cost ${showNumber(cost)}, proven optimal${within(tolerance)}`;
  return `Cost ${showNumber(cost)}, not proven best (lower bound ${bound(lowerBound)})`;
}

/** What ran. A cover and a repair are mentioned only if they really ran. */
export function methodSummary({ method, engine, seconds, cover, repair, coverSolved }: Result): string {
  const ran = `Method ${method}, ${duration(seconds)}${engine ? `: ${engine}` : ''}.`;
  if (!coverSolved) return ran;
  return [
    ran,
    cover ? ` The cover has value ${bound(cover.value)} and needed ${counted(cover.rows, 'row')}.` : '',
    repair ? ` The repair took ${counted(repair.steps, 'step')}.` : '',
    repair?.fallback ? ' The fractional repair stalled, and its fallback finished the work.' : '',
  ].join('');
}

/** Qualifies "optimal" where the claim is not exact. */
export function within(tolerance: number): string {
  return tolerance > 0 ? ` to within ${roundedUp(tolerance)}` : '';
}

function roundedUp(value: number): string {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return showNumber(Number((Math.ceil(value / unit - 1e-9) * unit).toPrecision(2)));
}

export function readingSentence({ summary }: StatedReading): string {
  return `Read as ${summary}`;
}

/** It follows the verdict, which states any tolerance. */
export function uniqueness(optima: Optima): string {
  return tiesFound(optima) + (optima.tolerance > 0 ? ' Costs within that tolerance count as equal.' : '');
}

/** A sentence to append where ties are not exact. */
export function tieCaveat(tolerance: number): string {
  return tolerance > 0 ? ` Costs within ${roundedUp(tolerance)} count as equal.` : '';
}

export const WHY_CUT_SHORT = {
  stopped: 'the search was stopped',
  'time-limit': 'time ran out',
  unproven: 'the search ended without a proof',
} as const;

function tiesFound({ orders, complete, cutShort }: Optima): string {
  const count = showNumber(orders.length);
  if (complete)
    return orders.length === 1 ? 'It is the only best order.' : `Not unique: ${count} orders share this cost.`;
  if (cutShort === 'cap' && orders.length === 1) return 'Not unique: another order has the same cost.';
  if (cutShort === 'cap') return `Not unique: more than ${count} orders share this cost.`;
  const why = WHY_CUT_SHORT[cutShort ?? 'unproven'];
  return orders.length === 1
    ? `Whether it is the only best order is not known: ${why}.`
    : `Not unique: at least ${count} orders share this cost; ${why}.`;
}

export function brokenSummary({ items, count }: Listed<unknown>): string {
  if (count === 0) return 'This order breaks no arc.';
  const cut = items.length < count ? ` Only the heaviest ${showNumber(items.length)} are listed.` : '';
  return `This order breaks ${counted(count, 'arc')}.${cut}`;
}

export function condorcet({ condorcetWinner }: BallotReport, { names, order }: Result): string {
  if (condorcetWinner === null) return 'There is no Condorcet winner: nobody beats every other head to head.';
  const place = order.indexOf(condorcetWinner) + 1;
  const despite = place === 1 ? '' : ` In this order it takes place ${showNumber(place)}.`;
  return `${names[condorcetWinner]} is the Condorcet winner: it beats every other head to head.${despite}`;
}

/** Cuts a name to a number of characters, for places where the browser cannot. */
export function shorten(name: string, length: number): string {
  const characters = Array.from(name);
  return characters.length <= length ? name : `${characters.slice(0, Math.max(1, length - 1)).join('')}…`;
}

/** Such as "a, b, c and 20 more". */
export function listOf<Item>(items: readonly Item[], show: (item: Item) => string, most = 6): string {
  const more = items.length > most ? ` and ${formatCount(items.length - most)} more` : '';
  return items.slice(0, most).map(show).join(', ') + more;
}
