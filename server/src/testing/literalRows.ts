import { precedes } from '../problem/poset';
import type { Instance } from '../solver/instance';
import type { PairColumns } from '../solver/covering/pairColumns';

/**
 * Every row of (16) with up to `longest` pairs, listed as the paper defines them, each as its columns.
 * With `plain`, the cycles of (2) instead, in which a precedence is a step that has no column.
 */
export function literalRows(instance: Instance, columns: PairColumns, longest = 3, plain = false): number[][] {
  const { size, poset } = instance;
  const atMost = (a: number, b: number): boolean => a === b || (!plain && precedes(poset, a, b));
  const steps = Array.from({ length: size * size }, (_, cell) => ({
    x: Math.floor(cell / size),
    y: cell % size,
    column: columns.columnAt[cell],
  })).filter(({ x, y, column }) => column >= 0 || (plain && precedes(poset, y, x)));
  const rows: number[][] = [];
  const extend = (path: typeof steps): void => {
    const last = path[path.length - 1];
    if (atMost(path[0].x, last.y)) rows.push(path.map((step) => step.column).filter((column) => column >= 0));
    if (path.length === longest) return;
    for (const step of steps) {
      if (step.x > path[0].x && atMost(step.x, last.y) && path.every(({ x }) => x !== step.x)) extend([...path, step]);
    }
  };
  for (const step of steps) extend([step]);
  return rows;
}

/** The least sum of x over any of the rows. */
export function shortestRow(rows: readonly (readonly number[])[], x: ArrayLike<number>): number {
  const lengthOf = (row: readonly number[]): number => row.reduce((sum, column) => sum + x[column], 0);
  return rows.reduce((least, row) => Math.min(least, lengthOf(row)), Infinity);
}
