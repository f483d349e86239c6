import type { Order } from '../../../problem/problem';
import type { Effort } from '../effort';
import type { Graph } from '../graph';
import { BROKEN, FREE } from './decisions';
import type { WasmScratch } from './scratch';

/** The length 1, at which distances stop. */
export const ONE = 65_535;
export const LANES = 32;

/**
 * The distances between all vertices, where an arc is as long as a relaxation breaks it, plus a toll that favours paths
 * of few arcs. An arc that is decided has only its toll, and if it is broken it points the other way, as the order does.
 * They hold until the scratch memory is next used.
 */
export class PathDistances {
  /** The distance from u to v is at `offsetOf(u) + LANES * v`. */
  readonly table: Uint16Array;
  /** The ends and the length of each arc. */
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly lengths: Int32Array;
  /** The arcs into v that are shorter than 1 are `arcs[starts[v] .. starts[v + 1])`. */
  private readonly starts: Int32Array;
  private readonly arcs: Int32Array;
  private readonly packed: Int32Array;
  readonly size: number;

  constructor(
    { size, sources, targets }: Graph,
    readonly decisions: Int8Array,
    values: Float64Array,
    toll: number,
    order: Order,
    scratch: WasmScratch,
    private readonly effort: Effort,
  ) {
    const count = targets.length;
    const cells = Math.ceil(size / LANES) * LANES * size;
    const { buffer, addresses, routines } = scratch.layOut(
      2 * cells,
      4 * size,
      4 * size + 8,
      ...Array<number>(5).fill(4 * count),
    );
    const [tableAt, orderAt, startsAt, packedAt] = addresses;
    this.size = size;
    this.table = new Uint16Array(buffer, tableAt, cells);
    this.starts = new Int32Array(buffer, startsAt, size + 2).fill(0);
    [this.packed, this.arcs, this.tails, this.heads, this.lengths] = addresses
      .slice(3)
      .map((address) => new Int32Array(buffer, address, count));
    new Int32Array(buffer, orderAt, size).set(order);
    this.listArcs(sources, targets, values, toll);
    for (let first = 0; first < size; first += LANES) {
      const block = tableAt + 2 * this.offsetOf(first);
      if (effort.stopped) this.table.fill(ONE, this.offsetOf(first), this.offsetOf(first) + LANES * size);
      else effort.steps += routines.measure(size, first, block, orderAt, startsAt, packedAt) * (count + size);
    }
  }

  offsetOf(from: number): number {
    return (from >> 5) * LANES * this.size + (from & 31);
  }

  between(from: number, to: number): number {
    return this.table[this.offsetOf(from) + LANES * to];
  }

  /** Writes the free arcs of a shortest path, which must be shorter than 1, from `at` on. Returns where they end. */
  writePath(from: number, to: number, columns: Int32Array, at: number): number {
    const { table, starts, packed, arcs, decisions } = this;
    const offset = this.offsetOf(from);
    for (let v = to; v !== from;) {
      const distance = table[offset + LANES * v];
      let i = starts[v];
      while (table[offset + LANES * (packed[i] >> 16)] + (packed[i] & ONE) !== distance) i++;
      this.effort.steps += i - starts[v] + 4;
      if (decisions[arcs[i]] === FREE) columns[at++] = arcs[i];
      v = packed[i] >> 16;
    }
    return at;
  }

  private listArcs(sources: Int32Array, targets: Int32Array, values: Float64Array, toll: number): void {
    const { tails, heads, lengths, starts, arcs, packed, decisions } = this;
    for (let arc = 0; arc < targets.length; arc++) {
      const isTurned = decisions[arc] === BROKEN;
      tails[arc] = isTurned ? targets[arc] : sources[arc];
      heads[arc] = isTurned ? sources[arc] : targets[arc];
      lengths[arc] = toll + (decisions[arc] === FREE ? (values[arc] * ONE) | 0 : 0);
      if (lengths[arc] < ONE) starts[heads[arc] + 2]++;
    }
    for (let v = 2; v < starts.length; v++) starts[v] += starts[v - 1];
    for (let arc = 0; arc < targets.length; arc++) {
      if (lengths[arc] >= ONE) continue;
      const slot = starts[heads[arc] + 1]++;
      arcs[slot] = arc;
      packed[slot] = (tails[arc] << 16) | lengths[arc];
    }
    this.effort.steps += 4 * targets.length;
  }
}
