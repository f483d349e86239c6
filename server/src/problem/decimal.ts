/**
 * Decimals mean what they say: 0.7 + 0.1 is 0.8. Weights are therefore added as whole numbers of ticks, a tick being
 * 1 / scale. A scale of 0 says that no tick fits all weights, and ticks are then plain floating-point values.
 */

/** 10^22 is the largest power of ten that a double holds exactly. */
const MAX_DECIMALS = 22;
/** Below this, multiplying by the scale and rounding recovers the written digits. */
const MAX_SCALED_TICKS = 2 ** 51;

/** Digits after the point in the shortest decimal that reads back as `value`. */
export function decimalsOf(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [digits, exponent = '0'] = String(value).split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** The most digits after the point among the values. */
export function mostDecimals(values: ArrayLike<number>): number {
  let most = 0;
  let scale = 1;
  for (let i = 0; i < values.length; i++) {
    // Printing a number is slow, and few values have more digits than all before them.
    if (Math.floor(values[i]) === values[i] || Math.round(values[i] * scale) / scale === values[i]) continue;
    most = Math.max(most, decimalsOf(values[i]));
    scale = Number(`1e${Math.min(most, MAX_DECIMALS)}`);
  }
  return most;
}

export function largest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  return most;
}

export function totalOf(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** The scale for weights with up to `decimals` digits after the point, none above `heaviest`. */
export function scaleFor(decimals: number, heaviest: number): number {
  if (decimals === 0) return heaviest <= Number.MAX_SAFE_INTEGER ? 1 : 0;
  const scale = Number(`1e${decimals}`);
  return decimals <= MAX_DECIMALS && heaviest * scale <= MAX_SCALED_TICKS ? scale : 0;
}

export function toTicks(value: number, scale: number): number {
  return scale > 1 ? Math.round(value * scale) : value;
}

export function fromTicks(ticks: number, scale: number): number {
  return scale > 1 ? ticks / scale : ticks;
}

/** Removes the floating-point noise from a sum or difference of a few weights. */
export function tidy(value: number, scale: number): number {
  return fromTicks(toTicks(value, scale), scale);
}

/** A running sum whose rounding error does not grow with the number of terms (Neumaier's compensation). */
export class Sum {
  private total = 0;
  private lost = 0;

  add(term: number): void {
    const next = this.total + term;
    this.lost += Math.abs(this.total) >= Math.abs(term) ? this.total - next + term : term - next + this.total;
    this.total = next;
  }

  get value(): number {
    return this.total + this.lost;
  }
}
