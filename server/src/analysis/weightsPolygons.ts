/**
 * The k-gonal inequalities of Hypothesis 3.1: no arc weighs more than a path of k distinct vertices between its ends.
 * They may hold for one k and fail for the next, so each k is tried in turn, by looking for a lighter path.
 */

/** The most steps of search. Finding the least k is as hard as finding a Hamiltonian path. */
const EFFORT = 20_000_000;

export interface Weights {
  readonly size: number;
  /** Whether sums of weights carry no rounding error. */
  readonly isExact: boolean;
  /** The least weight between two distinct vertices. */
  readonly lightest: number;
  of(from: number, to: number): number;
  /** Those of positive weight. */
  arcs(): Iterable<readonly [from: number, to: number]>;
}

export interface LeastK {
  /** At least 3. With no k distinct vertices there is nothing to violate, so it is at most one more than their number. */
  readonly leastK: number | null;
  /** Why `leastK` is null. */
  readonly reason?: string;
}

/** The least k, from 3 or 4 on, for which the k-gonal inequalities hold. Undefined when stopped at k = 3. */
export function leastK(weights: Weights, first: 3 | 4, shouldStop: () => boolean): LeastK | undefined {
  const search = new PathSearch(weights, shouldStop);
  let path: LightPath | undefined;
  for (let k = first; k <= weights.size; k++) {
    // The triangles are few enough to be checked in full, and the answer for them is reported on its own.
    if (k === 4) search.allow(EFFORT);
    if (!path || !search.lengthen(path)) path = search.find(k);
    if (path) continue;
    if (!search.gaveUp) return { leastK: k };
    if (k === 3) return undefined;
    const cause = shouldStop() ? 'was stopped' : `gave up after ${EFFORT.toLocaleString('en-US')} steps`;
    return { leastK: null, reason: `The least k is at least ${k}; the search ${cause}.` };
  }
  return { leastK: Math.max(first, weights.size + 1) };
}

/** A path that is lighter than the arc between its ends, by `room`. */
interface LightPath {
  /** The vertex after each one on the path, but for the last. */
  readonly next: Map<number, number>;
  /** The vertices off the path. */
  readonly unused: number[];
  room: number;
}

class PathSearch {
  gaveUp = false;
  private steps = 0;
  private lastStep = Infinity;
  private readonly isOnPath: Uint8Array;

  constructor(
    private readonly weights: Weights,
    private readonly shouldStop: () => boolean,
  ) {
    this.isOnPath = new Uint8Array(weights.size);
  }

  allow(steps: number): void {
    this.lastStep = this.steps + steps;
  }

  /** Tries to fit one more vertex into a light path. On most weights this refutes each k without a search. */
  lengthen(path: LightPath): boolean {
    const { next, unused } = path;
    const { weights } = this;
    for (let index = unused.length - 1; index >= 0; index--) {
      const vertex = unused[index];
      for (const [a, b] of next) {
        if (!this.step()) return false;
        const extra = weights.of(a, vertex) + weights.of(vertex, b) - weights.of(a, b);
        // Only detours that are free, or nearly, leave room for the many that are still to come.
        if (extra * unused.length >= path.room) continue;
        next.set(a, vertex).set(vertex, b);
        unused.splice(index, 1);
        path.room -= extra;
        return true;
      }
    }
    return false;
  }

  /** A light path of k vertices, by exhaustive search. */
  find(k: number): LightPath | undefined {
    for (const [from, to] of this.weights.arcs()) {
      if (!this.step()) return undefined;
      const path = this.findBetween(from, to, k);
      if (path) return path;
    }
    return undefined;
  }

  private findBetween(from: number, to: number, k: number): LightPath | undefined {
    const { weights, isOnPath } = this;
    const limit = weights.of(from, to) * (weights.isExact ? 1 : 1 - 1e-14);
    if ((k - 1) * weights.lightest >= limit) return undefined;
    const stack = [{ vertex: from, length: 0, tried: 0 }];
    isOnPath[from] = isOnPath[to] = 1;
    for (let top = stack.at(-1); top && this.step(); top = stack.at(-1)) {
      if (top.tried === weights.size) {
        isOnPath[top.vertex] = 0;
        stack.pop();
        continue;
      }
      const vertex = top.tried++;
      if (isOnPath[vertex]) continue;
      const length = top.length + weights.of(top.vertex, vertex);
      const arcsLeft = k - 1 - stack.length;
      const atLeast = length + (arcsLeft === 1 ? weights.of(vertex, to) : arcsLeft * weights.lightest);
      if (atLeast >= limit) continue;
      isOnPath[vertex] = 1;
      stack.push({ vertex, length, tried: 0 });
      if (arcsLeft === 1) return this.lightPath([...stack.map((entry) => entry.vertex), to], limit - atLeast);
    }
    isOnPath[to] = 0;
    return undefined;
  }

  private lightPath(vertices: readonly number[], room: number): LightPath {
    const next = new Map(vertices.slice(1).map((vertex, place) => [vertices[place], vertex]));
    const unused = [...this.isOnPath.keys()].filter((vertex) => !this.isOnPath[vertex]);
    this.isOnPath.fill(0);
    return { next, unused, room };
  }

  /** Counts a step of search, and says whether it may be taken. */
  private step(): boolean {
    this.gaveUp ||= ++this.steps > this.lastStep || (this.steps % 4096 === 0 && this.shouldStop());
    return !this.gaveUp;
  }
}
