/**
 * What a lower bound proves. `whole` says that every cost is a whole number. Such a bound must have no rounding error
 * upwards, so that it can be rounded up to the next whole number however large it is.
 */

/** Where costs are not exact, a bound proves a cost when they agree to this relative precision. */
const FLOAT_PRECISION = 4e-13;
/** An inexact bound this far above a cost, relatively, is not explained by rounding. */
const CLEARLY_ABOVE = 1e-9;

/** A defect in a method, which must never pass for a proof. */
export class UnsoundBound extends Error {
  static readonly MESSAGE = 'its lower bound was above the cost of a real order';

  constructor() {
    super(UnsoundBound.MESSAGE);
  }
}

/** Whether costs of this size are summed and compared without rounding. */
export function isExactAt(whole: boolean, cost: number): boolean {
  return whole && cost <= Number.MAX_SAFE_INTEGER;
}

/** Strengthens a bound on the cost of an order or a whole cover. */
export function roundBound(whole: boolean, bound: number): number {
  return whole ? Math.max(Math.floor(bound), Math.ceil(bound - 1e-6)) : bound;
}

/** Whether a bound shows that nothing costs less than `cost`. */
export function proves(whole: boolean, bound: number, cost: number): boolean {
  return isExactAt(whole, cost) ? roundBound(whole, bound) >= cost : bound >= cost * (1 - FLOAT_PRECISION);
}

/** Rounds a bound that must hold for a known solution of this cost. Throws `UnsoundBound` if it does not. */
export function checkedBound(whole: boolean, bound: number, cost: number): number {
  const rounded = roundBound(whole, bound);
  if (rounded > (isExactAt(whole, cost) ? cost : cost * (1 + CLEARLY_ABOVE))) throw new UnsoundBound();
  return Math.min(rounded, cost);
}

/** An inexact bound, lowered by what `proves` forgives and by its rounding errors, so that it is true. */
export function withoutTolerance(bound: number): number {
  return bound * (1 - 1.25 * FLOAT_PRECISION);
}
