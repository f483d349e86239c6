/**
 * Zero-half cuts, separated by Gaussian elimination.
 *
 * Alberto Caprara and Matteo Fischetti, "{0, 1/2}-Chvátal-Gomory Cuts", 1996.
 * Arie M. C. A. Koster, Adrian Zymolka and Manuel Kutschka, "Algorithms to Separate {0, 1/2}-Chvátal-Gomory Cuts",
 * 2007.
 */
import { type Rows, VIOLATION } from '../covering/rows';
import type { Effort } from './effort';

const MOST_SLACK = 0.1;
const MOST_ROWS = 4000;
const LEAST_VIOLATION = 0.05;
const MOST_CUTS = 100;
/** Dense cutting planes slow every pivot and gain little. */
const MOST_SUMMANDS = 40;
const MOST_ENTRIES = 30;

interface Cut {
  readonly entries: number[];
  readonly need: number;
  /** How far the cutting plane is from x. */
  readonly depth: number;
}

/** A sum of rows modulo 2. */
interface Combination {
  /** First a bit for each fractional column, then one for each row that is in the sum. */
  readonly bits: Int32Array;
  isOdd: boolean;
  isPivot: boolean;
}

/**
 * Adds rows that every whole cover meets and x does not. Rows whose needs add up to an odd number can be added,
 * halved and rounded up: three cycles of which no arc is in all need two arcs, where the LP takes three halves.
 * That cuts x off when the rows are tight and few fractional columns come an odd number of times, so such sums are
 * sought by Gaussian elimination modulo 2. The rows must have no complemented entries.
 */
export function addZeroHalfCuts(x: Float64Array, rows: Rows, effort: Effort): void {
  const doubt = (column: number): number => Math.min(x[column], 1 - x[column]);
  const columns = [...x.keys()].filter((column) => doubt(column) > VIOLATION).sort((a, b) => doubt(b) - doubt(a));
  const tight = tightRows(x, rows);
  const combinations = combinationsOf(x, rows, tight, columns);
  eliminate(combinations, columns.length, effort);

  const cuts = new Map<number, Cut>();
  for (const { bits, isOdd } of combinations) {
    if (!isOdd || effort.stopped) continue;
    let loss = 0;
    for (let bit = 0; bit < columns.length && loss < 1; bit++) if (has(bits, bit)) loss += doubt(columns[bit]);
    if (loss > 1 - 2 * LEAST_VIOLATION) continue;
    const summands = tight.filter((_, i) => has(bits, columns.length + i));
    const cut = summands.length <= MOST_SUMMANDS ? halvedSum(x, rows, summands) : undefined;
    if (cut && cut.entries.length <= MOST_ENTRIES) cuts.set(cut.depth, cut);
    effort.steps += x.length + tight.length;
  }
  const deepest = [...cuts.values()].sort((a, b) => b.depth - a.depth).slice(0, MOST_CUTS);
  for (const { entries, need } of deepest) rows.add(entries, need);
}

function has(bits: Int32Array, bit: number): boolean {
  return ((bits[bit >> 5] >> (bit & 31)) & 1) === 1;
}

/** The tightest first, and among equals the shortest, since early rows become pivots and end up in many sums. */
function tightRows(x: Float64Array, rows: Rows): number[] {
  const slacks = rows.needs.map((_, row) => Math.round(rows.slack(row, x) / VIOLATION) * VIOLATION);
  const length = (row: number): number => rows.starts[row + 1] - rows.starts[row];
  return [...slacks.keys()]
    .filter((row) => slacks[row] <= MOST_SLACK)
    .sort((a, b) => slacks[a] - slacks[b] || length(a) - length(b))
    .slice(0, MOST_ROWS);
}

function combinationsOf(x: Float64Array, rows: Rows, tight: number[], columns: number[]): Combination[] {
  const bitOf = new Int32Array(x.length).fill(-1);
  columns.forEach((column, bit) => (bitOf[column] = bit));
  return tight.map((row, i) => {
    const bits = new Int32Array(((columns.length + tight.length) >> 5) + 1);
    const flip = (bit: number): number => (bits[bit >> 5] ^= 1 << (bit & 31));
    let need = rows.needs[row];
    flip(columns.length + i);
    for (const column of rows.entries.slice(rows.starts[row], rows.starts[row + 1])) {
      if (bitOf[column] >= 0) flip(bitOf[column]);
      if (x[column] > 0.5) need++;
    }
    return { bits, isOdd: need % 2 === 1, isPivot: false };
  });
}

function eliminate(combinations: Combination[], columns: number, effort: Effort): void {
  for (let bit = 0; bit < columns && !effort.stopped; bit++) {
    const pivot = combinations.find(({ bits, isPivot }) => !isPivot && has(bits, bit));
    effort.steps += combinations.length;
    if (!pivot) continue;
    pivot.isPivot = true;
    for (const other of combinations) {
      if (other === pivot || !has(other.bits, bit)) continue;
      for (let word = 0; word < pivot.bits.length; word++) other.bits[word] ^= pivot.bits[word];
      other.isOdd = other.isOdd !== pivot.isOdd;
      effort.steps += pivot.bits.length >> 2;
    }
  }
}

/**
 * Half the sum of some rows, if it cuts x off. An odd column is evened out by x >= 0 or by x <= 1, whichever is
 * tighter.
 */
function halvedSum(x: Float64Array, rows: Rows, chosen: number[]): Cut | undefined {
  const counts = new Int32Array(x.length);
  let total = 0;
  for (const row of chosen) {
    total += rows.needs[row];
    for (let i = rows.starts[row]; i < rows.starts[row + 1]; i++) counts[rows.entries[i]]++;
  }
  const entries: number[] = [];
  let met = 0;
  let squaredLength = 0;
  counts.forEach((count, column) => {
    const roundsDown = count % 2 === 1 && x[column] > 0.5;
    if (roundsDown) total--;
    const coefficient = (roundsDown ? count : count + 1) >> 1;
    for (let i = 0; i < coefficient; i++) entries.push(column);
    met += coefficient * x[column];
    squaredLength += coefficient ** 2;
  });
  const need = Math.ceil(total / 2);
  return need - met < LEAST_VIOLATION ? undefined : { entries, need, depth: (need - met) / Math.sqrt(squaredLength) };
}
