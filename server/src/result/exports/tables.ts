/** The tables of a result, for the exports. All text in them is plain. */
import type { Findings } from '../answers';
import { exactSpan, placeSpan } from '../places';
import { percent } from '../meaning';
import type { Result } from '../types';

export interface ReportTable {
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

interface Column {
  readonly title: string;
  cell(vertex: number): string;
}

/** By column, whether it holds numbers. */
export function numberColumns({ header, rows }: ReportTable): boolean[] {
  return header.map((_, column) => rows.some((row) => typeof row[column] === 'number'));
}

/** A row for each vertex in order, with the times of those that are jobs. */
export function orderTable({ order, names, timetable }: Result): ReportTable {
  if (timetable.length === 0) {
    return { header: ['Place', 'Name'], rows: order.map((vertex, place) => [place + 1, names[vertex]]) };
  }
  const times = new Map(timetable.map(({ job, start, completion }) => [job, [start, completion]]));
  return {
    header: ['Place', 'Name', 'Start', 'Completion'],
    rows: order.map((vertex, place) => [place + 1, names[vertex], ...(times.get(vertex) ?? ['', ''])]),
  };
}

export function intervalColumns({ resampling }: Findings): Column[] {
  if (!resampling?.done) return [];
  const { low, high, firstShare } = resampling;
  return [
    { title: '95% of resamples', cell: (vertex) => placeSpan(low[vertex], high[vertex]) },
    { title: 'First in', cell: (vertex) => (firstShare[vertex] > 0 ? percent(firstShare[vertex]) : '') },
  ];
}

/** The exact places where there are any, or else those among the optima listed. None when no place is in doubt. */
export function rangeColumns({ places, optima }: Findings): Column[] {
  if (places) {
    const isFixed = places.exact.every((isExact, vertex) => isExact && places.first[vertex] === places.last[vertex]);
    return isFixed ? [] : [{ title: 'Places in best orders', cell: (vertex) => exactSpan(places, vertex) }];
  }
  if (!optima || optima.orders.length < 2) return [];
  const { first, last } = optima.places;
  const title = optima.complete ? 'Places in best orders' : 'Places in the best orders found';
  return [{ title, cell: (vertex) => placeSpan(first[vertex], last[vertex]) }];
}
