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
}

/** A row counts as violated when it falls short by more than this. */
export const VIOLATION = 1e-6;

/** Adds a batch of rows that x violates: at least one if there is any, unless the solve was told to stop. */
export type RowFinder = (x: Float64Array, rows: Rows) => void;
