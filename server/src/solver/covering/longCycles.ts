import type { Instance } from '../instance';
import { type CycleOptions, PairDistances } from './distances';
import type { PairColumns } from './pairColumns';
import { type RowFinder, type Rows, VIOLATION } from './rows';
import { addTwoCycles, shortCycleRowFinder, type ShortCycleOptions } from './shortCycles';

/** The most long cycles through one first vertex in a batch. */
const CYCLES_PER_VERTEX = 4;

/** Finds violated rows of (16) that have at most `longest` pairs. Short rows come first: they are the stronger. */
export function cycleRowFinder(
  instance: Instance,
  columns: PairColumns,
  longest: number,
  options: ShortCycleOptions = {},
): RowFinder {
  if (longest === 2) return twoCycleRowFinder(instance, columns, options);
  const findShort = shortCycleRowFinder(instance, columns, options);
  if (longest === 3) return findShort;
  const d = new PairDistances(instance, columns, options);
  return (x, rows) => {
    const known = rows.count;
    findShort(x, rows);
    if (rows.count === known && d.measure(x)) addLongCycles(d, rows, longest, options.shouldStop);
  };
}

function twoCycleRowFinder(instance: Instance, columns: PairColumns, options: CycleOptions): RowFinder {
  const d = new PairDistances(instance, columns, options);
  return (x, rows) => {
    if (d.measure(x)) addTwoCycles(d, rows, options.shouldStop);
  };
}

/** A walk from the first vertex of a cycle, as a list linked backwards. */
interface Walk {
  readonly end: number;
  readonly length: number;
  readonly before?: Walk;
}

/**
 * Adds cycles in d that are shorter than 1 and have at most `longest` steps: for each vertex, a few that start there.
 */
export function addLongCycles(d: PairDistances, rows: Rows, longest: number, shouldStop?: () => boolean): void {
  const { size, into } = d;
  for (let first = 0; first < size; first++) {
    let room = CYCLES_PER_VERTEX;
    const shortest = new Float64Array(size).fill(1 - VIOLATION);
    let walks: Walk[] = [{ end: first, length: 0 }];
    for (let steps = 1; steps < longest && walks.length > 0 && room > 0; steps++) {
      if (shouldStop?.()) return;
      walks = extend(d, first, walks, shortest);
      const cycleLength = (walk: Walk): number => walk.length + into[first * size + walk.end];
      const closing = walks.filter((walk) => cycleLength(walk) < 1 - VIOLATION);
      for (const walk of closing.sort((a, b) => cycleLength(a) - cycleLength(b)).slice(0, room)) {
        d.addCycle(verticesOf(walk), rows);
        room--;
      }
    }
  }
}

/** One round of Bellman and Ford. A walk is kept only if it beats all with fewer steps, so none repeats a vertex. */
function extend({ size, from }: PairDistances, first: number, walks: readonly Walk[], shortest: Float64Array): Walk[] {
  const improvedBy = new Int32Array(size).fill(-1);
  walks.forEach(({ end, length }, index) => {
    for (let next = first + 1; next < size; next++) {
      const longer = length + from[end * size + next];
      if (longer < shortest[next]) {
        shortest[next] = longer;
        improvedBy[next] = index;
      }
    }
  });
  const extended: Walk[] = [];
  improvedBy.forEach((index, end) => {
    if (index >= 0) extended.push({ end, length: shortest[end], before: walks[index] });
  });
  return extended;
}

function verticesOf(walk: Walk): number[] {
  const vertices = [];
  for (let at: Walk | undefined = walk; at; at = at.before) vertices.push(at.end);
  return vertices.reverse();
}
