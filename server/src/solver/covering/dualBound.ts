/**
 * Bounds that hold whatever tolerances an LP was solved with.
 *
 * Arnold Neumaier and Oleg Shcherbina, "Safe Bounds in Linear and Mixed-Integer Linear Programming", 2004.
 */
import { Sum } from '../../problem/decimal';

/** The least and the greatest value of each column: 0 or 1. */
export interface ColumnBox {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/**
 * The Lagrangian bound of any non-negative multipliers on the rows, for x in the box. Every sum keeps what it loses to
 * rounding, so the result is the true value rounded once, and never passes a whole number that the true value does
 * not pass. Fills in `reducedCosts`.
 */
export function dualBound(
  costs: Float64Array,
  { starts, entries, needs }: Record<'starts' | 'entries' | 'needs', ArrayLike<number>>,
  multipliers: Float64Array,
  { lower, upper }: ColumnBox,
  reducedCosts: Float64Array,
): number {
  const bound = new Sum();
  const lost = new Float64Array(costs.length);
  reducedCosts.set(costs);
  for (let row = 0; row < needs.length; row++) {
    const multiplier = multipliers[row];
    if (!(multiplier > 0 && multiplier < Infinity)) continue;
    // A product would be rounded.
    for (let times = 0; times < needs[row]; times++) bound.add(multiplier);
    for (let i = starts[row]; i < starts[row + 1]; i++) {
      const column = entries[i] < 0 ? ~entries[i] : entries[i];
      const term = entries[i] < 0 ? multiplier : -multiplier;
      if (entries[i] < 0) bound.add(-multiplier);
      const before = reducedCosts[column];
      const added = (reducedCosts[column] = before + term) - before;
      lost[column] += before - (reducedCosts[column] - added) + (term - added);
    }
  }
  for (let column = 0; column < costs.length; column++) {
    const cost = reducedCosts[column] + lost[column];
    if ((cost < 0 ? upper[column] : lower[column]) === 1) {
      bound.add(reducedCosts[column]);
      bound.add(lost[column]);
    }
    reducedCosts[column] = cost;
  }
  return bound.value;
}

/** What a `dualBound` is at least, once a free column is held at the value that its reduced cost penalises. */
export function boundAgainst(bound: number, reducedCost: number): number {
  return bound + Math.abs(reducedCost) - 2 * Number.EPSILON * (Math.abs(bound) + Math.abs(reducedCost));
}
