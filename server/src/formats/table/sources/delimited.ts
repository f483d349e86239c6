import { CsvError, parse } from 'csv-parse/sync';
import type { Span } from '../../../language/diagnostic';
import { ImportError, tooLarge } from '../../importError';
import { IMPORT_LIMITS } from '../../limits';
import { spanAtOffset } from '../../text/fields';
import type { MarkFinder } from '../../text/numbers';
import { type Grid, type Row, rowOf, widthOf } from '../cells';
import { meaningsOf } from '../headers';

/** The rarer a character is inside cells, the earlier it comes, and an earlier one wins a draw. */
const SEPARATORS = ['\t', ';', '|', ','];
const SEPARATOR_WORDS = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
]);
const SAMPLE_ROWS = 50;
/** Thrown through the parser, which has no other way to stop early. */
const ENOUGH = new Error('The caller has seen enough rows.');

/** A text table, with whichever separator it uses. */
export function delimitedGrid(text: string, given?: string): Grid {
  const stated = /^"?sep=(.)"?\n/i.exec(text);
  const top = stated ? 1 : 0;
  const separator = SEPARATOR_WORDS.get(given ?? '') ?? given ?? stated?.[1] ?? likeliestSeparator(text);
  checkRowLengths(text, separator);
  return {
    scan: (visit, firstLine) => scanRows(text, separator, Math.max(firstLine, top), visit),
    separator,
    locate: (span) => spanOfCell(text, separator, span),
    usualMark: usualMark(separator),
  };
}

/** The parser's own limit counts no separators, so it lets a row of millions of empty cells through. */
function checkRowLengths(text: string, separator: string): void {
  const { rowLength } = IMPORT_LIMITS;
  const next = (character: string, from: number): number => text.indexOf(character, from) + 1 || text.length + 1;
  const startsCell = (quote: number): boolean => {
    let before = quote - 1;
    while (text[before] === ' ') before--;
    return before < 0 || text[before] === separator || text[before] === '\n';
  };
  for (let start = 0, afterQuote = next('"', 0); text.length - start > rowLength;) {
    let end = next('\n', start);
    for (; afterQuote < end; afterQuote = next('"', afterQuote)) {
      if (!startsCell(afterQuote - 1)) continue;
      afterQuote = next('"', afterQuote);
      while (text[afterQuote] === '"') afterQuote = next('"', afterQuote + 1);
      if (afterQuote > end) end = next('\n', afterQuote);
    }
    if (end - start > rowLength) throw tooLarge(spanAtOffset(text, start), rowLength, 'characters in a row');
    start = end;
  }
}

/** Semicolons come from places that write decimal commas, and there a point may group thousands. */
function usualMark(separator: string): MarkFinder {
  const usual = separator === ';' ? ',' : '.';
  return (mark) => (mark === usual ? mark : undefined);
}

function offsetOfLine(text: string, line: number): number {
  let offset = 0;
  for (let skipped = 0; skipped < line; skipped++) offset = text.indexOf('\n', offset) + 1 || text.length;
  return offset;
}

/** On short lines this takes half the time of the method of that name. */
function split(line: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let end = line.indexOf(separator); end >= 0; end = line.indexOf(separator, start)) {
    pieces.push(line.slice(start, end));
    start = end + separator.length;
  }
  pieces.push(line.slice(start));
  return pieces;
}

/** The cells of a line whose quotes, if any, enclose whole cells. Undefined for any other line. */
function plainCells(line: string, separator: string): string[] | undefined {
  if (line.length > IMPORT_LIMITS.rowLength / 4) return undefined;
  const pieces = split(line, separator);
  // Columns that are lined up with spaces have any number of them in between.
  const kept = (cells: string[]): string[] => (separator === ' ' ? cells.filter(Boolean) : cells);
  if (!line.includes('"')) return kept(pieces);
  const cells: string[] = [];
  let open: string | undefined;
  let quotes = 0;
  for (const piece of pieces) {
    const cell = open === undefined ? piece : open + separator + piece;
    quotes += piece.split('"').length - 1;
    open = quotes % 2 === 1 ? cell : undefined;
    if (open !== undefined) continue;
    const inner = cell.slice(1, -1);
    if (!cell.includes('"')) cells.push(cell);
    else if (cell.startsWith('"') && cell.endsWith('"') && !inner.replaceAll('""', '').includes('"'))
      cells.push(inner.replaceAll('""', '"'));
    else return undefined;
  }
  return open === undefined ? kept(cells) : undefined;
}

/** A line drawn across the table, as Markdown and database shells do. Lone dashes are cells without a value. */
function isRuling(cells: readonly string[], separator: string): boolean {
  if (!cells.every((cell) => /^[-=:+\s]*$/.test(cell))) return false;
  const line = cells.join(separator);
  return /---|===/.test(line) || (separator === '|' && /--|:-|-:|^\|-\|/.test(line));
}

/** Splits plain lines itself, which takes a fraction of the parser's time, and leaves it all from the first other line. */
function scanRows(text: string, separator: string, firstLine: number, visit: (row: Row) => boolean): void {
  const take = (cells: string[], line: number): boolean => {
    const row = rowOf(cells, line);
    if (!row || isRuling(cells, separator)) return true;
    // A table copied from a chat keeps its code fence.
    return (row.length === 1 && /^(# |```\w*$)/.test(row[0].text)) || visit(row);
  };
  for (let line = firstLine, from = offsetOfLine(text, firstLine); from < text.length; line++) {
    const next = text.indexOf('\n', from) + 1 || text.length + 1;
    const cells = plainCells(text.slice(from, next - 1), separator);
    if (!cells) return parseRows(text.slice(from), separator, line, take);
    if (!take(cells, line)) return;
    from = next;
  }
}

function parseRows(
  text: string,
  separator: string,
  firstLine: number,
  take: (cells: string[], line: number) => boolean,
): void {
  let nextLine = firstLine;
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      trim: true,
      raw: true,
      on_record: (parsed: unknown, { lines }) => {
        const { record, raw } = parsed as { record: string[]; raw: string };
        // The parser trims away the spaces that indent an outline.
        const isIndented = raw.includes(`${separator} `) || /^\n* /.test(raw);
        const plain = isIndented ? plainCells(raw.replace(/^(\s*\n)?|\n$/g, ''), separator) : undefined;
        const cells = plain?.length === record.length ? plain : record;
        nextLine = firstLine + lines;
        if (!take(cells, nextLine - 1 - cells.reduce((sum, cell) => sum + lineBreaksIn(cell), 0))) throw ENOUGH;
        return null;
      },
    });
  } catch (error) {
    if (error !== ENOUGH) throw error instanceof CsvError ? importErrorOf(error, nextLine) : error;
  }
}

function lineBreaksIn(cell: string): number {
  return cell.includes('\n') ? cell.split('\n').length - 1 : 0;
}

function importErrorOf(error: CsvError, line: number): ImportError {
  const column = Number(error.column) || 0;
  const span = { line, start: column, end: column + 1 };
  const cause = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'This quote is not closed.' : 'Text follows a closing quote.';
  return new ImportError(span, 'syntax', `${cause} A quote inside a quoted cell is written twice.`);
}

function likeliestSeparator(text: string): string {
  const sample = text.slice(0, IMPORT_LIMITS.rowLength / 4);
  const scores = SEPARATORS.map((separator) => (sample.includes(separator) ? fitOf(sample, separator) : 0));
  const best = Math.max(...scores);
  // Colons are common inside cells, so it takes several on every line, and next to none of the others.
  const lines = sample.split('\n', SAMPLE_ROWS).filter(Boolean);
  const hasColons =
    best < lines.length / 2 && lines.every((line) => line.replace(/\d:\d\d:\d\d|::/g, '').split(':').length > 3);
  return hasColons ? ':' : best > 0 ? SEPARATORS[scores.indexOf(best)] : ',';
}

/** The right separator brings out known headers, splits most rows, and splits them alike. */
function fitOf(sample: string, separator: string): number {
  const rows: Row[] = [];
  try {
    scanRows(sample, separator, 0, (row) => rows.push(row) < SAMPLE_ROWS);
  } catch (error) {
    // Quotes that do not fit this separator: the rows so far still count.
    if (!(error instanceof ImportError)) throw error;
  }
  const parted = rows.filter((row) => widthOf(row) > 1);
  const alike = Math.max(0, ...parted.map((row) => parted.filter((other) => other.length === row.length).length));
  const hasHeader = parted.some(
    (row) => row.slice(0, 50).filter((cell) => meaningsOf(cell.text).length > 0).length >= 2,
  );
  return parted.length + alike + (hasHeader ? 2 * SAMPLE_ROWS : 0);
}

function spanOfCell(text: string, separator: string, { line, start: column }: Span): Span {
  let start = offsetOfLine(text, line);
  const lineStart = start;
  let end = start;
  for (let passed = 0, isQuoted = false; end < text.length && text[end] !== '\n'; end++) {
    if (text[end] === '"') isQuoted = !isQuoted;
    if (!text.startsWith(separator, end) || isQuoted) continue;
    if (passed++ === column) break;
    start = end + separator.length;
  }
  return { line, start: start - lineStart, end: end - lineStart };
}
