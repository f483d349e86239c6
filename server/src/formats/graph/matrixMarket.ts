import { formatCount } from '../../language/report';
import type { Draft } from '../draft';
import { ImportError, undirected } from '../importError';
import { type Field, FILE_START, linesOf, piecesOf, take } from '../text/fields';
import { signedNumber, wholeNumber } from '../text/numbers';
import { addSignedEntry } from './signedEntry';

interface Banner {
  /** Whether every entry is listed, column by column, without its place. */
  readonly isArray: boolean;
  /** Whether the entries are places without values. */
  readonly isPattern: boolean;
  /** Whether only the lower triangle is listed, the upper being its negative. */
  readonly isSkew: boolean;
}

const BANNER = /^%+ ?MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|pattern|complex)(?:\s+(\S+))?/i;

/** Reads a square matrix in the Matrix Market exchange format: row i, column j is the arc i -> j. */
export function readMatrixMarket(text: string, draft: Draft): void {
  const banner = bannerOf(take(linesOf(text), 1).at(0));
  const lines = dataLines(text);
  const sizeLine = lines.next().value;
  const sizes = sizeLine ? take(piecesOf(sizeLine), 4) : [];
  if (!sizeLine || sizes.length !== (banner.isArray ? 2 : 3)) {
    const message = `Expected "rows columns${banner.isArray ? '' : ' entries'}" after the comments.`;
    throw new ImportError(sizeLine ?? FILE_START, 'syntax', message);
  }
  if (wholeNumber(sizes[0]) !== wholeNumber(sizes[1])) {
    const message = `Only a square matrix is a graph, and this has ${sizes[0].text} rows and ${sizes[1].text} columns.`;
    throw new ImportError(sizeLine, 'matrix-shape', message);
  }
  draft.builder.evidence = 'weights';
  if (banner.isArray) draft.markDense();
  draft.numberVertices(sizes[0]);
  if (banner.isArray) return readArray(lines, sizeLine, banner, draft);
  let entries = 0;
  for (const line of lines) {
    entries++;
    draft.recovering(() => readCoordinates(line, banner, draft));
  }
  draft.checkCount(sizes[2], entries, 'entries');
}

function bannerOf(line: Field | undefined): Banner {
  const [, layout, values, symmetry = 'general'] = BANNER.exec(line?.text.toLowerCase() ?? '') ?? [];
  if (line && /^(symmetric|hermitian)$/.test(symmetry))
    throw undirected(line, 'A symmetric matrix is an undirected graph');
  if (!line || !layout || !/^(general|skew-symmetric)$/.test(symmetry)) {
    const message = 'Expected a first line such as "%%MatrixMarket matrix coordinate real general".';
    throw new ImportError(line ?? FILE_START, 'syntax', message);
  }
  if (values === 'complex') throw new ImportError(line, 'bad-number', 'Complex numbers cannot be weights.');
  return { isArray: layout === 'array', isPattern: values === 'pattern', isSkew: symmetry !== 'general' };
}

function* dataLines(text: string): Generator<Field, undefined> {
  for (const line of linesOf(text)) if (!line.text.startsWith('%')) yield line;
}

function readCoordinates(line: Field, banner: Banner, draft: Draft): void {
  const fields = take(piecesOf(line), 4);
  if (fields.length !== (banner.isPattern ? 2 : 3)) {
    throw new ImportError(line, 'syntax', `Expected "row column${banner.isPattern ? '' : ' value'}".`);
  }
  addEntry(draft.numbered(fields[0]), draft.numbered(fields[1]), fields.at(2) ?? { ...line, text: '1' }, banner, draft);
}

function readArray(lines: Iterable<Field>, sizeLine: Field, banner: Banner, draft: Draft): void {
  const { size } = draft.builder;
  const expected = banner.isSkew ? (size * (size - 1)) / 2 : size * size;
  const firstRowIn = (column: number): number => (banner.isSkew ? column + 1 : 0);
  let [row, column, entries] = [firstRowIn(0), 0, 0];
  for (const line of lines) {
    for (const value of piecesOf(line)) {
      if (entries++ < expected) addEntry(row, column, value, banner, draft);
      if (++row === size) row = firstRowIn(++column);
    }
  }
  if (entries === expected) return;
  const message = `This matrix needs ${formatCount(expected)} entries, but there are ${formatCount(entries)}.`;
  throw new ImportError(sizeLine, 'matrix-shape', message);
}

function addEntry(row: number, column: number, field: Field, { isSkew }: Banner, draft: Draft): void {
  // Fortran writes the exponent of a double after a D.
  const value = signedNumber({ ...field, text: field.text.replace(/d(?=[-+]?\d+$)/i, 'e') });
  if (isSkew && value < 0) addSignedEntry(column, row, -value, field, draft);
  else addSignedEntry(row, column, draft.options.unweighted ? Math.abs(value) : value, field, draft);
}
