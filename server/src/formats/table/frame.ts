import { ImportError } from '../importError';
import type { ReadOptions } from '../options';
import { FILE_START } from '../text/fields';
import { type Cell, cellAt, type Grid, isBlank, isFilled, mostly, type Row, widthOf } from './cells';
import { meaningsOf, says, squashed } from './headers';
import { isMark, isNoMark, placeInMark } from './markCells';
import { headerPairs } from './pairs';
import { placeWithin } from './places';
import { folded } from './references';

const MAX_TITLE_ROWS = 20;
const MAX_HEADER_ROWS = 4;

/** Where a table stands among the first rows of a grid. */
export interface Frame {
  /** The number of rows above the table. */
  readonly top: number;
  /** Undefined when the first row may be a header or data. */
  readonly headerRows: number | undefined;
}

/** Finds where the table starts: at a row with known words, or else below the rows that look like titles. */
export function frameOf(rows: readonly Row[], grid: Grid, options: ReadOptions): Frame {
  const headerRows = options.headerRows ?? grid.headerRows;
  const skipRows = options.skipRows ?? (grid.headerRows === undefined && headerRows !== 0 ? undefined : 0);
  if (rows.length < (skipRows ?? 0) + Math.max(1, headerRows ?? 1)) {
    const message = rows.length === 0 ? 'The table is empty.' : `The table ends after row ${rows.length}.`;
    throw new ImportError(FILE_START, 'syntax', message);
  }
  if (skipRows !== undefined) return { top: skipRows, headerRows: headerRows ?? countHeaders(rows.slice(skipRows)) };
  const survey = countHeaders(rows, true);
  if (survey !== undefined && rows[0].length === rows[1].length && textsOf(rows[0]).length > 1)
    return { top: 0, headerRows: headerRows ?? survey };
  const known = rows
    .slice(0, MAX_TITLE_ROWS)
    .findIndex((row, index) => isKnownHeader(row, options) && !isData(rows, index));
  let top = known >= 0 ? known : countTitles(rows);
  const lowest = top;
  while (top > 0 && lowest - top + 1 < MAX_HEADER_ROWS && isUpperHeader(rows, top - 1, lowest)) top--;
  if (headerRows !== undefined) return { top: Math.min(top, rows.length - headerRows), headerRows };
  const below = countHeaders(rows.slice(lowest), known >= 0 && !fillsGaps(rows[lowest], rows.at(lowest + 1)));
  return { top, headerRows: top < lowest ? lowest - top + (below ?? 1) : below };
}

function fillsGaps(upper: Row, lower: Row | undefined): boolean {
  return (
    !!lower && !isFilled(lower[0]) && lower.some((cell, column) => isFilled(cell) && !isFilled(cellAt(upper, column)))
  );
}

/** Whether a row has the headers that the options name, or enough words that head columns. */
function isKnownHeader(row: Row, { column = [], transpose }: ReadOptions): boolean {
  if (transpose) return false;
  const texts = textsOf(row).slice(0, 300);
  const named = column.map((each) => folded(each.slice(each.indexOf('=') + 1))).filter((each) => !each.startsWith('#'));
  if (named.length > 1 && named.every((header) => texts.some((text) => folded(text) === header))) return true;
  const places = texts.map((text) => placeWithin(text)?.place);
  if (places.includes(1) && places.includes(2)) return true;
  const paired = headerPairs(texts).flatMap(({ a, b, family, stem }) =>
    family && !/\d/.test(stem) && !texts[a].endsWith('1)') && /\p{L}/u.test(texts[a]) ? [a, b] : [],
  );
  const known = texts.filter((text, index) => paired.includes(index) || meaningsOf(text).length > 0).length;
  return known >= 4 || (known >= 2 && 2 * known > texts.length && !texts.some(isMark));
}

function textsOf(row: Row): string[] {
  return row.filter(isFilled).map((cell) => cell.text);
}

/** "2nd, 1st, 3rd" may head a table, or be one voter's ranks under a header that is just as wide. */
function isData(rows: readonly Row[], index: number): boolean {
  const texts = textsOf(rows[index]);
  const hasPlaces = (row: Row | undefined): boolean =>
    row?.some(({ text }) => placeInMark(text) !== undefined) ?? false;
  if (index > 0 && hasPlaces(rows[index]) && hasPlaces(rows.at(index + 1))) return true;
  // The corner of a header may be empty.
  const widthAbove = (above: Row): number =>
    textsOf(above).length + Number(!isFilled(above[0]) && textsOf(above).length > 1);
  const widest = Math.max(0, ...rows.slice(0, index).map(widthAbove));
  if (widest < texts.length) return false;
  if (widest > 2 && texts.some(isMark)) return true;
  const next = new Set(rows.slice(index + 1, index + 4).flatMap(textsOf));
  return next.size === 0 || texts.filter((text) => next.has(text)).length >= 2;
}

/** A title fills far fewer cells than the rows below, and none of its cells comes again, as a short ballot's would. */
function countTitles(rows: readonly Row[]): number {
  const texts = rows.map(textsOf);
  const widest = Math.max(...texts.map((row) => row.length));
  const isTitle = (row: string[], index: number): boolean =>
    index < MAX_TITLE_ROWS &&
    row.length * 2 <= widest &&
    // The header of a matrix with an empty corner may be short too, but its labels come again.
    !texts.slice(index + 1).some((later) => later.includes(row[0]) || later.includes(row[row.length - 1]));
  return texts.findIndex((row, index) => !isTitle(row, index));
}

/** Unlike a title, an upper row of headers names columns that the lower one leaves unnamed or names alike. */
function isUpperHeader(rows: readonly Row[], index: number, lowest: number): boolean {
  const [upper, lower] = [rows[index], rows[lowest]];
  const start = Math.min(...rows.slice(lowest).map((row) => row.findIndex(isFilled)));
  const texts = textsOf(lower);
  const isVague = (cell: Cell): boolean =>
    isFilled(cell)
      ? textsOf(upper).length > 1 && texts.indexOf(cell.text) !== texts.lastIndexOf(cell.text)
      : rows.slice(lowest + 1).some((row) => isFilled(cellAt(row, cell.start)));
  const filled = upper.filter(isFilled);
  const isTitle = filled[0].start <= start && filled.every((cell, i) => cell.start === filled[0].start + i);
  return (
    (!isTitle || filled.length > 2) &&
    rows[index + 1][0].line - upper[0].line <=
      upper.reduce((lines, { text }) => lines + text.split('\n').length - 1, 1) &&
    filled.slice(0, 200).some(({ start: column }) => isVague({ ...cellAt(lower, column), start: column }))
  );
}

/** Qualtrics ends its headers with a row of JSON. */
export function isImportIds(row: Row): boolean {
  return mostly(textsOf(row), (text) => /^\{["']ImportId["']:/i.test(text), 0.5);
}

/**
 * The rows of headers at the top of these rows, if there is more than one. Under a known one whose cells all differ,
 * it takes a clear sign.
 */
function countHeaders(rows: readonly Row[], isKnown = false): number | undefined {
  const ids = rows.slice(0, MAX_HEADER_ROWS).findIndex(isImportIds);
  if (ids > 0) return ids + 1;
  if (rows.length > 1 && isSurveyLabels(rows[0], rows[1])) return 2;
  const texts = textsOf(rows[0]);
  if (isKnown && new Set(texts).size === texts.length) return undefined;
  let count = 1;
  while (count < MAX_HEADER_ROWS && isLowerHeader(rows, count)) count++;
  return count > 1 ? count : undefined;
}

/** Qualtrics has "Start Date" under "StartDate", and SurveyMonkey has "Response" under a question. */
function isSurveyLabels(upper: Row, lower: Row): boolean {
  const isSpelledOut = ({ text }: Cell, column: number): boolean =>
    text.includes(' ') && cellAt(upper, column).text.toLowerCase() === text.replaceAll(' ', '').toLowerCase();
  if (lower.some(isSpelledOut)) return true;
  return !isFilled(lower[0]) && isFilled(upper[0]) && lower.some(({ text }) => /^(open-ended )?response$/i.test(text));
}

/** Whether a row has words where the rows below have numbers, and completes the headers above. */
function isLowerHeader(rows: readonly Row[], index: number): boolean {
  const data = rows.slice(index + 1, index + 30);
  if (data.length === 0) return false;
  const row = rows[index];
  const cells = row.slice(0, Math.min(widthOf(row), 500));
  const isNumeric = (column: number): boolean => {
    const below = data.map((each) => cellAt(each, column)).filter((cell) => !isBlank(cell));
    // Up to two more rows of headers may come first.
    const words = below.filter(({ text }) => !isMark(text) && !isNoMark(text));
    const late = words.filter(({ line }) => line > (data[1] ?? data[0])[0].line);
    return words.length < below.length && late.length * 4 <= below.length;
  };
  const overNumbers = cells.filter((cell, column) => !isNoMark(cell.text) && isNumeric(column));
  if (cells.some(({ text }, column) => isMark(text) && isNumeric(column))) return false;
  const above = (column: number): Cell[] => rows.slice(0, index).map((each) => cellAt(each, column));
  const fillsGap = (cell: Cell, column: number): boolean => isFilled(cell) && !above(column).some(isFilled);
  if (overNumbers.length < 2) return index > 1 && cells.some(fillsGap);
  const repeats = (cell: Cell, column: number): boolean =>
    isFilled(cell) && above(column).some(({ text }) => squashed(text) === squashed(cell.text));
  const isRepetition = cells.every((cell, column) => cell.text === cellAt(rows[0], column).text);
  const addsNames = index > 1 ? cells.some(fillsGap) : cells.slice(1).some((cell, i) => fillsGap(cell, i + 1));
  const isUnderCodes =
    index === 1 &&
    mostly(textsOf(rows[0]), (text) => /^[QV]\d[\w.]*$/i.test(text), 0.6) &&
    says(row[0].text, 'record', 'voter', 'circumstance');
  return !isRepetition && (!isFilled(row[0]) || addsNames || isUnderCodes || cells.some(repeats));
}
