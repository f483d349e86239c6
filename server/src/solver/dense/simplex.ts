/**
 * The exact method of the paper: a least cover of (3), then its repair.
 *
 * Monaldo Mastrolilli, "The Feedback Arc Set Problem with Triangle Inequality is a Vertex Cover Problem", 2011.
 */
import { solveCovering } from '../covering/loop';
import { coverOfOrder, coverValue, type PairColumns, pairColumns } from '../covering/pairColumns';
import { Rows } from '../covering/rows';
import { shortCycleRowFinder } from '../covering/shortCycles';
import type { Random } from '../random';
import { repair } from '../repair/repair';
import type { RepairReport, SolveContext } from '../types';
import type { TriangleAscent } from './ascent';
import { oddCycleCuts } from './oddCycles';
import type { DenseProof } from './proof';

const CUT_EFFORT = 1e6;

export interface SimplexResult {
  /** True for every order of the part. */
  readonly bound: number;
  readonly coverValue: number;
  readonly rows: number;
  readonly repair: RepairReport;
}

/**
 * Solves (3) on HiGHS and repairs the cover into the proof's incumbent. The proof supplies the guiding order and the
 * first rows. Without the triangle inequality no pair may be paid both ways, which turns (3) into (1).
 */
export function coverAndRepair(
  proof: DenseProof,
  hemimetric: boolean,
  random: Random,
  context: SolveContext,
  onProgress: () => void,
): SimplexResult {
  const { instance, incumbent, ascent } = proof;
  const columns = pairColumns(instance);
  const shouldStop = (): boolean => context.shouldStop();
  const cover = solveCovering(
    {
      costs: columns.costs,
      whole: instance.units.whole,
      integer: true,
      start: coverOfOrder(columns, incumbent.order),
      rows: firstRows(columns, ascent, hemimetric),
      findRows: shortCycleRowFinder(instance, columns, { guide: incumbent.order, random, shouldStop }),
      findCuts(x, rows) {
        const { cuts } = oddCycleCuts(flipsOf(columns, x, instance.size), instance.size, CUT_EFFORT, random);
        for (const { entries, need } of cuts) addRow(columns, entries, need, rows);
      },
      round(x) {
        incumbent.offerRounded(flipsOf(columns, x, instance.size), 2);
        onProgress();
        return coverOfOrder(columns, incumbent.order);
      },
      onBound(bound, prover) {
        if (bound + columns.fixedCost >= proof.bound || proof.closes(bound + columns.fixedCost)) proof.prover = prover;
        proof.raise(bound + columns.fixedCost);
        onProgress();
      },
    },
    context,
  );
  const x = cover.x as Float64Array;
  const { order, report } = repair(instance, columns, x, shouldStop);
  incumbent.offer(order);
  return {
    bound: cover.lowerBound + columns.fixedCost,
    coverValue: coverValue(columns, x),
    rows: cover.rows,
    repair: report,
  };
}

function firstRows(columns: PairColumns, ascent: TriangleAscent, hemimetric: boolean): Rows {
  const rows = new Rows();
  for (let column = 0; column < columns.count; column += 2) {
    rows.add([column, column + 1]);
    if (!hemimetric) rows.add([~column, ~(column + 1)]);
  }
  for (const { entries, need } of ascent.activeRows()) addRow(columns, entries, need, rows);
  return rows;
}

/** Adds a row that is given in the columns of `TriangleAscent`. A comparable pair is never flipped, so it is a constant. */
function addRow({ columnAt }: PairColumns, entries: number[], need: number, rows: Rows): void {
  const kept = [];
  for (const entry of entries) {
    const unflipped = columnAt[entry < 0 ? ~entry : entry];
    if (unflipped >= 0) kept.push(entry < 0 ? unflipped : unflipped ^ 1);
    else if (entry < 0) need--;
  }
  if (need > 0) rows.add(kept, need);
}

/** A cover as `TriangleAscent` holds a solution. */
function flipsOf({ count, cells }: PairColumns, x: Float64Array, size: number): Float64Array {
  const flips = new Float64Array(size * size);
  for (let column = 0; column < count; column += 2) {
    const total = x[column] + x[column + 1];
    flips[cells[column]] = total > 0 ? x[column + 1] / total : 0;
  }
  return flips;
}
