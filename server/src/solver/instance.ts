import { jobTicks } from '../problem/cost';
import { Sum } from '../problem/decimal';
import { type Poset, posetOf } from '../problem/poset';
import type { Problem } from '../problem/problem';
import { weightMatrix } from '../problem/weights';
import { reduceToUnits, type Units } from './units';

/** A problem in the paper's terms: a full matrix of weights, and a poset. */
export interface Instance {
  readonly size: number;
  /** `w[i * size + j]` is paid when i is ahead of j, so it is the weight of the user's arc `j -> i`. In units. */
  readonly w: Float64Array;
  /** Paid by every order: each job's own time × weight. */
  readonly constant: number;
  readonly poset: Poset;
  readonly units: Units;
}

export function instanceOf(problem: Problem): Instance {
  const { size, jobs, scale } = problem;
  const w = transposed(weightMatrix(problem), size);
  if (jobs) {
    const { time, weight } = jobTicks(jobs, scale);
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) w[i * size + j] += time[i] * weight[j];
  }
  const units = reduceToUnits(w, scale);
  const constant = new Sum();
  for (let i = 0; i < size; i++) {
    constant.add(w[i * size + i]);
    w[i * size + i] = 0;
  }
  return { size, w, constant: constant.value, poset: posetOf(problem.before), units };
}

/** In place, and tile by tile so that a large matrix stays in the cache. */
function transposed(matrix: Float64Array, size: number): Float64Array {
  const tile = 32;
  for (let left = 0; left < size; left += tile) {
    for (let i = 0; i < size; i++) {
      for (let j = left; j < Math.min(i, left + tile); j++) {
        const value = matrix[i * size + j];
        matrix[i * size + j] = matrix[j * size + i];
        matrix[j * size + i] = value;
      }
    }
  }
  return matrix;
}

/** The cost of an order, in units. */
export function orderCost({ size, w, constant }: Instance, order: ArrayLike<number>): number {
  const cost = new Sum();
  cost.add(constant);
  for (let place = 0; place < size; place++) {
    const row = order[place] * size;
    let rowCost = 0;
    for (let later = place + 1; later < size; later++) rowCost += w[row + order[later]];
    cost.add(rowCost);
  }
  return cost.value;
}
