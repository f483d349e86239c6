import { printProblem } from '../language/printer';
import type { Problem } from '../problem/problem';
import type { Target } from './catalog';
import { csvLines } from './export/csv';
import { dotLines } from './export/dot';
import { lpLines } from './export/lp';
import { modelOf } from './export/model';
import { mpsLines } from './export/mps';

/**
 * A problem as text, piece by piece, since a model can be far larger than memory. DOT marks the arcs that `order`
 * breaks. Throws `ExportRefused` at once, before any piece, when the target cannot hold the problem.
 */
export function writeProblem(
  problem: Problem,
  to: Target,
  order?: ArrayLike<number>,
  comments?: readonly string[],
): Iterable<string> {
  switch (to) {
    case 'fas':
      return [printProblem(problem, comments)];
    case 'csv':
      return inChunks(csvLines(problem));
    case 'dot':
      return inChunks(dotLines(problem, order));
    case 'lp':
      return inChunks(lpLines(modelOf(problem)));
    case 'mps':
      return inChunks(mpsLines(modelOf(problem)));
  }
}

const CHUNK_LENGTH = 1 << 16;

/** Ends each line, and joins enough of them to be worth a write. */
export function* inChunks(lines: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}
