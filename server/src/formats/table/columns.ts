import { ImportError } from '../importError';
import { FILE_START, shown } from '../text/fields';
import { type Cell, cellAt, isFilled, type Row } from './cells';
import { isIdHeader, says } from './headers';
import type { ColumnRole } from './reading';
import { columnCalled, columnsGiven, globsFor, numberedColumns, referenceTo } from './references';
import { MANY_COLUMNS, type Role, SHAPES } from './shapes';
import type { Table } from './table';
import type { Meaning } from './vocabulary';
import { brief, listed } from './wording';

const ALL_ROLES = [...new Set(Object.values(SHAPES).flatMap(({ roles }) => roles))];
const NUMBER_ROLES: readonly ColumnRole[] = [
  'values',
  'mark',
  'weight',
  'count',
  'time',
  'score-a',
  'score-b',
  'margin',
];

/** What the options say of a table's columns. */
interface Given {
  readonly roles: ReadonlyMap<number, Role>;
  /** What `columns` picks, or undefined when it is not given. */
  readonly chosen: ReadonlySet<number> | undefined;
  readonly skipped: ReadonlySet<number>;
  /** Those that `columns` or `skipColumns` has by number, which leaves no room for judgement. */
  readonly numbered: ReadonlySet<number>;
}

/** The role of each column of a table: those that the options give, and those that a proposal adds. */
export class Columns {
  readonly all: readonly number[];
  /** Other names for vertices. */
  readonly aliases: { alias: string; name: string }[] = [];
  private readonly roles: Map<number, ColumnRole>;
  /** Advice on the columns that look as if they mattered, in case they are left out. */
  private readonly doubts: Map<number, string>;
  private knownLast: number | undefined;

  constructor(
    readonly table: Table,
    private readonly given = givenIn(table),
    earlier?: Columns,
  ) {
    this.all = earlier?.all ?? Array.from({ length: table.width }, (_, column) => column);
    this.roles = new Map(earlier?.roles ?? given.roles);
    this.doubts = new Map(earlier?.doubts);
  }

  /** The same roles, for another reading of the same rows. */
  on(table: Table): Columns {
    return new Columns(table, this.given, this);
  }

  /** A copy with more roles. */
  with(roles: Partial<Record<ColumnRole, number | readonly number[] | undefined>>): Columns {
    const copy = this.on(this.table);
    for (const [role, columns] of Object.entries(roles)) copy.assign(role as ColumnRole, [columns ?? []].flat());
    return copy;
  }

  assign(role: ColumnRole, columns: readonly number[]): void {
    for (const column of columns) this.roles.set(column, role);
  }

  get chosen(): Given['chosen'] {
    return this.given.chosen;
  }

  roleOf(column: number): ColumnRole {
    return this.roles.get(column) ?? 'unused';
  }

  /** Whether a column holds names or lists: by its role, or else by its cells. */
  holdsText(column: number): boolean {
    const role = this.roleOf(column);
    if (role !== 'unused')
      return !NUMBER_ROLES.includes(role) || (role === 'values' && this.table.profile(column).hasWords);
    return this.table.says(column, 'after', 'before') || !this.table.profile(column).isNumeric;
  }

  isGiven(...roles: Role[]): boolean {
    return [...this.given.roles.values()].some((role) => roles.includes(role));
  }

  isNumbered(column: number): boolean {
    return this.given.numbered.has(column);
  }

  /** From left to right. */
  allOf(...roles: ColumnRole[]): number[] {
    return [...this.roles.keys()].filter((column) => roles.includes(this.roleOf(column))).sort((a, b) => a - b);
  }

  of(role: Role): number | undefined {
    return this.allOf(role).at(0);
  }

  /** The columns that have a role. */
  get used(): number[] {
    return this.all.filter((column) => this.roles.has(column));
  }

  /** The columns that have no role yet and are not skipped. */
  get free(): number[] {
    return this.all.filter((column) => !this.roles.has(column) && !this.given.skipped.has(column));
  }

  /** The free columns that may hold marks or choices. */
  get offered(): number[] {
    return this.free.filter((column) => this.chosen?.has(column) ?? true);
  }

  /** The columns that may hold labels: a glob does not take that away, as a number does. */
  get forLabels(): number[] {
    return this.all.filter((column) => !this.roles.has(column) && !this.isNumbered(column));
  }

  /** The free columns with the first of these meanings that any has. A name is better than the id beside it. */
  saying(meanings: readonly Meaning[], among = this.free): number[] {
    const found = meanings
      .map((each) => among.filter((column) => this.table.says(column, each)))
      .find(({ length }) => length);
    const names = found?.filter((column) => !isIdHeader(this.table.title(column))) ?? [];
    return names.length > 0 ? names : (found ?? []);
  }

  /** The columns that could have a role: the one that the options give it to, or else these. */
  choices(role: Role, found: readonly number[]): readonly number[] {
    return this.isGiven(role) ? this.allOf(role).slice(0, 1) : found;
  }

  /** Visits the rows of the table, and refuses those that have slipped out of their columns. */
  forEachRow(visit: (row: Row) => void, width?: number): void {
    const last = (this.knownLast ??= this.used.at(-1) ?? 0);
    this.table.forEachRow((row) => {
      this.table.checkWidth(row, last, width);
      visit(row);
    });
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

  reference(column: number): string {
    return referenceTo(column, this.table.titles);
  }

  /** The options that give every role again. */
  get options(): string[] {
    return ALL_ROLES.flatMap((role) => {
      const columns = this.allOf(role);
      return columns.map((column) => `${role}=${columns.length > 3 ? `#${column + 1}` : this.reference(column)}`);
    });
  }

  globs(columns: readonly number[], start?: string): string[] {
    return globsFor(columns, this.table.titles, start);
  }

  /** Says that a column looks as if it mattered, in case it is left out. Those with the same advice share a warning. */
  doubt(column: number, advice: string): void {
    if (!this.given.skipped.has(column) && !this.doubts.has(column)) this.doubts.set(column, advice);
  }

  /** Doubts the columns of numbers that may be the weights which the table lacks. */
  doubtNumbers(role: 'weight' | 'count'): void {
    const { table, free } = this;
    // Among the many columns of a survey, numbers are answers.
    if (this.of(role) !== undefined || (role === 'count' && free.length > 3)) return;
    for (const column of free) {
      const isLabel =
        table.says(column, 'label', 'index', 'record', 'circumstance', 'contest', 'edition') ||
        isIdHeader(table.title(column)) ||
        /\?|( \S+){3}/.test(table.title(column).slice(0, 200));
      if (!isLabel && table.profile(column).isNumeric)
        this.doubt(column, `If the ${role}s are there, add --column ${role}=HEADER.`);
    }
  }

  /** The filled columns that have no role, and did not choose the rows. */
  get leftOut(): number[] {
    const { table } = this;
    return this.all.filter(
      (column) => !this.roles.has(column) && table.hasCells(column) && !table.parts.filters.includes(column),
    );
  }

  get hasDoubts(): boolean {
    return this.leftOut.some((column) => this.doubts.has(column));
  }

  /** Names the first few columns that are left out, and counts the rest. */
  report(noun = 'column'): void {
    const byAdvice = new Map<string | undefined, number[]>();
    for (const column of this.leftOut) {
      const advice = this.doubts.get(column);
      if (!byAdvice.get(advice)?.push(column)) byAdvice.set(advice, [column]);
    }
    for (const [advice, columns] of byAdvice) {
      const names = listed(columns.map((column) => this.called(column)));
      const fact = columns.length === 1 ? `The ${noun} ${names} is not read.` : `The ${noun}s ${names} are not read.`;
      const severity = advice ? 'warning' : 'information';
      this.table.draft.note(this.cell(columns[0]), severity, 'ignored-data', advice ? `${fact} ${advice}` : fact);
    }
  }
}

function givenIn({ options, titles, width }: Table): Given {
  const roles = new Map<number, Role>();
  for (const text of options.column ?? []) {
    const refuse = (cause: string): ImportError => new ImportError(FILE_START, 'bad-option', `--column: ${cause}`);
    const role = roleIn(text);
    if (!role) throw refuse(`${shown(text.split('=')[0])} is not a role. The roles are ${listed(ALL_ROLES, 99)}.`);
    const header = text.slice(text.indexOf('=') + 1).trim();
    const column = columnCalled(header, titles, '--column');
    if ((roles.get(column) ?? role) !== role)
      throw refuse(`${shown(header)} cannot be both ${roles.get(column)} and ${role}.`);
    const isSecond = !roles.has(column) && [...roles.values()].includes(role);
    if (isSecond && !MANY_COLUMNS.includes(role)) throw refuse(`only one column can be ${role}.`);
    roles.set(column, role);
  }
  const globs = [...(options.columns ?? []), ...(options.skipColumns ?? [])];
  return {
    roles,
    chosen: options.columns?.length ? columnsGiven(options.columns, titles, '--columns') : undefined,
    skipped: columnsGiven(options.skipColumns, titles, '--skip-columns'),
    numbered: new Set(globs.flatMap((glob) => numberedColumns(glob, width) ?? [])),
  };
}

/** The role in `ROLE=HEADER`. */
export function roleIn(option: string): Role | undefined {
  const name = option.split('=')[0].trim().toLowerCase();
  return ALL_ROLES.find((role) => role === name);
}

/** Whether this labels a row or column of sums, which is then left out with a warning. */
export function skipsAsTotal(label: Cell, { draft }: Table, ...others: Meaning[]): boolean {
  if (label.text.length > 40 || /^[^([]*\d/.test(label.text) || !says(label.text, 'total', ...others)) return false;
  const message = `${shown(label.text)} is taken for a summary and left out. Rename it if it is data.`;
  draft.note(label, 'warning', 'ignored-data', message);
  return true;
}

/** The weight in a row: 1 where the table has no such column or the cell is empty. */
export function weightIn(row: Row, column: number | undefined, table: Table): number {
  if (column === undefined) return 1;
  const cell = cellAt(row, column);
  if (isFilled(table.values.cellFor(cell))) return table.amount(cell);
  table.draft.note(cell, 'information', 'ambiguous', 'This row has no weight, so it counts as 1.');
  return 1;
}
