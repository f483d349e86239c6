import { Sum } from '../../problem/decimal';
import { Rows } from '../covering/rows';
import { type Charge, clip } from './triangleList';

/** A cutting plane is dropped after this many consecutive rounds without a multiplier. */
const IDLE_ROUNDS = 3;
/** Any factor below 2 converges, and the rates are cautious. */
const OVERSHOOT = 1.9;

/** Rows of any length with their multipliers, in the columns of `TriangleList`. */
export class CuttingPlaneList {
  rows = new Rows();
  multipliers: number[] = [];
  private idle: number[] = [];
  /** One over each row's squared length: a step of that size cannot overshoot. */
  private rates: number[] = [];

  add(entries: readonly number[], need: number): void {
    this.rows.add(entries, need);
    this.multipliers.push(0);
    this.idle.push(0);
    let squaredLength = 0;
    for (const entry of entries) for (const other of entries) if (entry === other) squaredLength++;
    this.rates.push(1 / squaredLength);
  }

  /** The rows that `keep` accepts, as a list of their own. */
  copy(keep: (row: number) => boolean = () => true): CuttingPlaneList {
    const copy = new CuttingPlaneList();
    const kept = (values: number[]): number[] => values.filter((_, row) => keep(row));
    copy.rows = this.rows.filtered(keep);
    copy.multipliers = kept(this.multipliers);
    copy.idle = kept(this.idle);
    copy.rates = kept(this.rates);
    return copy;
  }

  withoutIdle(): CuttingPlaneList {
    this.idle = this.idle.map((rounds, row) => (this.multipliers[row] > 0 ? 0 : rounds + 1));
    return this.copy((row) => this.idle[row] < IDLE_ROUNDS);
  }

  /** See `TriangleList.misfit`. */
  misfit(flips: Float64Array): number {
    return this.multipliers.reduce(
      (total, multiplier, row) => total + multiplier * Math.abs(this.rows.slack(row, flips)),
      0,
    );
  }

  /** See `TriangleList.charge`. */
  charge(reducedCosts: Float64Array, factor: number): Charge {
    const { starts, entries, needs } = this.rows;
    const total = new Sum();
    let load = 0;
    for (let row = 0; row < needs.length; row++) {
      const multiplier = this.multipliers[row] * factor;
      if (!(multiplier > 0)) continue;
      let need = needs[row];
      for (let i = starts[row]; i < starts[row + 1]; i++) {
        if (entries[i] >= 0) reducedCosts[entries[i]] -= multiplier;
        else {
          reducedCosts[~entries[i]] += multiplier;
          need--;
        }
      }
      total.add(need * multiplier);
      load += (starts[row + 1] - starts[row]) * multiplier;
    }
    return { bound: total.value, load };
  }

  /** Moves each multiplier in turn towards the one at which its row is just met. */
  sweep(pulls: Float64Array): void {
    const { starts, entries, needs } = this.rows;
    const { multipliers, rates } = this;
    for (let row = 0; row < multipliers.length; row++) {
      let shortfall = needs[row];
      for (let i = starts[row]; i < starts[row + 1]; i++) {
        shortfall -= clip(entries[i] < 0 ? 1 - pulls[~entries[i]] : pulls[entries[i]]);
      }
      const step = Math.max(OVERSHOOT * shortfall * rates[row], -multipliers[row]);
      if (step === 0) continue;
      multipliers[row] += step;
      for (let i = starts[row]; i < starts[row + 1]; i++) {
        if (entries[i] < 0) pulls[~entries[i]] -= step;
        else pulls[entries[i]] += step;
      }
    }
  }
}
