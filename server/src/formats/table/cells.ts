import type { Span } from '../../language/diagnostic';
import { escapeUnprintable } from '../../language/names';
import { ImportError } from '../importError';
import { type Field, shown } from '../text/fields';
import type { MarkFinder } from '../text/numbers';
import { says } from './headers';

export interface Cell extends Field {
  /**
   * `number`: the file stores a number, so that a point in the text is a decimal point. `uncalculated`: the file stores
   * a formula without its result.
   */
  readonly stored?: 'number' | 'uncalculated';
  /** The spaces before its text, where there are any. */
  readonly indent?: number;
}

/** Trimmed cells, at least one of them filled. A cell's `start` is its column's index. */
export type Row = readonly Cell[];

/** Where the rows of a table come from. */
export interface Grid {
  /** Visits the rows from the one that starts on a line, until `visit` returns false. */
  scan(visit: (row: Row) => boolean, firstLine: number): void;
  /** The place in the file of a cell's span. */
  locate(span: Span): Span;
  /** What the kind of file says about decimal marks, when its numbers say nothing. */
  readonly usualMark: MarkFinder;
  /** Of a text table. */
  readonly separator?: string;
  /** Where the kind of file settles it. */
  readonly headerRows?: number;
  /** Of a workbook. */
  readonly sheet?: string;
  /** What the user should know of how the rows were taken from the file. */
  readonly warnings?: readonly { readonly span: Span; readonly message: string }[];
}

/** In the weight column, this makes the row a precedence. */
export const RULE_WEIGHT = 'before';

export function rowOf(texts: readonly string[], line: number): Row | undefined {
  const row = texts.map((written, column): Cell => {
    const cell = { text: written.trim(), line, start: column, end: column + 1 };
    return written.startsWith(' ') ? { ...cell, indent: written.length - written.trimStart().length } : cell;
  });
  return row.some(isFilled) ? row : undefined;
}

export function isFilled(cell: Field): boolean {
  return cell.text !== '';
}

/** Whether a cell is empty, or says that it has no value. */
export function isBlank(cell: Field): boolean {
  return cell.text.length < 5 && /^(|[-–—]|n\/?a|nan|null|\\N)$/i.test(cell.text);
}

/** A row that stops short has empty cells. */
export function cellAt(row: Row, column: number): Cell {
  return row[column] ?? { ...row[row.length - 1], text: '', stored: undefined };
}

/** The number of cells up to the last filled one. */
export function widthOf(row: Row): number {
  return row.findLastIndex(isFilled) + 1;
}

/** Whether at least this share of the items passes the test. False when there are no items. */
export function mostly<Item>(items: readonly Item[], test: (item: Item) => boolean, share = 0.8): boolean {
  return items.length > 0 && items.filter(test).length >= items.length * share;
}

export function checkCalculated(cell: Cell): void {
  if (cell.stored !== 'uncalculated') return;
  const message = 'This formula was never calculated. Open the workbook in a spreadsheet program and save it again.';
  throw new ImportError(cell, 'unreadable', message);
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
export function nameIn(cell: Cell): string {
  checkCalculated(cell);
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

/** The cell of a name that may be in parts, as a first and a last name are. */
export function joinedName(row: Row, columns: readonly number[]): Cell {
  const cells = columns.map((column) => cellAt(row, column));
  return cells.length === 1
    ? cells[0]
    : {
        ...cells[0],
        text: cells
          .filter(isFilled)
          .map(({ text }) => text)
          .join(' '),
      };
}

/** A cell that a spreadsheet shows as text and that `nameIn` reads as exactly this name. */
export function cellFor(name: string): string {
  const isFragile = /^$|^\s|\s$|^'"|^# |\u200b/.test(name) || escapeUnprintable(name) !== name;
  if (isFragile || SPREADSHEET_ERROR.test(name) || says(name, 'total')) return `'${quoted(name)}`;
  return FORMULA.test(name) ? `'${name}` : name;
}

export function quoted(name: string): string {
  return escapeUnprintable(JSON.stringify(name));
}
