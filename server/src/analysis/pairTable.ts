import { jobTicks } from '../problem/cost';
import { toTicks } from '../problem/decimal';
import { findArc, reversed } from '../problem/digraph';
import type { Problem } from '../problem/problem';
import { weightMatrix } from '../problem/weights';

/** Written arcs that fill more of the matrix than this take less room in it than in lists. */
const DENSE_FRACTION = 1 / 4;
/** Sums of the same inexact counts in another order can differ by this much of their size. */
const ROUNDING_NOISE = 1e-15;
const TILE = 32;

/** A number of ticks for each ordered pair of vertices, row by row. A pair that has no entry has 0. */
export interface PairTable {
  readonly size: number;
  /** The row of v is the entries from `starts[v]` up to `starts[v + 1]`. */
  readonly starts: Int32Array;
  /** The column of each entry, ascending within a row. Undefined when every row is full. */
  readonly targets: Int32Array | undefined;
  readonly values: Float64Array;
}

export function columnOfEntry({ starts, targets }: PairTable, row: number, entry: number): number {
  return targets ? targets[entry] : entry - starts[row];
}

export function valueAt(table: PairTable, row: number, column: number): number {
  const { size, starts, targets, values } = table;
  if (!targets) return values[row * size + column];
  const entry = findArc({ size, starts, targets }, row, column);
  return entry < 0 ? 0 : values[entry];
}

/** Whether its tables have every row full. */
export function needsMatrix({ size, arcs, ballots, jobs }: Problem): boolean {
  return ballots.length > 0 || !!jobs || arcs.targets.length > DENSE_FRACTION * size * size;
}

/** What is paid when the row's vertex is behind the column's. Jobs count too. */
export function weightTable(problem: Problem): PairTable {
  const { size, arcs, jobs, scale } = problem;
  if (!needsMatrix(problem)) {
    const values = scale > 1 ? arcs.weights.map((weight) => toTicks(weight, scale)) : arcs.weights;
    return { size, starts: arcs.starts, targets: arcs.targets, values };
  }
  const values = weightMatrix(problem);
  if (jobs) {
    const { time, weight } = jobTicks(jobs, scale);
    for (let a = 0; a < size; a++) {
      for (let b = 0; b < size; b++) if (a !== b) values[a * size + b] += weight[a] * time[b];
    }
  }
  return { size, starts: new Int32Array(size + 1).map((_, row) => row * size), targets: undefined, values };
}

/** The weight one way less the weight the other way. */
export function marginOf({ scale, ballots }: Problem, weight: number, against: number): number {
  const margin = weight - against;
  return scale === 0 && ballots.length > 0 && Math.abs(margin) <= ROUNDING_NOISE * weight ? 0 : margin;
}

/** How much cheaper it is to have the row's vertex ahead of the column's than behind it. It uses up `weights`. */
export function marginTable(problem: Problem, weights = weightTable(problem)): PairTable {
  if (weights.targets) return sparseMargins(weights, weights.targets);
  subtractTranspose(problem, weights.values);
  return weights;
}

/** Merges each row with the same column. */
function sparseMargins({ size, starts, values }: PairTable, targets: Int32Array): PairTable {
  const into = reversed({ size, starts, targets, weights: values });
  const merged = {
    size,
    starts: new Int32Array(size + 1),
    targets: new Int32Array(2 * targets.length),
    values: new Float64Array(2 * targets.length),
  };
  for (let row = 0, out = 0, back = 0, count = 0; row < size; row++) {
    while (out < starts[row + 1] || back < into.starts[row + 1]) {
      const beaten = out < starts[row + 1] ? targets[out] : size;
      const beating = back < into.starts[row + 1] ? into.targets[back] : size;
      merged.targets[count] = Math.min(beaten, beating);
      merged.values[count++] = (beaten <= beating ? values[out++] : 0) - (beating <= beaten ? into.weights[back++] : 0);
    }
    merged.starts[row + 1] = count;
  }
  return merged;
}

/** In place, and tile by tile so that a large matrix stays in the cache. */
function subtractTranspose(problem: Problem, matrix: Float64Array): void {
  const { size } = problem;
  for (let left = 0; left < size; left += TILE) {
    for (let a = left; a < size; a++) {
      for (let b = left, end = Math.min(a, left + TILE); b < end; b++) {
        const margin = marginOf(problem, matrix[a * size + b], matrix[b * size + a]);
        matrix[a * size + b] = margin;
        matrix[b * size + a] = -margin;
      }
    }
  }
}

/** Visits each entry above 0. */
export function forEachPositive(table: PairTable, visit: (row: number, column: number, value: number) => void): void {
  const { size, starts, values } = table;
  for (let row = 0; row < size; row++) {
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
      if (values[entry] > 0) visit(row, columnOfEntry(table, row, entry), values[entry]);
    }
  }
}

/** Visits each row, with the entries for the same pairs the other way round. Those hold until the next visit. */
export function forEachRow(table: PairTable, visit: (row: number, opposites: Float64Array) => void): void {
  const { size, targets, values } = table;
  if (targets) return forEachSparseRow(table, targets, visit);
  // Reading down a column of a large matrix is slow, so several are turned into rows at once.
  const columns = new Float64Array(TILE * size);
  for (let top = 0; top < size; top += TILE) {
    const bottom = Math.min(size, top + TILE);
    copyColumns(values, size, top, bottom, columns);
    for (let row = top; row < bottom; row++) visit(row, columns.subarray((row - top) * size));
  }
}

/** Square by square, so that both the reading and the writing use whole lines of the cache. */
function copyColumns(matrix: Float64Array, size: number, first: number, end: number, rows: Float64Array): void {
  for (let top = 0; top < size; top += TILE) {
    const bottom = Math.min(size, top + TILE);
    for (let b = first; b < end; b++) {
      for (let a = top, to = (b - first) * size; a < bottom; a++) rows[to + a] = matrix[a * size + b];
    }
  }
}

/** Rows ask for their columns in ascending order, so a cursor in each row finds the opposite entries without a search. */
function forEachSparseRow(
  { size, starts, values }: PairTable,
  targets: Int32Array,
  visit: (row: number, opposites: Float64Array) => void,
): void {
  const opposites = new Float64Array(size);
  const cursors = starts.slice(0, size).map((start) => start - 1);
  const columnAtCursor = new Int32Array(size).fill(-1);
  for (let row = 0; row < size; row++) {
    for (let entry = starts[row], end = starts[row + 1]; entry < end; entry++) {
      const other = targets[entry];
      while (columnAtCursor[other] < row)
        columnAtCursor[other] = ++cursors[other] < starts[other + 1] ? targets[cursors[other]] : size;
      opposites[entry - starts[row]] = columnAtCursor[other] === row ? values[cursors[other]] : 0;
    }
    visit(row, opposites);
  }
}
