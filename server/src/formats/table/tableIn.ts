import type { Draft } from '../draft';
import { ImportError, tooLarge } from '../importError';
import { IMPORT_LIMITS } from '../limits';
import type { ReadOptions } from '../options';
import { FILE_START, shown } from '../text/fields';
import { cellAt, type Grid, isFilled, type Row, widthOf } from './cells';
import { frameOf, isImportIds } from './frame';
import { squashed } from './headers';
import { emptyLike, type Table, type TableParts } from './table';
import { type Condition, conditionsOf, noRowMeets } from './where';

/** Readings are proposed from so much of a table, and tried on it. */
const SAMPLE = { rows: 2000, cells: 100_000 };
/** The header is looked for among so many rows. */
const FRAME_ROWS = 200;

/** More than a spreadsheet can have. Only voters come in greater numbers. */
export const MOST_COLUMNS = 20_000;

type Scan = (visit: (row: Row) => boolean) => void;

function firstRows(scan: Scan, most = SAMPLE.rows): { rows: Row[]; isCut: boolean } {
  const rows: Row[] = [];
  let [cells, isCut] = [0, false];
  scan((row) => {
    isCut = rows.length >= most || (cells >= SAMPLE.cells && rows.length >= 30);
    if (!isCut) cells += rows[rows.push(row) - 1].length;
    return !isCut;
  });
  return { rows, isCut };
}

export interface FoundTable {
  readonly parts: TableParts;
  readonly skipRows: number;
  /** The rows above the table, unless the options said to skip them. */
  readonly titleRows: readonly Row[];
  readonly conditions: readonly Condition[];
}

/** Finds the table in a grid: below its titles, right of its margin, and with the rows that `where` keeps. */
export function tableIn(grid: Grid, options: ReadOptions): FoundTable {
  const { rows } = firstRows((visit) => grid.scan(visit, 0), FRAME_ROWS + (options.skipRows ?? 0));
  const widest = rows.find((row) => widthOf(row) > MOST_COLUMNS);
  if (widest && !options.transpose)
    throw tooLarge(widest[MOST_COLUMNS], MOST_COLUMNS, 'columns in a table that is not transposed');
  const { top, headerRows } = frameOf(rows, grid, options);
  const margin = rows.slice(top).reduce((least, row) => Math.min(least, row.findIndex(isFilled)), Infinity);
  const upper = rows.slice(top, top + (headerRows ?? 1)).map((row) => row.slice(margin));
  const headers = upper.length > 1 ? spread(upper) : upper;
  const header = headers.length > 1 ? joined(headers) : (headers[0] ?? emptyLike(rows[top].slice(margin)));
  const titles = header.map(({ text }, column) => [text, ...headers.map((row) => cellAt(row, column).text)]);
  const scanAll: Scan = (visit) => {
    let index = 0;
    grid.scan((row) => {
      const inside = margin === 0 ? row : row.slice(margin);
      return index++ < headers.length || (margin > 0 && !inside.some(isFilled)) || visit(inside);
    }, rows[top][0].line);
  };
  const conditions = options.where ? conditionsOf(options.where, titles, firstRows(scanAll).rows) : [];
  const scanKept: Scan =
    conditions.length === 0
      ? scanAll
      : (visit) => scanAll((row) => !conditions.every((each) => each.holds(row)) || visit(row));
  const { rows: body, isCut } = firstRows(scanKept);
  if (conditions.length > 0 && body.length === 0) throw noRowMeets(conditions, scanAll);
  const scan = (visit: (row: Row) => void): void =>
    isCut ? scanKept((row) => (visit(row), true)) : body.forEach(visit);
  const isStated = headerRows !== undefined || conditions.length > 0;
  const filters = conditions.map(({ column }) => column);
  return {
    parts: { header, headers: isStated ? headers : undefined, body, isCut, scan, usualMark: grid.usualMark, filters },
    skipRows: top,
    titleRows: options.skipRows === undefined ? rows.slice(0, top) : [],
    conditions,
  };
}

export function noteTitle(row: Row, draft: Draft): void {
  const filled = row.filter(isFilled);
  const title = filled.map((cell) => cell.text).join(', ');
  draft.comments.push(title);
  draft.note(filled[0], 'information', 'ignored-data', `${shown(title)} is taken for a title.`, 'title');
}

export function checkQuotes(row: Row, separator: string, draft: Draft): void {
  const isSwollen = (text: string): boolean =>
    text.includes('\n') && text.split(separator).length > Math.max(2, row.length);
  const swollen = row.find(({ text }) => isSwollen(text));
  const message = 'This cell runs over several lines that look like rows. Is a closing quote missing?';
  if (swollen) draft.note(swollen, 'warning', 'ambiguous', message);
}

/** An upper header stands over the columns to its right too, as far as those have only lower headers. */
function spread(headers: readonly Row[]): Row[] {
  const width = Math.max(...headers.map(widthOf));
  const rows = headers.map((row) => Array.from({ length: width }, (_, column) => cellAt(row, column)));
  for (let column = 1; column < width; column++) {
    const first = rows.findIndex((row) => isFilled(row[column]));
    if (first < 0 || !isFilled(rows[first][column - 1])) continue;
    for (const row of rows.slice(0, first)) row[column] = { ...row[column], text: row[column - 1].text };
  }
  return rows;
}

/** One header for each column. Qualtrics has a code above the words, and "Response" adds nothing to a question. */
function joined(headers: readonly Row[]): Row {
  const rows = headers.filter((row) => !isImportIds(row));
  return headers[0].map((cell, column) => {
    const texts = rows.map((row) => row[column].text).filter((text) => !/^(|(open-ended )?response)$/i.test(text));
    const parts = texts.filter(
      (text, index) => squashed(text) !== squashed(texts[index + 1] ?? '') || index === texts.length - 1,
    );
    const hasCode = parts.length > 1 && (rows.length < headers.length || /^(Q\w*\d|\w+_\d+)(_\w+)?$/i.test(parts[0]));
    return { ...cell, text: parts.slice(hasCode ? 1 : 0).join(' - ') };
  });
}

/** Refuses a table that must be held whole once it has grown too large. */
export function checkHeld(rows: number, width: number, row: Row): void {
  if (rows * width > IMPORT_LIMITS.heldCells)
    throw tooLarge(row[0], IMPORT_LIMITS.heldCells, 'cells in a transposed table');
}

/** The parts of the table whose rows are those columns of this one that `isKept` passes. */
export function transposed(table: Table, isKept: (column: number) => boolean): TableParts {
  const rows: Row[] = table.headerRows === 0 ? [] : [table.header];
  let { width } = table;
  table.parts.scan((row) => checkHeld(rows.push(row), (width = Math.max(width, widthOf(row))), row));
  const [header, ...rest] = Array.from({ length: width }, (_, column) => column)
    .filter(isKept)
    .map((column) => rows.map((row) => cellAt(row, column)))
    .filter((column) => column.some(isFilled));
  if (!header) throw new ImportError(FILE_START, 'syntax', 'No column is left to read.');
  const { rows: body, isCut } = firstRows((visit) => void rest.every(visit));
  return { ...table.parts, header, headers: undefined, body, isCut, scan: (visit) => rest.forEach(visit), filters: [] };
}
