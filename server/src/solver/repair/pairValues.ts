import { Sum } from '../../problem/decimal';
import { precedes } from '../../problem/poset';
import { identityOrder } from '../../problem/problem';
import type { PairColumns } from '../covering/pairColumns';
import type { Instance } from '../instance';
import { nearestFeasibleOrder } from '../search/quickOrder';

/** A fractional solution as a full matrix: x(i, j) at `i * size + j`, with the comparable pairs as 1 and 0. */
export type PairValues = Float64Array;

/** PairValues are multiples of 1 / GRID, so that sums and differences of them, and so the repair, are exact. */
const GRID = 2 ** 36;

export function pairValuesOf({ size, poset }: Instance, { count, cells }: PairColumns, x: Float64Array): PairValues {
  const values = new Float64Array(size * size);
  for (let i = 0; i < size && !poset.isEmpty; i++) {
    for (let j = 0; j < size; j++) if (precedes(poset, i, j)) values[i * size + j] = 1;
  }
  for (let column = 0; column < count; column++) {
    values[cells[column]] = Math.min(1, Math.round(x[column] * GRID) / GRID);
  }
  return values;
}

/** In units. */
export function lpObjective({ w, constant }: Instance, x: PairValues): number {
  const value = new Sum();
  value.add(constant);
  for (let cell = 0; cell < x.length; cell++) value.add(w[cell] * x[cell]);
  return value.value;
}

/**
 * Lemma 2.1 for fractions: lowers x(u, v) to the least x(a, b) with a <= u and v <= b. A cover of (3) stays one, and
 * its rows then follow from the plain cycles of two and three steps.
 */
export function closeUnderPrecedences(instance: Instance, x: PairValues, shouldStop: () => boolean): void {
  const { size, poset } = instance;
  const { starts, targets } = poset.graph;
  const order = nearestFeasibleOrder(instance, identityOrder(size));
  const forEachRule = (vertices: Int32Array, visit: (first: number, second: number, other: number) => void): void => {
    for (const first of vertices) {
      if (starts[first] < starts[first + 1] && shouldStop()) return;
      for (let rule = starts[first]; rule < starts[first + 1]; rule++) {
        for (let other = 0; other < size; other++) visit(first, targets[rule], other);
      }
    }
  };
  forEachRule(order, (a, u, v) => (x[u * size + v] = Math.min(x[u * size + v], x[a * size + v])));
  forEachRule(order.toReversed(), (v, b, u) => (x[u * size + v] = Math.min(x[u * size + v], x[u * size + b])));
}

/** Lowers each x(i, j) to the shortest path from i to j. A cover of all of (16) stays one. */
export function closeUnderPaths({ size }: Instance, x: PairValues, shouldStop: () => boolean): void {
  for (let via = 0; via < size && !shouldStop(); via++) {
    for (let i = 0; i < size; i++) {
      const first = x[i * size + via];
      for (let j = 0; j < size && first < 1; j++) {
        if (first + x[via * size + j] < x[i * size + j]) x[i * size + j] = first + x[via * size + j];
      }
    }
  }
}

/** The length of the shortest cycle of two or three steps, or 1 if that is less. Of no meaning after Stop. */
function shortestCycle(size: number, x: PairValues, shouldStop: () => boolean): number {
  let shortest = 1;
  const back = new Float64Array(size);
  for (let u = 0; u < size && !shouldStop(); u++) {
    for (let k = u; k < size; k++) back[k] = x[k * size + u];
    for (let v = u + 1; v < size; v++) {
      const first = x[u * size + v];
      // With k = v this is the cycle of two steps.
      for (let k = u + 1; k < size && first < shortest; k++) {
        if (first + x[v * size + k] + back[k] < shortest) shortest = first + x[v * size + k] + back[k];
      }
    }
  }
  return shortest;
}

/** Scales up a cover whose rows hold only to a solver's tolerance, so that they hold exactly. */
export function meetRowsExactly(size: number, x: PairValues, shouldStop: () => boolean): void {
  const shortest = shortestCycle(size, x, shouldStop);
  if (shortest === 1 || shortest === 0) return;
  for (let cell = 0; cell < x.length; cell++) x[cell] = Math.min(1, Math.ceil((x[cell] / shortest) * GRID) / GRID);
}

/** Whether some pair has x(i, j) + x(j, i) other than 1, against (1b). */
export function hasContradiction(size: number, x: PairValues): boolean {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) if (x[i * size + j] + x[j * size + i] !== 1) return true;
  }
  return false;
}

/** Whether x satisfies (1b), (1c) and (1d). */
export function solvesOrderingLp({ size, poset }: Instance, x: PairValues, shouldStop: () => boolean): boolean {
  const obeys =
    poset.isEmpty || x.every((value, cell) => value === 1 || !precedes(poset, (cell / size) | 0, cell % size));
  return obeys && !hasContradiction(size, x) && shortestCycle(size, x, shouldStop) === 1 && !shouldStop();
}
