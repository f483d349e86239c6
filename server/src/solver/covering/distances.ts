import { precedes } from '../../problem/poset';
import { identityOrder, type Order, placesIn } from '../../problem/problem';
import type { Instance } from '../instance';
import { nearestFeasibleOrder } from '../search/quickOrder';
import type { PairColumns } from './pairColumns';
import type { Rows } from './rows';

export interface CycleOptions {
  /** A good order that obeys the precedences. Scans are quicker and pick better rows the closer it is to the best. */
  readonly guide?: Order;
  /** Formulation (2): a precedence only fixes its own pair, and counts as a step of a cycle. */
  readonly plain?: boolean;
  /** When it says stop, a finder returns with the rows it has, perhaps none. */
  readonly shouldStop?: () => boolean;
}

/**
 * d(u, v) is the least x(u, y) over all y incomparable to u with v <= y. A cycle in d shorter than 1 is a violated
 * row of (16), and each violated row gives such a cycle with no more steps, so the up to n^6 rows of (3) are never
 * listed. A step between comparable vertices can be cut out of a cycle, and is left infinite.
 *
 * Vertices are numbered here by their place in the guide order.
 */
export class PairDistances {
  readonly size: number;
  /** d(u, v) at `u * size + v`, and in `into` at `v * size + u`. */
  readonly from: Float64Array;
  readonly into: Float64Array;
  /** The column that attains d(u, v), or -1 for a constant. */
  readonly column: Int32Array;
  private readonly order: Order;
  private readonly places: Int32Array;

  /** `allocate` gives the memory for `from` and `into`, so that other threads can be shown them. */
  constructor(
    private readonly instance: Instance,
    private readonly columns: PairColumns,
    private readonly options: CycleOptions,
    allocate = (cells: number): Float64Array => new Float64Array(cells),
  ) {
    const { size } = instance;
    this.size = size;
    this.from = allocate(size * size);
    this.into = allocate(size * size);
    this.column = new Int32Array(size * size);
    this.order = nearestFeasibleOrder(instance, options.guide ?? identityOrder(size));
    this.places = placesIn(this.order);
  }

  /** Brings d up to date with x. False when it was told to stop first. */
  measure(x: Float64Array): boolean {
    const { size, from, into } = this;
    for (let u = 0; u < size; u++) {
      if (u % 16 === 15 && this.options.shouldStop?.()) return false;
      this.copyRow(u, x);
      if (!this.instance.poset.isEmpty) {
        if (this.options.plain) this.fixPrecedences(u);
        else this.lookAbove(u);
      }
      for (let v = 0; v < size; v++) into[v * size + u] = from[u * size + v];
    }
    return true;
  }

  /** Adds the row of the cycle through these vertices. */
  addCycle(cycle: readonly number[], rows: Rows): void {
    const entries = [];
    for (let step = 0; step < cycle.length; step++) {
      const column = this.column[cycle[step] * this.size + cycle[(step + 1) % cycle.length]];
      if (column >= 0) entries.push(column);
    }
    rows.add(entries);
  }

  /** Whether the guide order has the first vertex of this column ahead of the second. */
  guidePays(column: number): boolean {
    const cell = this.columns.cells[column];
    return this.places[(cell / this.size) | 0] < this.places[cell % this.size];
  }

  private copyRow(u: number, x: Float64Array): void {
    const { size, order, from, column } = this;
    const { columnAt } = this.columns;
    for (let v = 0; v < size; v++) {
      const own = columnAt[order[u] * size + order[v]];
      column[u * size + v] = own;
      from[u * size + v] = own < 0 ? Infinity : Math.max(x[own], 0);
    }
  }

  private fixPrecedences(u: number): void {
    const { size, order, from, instance } = this;
    for (let v = 0; v < u; v++) if (precedes(instance.poset, order[v], order[u])) from[u * size + v] = 0;
  }

  /** Whatever lies between two vertices incomparable to u is incomparable to u too, so one backward pass is enough. */
  private lookAbove(u: number): void {
    const { size, order, places, from, column } = this;
    const { starts, targets } = this.instance.poset.graph;
    const row = u * size;
    for (let v = size - 1; v >= 0; v--) {
      if (column[row + v] < 0) continue;
      for (let rule = starts[order[v]]; rule < starts[order[v] + 1]; rule++) {
        const above = row + places[targets[rule]];
        if (from[above] < from[row + v]) {
          from[row + v] = from[above];
          column[row + v] = column[above];
        }
      }
    }
  }
}
