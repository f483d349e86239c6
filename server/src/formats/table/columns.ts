import { ImportError } from '../importError';
import { FILE_START, shown } from '../text/fields';
import { isNumber } from '../text/numbers';
import { type Cell, cellAt, isFilled, type Row } from './cells';
import { isIdHeader, type Meaning, meaningsOf, says } from './headers';
import { MANY_COLUMNS, type Role, SHAPES } from './shapes';
import type { ColumnRole } from './reading';
import { columnCalled, columnsGiven, globsFor, numberedColumns, referenceTo, type Titles } from './references';
import type { Table } from './table';
import { MOST_SUGGESTIONS, Unclear } from './unclear';
import { brief, listed } from './wording';

const ALL_ROLES = [...new Set(Object.values(SHAPES).flatMap(({ roles }) => roles))];
const NUMBER_ROLES: readonly ColumnRole[] = ['values', 'mark', 'weight', 'count', 'time', 'score-a', 'score-b'];
const MOST_NAMED = 6;

/** The role of each column of a table: those that the options give, and those that a shape then finds. */
export class Columns {
  readonly all: readonly number[];
  /** What `columns` picks, or undefined when it is not given. */
  readonly chosen: ReadonlySet<number> | undefined;
  /** Other names for vertices. */
  readonly aliases: { alias: string; name: string }[] = [];
  private readonly roles = new Map<number, ColumnRole>();
  private readonly given = new Set<Role>();
  private readonly skipped: ReadonlySet<number>;
  private readonly numbered: ReadonlySet<number>;
  private readonly doubts = new Map<number, string>();

  /** Without `hasRoles`, the roles in the options are for the table that transposing this one gives. */
  constructor(
    readonly table: Table,
    hasRoles = true,
  ) {
    const { options, width } = table;
    this.all = Array.from({ length: width }, (_, column) => column);
    this.chosen = options.columns?.length ? columnsGiven(options.columns, this.titles, '--columns') : undefined;
    this.skipped = columnsGiven(options.skipColumns, this.titles, '--skip-columns');
    const globs = [...(options.columns ?? []), ...(options.skipColumns ?? [])];
    this.numbered = new Set(globs.flatMap((glob) => numberedColumns(glob, width) ?? []));
    for (const text of hasRoles ? (options.column ?? []) : []) this.give(text);
  }

  get titles(): Titles {
    return this.table.headings.titles;
  }

  private give(text: string): void {
    const refuse = (cause: string): ImportError => new ImportError(FILE_START, 'bad-option', `--column: ${cause}`);
    const role = roleIn(text);
    if (!role) throw refuse(`${shown(text.split('=')[0])} is not a role. The roles are ${listed(ALL_ROLES, 99)}.`);
    const column = columnCalled(text.slice(text.indexOf('=') + 1).trim(), this.titles, '--column');
    const other = this.roles.get(column) ?? role;
    if (other !== role) throw refuse(`${this.called(column)} cannot be both ${other} and ${role}.`);
    if (!MANY_COLUMNS.includes(role) && (this.of(role) ?? column) !== column)
      throw refuse(`only one column can be ${role}.`);
    this.roles.set(column, role);
    this.given.add(role);
  }

  roleOf(column: number): ColumnRole {
    return this.roles.get(column) ?? 'unused';
  }

  /** Whether a column holds names or lists: by its role, or else by its cells. */
  holdsText(column: number): boolean {
    const role = this.roleOf(column);
    if (role !== 'unused') return !NUMBER_ROLES.includes(role);
    return this.says(column, 'after', 'before') || !this.table.texts(column).every(isNumber);
  }

  isGiven(...roles: Role[]): boolean {
    return roles.some((role) => this.given.has(role));
  }

  /** Whether `columns` or `skipColumns` has this column's number, which leaves no room for judgement. */
  isNumbered(column: number): boolean {
    return this.numbered.has(column);
  }

  isSkipped(column: number): boolean {
    return this.skipped.has(column);
  }

  /** From left to right. */
  allOf(role: ColumnRole): number[] {
    return [...this.roles.keys()].filter((column) => this.roles.get(column) === role).sort((a, b) => a - b);
  }

  of(role: Role): number | undefined {
    return this.allOf(role).at(0);
  }

  assign(role: ColumnRole, ...columns: (number | undefined)[]): void {
    for (const column of columns) if (column !== undefined) this.roles.set(column, role);
  }

  assignValues(columns: readonly number[]): void {
    for (const column of columns) this.roles.set(column, 'values');
  }

  /** The columns that have no role yet and are not skipped. */
  get free(): number[] {
    return this.all.filter((column) => !this.roles.has(column) && !this.skipped.has(column));
  }

  /** The free columns that may hold marks or choices. */
  get offered(): number[] {
    return this.free.filter((column) => this.chosen?.has(column) ?? true);
  }

  /** The columns that may hold labels: a glob does not take that away, as a number does. */
  get forLabels(): number[] {
    return this.all.filter((column) => !this.roles.has(column) && !this.numbered.has(column));
  }

  says(column: number, ...meanings: Meaning[]): boolean {
    return this.table.headings.meanings[column].some((meaning) => meanings.includes(meaning));
  }

  /** The free columns with the first of these meanings that any has. A name is better than the id beside it. */
  saying(meanings: readonly Meaning[], among = this.free): number[] {
    const found =
      meanings
        .map((meaning) => among.filter((column) => this.says(column, meaning)))
        .find(({ length }) => length > 0) ?? [];
    const names = found.filter((column) => !isIdHeader(this.table.title(column)));
    return names.length > 0 ? names : found;
  }

  /** The column with a role, found by its header unless the options give it. Two such headers need a choice. */
  find(role: Role, meanings: readonly Meaning[], among?: number[]): number | undefined {
    if (this.of(role) !== undefined) return this.of(role);
    const found = this.saying(meanings, among);
    if (found.length > 1) {
      const message = `The columns ${listed(found.map((column) => this.called(column)))} could each be the ${role}.`;
      throw new Unclear(
        this.cell(found[1]),
        message,
        found.slice(0, MOST_SUGGESTIONS).map((column) => ({ column: [this.option(role, column)] })),
      );
    }
    this.assign(role, found.at(0));
    return found.at(0);
  }

  require(role: Role, meanings: readonly Meaning[], among?: number[]): number {
    const column = this.find(role, meanings, among);
    if (column !== undefined) return column;
    throw new Unclear(
      this.cell(0),
      `No header says which column is the ${role}; --column ${role}=HEADER would.`,
      [],
      'syntax',
    );
  }

  /** The header's cell, as a place for a diagnostic. */
  cell(column: number): Cell {
    return cellAt(this.table.header, column);
  }

  /** For a message. */
  called(column: number): string {
    const title = this.table.title(column);
    return title ? `"${brief(title)}"` : `#${column + 1}`;
  }

  /** For the reading's sentence. */
  spelled(...columns: (number | undefined)[]): string {
    const used = columns.filter((column) => column !== undefined);
    return listed(
      used.map((column) => brief(this.table.title(column)) || `column ${column + 1}`),
      8,
    );
  }

  option(role: Role, column: number): string {
    return `${role}=${referenceTo(column, this.titles)}`;
  }

  /** The options that give every role again. */
  get options(): string[] {
    return ALL_ROLES.flatMap((role) => {
      const columns = this.allOf(role);
      return columns.map((column) => (columns.length > 3 ? `${role}=#${column + 1}` : this.option(role, column)));
    });
  }

  globs(columns: readonly number[], start?: string): string[] {
    return globsFor(columns, this.titles, start);
  }

  /** Says that a column looks as if it mattered, in case it is left out. Those with the same advice share a warning. */
  doubt(column: number, advice: string): void {
    const isWanted = !this.skipped.has(column) && !this.doubts.has(column);
    if (isWanted) this.doubts.set(column, advice);
  }

  /** Doubts the columns of numbers that may be the weights which the table lacks. */
  doubtNumbers(role: 'weight' | 'count'): void {
    // Among the many columns of a survey, numbers are answers.
    if (this.of(role) !== undefined || (role === 'count' && this.free.length > 3)) return;
    for (const column of this.free) {
      const texts = this.table.texts(column);
      const isLabel =
        this.says(column, 'label', 'record', 'circumstance', 'contest', 'edition') ||
        isIdHeader(this.table.title(column)) ||
        /\?|( \S+){3}/.test(this.table.title(column).slice(0, 200));
      if (isLabel || texts.length === 0 || !texts.every(isNumber)) continue;
      this.doubt(column, `If the ${role}s are there, add --column ${role}=HEADER.`);
    }
  }

  /** The filled columns that have no role, and did not choose the rows. */
  get leftOut(): number[] {
    return this.all.filter(
      (column) => !this.roles.has(column) && this.table.hasCells(column) && !this.table.filters.includes(column),
    );
  }

  get hasDoubts(): boolean {
    return this.leftOut.some((column) => this.doubts.has(column));
  }

  /** Names every column that is left out. */
  report(noun = 'column'): void {
    const byAdvice = new Map<string | undefined, number[]>();
    for (const column of this.leftOut) {
      const advice = this.doubts.get(column);
      if (!byAdvice.get(advice)?.push(column)) byAdvice.set(advice, [column]);
    }
    for (const [advice, columns] of byAdvice) {
      const names = listed(
        columns.map((column) => this.called(column)),
        MOST_NAMED,
      );
      const fact = columns.length === 1 ? `The ${noun} ${names} is not read.` : `The ${noun}s ${names} are not read.`;
      const severity = advice ? 'warning' : 'information';
      this.table.draft.note(this.cell(columns[0]), severity, 'ignored-data', advice ? `${fact} ${advice}` : fact);
    }
  }
}

/** The role in `ROLE=HEADER`. */
export function roleIn(option: string): Role | undefined {
  const name = option.split('=')[0].trim().toLowerCase();
  return ALL_ROLES.find((role) => role === name);
}

/** Every shape asks about the same rows. */
const MEANINGS_BY_ROW = new WeakMap<Row, Set<Meaning>>();

/** Whether the row has a header for each group of meanings. */
export function hasHeaders(row: Row, ...groups: Meaning[][]): boolean {
  const meanings = MEANINGS_BY_ROW.get(row) ?? new Set(row.flatMap((cell) => meaningsOf(cell.text)));
  MEANINGS_BY_ROW.set(row, meanings);
  return groups.every((group) => group.some((meaning) => meanings.has(meaning)));
}

/** Whether this labels a row or column of sums, which is then left out with a warning. */
export function skipsAsTotal(label: Cell, { draft }: Table, ...others: Meaning[]): boolean {
  if (label.text.length > 40 || !says(label.text, 'total', ...others)) return false;
  const message = `${shown(label.text)} is taken for a summary and left out. Rename it if it is data.`;
  draft.note(label, 'warning', 'ignored-data', message);
  return true;
}

/** The weight in a row: 1 where the table has no such column or the cell is empty. */
export function weightIn(row: Row, column: number | undefined, table: Table): number {
  if (column === undefined) return 1;
  const cell = cellAt(row, column);
  if (isFilled(cell)) return table.amount(cell);
  table.draft.note(cell, 'information', 'ambiguous', 'This row has no weight, so it counts as 1.');
  return 1;
}
