import type { Draft } from '../draft';
import { ImportError } from '../importError';
import type { ReadOptions } from '../options';
import { shown } from '../text/fields';
import { amount, type DecimalMark, isNumber, type MarkFinder, marksOf, signedNumber } from '../text/numbers';
import { type Cell, cellAt, checkCalculated, isBlank, isFilled, type Row, widthOf } from './cells';
import { meaningsOf, mentionsIn } from './headers';
import { isMark, isNoMark } from './markCells';
import { type HeaderPair, headerPairs } from './pairs';
import { looksLikeDate, Profile } from './profile';
import type { Titles } from './references';
import { GivenValues } from './values';
import type { Meaning } from './vocabulary';

export interface TableParts {
  /** Joined into one row if it has several; empty cells where the table has none. */
  readonly header: Row;
  /** The rows of the header as the file has them. Undefined when the first row may be a header or data. */
  readonly headers: readonly Row[] | undefined;
  /** The first rows below the header, from which readings are proposed and on which they are tried. */
  readonly body: readonly Row[];
  /** Whether more rows follow those. */
  readonly isCut: boolean;
  /** Visits all rows below the header. */
  scan(visit: (row: Row) => void): void;
  readonly usualMark: MarkFinder;
  /** The columns by which rows were chosen. */
  readonly filters: readonly number[];
}

/** What is worked out from a table's parts once, however many readings are tried. */
interface Facts {
  readonly width: number;
  readonly body: readonly Row[];
  readonly titles: Titles;
  /** By what `value` says, which changes what the cells are. */
  readonly profiles: Map<string, Profile[]>;
  readonly meanings: (readonly Meaning[])[];
  readonly mentions: ReadonlySet<Meaning>[];
  pairs?: HeaderPair[];
  bare?: TableParts;
}
const FACTS = new WeakMap<TableParts, Facts>();

/** The rows of a table, without its titles and its empty margin, as one reading sees them. */
export class Table {
  /** The columns of names and lists, whose "1,2" or "1.2" says nothing of decimal marks. */
  holdsText: (column: number) => boolean = () => false;
  /** Hears of each row that is read. */
  onRow: ((row: Row) => void) | undefined;
  readonly values: GivenValues;
  private readonly facts: Facts;
  private readonly profiles: Profile[];
  private readonly filled: boolean[] = [];
  private marksInUse: Set<DecimalMark> | undefined;

  /** A trial reads only the body. */
  constructor(
    readonly parts: TableParts,
    readonly options: ReadOptions,
    readonly draft: Draft,
    private readonly isTrial = false,
  ) {
    this.facts = FACTS.get(parts) ?? factsOf(parts);
    FACTS.set(parts, this.facts);
    const key = options.value?.join('\n') ?? '';
    this.profiles = this.facts.profiles.get(key) ?? [];
    this.facts.profiles.set(key, this.profiles);
    this.values = new GivenValues(options.value);
  }

  get width(): number {
    return this.facts.width;
  }

  get header(): Row {
    return this.parts.header;
  }

  get body(): readonly Row[] {
    return this.facts.body;
  }

  /** Undefined while the first row may be a header or data. */
  get headerRows(): number | undefined {
    return this.parts.headers?.length;
  }

  /** Whether some rows go unread, so that what the whole table must hold cannot be asked of it. */
  get isSample(): boolean {
    return this.isTrial && this.parts.isCut;
  }

  /** For each column, the texts by which it may be called: its header, and then its cell in each row of the header. */
  get titles(): Titles {
    return this.facts.titles;
  }

  get pairs(): readonly HeaderPair[] {
    return (this.facts.pairs ??= headerPairs(this.titles.map(([title]) => title)));
  }

  title(column: number): string {
    return cellAt(this.header, column).text;
  }

  /** Whether a column's whole header has one of these meanings. */
  says(column: number, ...meanings: Meaning[]): boolean {
    return (this.facts.meanings[column] ??= meaningsOf(this.title(column))).some((each) => meanings.includes(each));
  }

  /** Whether a word of its header has. */
  mentions(column: number, ...meanings: Meaning[]): boolean {
    const found = (this.facts.mentions[column] ??= mentionsIn(this.title(column)));
    return meanings.some((meaning) => found.has(meaning));
  }

  profile(column: number): Profile {
    if (!this.profiles[column]) {
      const cells = this.body.map((row) => (column < row.length && !isBlank(row[column]) ? row[column].text : ''));
      const values = this.values.isEmpty ? cells : cells.map((text) => this.values.textFor(text));
      this.profiles[column] = new Profile(cells, values);
    }
    return this.profiles[column];
  }

  /** What a column holds in the first rows, blanks aside. */
  texts(column: number): readonly string[] {
    return this.profile(column).texts;
  }

  /** Whether a column has a filled cell in the rows seen so far. */
  hasCells(column: number): boolean {
    return (this.filled[column] ||= this.body.some((row) => column < row.length && isFilled(row[column])));
  }

  /** The same table with its first row as data, unless the options or the file say that it is a header. */
  get bare(): Table {
    const { parts } = this;
    if (parts.headers) return this;
    const scan = (visit: (row: Row) => void): void => {
      visit(parts.header);
      parts.scan(visit);
    };
    const body = [parts.header, ...parts.body];
    this.facts.bare ??= { ...parts, header: emptyLike(parts.header), headers: [], body, scan };
    return new Table(this.facts.bare, this.options, this.draft);
  }

  /** This table, or `bare` where the first row looks like those below it: numbers above numbers, names that come again. */
  get withLikelyHeader(): Table {
    // Where the options call a column by its header, there is one.
    if (this.options.column?.some((option) => !/=#\d+$/.test(option))) return this;
    let likeness = 0;
    // Under "winner", a cell may well repeat the header of a side.
    const isAmongNames = (text: string, column: number): boolean =>
      this.profile(column).distinct.has(text) && meaningsOf(this.title(column)).length === 0;
    for (const [column, cell] of this.parts.headers ? [] : this.header.slice(0, 100).entries()) {
      const profile = this.profile(column);
      if (isBlank(cell)) continue;
      if (profile.distinct.has(cell.text)) likeness++;
      else if (profile.hasMarks || profile.hasDates)
        likeness += isMark(cell.text) || looksLikeDate(cell.text) || isNoMark(cell.text) ? 1 : -2;
      else if (meaningsOf(cell.text).length > 0) likeness--;
      else if (this.header.slice(0, 100).some((_, other) => isAmongNames(cell.text, other))) likeness++;
    }
    return likeness > 0 ? this.bare : this;
  }

  /** Visits the rows, without the header's repetitions in files that were joined. */
  forEachRow(visit: (row: Row) => void): void {
    const isRepetition = repetitionTest(this.parts);
    const take = (row: Row): void => {
      if (isRepetition(row)) return;
      for (let column = 0; column < row.length; column++) this.filled[column] ||= isFilled(row[column]);
      this.onRow?.(row);
      this.draft.recovering(() => visit(row));
    };
    if (this.isTrial) this.body.forEach(take);
    else this.parts.scan(take);
  }

  /**
   * Cells beyond the last column may come from a separator inside a cell. That is an error where it would change the last
   * column that is read without being noticed there: in a name, or in a number whose decimals have slipped out.
   */
  checkWidth(row: Row, lastRead: number, width = this.headerRows === 0 ? this.width : widthOf(this.header)): void {
    if (row.length <= width || widthOf(row) <= width) return;
    const cell = row[widthOf(row) - 1];
    const fact = `${shown(cell.text)} is beyond the last of the table's ${width} columns`;
    const advice = 'A name or number with the separator in it needs quotes.';
    if (lastRead >= width - 1 && (this.holdsText(width - 1) || isNumber(row[width].text))) {
      throw new ImportError(cell, 'syntax', `${fact}. ${advice}`);
    }
    this.draft.note(cell, 'warning', 'ignored-data', `${fact}, and is not read. ${advice}`, 'beyond the last column');
  }

  amount(cell: Cell): number {
    return amount(this.values.cellFor(cell), this.markFinder(cell));
  }

  signedNumber(cell: Cell): number {
    return signedNumber(this.values.cellFor(cell), this.markFinder(cell));
  }

  private markFinder(cell: Cell): MarkFinder {
    checkCalculated(cell);
    return cell.stored === 'number' || this.values.meaningOf(cell.text) ? () => '.' : this.findMark;
  }

  /** The table's other numbers settle a doubtful one: beside `0,5`, `1.234` is over a thousand. */
  private readonly findMark: MarkFinder = (mark) => {
    this.marksInUse ??= this.collectMarks();
    if (this.marksInUse.size === 0) return this.parts.usualMark(mark) ?? (this.isSample ? mark : undefined);
    return this.marksInUse.size === 1 ? [...this.marksInUse][0] : undefined;
  };

  private collectMarks(): Set<DecimalMark> {
    // In a narrow table, only the columns that have a doubtful number are looked at.
    const marksByColumn: Set<DecimalMark>[] = [];
    const doubtful = new Set<number>();
    const isWide = widthOf(this.header) > 4;
    const collect = (row: Row): void =>
      row.forEach(({ text, stored }, column) => {
        const marks = !stored && /[.,]/.test(text) ? marksOf(text.replace(/ ?%$/, '')) : [];
        if (marks.length === 2) doubtful.add(column);
        if (marks.length === 1) (marksByColumn[column] ??= new Set()).add(marks[0]);
      });
    if (this.isTrial) this.body.forEach(collect);
    else this.parts.scan(collect);
    const counts = (column: number): boolean =>
      !this.holdsText(column) && (doubtful.has(column) || (isWide && column > 0));
    return new Set(marksByColumn.flatMap((marks, column) => (counts(column) ? [...marks] : [])));
  }
}

function factsOf(parts: TableParts): Facts {
  const isRepetition = repetitionTest(parts);
  const body = parts.body.filter((row) => !isRepetition(row));
  const width = Math.max(widthOf(parts.header), ...body.map(widthOf));
  const rows = [parts.header, ...(parts.headers ?? [parts.header])];
  const titles = Array.from({ length: width }, (_, column) => rows.map((row) => cellAt(row, column).text));
  return { width, body, titles, profiles: new Map(), meanings: [], mentions: [] };
}

function repetitionTest({ header, headers = [header] }: TableParts): (row: Row) => boolean {
  // A header of numbers may well be the same as a row of ranks, and a first row that may be data may well come again.
  const worded = headers.filter((row) => row.filter(({ text }) => /\p{L}/u.test(text)).length >= 2);
  return (row) => worded.some((each) => each.every((cell, column) => cell.text === (row[column]?.text ?? '')));
}

/** The header of a table that has none. */
export function emptyLike(row: Row): Row {
  return row.map((cell) => ({ ...cell, text: '', stored: undefined }));
}
