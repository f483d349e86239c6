import type { Instance } from '../instance';
import { Random } from '../random';
import { type CycleOptions, PairDistances } from './distances';
import { heaviestFirst } from './heaviestFirst';
import type { PairColumns } from './pairColumns';
import { type RowFinder, type Rows, VIOLATION } from './rows';

export interface ShortCycleOptions extends CycleOptions {
  readonly random?: Random;
  /** The most rows (3c) on any one pair in a batch; 2 by default, and below 256. */
  readonly rowsPerPair?: number;
}

/** Bounds the memory of a batch; it takes some 1,400 vertices to have this many pairs. */
const MOST_TWO_CYCLES = 1_000_000;

/** Finds violated rows of (3): those of (3b) that d shows, and a well-spread batch of (3c). */
export function shortCycleRowFinder(
  instance: Instance,
  columns: PairColumns,
  options: ShortCycleOptions = {},
): RowFinder {
  const d = new PairDistances(instance, columns, options);
  const triangles = new TriangleBatches(d, columns, options);
  return (x, rows) => {
    if (!d.measure(x)) return;
    addTwoCycles(d, rows, options.shouldStop);
    triangles.addBatch(rows);
  };
}

/** Adds the rows (3b) with d(u, v) + d(v, u) below 1. */
export function addTwoCycles(d: PairDistances, rows: Rows, shouldStop?: () => boolean): void {
  const { size, from, into } = d;
  const most = rows.count + MOST_TWO_CYCLES;
  for (let u = 0; u < size && rows.count < most; u++) {
    if (u % 16 === 15 && shouldStop?.()) return;
    for (let v = u + 1; v < size; v++)
      if (from[u * size + v] + into[u * size + v] < 1 - VIOLATION) d.addCycle([u, v], rows);
  }
}

/**
 * Each cycle u, v, k is looked for from its anchor (u, v), the step out of its first vertex in the guide order. The
 * guide pays for that step, so the closer x is to the guide, the fewer anchors are short enough to need a scan.
 */
class TriangleBatches {
  /** The rows of this batch on each pair, both ways round. */
  private readonly uses: Uint8Array;
  private readonly worth: Float64Array;
  private readonly random: Random;
  private readonly rowsPerPair: number;

  constructor(
    private readonly d: PairDistances,
    private readonly columns: PairColumns,
    private readonly options: ShortCycleOptions,
  ) {
    this.uses = new Uint8Array(d.size * d.size);
    this.worth = new Float64Array(d.size);
    this.random = options.random ?? new Random(0);
    this.rowsPerPair = options.rowsPerPair ?? 2;
  }

  addBatch(rows: Rows): void {
    const { d, random } = this;
    this.uses.fill(0);
    const anchors = heaviestFirst(this.anchors(), (anchor) => this.margin(d.column[anchor]) * (0.5 + random.next()));
    const known = rows.count;
    // Only rows that are tight at a best order can prove it, so other rows are added only when few of those are left.
    if (this.options.guide) this.addAlong(anchors, true, rows);
    if (rows.count - known < d.size) this.addAlong(anchors, false, rows);
  }

  private addAlong(anchors: Int32Array, tight: boolean, rows: Rows): void {
    const { size } = this.d;
    for (let i = 0; i < anchors.length; i++) {
      if (i % 64 === 63 && this.options.shouldStop?.()) return;
      if (this.uses[anchors[i]] >= this.rowsPerPair) continue;
      this.addBestRows((anchors[i] / size) | 0, anchors[i] % size, tight, rows);
    }
  }

  /** Pairs that still violate (3b) wait for a later batch: until then x says little about which cycles matter. */
  private anchors(): number[] {
    const { size, from, into } = this.d;
    const anchors = [];
    for (let u = 0; u < size; u++) {
      for (let cell = u * size + u + 1; cell < (u + 1) * size; cell++) {
        if (from[cell] < 1 - VIOLATION && from[cell] + into[cell] >= 1 - VIOLATION) anchors.push(cell);
      }
    }
    return anchors;
  }

  private addBestRows(u: number, v: number, tight: boolean, rows: Rows): void {
    const { d, uses, worth, rowsPerPair } = this;
    const { size, from, into, column } = d;
    const room = 1 - from[u * size + v];
    const thirds = [];
    for (let k = u + 1; k < size; k++) {
      const violation = room - from[v * size + k] - into[u * size + k];
      if (!(violation > VIOLATION) || uses[v * size + k] >= rowsPerPair || uses[u * size + k] >= rowsPerPair) continue;
      const second = column[v * size + k];
      const third = column[k * size + u];
      if (this.isTight(second, third) !== tight) continue;
      // The lightest arc of a row limits what it can add to the bound.
      const lightest = Math.min(this.margin(column[u * size + v]), this.margin(second), this.margin(third));
      worth[k] = violation * lightest * (0.5 + this.random.next());
      thirds.push(k);
    }
    while (thirds.length > 0 && uses[u * size + v] < rowsPerPair) {
      const k = takeBest(thirds, worth);
      d.addCycle([u, v, k], rows);
      this.use(u, v);
      this.use(v, k);
      this.use(k, u);
    }
  }

  /** Whether the guide pays for the anchor alone, and for neither of the row's other two columns. */
  private isTight(second: number, third: number): boolean {
    const { d } = this;
    return !!this.options.guide && !(second >= 0 && d.guidePays(second)) && !(third >= 0 && d.guidePays(third));
  }

  /** What a column costs beyond its opposite; a little more, so that ties can still be told apart. */
  private margin(column: number): number {
    if (column < 0) return Infinity;
    const { costs } = this.columns;
    return Math.abs(costs[column] - costs[column ^ 1]) + costs[column] * 1e-3;
  }

  private use(a: number, b: number): void {
    this.uses[a * this.d.size + b]++;
    this.uses[b * this.d.size + a]++;
  }
}

function takeBest(items: number[], worth: Float64Array): number {
  let best = 0;
  for (let i = 1; i < items.length; i++) if (worth[items[i]] > worth[items[best]]) best = i;
  const item = items[best];
  items[best] = items[items.length - 1];
  items.pop();
  return item;
}
