/**
 * Multiplicative weights for a covering LP.
 *
 * Serge A. Plotkin, David B. Shmoys and Éva Tardos, "Fast Approximation Algorithms for Fractional Packing and Covering
 * Problems", 1995.
 */
import type { Problem } from '../../problem/problem';
import { coverValue } from '../covering/pairColumns';
import { Rows, VIOLATION } from '../covering/rows';
import type { MethodOutcome, SolveContext, SolveOptions } from '../types';
import { type CoverTask, coverTask, FORMULATION_3, type FoundCover, reportBound } from './coverTask';
import { repairAndRound } from './lpRound';
import { PackedRows } from './packedRows';
import { SharedScan } from './sharedScan';

/** The LP of (3) to within 1 + epsilon by multiplicative weights, then fractional repair and pivot rounding. */
export function solveByPacking(problem: Problem, options: SolveOptions, context: SolveContext): MethodOutcome {
  const task = coverTask(problem, FORMULATION_3, options.seed, context);
  return repairAndRound(task, (covering) => coverByPacking(covering, options.epsilon));
}

/** A fractional cover within 1 + epsilon of a feasible dual. After Stop, the best of each so far. */
export function coverByPacking(task: CoverTask, epsilon: number): FoundCover {
  const scan = new SharedScan(task);
  try {
    return new MultiplicativeWeights(task, scan, epsilon).run();
  } finally {
    scan.dispose();
  }
}

/** Keeps a value from underflowing to 0, where no factor could bring it back. */
const SMALLEST_VALUE = 1e-150;
const NEWTON_STEPS = 4;
const PROVER = 'multiplicative weights';

/** A cover's relative error is about the rate, so the rate tends to 0, but slowly enough for the packing to fill. */
function rateOf(phase: number): number {
  return Math.min(1, 3 / phase ** 0.75);
}

/**
 * Each phase shrinks x by the factor e^-rate, and then packs amounts into violated rows until x is a cover again. An
 * amount a multiplies the value of each column in its row by e^(a / cost). No value passes 1, so a column takes about
 * rate × cost in a phase, which makes the packing nearly feasible once scaled. And an amount raises the cost of x by no
 * more than itself, so the packing is worth nearly as much as the covers cost on average.
 */
class MultiplicativeWeights {
  private readonly costs: Float64Array;
  private readonly x: Float64Array;
  private readonly trimmed: Float64Array;
  private readonly packed: PackedRows;
  /** The part of epsilon given up to leave rows a little short, and as much again to leave out tiny values. */
  private readonly tolerance: number;
  private mostRows = 0;

  constructor(
    private readonly task: CoverTask,
    private readonly scan: SharedScan,
    private readonly epsilon: number,
  ) {
    this.costs = task.columns.costs;
    this.x = this.costs.map((cost) => (cost === 0 ? 1 : 0.5));
    this.trimmed = new Float64Array(this.x.length);
    this.packed = new PackedRows(this.costs);
    this.tolerance = Math.min(epsilon, 1) / 8;
  }

  run(): FoundCover {
    const { task, packed } = this;
    const { fixedCost } = task.columns;
    let best: { x: Float64Array | undefined; value: number } = { x: undefined, value: Infinity };
    let bound = 0;
    for (let phase = 1; best.value > (1 + this.epsilon) * (fixedCost + bound); phase++) {
      // The early phases are far from the answer and would spoil the average, so it starts afresh ever more seldom.
      if ((phase & (phase - 1)) === 0) packed.clear();
      if (!this.runPhase(rateOf(phase))) break;
      const value = coverValue(task.columns, this.trimmed);
      if (value < best.value) best = { x: this.trimmed.slice(), value };
      bound = Math.max(bound, packed.bound());
      reportBound(task, bound, PROVER);
    }
    return { x: best.x, lowerBound: fixedCost + bound, rows: this.mostRows, prover: PROVER };
  }

  /** Leaves a cover in `trimmed`, unless it is stopped first. */
  private runPhase(rate: number): boolean {
    const { x, costs } = this;
    const factor = Math.exp(-rate);
    for (let column = 0; column < x.length; column++) {
      if (costs[column] > 0) x[column] = Math.max(x[column] * factor, SMALLEST_VALUE);
    }
    this.packed.endPhase(rate);
    for (let packedRows = 0; ;) {
      const rows = new Rows();
      this.trim();
      this.scan.findRows(this.trimmed, rows);
      for (let row = 0; row < rows.count; row++) {
        if (row % 4096 === 0 && this.task.context.shouldStop()) return false;
        if (rows.slack(row, x) < 0) this.pack(rows, row);
      }
      this.mostRows = Math.max(this.mostRows, (packedRows += rows.count));
      if (rows.count === 0) return !this.task.context.shouldStop();
    }
  }

  /** Scales x up by the tolerance and leaves out tiny values, such that a row which x meets is still met. */
  private trim(): void {
    const { x, trimmed, tolerance } = this;
    const tiny = tolerance / Math.min(this.task.longest, this.task.instance.size);
    const scale = 1 / (1 - 2 * tolerance);
    for (let column = 0; column < x.length; column++) {
      trimmed[column] = x[column] < tiny ? 0 : Math.min(1, x[column] * scale);
    }
  }

  /** Packs the amount that brings a row up to 1. Newton's method comes at it from above, so the row is always met. */
  private pack({ entries, starts }: Rows, row: number): void {
    const { x, costs } = this;
    const [first, end] = [starts[row], starts[row + 1]];
    let shortfall = 1;
    for (let i = first; i < end; i++) shortfall -= x[entries[i]];
    let amount = Infinity;
    for (let i = first; i < end; i++) {
      amount = Math.min(amount, costs[entries[i]] * Math.log1p(shortfall / x[entries[i]]));
    }
    for (let step = 0; step < NEWTON_STEPS; step++) {
      let excess = -1;
      let slope = 0;
      for (let i = first; i < end; i++) {
        const value = x[entries[i]] * Math.exp(amount / costs[entries[i]]);
        excess += value;
        slope += value / costs[entries[i]];
      }
      if (excess < VIOLATION) break;
      amount -= excess / slope;
    }
    for (let i = first; i < end; i++) x[entries[i]] *= Math.exp(amount / costs[entries[i]]);
    this.packed.add(entries, first, end, amount);
  }
}
