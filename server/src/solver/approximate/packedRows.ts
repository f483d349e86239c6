import { Sum } from '../../problem/decimal';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
const SEARCH_STEPS = 24;
/** Covers the rounding error of loads that are sums of millions of amounts. */
const SAFETY = 1 - 1e-10;

/** Amounts packed into rows: a solution of the dual LP, once it is scaled. Only each column's load is kept. */
export class PackedRows {
  private readonly loads: Float64Array;
  private total = new Sum();
  /** How many times over the packing uses a column that the cover needs. */
  private fullness = 0;

  constructor(private readonly costs: Float64Array) {
    this.loads = new Float64Array(costs.length);
  }

  add(entries: readonly number[], first: number, end: number, amount: number): void {
    // What the row of a single pair can take is worked out exactly at the end.
    if (end - first === 2 && entries[first] === (entries[first + 1] ^ 1)) return;
    for (let i = first; i < end; i++) this.loads[entries[i]] += amount;
    this.total.add(amount);
  }

  endPhase(rate: number): void {
    this.fullness += rate;
  }

  clear(): void {
    this.loads.fill(0);
    this.total = new Sum();
    this.fullness = 0;
  }

  /** The best bound that any scale gives. The value is concave in the scale, so a golden-section search finds it. */
  bound(): number {
    let [low, high] = [0, 2 / this.fullness];
    let inner = GOLDEN * high;
    let best = this.valueAt(inner);
    for (let step = 0; step < SEARCH_STEPS; step++) {
      const other = low + high - inner;
      const value = this.valueAt(other);
      const worse = value > best ? inner : other;
      if (value > best) [inner, best] = [other, value];
      if (worse < inner) low = worse;
      else high = worse;
    }
    return Math.max(best, this.valueAt(0));
  }

  /**
   * What a feasible dual is worth at least: scale the amounts, take back the excess on each overfull column from the
   * rows through it, and give the row of each pair all the room that is left on both its columns.
   */
  private valueAt(scale: number): number {
    const { costs, loads } = this;
    let value = scale * this.total.value;
    let excess = 0;
    for (let column = 0; column < costs.length; column += 2) {
      const room = costs[column] - scale * loads[column];
      const oppositeRoom = costs[column + 1] - scale * loads[column + 1];
      if (room < 0) excess -= room;
      if (oppositeRoom < 0) excess -= oppositeRoom;
      if (room > 0 && oppositeRoom > 0) value += Math.min(room, oppositeRoom);
    }
    return value * SAFETY - excess;
  }
}
