/**
 * Rows of a covering problem: in each, the entries must add up to at least 1 (or to `needs[row]`).
 * An entry is a column c, standing for x[c], or its complement ~c, standing for 1 - x[c]. One may repeat.
 */
export class Rows {
  /** Row r is `entries[starts[r] .. starts[r + 1])`. */
  readonly starts: number[] = [0];
  readonly entries: number[] = [];
  readonly needs: number[] = [];

  get count(): number {
    return this.needs.length;
  }

  add(entries: ArrayLike<number>, need = 1): void {
    for (let i = 0; i < entries.length; i++) this.entries.push(entries[i]);
    this.starts.push(this.entries.length);
    this.needs.push(need);
  }

  /** By how much x exceeds what a row needs; negative when it violates the row. */
  slack(row: number, x: Float64Array): number {
    let sum = -this.needs[row];
    for (let i = this.starts[row]; i < this.starts[row + 1]; i++) {
      const entry = this.entries[i];
      sum += entry < 0 ? 1 - x[~entry] : x[entry];
    }
    return sum;
  }

  filtered(keep: (row: number) => boolean): Rows {
    const kept = new Rows();
    for (let row = 0; row < this.count; row++) {
      if (keep(row)) kept.add(this.entries.slice(this.starts[row], this.starts[row + 1]), this.needs[row]);
    }
    return kept;
  }
}

/** A row counts as violated when it falls short by more than this. */
export const VIOLATION = 1e-6;

/** Adds a batch of rows that x violates: at least one if there is any, unless the solve was told to stop. */
export type RowFinder = (x: Float64Array, rows: Rows) => void;
