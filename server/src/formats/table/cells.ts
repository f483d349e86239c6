import type { Span } from '../../language/diagnostic';
import { escapeUnprintable } from '../../language/names';
import { ImportError } from '../importError';
import { type Field, shown } from '../text/fields';
import type { MarkFinder } from '../text/numbers';
import { roleOf } from './headers';

/** Trimmed cells, at least one of them filled. A cell's `start` is its column's index. */
export type Row = readonly Field[];

/** Where the rows of a table come from. */
export interface Grid {
  /** Visits the rows from the one that starts on a line, until `visit` returns false. */
  scan(visit: (row: Row) => boolean, firstLine: number): void;
  /** The place in the file of a cell's span. */
  locate(span: Span): Span;
  /** What the kind of file says about decimal marks, when its numbers say nothing. */
  readonly usualMark: MarkFinder;
}

/** In the weight column, this makes the row a precedence. */
export const RULE_WEIGHT = 'before';

export function rowOf(texts: readonly string[], line: number): Row | undefined {
  const row = texts.map((text, column) => ({ text: text.trim(), line, start: column, end: column + 1 }));
  return row.some(isFilled) ? row : undefined;
}

export function isFilled(cell: Field): boolean {
  return cell.text !== '';
}

/** Whether a cell is empty, or says that it has no value. */
export function isBlank(cell: Field): boolean {
  return cell.text.length < 5 && /^(|[-–—]|n\/?a|nan|null)$/i.test(cell.text);
}

/** A row that stops short has empty cells. */
export function cellAt(row: Row, column: number): Field {
  const last = row[row.length - 1];
  return row[column] ?? { ...last, text: '' };
}

/** The number of cells up to the last filled one. */
export function widthOf(row: Row): number {
  return row.findLastIndex(isFilled) + 1;
}

export function withoutHeader(cell: Field): ImportError {
  const message = `${shown(cell.text)} is in a column without a header. A name or number with the separator in it needs quotes.`;
  return new ImportError(cell, 'syntax', message);
}

export function checkWidth(row: Row, width: number): void {
  if (row.length > width && widthOf(row) > width) throw withoutHeader(row[widthOf(row) - 1]);
}

const SPREADSHEET_ERROR = /^#(N\/A|REF!|NAME\?|VALUE!|DIV\/0!|NUM!|NULL!)$/;
/** A spreadsheet would take this for a formula, were it not for the apostrophes. */
const FORMULA = /^'*[=+\-@＝＋－＠]/;

/** The text of a JSON string, or undefined when it is not one. */
export function unquoted(text: string): string | undefined {
  try {
    return text.startsWith('"') ? (JSON.parse(text) as string) : undefined;
  } catch {
    return undefined;
  }
}

/** The name in a cell. It undoes `cellFor`. */
export function nameIn(cell: Field): string {
  const { text } = cell;
  if (text === '') throw new ImportError(cell, 'syntax', 'A name is missing here.');
  if (SPREADSHEET_ERROR.test(text)) {
    throw new ImportError(cell, 'syntax', `${shown(text)} is a spreadsheet's error, not a name.`);
  }
  if (text.startsWith("'")) {
    const exact = unquoted(text.slice(1));
    if (exact !== undefined) return exact;
  }
  const name = text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
  return name.replace(/[\u200b\ufeff]/g, '').normalize('NFC');
}

/** A cell that a spreadsheet shows as text and that `nameIn` reads as exactly this name. */
export function cellFor(name: string): string {
  const isFragile = /^$|^\s|\s$|^'"|^# |\u200b/.test(name) || escapeUnprintable(name) !== name;
  if (isFragile || SPREADSHEET_ERROR.test(name) || roleOf(name) === 'total') return `'${quoted(name)}`;
  return FORMULA.test(name) ? `'${name}` : name;
}

export function quoted(name: string): string {
  return escapeUnprintable(JSON.stringify(name));
}
