import { PairDistances } from '../covering/distances';
import { addLongCycles } from '../covering/longCycles';
import type { Rows } from '../covering/rows';
import { addTwoCycles } from '../covering/shortCycles';
import type { CoverTask } from './coverTask';
import { ENDED, NEXT_VERTEX, ROUND, scanFrom, type ScanJob, type ScanOutput, scanUnclaimed } from './scanJob';

/** Below this many vertices a scan is over before another thread wakes. */
const SMALLEST_SHARED = 48;

/** Finds violated rows with the other threads' help. The rows and their order do not depend on who found them. */
export class SharedScan {
  private readonly d: PairDistances;
  private readonly job: ScanJob;
  private readonly ownSheet: ScanOutput;
  private readonly shouldStop = (): boolean => this.task.context.shouldStop();

  constructor(private readonly task: CoverTask) {
    const { instance, columns, guide, plain, longest, context } = task;
    const { size } = instance;
    const allocate = (cells: number): Float64Array => new Float64Array(new SharedArrayBuffer(8 * cells));
    this.d = new PairDistances(instance, columns, { guide, plain, shouldStop: this.shouldStop }, allocate);
    const helpers = size >= SMALLEST_SHARED && longest > 2 ? context.helpers : 0;
    const sheets = Array.from({ length: helpers }, () => newSheet(size));
    const control = new Int32Array(new SharedArrayBuffer(8));
    this.job = { kind: 'row-scan', size, from: this.d.from, into: this.d.into, control, sheets };
    this.ownSheet = newSheet(size);
    if (helpers > 0) context.startHelpers(this.job);
  }

  /** A `RowFinder`. It gives the shortest kind of row that is violated, since meeting those mends many longer ones. */
  findRows(x: Float64Array, rows: Rows): void {
    const { d, shouldStop } = this;
    const { longest } = this.task;
    const known = rows.count;
    if (!d.measure(x)) return;
    addTwoCycles(d, rows, shouldStop);
    if (rows.count === known && longest > 2) this.addThreeCycles(rows);
    if (rows.count === known && longest > 3) addLongCycles(d, rows, longest, shouldStop);
  }

  /** Ends the other threads' job. */
  dispose(): void {
    this.announce(ENDED);
  }

  private addThreeCycles(rows: Rows): void {
    const { d, job, ownSheet } = this;
    const round = job.control[ROUND] + 1;
    Atomics.store(job.control, NEXT_VERTEX, 0);
    this.announce(round);
    scanUnclaimed(job, ownSheet, round, this.shouldStop);
    for (let u = 0; u < d.size && !this.shouldStop(); u++) {
      const finished = [ownSheet, ...job.sheets].find(({ stamps }) => Atomics.load(stamps, u) === round);
      // Scanning an unfinished vertex again is quick, whereas waiting for its thread could hang.
      if (!finished) scanFrom(job, u, ownSheet.thirds);
      const { thirds } = finished ?? ownSheet;
      for (let v = u + 1; v < d.size; v++) {
        if (thirds[u * d.size + v] >= 0) d.addCycle([u, v, thirds[u * d.size + v]], rows);
      }
    }
  }

  private announce(round: number): void {
    Atomics.store(this.job.control, ROUND, round);
    Atomics.notify(this.job.control, ROUND);
  }
}

function newSheet(size: number): ScanOutput {
  return {
    thirds: new Int16Array(new SharedArrayBuffer(2 * size * size)),
    stamps: new Int32Array(new SharedArrayBuffer(4 * size)),
  };
}
