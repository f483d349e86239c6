/** What Schulze's method and ranked pairs share: they take the majorities largest first, and follow where these lead. */
import type { Order } from '../../problem/problem';
import { type PairTable, valueAt } from '../pairTable';

/** Lists of equal majorities, the largest first. A pair is winner × size + loser. */
export type Majorities = readonly (readonly number[])[];

/** Within a list, the earlier winner in `tieOrder` comes first, and then the later loser. */
export function majoritiesBySize(margins: PairTable, tieOrder: Order): Majorities {
  const byMargin = new Map<number, number[]>();
  const losers = tieOrder.toReversed();
  for (const winner of tieOrder) {
    for (const loser of losers) {
      const margin = valueAt(margins, winner, loser);
      if (margin <= 0) continue;
      if (!byMargin.has(margin)) byMargin.set(margin, []);
      byMargin.get(margin)?.push(winner * margins.size + loser);
    }
  }
  return [...byMargin].sort(([a], [b]) => b - a).map(([, pairs]) => pairs);
}

/** The number of majorities between two checks for Stop. */
export const POLL_EVERY = 4096;

/** The transitive closure of a growing graph, a bit for each pair. Every vertex leads to itself. */
export class Chains {
  private readonly words: number;
  /** Row a has the vertices that a leads to, and that lead to a. */
  private readonly outward: Int32Array;
  private readonly inward: Int32Array;

  /** `onChain` is called for a pair when a chain first leads from one to the other. */
  constructor(
    size: number,
    private readonly onChain?: (from: number, to: number) => void,
  ) {
    this.words = (size + 31) >>> 5;
    this.outward = new Int32Array(size * this.words);
    this.inward = new Int32Array(size * this.words);
    for (let vertex = 0; vertex < size; vertex++) this.mark(vertex, vertex);
  }

  leads(from: number, to: number): boolean {
    return ((this.outward[from * this.words + (to >>> 5)] >>> to) & 1) === 1;
  }

  link(from: number, to: number): void {
    if (this.leads(from, to)) return;
    this.forEachOnlyIn(this.inward, from, to, (source) =>
      this.forEachOnlyIn(this.outward, to, source, (target) => {
        this.mark(source, target);
        this.onChain?.(source, target);
      }),
    );
  }

  /** Visits the vertices that one row has and another lacks. */
  private forEachOnlyIn(rows: Int32Array, row: number, other: number, visit: (vertex: number) => void): void {
    const { words } = this;
    for (let word = 0; word < words; word++) {
      for (let bits = rows[row * words + word] & ~rows[other * words + word]; bits !== 0; bits &= bits - 1) {
        visit(32 * word + 31 - Math.clz32(bits & -bits));
      }
    }
  }

  private mark(from: number, to: number): void {
    this.outward[from * this.words + (to >>> 5)] |= 1 << to;
    this.inward[to * this.words + (from >>> 5)] |= 1 << from;
  }
}
