import { counted } from '../../../language/report';
import { ImportError, tooLarge } from '../../importError';
import { IMPORT_LIMITS } from '../../limits';
import { withPlainSpaces } from '../../text/decode';
import { FILE_START } from '../../text/fields';
import type { XmlAttributes, XmlVisitor } from '../../text/xml';
import { type Cell, type Grid, isFilled, type Row } from '../cells';
import { type Clock, clockText } from './dates';

/** What the sheets of a workbook share. */
export interface SheetContext {
  readonly strings: readonly string[];
  /** By a cell's style. */
  readonly clocks: readonly (Clock | undefined)[];
  readonly indents: readonly number[];
  readonly isFrom1904: boolean;
  /** The program that wrote the file asks for all formulas to be calculated on opening. */
  readonly isStale: boolean;
}

export interface SheetRows {
  /** All of one length. */
  readonly rows: readonly Row[];
  readonly warnings: NonNullable<Grid['warnings']>;
}

/** A sheet that has yet to be read. */
export interface SheetEntry {
  readonly name: string;
  readonly isHidden: boolean;
  readonly hasCells: boolean;
  read(mostCells: number): SheetRows;
}

type Value = Pick<Cell, 'text' | 'stored' | 'indent'>;

/** `steps` is how far the cell's style indents it. */
export function plainText(written: string, steps = 0): Value {
  const spaced = withPlainSpaces(written).replace(/\r\n?/g, '\n');
  const indent = steps + spaced.length - spaced.trimStart().length;
  return { text: spaced.trim(), ...(indent > 0 && { indent }) };
}

/** The 15 digits that a spreadsheet shows, so that a computed 0.1 + 0.2 is 0.3. */
export function numberText(value: number): Value {
  return { text: String(Number.isInteger(value) ? value : Number(value.toPrecision(15))), stored: 'number' };
}

/** Collects the cells of a sheet. */
export class SheetCells {
  readonly cells: (Cell[] | undefined)[] = [];
  /** Ranges such as `B2:C2`. */
  readonly merges: string[] = [];
  readonly hiddenLines: number[] = [];
  readonly hiddenColumns: [number, number][] = [];
  width = 0;

  constructor(private readonly mostCells: number) {}

  /** Gives the cell, unless it is empty. */
  put(value: Value, line: number, column: number): Cell | undefined {
    if (value.text === '' || line < 0) return undefined;
    this.width = Math.max(this.width, column + 1);
    if (Math.max(this.cells.length, line + 1) * this.width > this.mostCells) {
      throw tooLarge(FILE_START, IMPORT_LIMITS.heldCells, 'cells in a workbook');
    }
    return ((this.cells[line] ??= [])[column] = { ...value, line, start: column, end: column + 1 });
  }

  finish(): SheetRows {
    fillMerged(this);
    const filled = (row: Cell[], line: number): Row =>
      Array.from(
        { length: this.width },
        (_, column) => row[column] ?? { text: '', line, start: column, end: column + 1 },
      );
    const rows = this.cells.flatMap((row, line) => (row ? [filled(row, line)] : []));
    return { rows, warnings: hiddenParts(this, rows) };
  }
}

/** Gathers the text of `<t>` and `<v>`, but not the reading aids that Japanese text has in `<rPh>`. */
class TextCollector {
  private text: string | undefined;
  private isOpen = false;
  private isAid = false;

  mark(name: string, isStart: boolean): void {
    if (name === 'rPh') this.isAid = isStart;
    // A cell that has both a value and an inline string says the same thing twice.
    if ((name === 'is' || name === 'v') && isStart) this.text = undefined;
    if (name === 't' || name === 'v') this.isOpen = isStart && !this.isAid;
  }

  add(text: string): void {
    if (this.isOpen) this.text = (this.text ?? '') + text;
  }

  take(): string {
    const { text = '' } = this;
    this.text = undefined;
    return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

/** Reads the workbook's table of texts into `strings`. */
export function sharedStrings(strings: string[]): XmlVisitor {
  const collector = new TextCollector();
  return {
    open: ({ text }) => collector.mark(text, true),
    close: (name) => (name === 'si' ? void strings.push(collector.take()) : collector.mark(name, false)),
    text: (text) => collector.add(text),
  };
}

/** `B3` as a line and a column, from 0. */
function cellPlace(reference: string): { line: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,6})$/.exec(reference) ?? [];
  if (!letters) throw new ImportError(FILE_START, 'syntax', 'A cell has no place.');
  return {
    line: Number(digits) - 1,
    column: [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  };
}

class SheetReader extends SheetCells implements XmlVisitor {
  readonly formulas: Cell[] = [];
  private readonly collector = new TextCollector();
  private line = -1;
  private column = -1;
  private cell: XmlAttributes = {};
  private hasFormula = false;

  constructor(
    private readonly context: SheetContext,
    mostCells: number,
  ) {
    super(mostCells);
  }

  open({ text: name }: { text: string }, attributes: () => XmlAttributes): void {
    const isHidden = ({ hidden }: XmlAttributes): boolean => hidden === '1' || hidden === 'true';
    if (name === 'c') {
      this.cell = attributes();
      this.hasFormula = false;
      if (this.cell.r === undefined) this.column++;
      else ({ line: this.line, column: this.column } = cellPlace(this.cell.r));
    } else if (name === 'row') {
      const row = attributes();
      this.line = row.r === undefined ? this.line + 1 : cellPlace(`A${row.r}`).line;
      this.column = -1;
      if (isHidden(row)) this.hiddenLines.push(this.line);
    } else if (name === 'col' && isHidden(attributes())) {
      this.hiddenColumns.push([Number(attributes().min) - 1, Number(attributes().max) - 1]);
    } else if (name === 'mergeCell') this.merges.push(attributes().ref ?? '');
    else if (name === 'f') this.hasFormula = true;
    else this.collector.mark(name, true);
  }

  text(text: string): void {
    this.collector.add(text);
  }

  close(name: string): void {
    if (name !== 'c') return this.collector.mark(name, false);
    const cell = this.put(this.valueIn(this.collector.take()), this.line, this.column);
    if (cell && this.hasFormula) this.formulas.push(cell);
  }

  private valueIn(written: string): Value {
    const text = written.trim();
    const { t: type = 'n', s: style = '0' } = this.cell;
    // A formula that gives text may well give none.
    if (text === '') return this.hasFormula && type !== 'str' ? { text: '0', stored: 'uncalculated' } : { text };
    if (type === 's')
      return plainText(this.context.strings[Number(text)] ?? '#REF!', this.context.indents[Number(style)]);
    if (type === 'b') return { text: String(text === '1') };
    const value = Number(text);
    if (type !== 'n' || !Number.isFinite(value)) return plainText(written, this.context.indents[Number(style)]);
    const clock = this.context.clocks[Number(style)];
    return clock ? { text: clockText(value, clock, this.context.isFrom1904) } : numberText(value);
  }
}

/** Reads the cells that `walk` goes through. */
export function readSheet(walk: (visitor: XmlVisitor) => void, context: SheetContext, mostCells: number): SheetRows {
  const reader = new SheetReader(context, mostCells);
  walk(reader);
  const { cells, formulas } = reader;
  // Libraries that cannot calculate store 0 for every formula.
  if (context.isStale && formulas.every(({ text }) => text === '0')) {
    for (const cell of formulas) (cells[cell.line] ?? [])[cell.start] = { ...cell, stored: 'uncalculated' };
  }
  return reader.finish();
}

/** A merged cell counts in each of its rows. Only a mark counts in each of its columns; words there are a title. */
function fillMerged({ cells, merges, width }: SheetCells): void {
  // Ranges do not overlap, so together they are no larger than the sheet.
  let room = cells.length * width;
  for (const range of merges) {
    const [first, last = first] = range.split(':').map(cellPlace);
    const cell = cells[first.line]?.[first.column];
    if (!cell) continue;
    const isMark = /^=?\d[^ ]*$/.test(cell.text) && (cells[first.line] ?? []).some((other) => other !== cell);
    const lastColumn = isMark
      ? Math.min(last.column, IMPORT_LIMITS.heldCells / cells.length - 1, width - 1)
      : first.column;
    for (let line = first.line; line <= last.line && line < cells.length && room-- > 0; line++) {
      const row = cells[line];
      for (let column = first.column; row && column <= lastColumn; column++) {
        if (column > first.column) room--;
        row[column] = { ...cell, line, start: column, end: column + 1 };
      }
    }
  }
}

function hiddenParts({ cells, hiddenLines, hiddenColumns }: SheetCells, rows: readonly Row[]): SheetRows['warnings'] {
  const lines = hiddenLines.filter((line) => cells[line]);
  const isHidden = (column: number): boolean =>
    hiddenColumns.some(([first, last]) => column >= first && column <= last);
  const columns = [...(rows.at(0)?.keys() ?? [])].filter(
    (column) => isHidden(column) && rows.some((row) => isFilled(row[column])),
  );
  const ofRows = {
    span: { line: lines[0], start: 0, end: 1 },
    message: `${counted(lines.length, 'hidden row is', 'hidden rows are')} read like any other. --where keeps only some rows.`,
  };
  const ofColumns = {
    span: { line: 0, start: columns[0], end: columns[0] + 1 },
    message: `${counted(columns.length, 'hidden column is', 'hidden columns are')} treated like any other. --skip-columns leaves columns out.`,
  };
  return [...(lines.length > 0 ? [ofRows] : []), ...(columns.length > 0 ? [ofColumns] : [])];
}
