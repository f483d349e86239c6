import type { Draft } from '../draft';
import { ImportError, tooLarge } from '../importError';
import { IMPORT_LIMITS } from '../limits';
import { type Field, FILE_START, shown } from '../text/fields';
import { amount, type DecimalMark, type MarkFinder, marksOf, signedNumber } from '../text/numbers';
import { cellAt, type Grid, isFilled, type Row, widthOf } from './cells';

/** Enough rows to tell a shape by, and no more cells than are read at once. */
const HEAD_ROWS = 200;
const HEAD_CELLS = 200_000;
const MAX_TITLE_ROWS = 20;

/** The rows of a table, without its titles and its empty margin. */
export class Table {
  private marksInUse: Set<DecimalMark> | undefined;

  constructor(
    /** The first rows, a header included; never empty. */
    readonly head: readonly Row[],
    /** Visits all rows, those of the head included. */
    private readonly scan: (visit: (row: Row) => void) => void,
    private readonly usualMark: MarkFinder,
    readonly draft: Draft,
    readonly isTransposed = false,
  ) {}

  /** Visits the rows, without the header if there is one, nor its repetitions in files that were joined. */
  forEachRow(hasHeader: boolean, visit: (row: Row) => void): void {
    const [header] = this.head;
    // A header of numbers may well be the same as a row of ranks.
    const mayRepeat = hasHeader && header.filter((cell) => /\p{L}/u.test(cell.text)).length >= 2;
    let isFirst = true;
    this.scan((row) => {
      const isHeader = isFirst ? hasHeader : mayRepeat && header.every((cell, i) => cell.text === cellAt(row, i).text);
      isFirst = false;
      if (!isHeader) this.draft.recovering(() => visit(row));
    });
  }

  amount(cell: Field): number {
    return amount(cell, this.findMark);
  }

  signedNumber(cell: Field): number {
    return signedNumber(cell, this.findMark);
  }

  /** The table's other numbers settle a doubtful one: beside `0,5`, `1.234` is over a thousand. */
  private readonly findMark: MarkFinder = (mark) => {
    this.marksInUse ??= this.collectMarks();
    if (this.marksInUse.size === 0) return this.usualMark(mark);
    return this.marksInUse.size === 1 ? [...this.marksInUse][0] : undefined;
  };

  private collectMarks(): Set<DecimalMark> {
    const inUse = new Set<DecimalMark>();
    // A column of names or lists may hold "1.2" or "1,2" too, so only columns with a doubtful number have a say.
    const marksByColumn: Set<DecimalMark>[] = [];
    const doubtful = new Set<number>();
    const isWide = widthOf(this.head[0]) > 4;
    this.scan((row) =>
      row.forEach(({ text }, column) => {
        const marks = /[.,]/.test(text) ? marksOf(text) : [];
        if (marks.length === 2) doubtful.add(column);
        if (marks.length === 1) (marksByColumn[column] ??= new Set()).add(marks[0]);
      }),
    );
    marksByColumn.forEach((marks, column) => {
      if (doubtful.has(column) || (isWide && column > 0)) marks.forEach((mark) => inUse.add(mark));
    });
    return inUse;
  }

  transposed(): Table {
    const rows: Row[] = [];
    let width = 0;
    this.scan((row) => {
      width = Math.max(width, widthOf(row));
      if (rows.push(row) * width > IMPORT_LIMITS.heldCells) {
        throw tooLarge(row[0], IMPORT_LIMITS.heldCells, 'cells in a transposed table');
      }
    });
    const columns = Array.from({ length: width }, (_, column) => rows.map((row) => cellAt(row, column))).filter(
      (column) => column.some(isFilled),
    );
    return new Table(columns.slice(0, HEAD_ROWS), (visit) => columns.forEach(visit), this.usualMark, this.draft, true);
  }
}

/** Finds where the table starts: at a row that `isHeader` knows, or else below the rows that look like titles. */
export function tableIn(grid: Grid, isHeader: (row: Row) => boolean, draft: Draft): Table {
  const rows: Row[] = [];
  let cells = 0;
  grid.scan((row) => rows.push(row) < HEAD_ROWS && ((cells += row.length) < HEAD_CELLS || rows.length < 5), 0);
  if (rows.length === 0) throw new ImportError(FILE_START, 'syntax', 'The table is empty.');
  const known = rows.slice(0, MAX_TITLE_ROWS).findIndex(isHeader);
  const top = known >= 0 ? known : countTitles(rows);
  for (const row of rows.slice(0, top)) {
    const filled = row.filter(isFilled);
    const title = filled.map((cell) => cell.text).join(', ');
    draft.comments.push(title);
    draft.note(filled[0], 'information', 'ignored-data', `${shown(title)} is taken for a title.`, 'title');
  }
  const margin = Math.min(...rows.slice(top).map((row) => row.findIndex(isFilled)));
  const head = rows.slice(top).map((row) => withoutMargin(row, margin));
  const scan = (visit: (row: Row) => void): void =>
    grid.scan((row) => {
      visit(withoutMargin(row, margin));
      return true;
    }, head[0][0].line);
  return new Table(head, scan, grid.usualMark, draft);
}

/** A title fills far fewer cells than the rows below, and none of its cells comes again, as a short ballot's would. */
function countTitles(rows: readonly Row[]): number {
  const texts = rows.map((row) => row.filter(isFilled).map((cell) => cell.text));
  const widest = Math.max(...texts.map((row) => row.length));
  const isTitle = (row: string[], index: number): boolean =>
    index < MAX_TITLE_ROWS &&
    row.length * 2 <= widest &&
    // The header of a matrix with an empty corner may be short too, but its labels come again.
    !texts.slice(index + 1).some((later) => later.includes(row[0]) || later.includes(row[row.length - 1]));
  return texts.findIndex((row, index) => !isTitle(row, index));
}

function withoutMargin(row: Row, margin: number): Row {
  if (margin === 0) return row;
  const stray = row.slice(0, margin).find(isFilled);
  if (stray) throw new ImportError(stray, 'syntax', `${shown(stray.text)} is to the left of the table.`);
  return row.slice(margin);
}
