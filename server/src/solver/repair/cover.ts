import { Sum } from '../../problem/decimal';
import { precedes } from '../../problem/poset';
import type { Order } from '../../problem/problem';
import { heaviestFirst } from '../covering/heaviestFirst';
import type { PairColumns } from '../covering/pairColumns';
import type { Instance } from '../instance';
import { orderByKey } from '../search/quickOrder';
import { BitMatrix } from './bitMatrix';

/**
 * A whole solution δ of (3). It is held as the pairs that it has settled: a is ahead of b when δ(b, a) = 0. A pair
 * settled neither way is contradicting. Once what is settled is closed under the precedences (Lemma 2.1), the rows
 * of (3) say no more than that it has no cycle of two or three steps.
 */
export class Cover {
  /** Row a holds the vertices settled behind a. */
  readonly behind: BitMatrix;
  /** Row a holds the vertices settled ahead of a. */
  readonly ahead: BitMatrix;
  /** Both arcs of each contradicting pair, as `i * size + j`, the heavy ones first. */
  contradicting: Int32Array;
  /** Called for each arc that is dropped. */
  onDrop: ((i: number, j: number) => void) | undefined;
  private readonly size: number;
  /** Row a holds the vertices that must be behind a, and in `below` those that must be ahead of it. */
  private readonly above: BitMatrix;
  private readonly below: BitMatrix;
  private readonly found: Int32Array;

  /** Takes the columns with x above 1/2. */
  constructor(
    private readonly instance: Instance,
    private readonly columns: PairColumns,
    x: Float64Array,
  ) {
    const { size, w, poset } = instance;
    this.size = size;
    this.behind = new BitMatrix(size);
    this.ahead = new BitMatrix(size);
    this.found = new Int32Array(size);
    for (let a = 0; a < size && !poset.isEmpty; a++) {
      for (let b = 0; b < size; b++) if (precedes(poset, a, b)) this.settle(a, b);
    }
    this.above = this.behind.copy();
    this.below = this.ahead.copy();
    const contradicting = [];
    for (let column = 0; column < columns.count; column++) {
      const cell = columns.cells[column];
      if (x[column] <= 0.5) this.settle(cell % size, (cell / size) | 0);
      else if (x[column ^ 1] > 0.5) contradicting.push(cell);
    }
    this.contradicting = heaviestFirst(contradicting, (cell) => w[cell]);
  }

  /** In units, with the fixed cost. */
  value(): number {
    const { size, behind } = this;
    const { count, cells, costs, fixedCost } = this.columns;
    const value = new Sum();
    value.add(fixedCost);
    for (let column = 0; column < count; column++) {
      if (!behind.has(cells[column] % size, (cells[column] / size) | 0)) value.add(costs[column]);
    }
    return value.value;
  }

  /** Sets δ(i, j) to 0, for a contradicting pair. */
  drop(i: number, j: number): void {
    this.settle(j, i);
    this.onDrop?.(i, j);
  }

  /** Sets δ(i, j) to 0 and δ(j, i) to 1. */
  reverse(i: number, j: number): void {
    this.behind.remove(i, j);
    this.ahead.remove(j, i);
    this.settle(j, i);
  }

  /** Drops arcs, the heavy ones first, until each one left is alone in some row. False when told to stop first. */
  makeMinimal(shouldStop: () => boolean): boolean {
    const { size, behind, ahead } = this;
    const isOrdered = !this.instance.poset.isEmpty;
    if (isOrdered && !this.dropImplied(shouldStop)) return false;
    const finished = this.forEachContradicting(shouldStop, (i, j) => {
      if (behind.meets(i, ahead, j)) return;
      this.drop(i, j);
      if (isOrdered) this.dropImpliedBy(j, i);
    });
    this.contradicting = this.contradicting.filter((cell) => this.isContradicting((cell / size) | 0, cell % size));
    return finished;
  }

  /** Visits the arcs whose pair is contradicting when their turn comes. False when told to stop first. */
  forEachContradicting(shouldStop: () => boolean, visit: (i: number, j: number) => void): boolean {
    const { size, contradicting } = this;
    for (let index = 0; index < contradicting.length; index++) {
      if (index % 256 === 255 && shouldStop()) return false;
      const i = (contradicting[index] / size) | 0;
      const j = contradicting[index] % size;
      if (this.isContradicting(i, j)) visit(i, j);
    }
    return true;
  }

  /** The order that the cover is when no pair is contradicting. Otherwise one near it that obeys the precedences. */
  toOrder(): Order {
    const { behind, ahead, found } = this;
    const count = (settled: BitMatrix, v: number): number => settled.common(v, settled, v, found);
    const keys = Float64Array.from({ length: this.size }, (_, v) => count(ahead, v) - count(behind, v));
    return orderByKey(this.instance, keys);
  }

  private isContradicting(i: number, j: number): boolean {
    return !this.behind.has(i, j) && !this.ahead.has(i, j);
  }

  private settle(first: number, second: number): void {
    this.behind.add(first, second);
    this.ahead.add(second, first);
  }

  /** Lemma 2.1 for the whole cover: j is ahead of i when j <= a, b <= i and a is settled ahead of b. */
  private dropImplied(shouldStop: () => boolean): boolean {
    const { above, below } = this;
    const dropBetween = (isImplied: (i: number, j: number) => boolean): boolean =>
      this.forEachContradicting(shouldStop, (i, j) => {
        if (isImplied(i, j)) this.drop(i, j);
      });
    return (
      dropBetween((i, j) => above.meets(j, this.ahead, i)) && dropBetween((i, j) => below.meets(i, this.behind, j))
    );
  }

  /** Lemma 2.1 for one pair that has just been settled. */
  private dropImpliedBy(first: number, second: number): void {
    const { above, below, found } = this;
    const earlier = found.slice(0, below.beyond(first, this.ahead, second, found));
    for (const j of [first, ...earlier]) {
      if (j !== first) this.drop(second, j);
      const count = above.beyond(second, this.behind, j, found);
      for (let index = 0; index < count; index++) this.drop(found[index], j);
    }
  }
}
