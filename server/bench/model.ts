import type { Reference } from './reference';

/**
 * Formulation (1) as a textbook states it: a 0/1 variable for each pair i < j that says i is ahead, and
 * 0 <= x(i,j) + x(j,k) - x(i,k) <= 1 for every triple. The rules fix variables.
 */
export interface PairModel {
  readonly size: number;
  readonly costs: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export function columnOfPair(i: number, j: number): number {
  return (j * (j - 1)) / 2 + i;
}

export function pairModel(reference: Reference): PairModel {
  const { names, rules, jobs } = reference;
  const size = names.length;
  const costs = new Float64Array(columnOfPair(0, size));
  const addArc = (from: number, to: number, weight: number): void => {
    if (from < to) costs[columnOfPair(from, to)] -= weight;
    else if (to < from) costs[columnOfPair(to, from)] += weight;
  };
  reference.forEachArc(addArc);
  if (jobs) for (const a of names.keys()) for (const b of names.keys()) addArc(a, b, jobs.weight[a] * jobs.time[b]);
  const lower = new Float64Array(costs.length);
  const upper = new Float64Array(costs.length).fill(1);
  for (const [first, second] of rules) {
    if (first < second) lower[columnOfPair(first, second)] = 1;
    else upper[columnOfPair(second, first)] = 0;
  }
  return { size, costs, lower, upper };
}

/** The columns of each row, with the coefficients 1, 1 and -1. */
export function* triangles(size: number): Generator<[number, number, number]> {
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      for (let k = j + 1; k < size; k++) yield [columnOfPair(i, j), columnOfPair(j, k), columnOfPair(i, k)];
    }
  }
}

export function orderOf(size: number, x: ArrayLike<number>): number[] {
  const places = new Int32Array(size);
  for (let j = 0; j < size; j++) for (let i = 0; i < j; i++) places[x[columnOfPair(i, j)] > 0.5 ? j : i]++;
  return [...places.keys()].sort((a, b) => places[a] - places[b]);
}

/** In free MPS, which unlike LP text can state a row with two sides. */
export function mpsOf({ size, costs, lower, upper }: PairModel): string {
  const columns = Array.from(costs, (cost, column) => [` x${column} cost ${cost}`]);
  const rows: string[] = [];
  for (const triangle of triangles(size)) {
    triangle.forEach((column, place) => columns[column].push(` x${column} r${rows.length} ${place === 2 ? -1 : 1}`));
    rows.push(`r${rows.length}`);
  }
  return [
    ['NAME order FREE', 'ROWS', ' N cost'],
    rows.map((row) => ` G ${row}`),
    ['COLUMNS', " start 'MARKER' 'INTORG'"],
    columns.flat(),
    [" end 'MARKER' 'INTEND'", 'RHS', 'RANGES'],
    rows.map((row) => ` range ${row} 1`),
    ['BOUNDS'],
    columns.flatMap((_, column) => [` LO bound x${column} ${lower[column]}`, ` UP bound x${column} ${upper[column]}`]),
    ['ENDATA', ''],
  ]
    .flat()
    .join('\n');
}
