import { fromTicks } from '../problem/decimal';

/** Without a whole unit, a bound proves a cost when they agree to this relative precision. */
export const FLOAT_PRECISION = 1e-12;

/** The measure that a solver counts weights in. Whole units let a bound be rounded up to the next one. */
export interface Units {
  /** Every weight is a whole number of units, and sums of them are exact. */
  readonly whole: boolean;
  readonly ticksPerUnit: number;
  readonly scale: number;
}

/** Divides weights, given in ticks, by their greatest common divisor, in place. */
export function reduceToUnits(weights: Float64Array, scale: number): Units {
  if (scale === 0) return { whole: false, ticksPerUnit: 1, scale };
  let divisor = 0;
  let total = 0;
  for (let i = 0; i < weights.length; i++) {
    total += weights[i];
    for (let rest = weights[i]; divisor !== 1 && rest > 0;) [divisor, rest] = [rest, divisor % rest];
  }
  if (divisor > 1) for (let i = 0; i < weights.length; i++) weights[i] /= divisor;
  const ticksPerUnit = Math.max(divisor, 1);
  return { whole: total / ticksPerUnit <= Number.MAX_SAFE_INTEGER, ticksPerUnit, scale };
}

/** An amount in units as the user's number. */
export function valueOf(units: Units, amount: number): number {
  return fromTicks(amount * units.ticksPerUnit, units.scale);
}

/** Strengthens a bound on the cost of an order or a whole cover, allowing for noise in its last digits. */
export function roundBound(whole: boolean, bound: number): number {
  return whole ? Math.max(Math.floor(bound), Math.ceil(bound - 1e-6 - Math.abs(bound) * 1e-13)) : bound;
}

/** Whether a bound shows that nothing costs less than `cost`. */
export function proves(whole: boolean, bound: number, cost: number): boolean {
  return whole ? roundBound(whole, bound) >= cost : bound >= cost - Math.abs(cost) * FLOAT_PRECISION;
}
