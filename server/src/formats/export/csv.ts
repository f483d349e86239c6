import { reversed } from '../../problem/digraph';
import type { Jobs, Problem } from '../../problem/problem';
import { cellFor, quoted, RULE_WEIGHT } from '../table/cells';
import { ExportRefused } from '../types';
import { arcsIn, pairsIn } from './arcs';

/** A table of jobs, or else of arcs, that reads back with the same names, costs and rules. */
export function csvLines(problem: Problem): Iterable<string> {
  if (!problem.jobs) return arcRows(problem);
  if (problem.arcs.targets.length === 0 && problem.ballots.length === 0) return jobRows(problem, problem.jobs);
  throw new ExportRefused('A CSV table holds jobs or arcs, and this problem has both. Use fas, lp or mps.');
}

/** Any separator gets quotes, since a spreadsheet may split on it and find a formula in the second half. */
function csvRow(...cells: (string | number)[]): string {
  return cells.map((cell) => (/[",;|]/.test(`${cell}`) ? `"${`${cell}`.replaceAll('"', '""')}"` : cell)).join(',');
}

function* arcRows(problem: Problem): Generator<string> {
  const cells = problem.names.map(cellFor);
  const isListed = new Uint8Array(problem.size);
  const row = (from: number, to: number, weight: number | string): string => {
    isListed[from] = isListed[to] = 1;
    return csvRow(cells[from], cells[to], weight);
  };
  yield 'from,to,weight';
  for (const { from, to, weight } of arcsIn(problem)) yield row(from, to, weight);
  for (const [first, second] of pairsIn(problem.before)) yield row(first, second, RULE_WEIGHT);
  for (let vertex = 0; vertex < problem.size; vertex++) if (!isListed[vertex]) yield row(vertex, vertex, 0);
}

function* jobRows({ size, names, before }: Problem, { time, weight }: Jobs): Generator<string> {
  const { starts, targets } = reversed(before);
  const known = new Set(names);
  const items = names.map((name) => (cellFor(name) === name && !/[";]/.test(name) ? name : quoted(name)));
  yield 'name,time,weight,after';
  for (let job = 0; job < size; job++) {
    const firsts = Array.from(targets.subarray(starts[job], starts[job + 1]));
    const list = firsts.map((first) => items[first]).join('; ');
    // The reader first tries the whole cell as one name.
    const isMistakable = known.has(list) && list !== names[firsts[0]];
    yield csvRow(cellFor(names[job]), time[job], weight[job], isMistakable && list !== '' ? `${list};` : list);
  }
}
