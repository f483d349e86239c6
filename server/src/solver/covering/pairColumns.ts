import { Sum } from '../../problem/decimal';
import { precedes } from '../../problem/poset';
import type { Instance } from '../instance';

/**
 * The variables of (3): a column for each incomparable ordered pair, 1 when the first vertex is ahead of the second.
 * The two directions of a pair are neighbours, so the opposite of column c is `c ^ 1`.
 */
export interface PairColumns {
  readonly count: number;
  /** The column of (i, j) at `i * size + j`, or -1 when the two are comparable or the same. */
  readonly columnAt: Int32Array;
  /** For each column, its `i * size + j`. */
  readonly cells: Int32Array;
  /** In units. */
  readonly costs: Float64Array;
  /** What the comparable pairs and the instance's constant add to every cover, in units. */
  readonly fixedCost: number;
}

export function pairColumns({ size, w, poset, constant }: Instance): PairColumns {
  const columnAt = new Int32Array(size * size).fill(-1);
  const cells = new Int32Array(size * (size - 1));
  const costs = new Float64Array(cells.length);
  const fixedCost = new Sum();
  fixedCost.add(constant);
  let count = 0;
  const addColumn = (cell: number): void => {
    cells[count] = cell;
    costs[count] = w[cell];
    columnAt[cell] = count++;
  };
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      if (!poset.isEmpty && precedes(poset, i, j)) fixedCost.add(w[i * size + j]);
      else if (!poset.isEmpty && precedes(poset, j, i)) fixedCost.add(w[j * size + i]);
      else {
        addColumn(i * size + j);
        addColumn(j * size + i);
      }
    }
  }
  return {
    count,
    columnAt,
    cells: cells.subarray(0, count),
    costs: costs.subarray(0, count),
    fixedCost: fixedCost.value,
  };
}

/** The value of a cover, whole or fractional, with the fixed cost; in units. */
export function coverValue({ count, costs, fixedCost }: PairColumns, x: Float64Array): number {
  const value = new Sum();
  value.add(fixedCost);
  for (let column = 0; column < count; column++) if (x[column] !== 0) value.add(costs[column] * x[column]);
  return value.value;
}

/** The cover that an order is. It satisfies every row of (3) and (16) if the order obeys the precedences. */
export function coverOfOrder({ count, columnAt }: PairColumns, order: ArrayLike<number>): Float64Array {
  const size = order.length;
  const x = new Float64Array(count);
  for (let place = 0; place < size; place++) {
    for (let later = place + 1; later < size; later++) {
      const column = columnAt[order[place] * size + order[later]];
      if (column >= 0) x[column] = 1;
    }
  }
  return x;
}
