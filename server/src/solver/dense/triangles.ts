import type { Random } from '../random';
import { clip, shortfall, TriangleList } from './triangleList';

/** A pair looks at no more than this many third vertices in a scan, unless none of them gives a violated row. */
const PATIENCE = 64;
/** A candidate row's score is raised at random by up to this fraction, so that scans do not all pick the same rows. */
const CHANCE = 0.3;
const TOLERANCE = 1e-9;

interface Cursor {
  readonly list: TriangleList;
  next: number;
}

/** Both kinds of triangle row. Each row belongs to a pair that must be partly flipped for it to be violated. */
export class Triangles {
  lower = new TriangleList(0);
  upper = new TriangleList(1);
  /** For each third vertex, the last pair found to have a row with it. */
  private readonly takenBy: Int32Array;

  constructor(
    private readonly size: number,
    private readonly random: Random,
  ) {
    this.takenBy = new Int32Array(size);
  }

  /**
   * Drops the rows without a multiplier, and gives each pair the most promising violated row of each kind. The rows
   * stay sorted by their pair. `pulls` must be symmetric. Yields now and then, and must be run to its end.
   */
  *scan(pulls: Float64Array): Generator<void> {
    const oldLower = { list: this.lower, next: 0 };
    const oldUpper = { list: this.upper, next: 0 };
    this.lower = new TriangleList(0, this.lower.count);
    this.upper = new TriangleList(1, this.upper.count);
    this.takenBy.fill(-1);
    for (let a = 0; a < this.size; a++) {
      this.scanPairsOf(a, pulls, oldLower, oldUpper);
      if (a % 32 === 31) yield;
    }
  }

  private scanPairsOf(a: number, pulls: Float64Array, oldLower: Cursor, oldUpper: Cursor): void {
    const { size, lower, upper } = this;
    for (let b = a + 1; b < size; b++) {
      const pair = a * size + b;
      this.keepActive(oldLower, pair, lower);
      this.keepActive(oldUpper, pair, upper);
      if (pulls[pair] <= TOLERANCE) continue;
      const middle = this.bestMiddle(pulls, a, b);
      if (middle >= 0) lower.add(pair, a * size + middle, middle * size + b, 0);
      const last = this.bestLast(pulls, a, b);
      if (last >= 0) upper.add(a * size + last, pair, b * size + last, 0);
    }
  }

  /** Carries a pair's active rows over to the new list. */
  private keepActive(old: Cursor, pair: number, to: TriangleList): void {
    const { columns, multipliers, ceiling, count } = old.list;
    for (; old.next < count && columns[3 * old.next + ceiling] === pair; old.next++) {
      const row = old.next;
      if (multipliers[row] <= 0) continue;
      to.add(columns[3 * row], columns[3 * row + 1], columns[3 * row + 2], multipliers[row]);
      this.takenBy[columns[3 * row + 1 - ceiling] % this.size] = pair;
    }
  }

  /** The vertex between a and c whose row could take the largest multiplier, give or take some chance; or -1. */
  private bestMiddle(pulls: Float64Array, a: number, c: number): number {
    const { size, takenBy, random } = this;
    const pair = a * size + c;
    const flipped = clip(pulls[pair]) - TOLERANCE;
    const between = c - a - 1;
    let best = -1;
    let bestStep = 0;
    // A row with a pull or a sum at these limits is not violated, or could not win by any chance.
    let eachLimit = flipped;
    let sumLimit = flipped;
    let b = a + 1 + random.below(between);
    for (let seen = 0; seen < between && (best < 0 || seen < PATIENCE); seen++, b = b + 1 < c ? b + 1 : a + 1) {
      const left = pulls[a * size + b];
      const right = pulls[c * size + b];
      // One combined test, because the processor predicts one branch far better than three.
      if (!(+(left < eachLimit) & +(right < eachLimit) & +(left + right < sumLimit)) || takenBy[b] === pair) continue;
      const step = shortfall(1 - pulls[pair], left, right) * (1 + CHANCE * random.next());
      if (step <= bestStep) continue;
      bestStep = step;
      best = b;
      const needed = step / (1 + CHANCE);
      eachLimit = Math.min(flipped, 1 - needed, pulls[pair] - 2 * needed);
      sumLimit = Math.min(flipped, 1 - 2 * needed, pulls[pair] - 3 * needed);
    }
    return best;
  }

  /** The vertex after a and b whose row is violated most, or -1. */
  private bestLast(pulls: Float64Array, a: number, b: number): number {
    const { size, takenBy } = this;
    const pair = a * size + b;
    const kept = 1 - clip(pulls[pair]);
    let best = -1;
    let bestExcess = kept + TOLERANCE;
    for (let c = b + 1; c < size; c++) {
      if (pulls[b * size + c] <= bestExcess) continue;
      const excess = clip(pulls[b * size + c]) - clip(pulls[a * size + c]);
      if (excess > bestExcess && takenBy[c] !== pair) {
        bestExcess = excess;
        best = c;
      }
    }
    return best;
  }
}
