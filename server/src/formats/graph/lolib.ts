import { formatCount } from '../../language/report';
import type { Draft } from '../draft';
import { ImportError } from '../importError';
import { type Field, FILE_START, linesOf, piecesOf, take } from '../text/fields';
import { signedNumber } from '../text/numbers';
import { addSignedEntry } from './signedEntry';

/** The line that holds n: the first, or the one after the title. */
export function lolibSizeLine(lines: readonly Field[]): Field | undefined {
  const [first, second] = lines.slice(0, 2).map((line) => (/^\d+$/.test(line.text) ? line : undefined));
  // Two lone numbers are a title such as "1975" and n, unless they are the matrix of one vertex.
  return first && second && lines.length > 2 && second.text !== '0' ? second : (first ?? second);
}

/** Reads LOLIB: an optional title, n, then n × n numbers in rows that may wrap. */
export function readLolib(text: string, draft: Draft): void {
  const sizeLine = lolibSizeLine(take(linesOf(text), 3));
  if (!sizeLine) throw new ImportError(FILE_START, 'syntax', 'Expected the number of rows, alone on line 1 or 2.');
  draft.builder.evidence = 'weights';
  draft.markDense();
  draft.numberVertices(sizeLine);
  const { size } = draft.builder;
  const shape = `A matrix of ${size} rows has ${formatCount(size * size)} entries`;
  let entries = 0;
  let last = sizeLine;
  for (const line of linesOf(text)) {
    if (line.line < sizeLine.line) draft.comments.push(line.text);
    if (line.line <= sizeLine.line) continue;
    for (last of piecesOf(line)) {
      if (entries === size * size) throw new ImportError(last, 'matrix-shape', `${shape}, but here are more.`);
      addEntry(Math.floor(entries / size), entries++ % size, last, draft);
    }
  }
  if (entries < size * size) {
    throw new ImportError(last, 'matrix-shape', `${shape}, but the file ends after ${formatCount(entries)}.`);
  }
}

function addEntry(row: number, column: number, field: Field, draft: Draft): void {
  const entry = signedNumber(field);
  if (row === column && entry < 0) {
    draft.note(field, 'warning', 'negative-entry', 'This entry is negative, but the diagonal is not counted.');
  }
  addSignedEntry(row, column, entry, field, draft);
}
