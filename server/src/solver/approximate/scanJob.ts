import type { ThreadContext } from '../threadContext';
import { VIOLATION } from '../covering/rows';

/**
 * A job that lasts the whole solve, and helps to scan the `PairDistances` for violated rows (3c). Threads claim one
 * first vertex at a time. Each writes to memory of its own and then stamps it with the round, so a thread that is slow,
 * late or dead can spoil nothing.
 */
export interface ScanJob {
  readonly kind: 'row-scan';
  readonly size: number;
  /** As in `PairDistances`. */
  readonly from: Float64Array;
  readonly into: Float64Array;
  /** Indexed by `ROUND` and `NEXT_VERTEX`. */
  readonly control: Int32Array;
  /** One for each helper. */
  readonly sheets: readonly ScanOutput[];
}

export interface ScanOutput {
  /** At `u * size + v`, the third vertex of the shortest violated cycle that starts u, v; or -1. */
  readonly thirds: Int16Array;
  /** For each u, the round in which its thirds were found. */
  readonly stamps: Int32Array;
}

/** Counts the scans from 1, and is `ENDED` after the last. */
export const ROUND = 0;
export const NEXT_VERTEX = 1;
export const ENDED = -1;

const STOP_POLL_MILLISECONDS = 25;

/** `helperIndex` counts from 0. */
export function runScanJob(job: ScanJob, helperIndex: number, context: ThreadContext): void {
  const shouldStop = (): boolean => context.shouldStop();
  for (let done = 0; !shouldStop();) {
    Atomics.wait(job.control, ROUND, done, STOP_POLL_MILLISECONDS);
    const round = Atomics.load(job.control, ROUND);
    if (round === ENDED) return;
    if (round !== done) scanUnclaimed(job, job.sheets[helperIndex], round, shouldStop);
    done = round;
  }
}

export function scanUnclaimed(job: ScanJob, sheet: ScanOutput, round: number, shouldStop: () => boolean): void {
  while (Atomics.load(job.control, ROUND) === round && !shouldStop()) {
    const u = Atomics.add(job.control, NEXT_VERTEX, 1);
    if (u >= job.size) return;
    scanFrom(job, u, sheet.thirds);
    Atomics.store(sheet.stamps, u, round);
  }
}

/** Looks at the cycles whose first vertex in the guide order is u. */
export function scanFrom({ size, from, into }: ScanJob, u: number, thirds: Int16Array): void {
  for (let v = u + 1; v < size; v++) {
    let room = 1 - VIOLATION - from[u * size + v];
    let third = -1;
    for (let k = u + 1; k < size && room > 0; k++) {
      const rest = from[v * size + k] + into[u * size + k];
      if (rest < room) {
        room = rest;
        third = k;
      }
    }
    thirds[u * size + v] = third;
  }
}
