/**
 * Dual ascent on a covering LP, by Hildreth's method within a proximal point method.
 *
 * Clifford Hildreth, "A Quadratic Programming Procedure", 1957.
 * R. Tyrrell Rockafellar, "Monotone Operators and the Proximal Point Algorithm", 1976.
 */
import { dualBound } from '../../covering/dualBound';
import type { Random } from '../../random';
import type { Effort } from '../effort';
import { BROKEN, FREE, KEPT } from './decisions';
import { RowPool } from './rowPool';
import type { WasmScratch } from './scratch';

/** A row with no multiplier and more slack than this is skipped for a round. */
const MOST_SLACK = 0.1;
const SHARPNESS = { least: 0.3, most: 1e9 };
/** The ratio of the two misfits that the sharpness aims for. */
const BALANCE = 0.3;
/** A column that comes twice in a row moves its sum four times as much, and is counted generously to be safe. */
const REPEATED_SLOPE = 10;
/** Rows are swept in classes of equal length, which the processor predicts well. Longer ones share the last class. */
const LENGTH_CLASSES = 32;

/**
 * Finds multipliers for the rows of a pool. Each arc's value is tied to a centre by a quadratic term, which makes the
 * dual smooth enough to be climbed one multiplier at a time, and the centre follows the value. At given multipliers the
 * value is the arc's strain, clipped to [0, 1], where strain = centre - slope × reduced cost.
 */
export class CycleAscent {
  readonly pool = new RowPool();
  /** The centres: how far each arc is broken. They tend to a solution of the LP. */
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  /** What `bound` would give, but for rounding errors. */
  estimate = 0;
  /** The Lagrangian at the values and multipliers. It is no bound, but comes close to the LP's value much sooner. */
  level = 0;
  /** A column's slope is this over its cost. */
  sharpness = 1;
  private readonly slopes: Float64Array;

  /** The costs of free arcs must be positive. */
  constructor(
    readonly costs: Float64Array,
    readonly decisions: Int8Array,
    private readonly scratch: WasmScratch,
    private readonly effort: Effort,
  ) {
    this.values = new Float64Array(costs.length);
    this.reducedCosts = costs.slice();
    this.slopes = new Float64Array(costs.length);
  }

  round(sweeps: number, random: Random): void {
    const { pool, values, effort } = this;
    const working = this.byLength(random.shuffle(this.workingRows()));
    // An even number of columns, of which the one after the arcs pads rows.
    const columns = (values.length + 2) & ~1;
    const sizes = [16 * columns, 8 * columns, 32 * working.length, 4 * (pool.entryCount + pool.count)];
    const { buffer, addresses, routines } = this.scratch.layOut(...sizes);
    const [columnsAt, centresAt, rowsAt, entriesAt] = addresses;
    const centres = new Float64Array(buffer, centresAt, columns).fill(0, values.length);
    const rows = new Float64Array(buffer, rowsAt, 4 * working.length);
    centres.set(values);
    this.writeColumns(new Float64Array(buffer, columnsAt, 2 * columns));
    const entries = this.writeRows(working, rows, new Int32Array(buffer, entriesAt), columnsAt, entriesAt);
    for (let sweep = 0; sweep < sweeps && !effort.stopped; sweep++) {
      routines.sweep(rowsAt, working.length, entriesAt);
      routines.recentre(columnsAt, columns, centresAt);
      effort.steps += (entries + columns) >> 1;
    }
    values.set(centres.subarray(0, values.length));
    this.readMultipliers(working, rows);
    this.adaptSharpness(this.evaluate());
    effort.steps += 4 * (pool.entryCount + columns);
  }

  /** True for every order that follows the decisions. It leaves the reduced costs that go with it. */
  bound(): number {
    const { pool, decisions } = this;
    if (pool.isContradicted) return Infinity;
    const rows = { starts: pool.starts, entries: pool.entries, needs: pool.needs.subarray(0, pool.count) };
    const box = { lower: new Float64Array(decisions.length), upper: new Float64Array(decisions.length) };
    for (let arc = 0; arc < decisions.length; arc++) {
      box.lower[arc] = Number(decisions[arc] === BROKEN);
      box.upper[arc] = Number(decisions[arc] !== KEPT);
    }
    this.effort.steps += 3 * (pool.entryCount + decisions.length);
    return dualBound(this.costs, rows, pool.multipliers, box, this.reducedCosts);
  }

  /**
   * Works out the reduced costs, the estimate and the level afresh. At an optimum the values fit both the reduced costs
   * and the rows that have a multiplier; this returns the first misfit over the second.
   */
  evaluate(): number {
    const { costs, values, reducedCosts, decisions } = this;
    const { starts, entries, needs, multipliers, count, isContradicted } = this.pool;
    let bound = isContradicted ? Infinity : 0;
    let rowMisfit = Number.MIN_VALUE;
    reducedCosts.set(costs);
    for (let row = 0; row < count; row++) {
      const multiplier = multipliers[row];
      if (multiplier === 0) continue;
      let sum = 0;
      for (let i = starts[row], end = starts[row + 1]; i < end; i++) {
        reducedCosts[entries[i]] -= multiplier;
        sum += values[entries[i]];
      }
      bound += multiplier * needs[row];
      rowMisfit += multiplier * Math.abs(sum - needs[row]);
    }
    let columnMisfit = 0;
    for (let arc = 0; arc < costs.length; arc++) {
      const cost = reducedCosts[arc];
      if (decisions[arc] !== FREE) values[arc] = decisions[arc];
      const least = decisions[arc] === FREE ? (cost - Math.abs(cost)) / 2 : decisions[arc] * cost;
      bound += least;
      columnMisfit += cost * values[arc] - least;
    }
    this.estimate = bound;
    this.level = bound + columnMisfit;
    return columnMisfit / rowMisfit;
  }

  /** A sharper ascent fits the reduced costs better, and the rows worse. */
  private adaptSharpness(misfitRatio: number): void {
    const factor = Math.min(1.4, Math.max(0.8, (misfitRatio / BALANCE) ** 0.3));
    this.sharpness = Math.min(SHARPNESS.most, Math.max(SHARPNESS.least, this.sharpness * factor));
  }

  private workingRows(): Int32Array {
    const { values } = this;
    const { starts, entries, needs, multipliers, count } = this.pool;
    const rows = new Int32Array(count);
    let found = 0;
    for (let row = 0; row < count; row++) {
      let sum = 0;
      if (multipliers[row] === 0) for (let i = starts[row]; i < starts[row + 1]; i++) sum += values[entries[i]];
      if (sum < needs[row] + MOST_SLACK) rows[found++] = row;
    }
    return rows.subarray(0, found);
  }

  private byLength(rows: Int32Array): Int32Array {
    const { starts } = this.pool;
    const classes = new Int32Array(rows.length);
    const firsts = new Int32Array(LENGTH_CLASSES + 2);
    for (let i = 0; i < rows.length; i++) {
      classes[i] = Math.min(LENGTH_CLASSES, (starts[rows[i] + 1] - starts[rows[i]] + 1) >> 1);
      firsts[classes[i] + 1]++;
    }
    for (let i = 1; i < firsts.length; i++) firsts[i] += firsts[i - 1];
    const sorted = new Int32Array(rows.length);
    for (let i = 0; i < rows.length; i++) sorted[firsts[classes[i]]++] = rows[i];
    return sorted;
  }

  private writeColumns(columns: Float64Array): void {
    const { values, reducedCosts, costs, slopes, sharpness, decisions } = this;
    for (let arc = 0; arc < values.length; arc++) {
      slopes[arc] = decisions[arc] === FREE ? sharpness / costs[arc] : 0;
      columns[2 * arc] = values[arc] - slopes[arc] * reducedCosts[arc];
      columns[2 * arc + 1] = slopes[arc];
    }
    columns.fill(0, 2 * values.length);
  }

  /** Returns the number of entries that it wrote. */
  private writeRows(
    working: Int32Array,
    rows: Float64Array,
    words: Int32Array,
    columnsAt: number,
    entriesAt: number,
  ): number {
    const { slopes } = this;
    const { starts, entries, needs, multipliers } = this.pool;
    let written = 0;
    for (let place = 0; place < working.length; place++) {
      const row = working[place];
      let slope = 0;
      for (let i = starts[row], end = starts[row + 1], previous = -1; i < end; previous = entries[i++]) {
        words[written++] = columnsAt + 16 * entries[i];
        slope += (entries[i] === previous ? REPEATED_SLOPE : 1) * slopes[entries[i]];
      }
      if (written & 1) words[written++] = columnsAt + 16 * slopes.length;
      rows[4 * place] = multipliers[row];
      rows[4 * place + 1] = needs[row];
      rows[4 * place + 2] = slope;
      rows[4 * place + 3] = entriesAt + 4 * written;
    }
    return written;
  }

  private readMultipliers(working: Int32Array, rows: Float64Array): void {
    const { multipliers, idleRounds, count } = this.pool;
    for (let place = 0; place < working.length; place++) multipliers[working[place]] = rows[4 * place];
    for (let row = 0; row < count; row++) idleRounds[row] = multipliers[row] > 0 ? 0 : idleRounds[row] + 1;
  }
}
