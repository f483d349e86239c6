/** The shapes that the panel and the exported pictures share. Vertices run down the page, first at the top. */
import type { Arc } from '../problem/problem';
import type { Result } from './types';

/** The arcs that point down the order, heaviest first. */
export function keptArcs({ arcs }: Result, places: Int32Array): Arc[] {
  return arcs.items.filter(({ from, to }) => places[from] < places[to]);
}

/** How far an arc bulges: longer arcs go round shorter ones, and the longest fills the room. */
export function reachOf(span: number, longestSpan: number, room: number): number {
  return room * (0.08 + 0.92 * Math.min(1, span / longestSpan) ** 0.6);
}

export function strokeOf(weight: number, heaviest: number, lightest: number): number {
  return heaviest === lightest ? 1.3 : 0.7 + 1.9 * (weight / heaviest);
}

const round = (value: number): number => Math.round(value * 10) / 10;

/** A bow from one height to another beside `x`, bulging right when `reach` is positive and left when negative. */
export function bowPath(x: number, from: number, to: number, reach: number): string {
  const direction = Math.sign(to - from);
  const corner = Math.min(Math.abs(to - from) / 2, Math.abs(reach) * 1.5);
  const turn = `A${round(Math.abs(reach))} ${round(corner)} 0 0 ${reach * direction > 0 ? 1 : 0}`;
  const out = `${turn} ${round(x + reach)} ${round(from + direction * corner)}`;
  return `M${round(x)} ${round(from)}${out}V${round(to - direction * corner)}${turn} ${round(x)} ${round(to)}`;
}

/** The arrowhead of a bow that arrives at (x, y) from the side of `reach`. */
export function headPath(x: number, y: number, reach: number, size: number): string {
  return `M${round(x)} ${round(y)}l${round(Math.sign(reach) * size)} ${round(-size / 2)}v${round(size)}z`;
}

/** About `count` round numbers from `low` to `high`, for an axis. */
export function ticks(low: number, high: number, count: number): number[] {
  if (!(high > low)) return [low];
  const rawStep = (high - low) / Math.max(1, count);
  const power = 10 ** Math.floor(Math.log10(rawStep));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rawStep) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(15)));
}
