import type { Draft } from '../draft';
import { ImportError } from '../importError';
import { FILE_START } from '../text/fields';
import type { ReadOptions } from '../types';
import { readArcs } from './arcs';
import { type Grid, type Row, widthOf } from './cells';
import { Columns, roleIn } from './columns';
import { certainShape, isHeaderOf } from './detect';
import { readJobs } from './jobs/jobs';
import { isCrossTable, readCrossTable } from './matches/crossTable';
import { readMatches } from './matches/matches';
import { readMatrix } from './matrix';
import { type Role, type Shape, SHAPES, type TableOptions } from './shapes';
import type { ColumnReading, TableReading } from './reading';
import { folded } from './references';
import type { Table } from './table';
import { type FoundTable, tableIn, transposed } from './tableIn';
import { Unclear } from './unclear';
import { readBallots } from './votes/ballots';
import { joinedIn } from './votes/joined';
import { findLong, readLong } from './votes/longMarks';
import type { Kind } from './votes/markColumns';
import { readVotersInColumns, readVotersInRows } from './votes/marks';
import { brief, listed } from './wording';

/** Each gives the columns their roles, reads the rows, and returns the clauses of the reading's sentence. */
const READERS: Record<Shape, (columns: Columns) => string[]> = {
  arcs: readArcs,
  matrix: (columns) => (isCrossTable(columns.table) ? readCrossTable(columns) : readMatrix(columns)),
  jobs: readJobs,
  ranks: (columns) => readMarks(columns, 'ranks'),
  scores: (columns) => readMarks(columns, 'scores'),
  ballots: readBallots,
  matches: readMatches,
};

function readMarks(columns: Columns, kind: Kind): string[] {
  if (columns.table.options.transpose) return readVotersInColumns(columns, kind);
  const isLong = findLong(columns) || columns.isGiven('mark', 'candidate');
  return isLong ? readLong(columns, kind) : readVotersInRows(columns, kind);
}

/** One attempt to read a grid. What it has settled stays at hand when it fails. */
export class TableReader {
  found: FoundTable | undefined;
  /** Of the table as the file has it. */
  columns: Columns | undefined;
  shape: Shape | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly options: ReadOptions,
    private readonly draft: Draft,
    private readonly isSample = false,
  ) {}

  /** The table, before anything is read from it. */
  find(): FoundTable {
    const { grid, options, draft } = this;
    const named = (options.column ?? [])
      .map((each) => each.slice(each.indexOf('=') + 1))
      .filter((header) => !header.startsWith('#'));
    const hasNamed = (row: Row): boolean =>
      named.length > 1 && named.every((header) => row.some(({ text }) => folded(text) === folded(header)));
    const isHeader = (row: Row): boolean => !options.transpose && (isHeaderOf(options.shape, row) || hasNamed(row));
    this.found = tableIn(grid, options, isHeader, draft);
    this.found.table.isSample = this.isSample;
    this.found.table.filters = this.found.conditions.map(({ column }) => column);
    return this.found;
  }

  /** Reads the table in the shape that was asked for, or the only one that it can have. */
  read(): TableReading {
    const { grid, options, draft } = this;
    draft.locate = grid.locate;
    for (const { span, message } of grid.warnings ?? []) draft.note(span, 'warning', 'ignored-data', message);
    const { table, conditions } = this.find();
    this.shape = options.shape;
    // Ranks and scores are read down the columns as they stand. Any other shape is read from a turned copy.
    const isCopied = options.transpose === true && options.shape !== 'ranks' && options.shape !== 'scores';
    const own = (this.columns = new Columns(table, !isCopied));
    const columns = isCopied ? new Columns(turned(own, grid)) : own;
    checkWidth(columns.table, grid);
    const shape = (this.shape = certainShape(columns.table));
    if (!shape) throw new Unclear(table.header[0], 'The shape of this table is not certain.');
    this.checkOptions(shape);
    columns.table.holdsText = (column) => columns.holdsText(column);
    const clauses = [
      ...READERS[shape](columns),
      ...(isCopied ? ['rows and columns exchanged'] : []),
      ...(conditions.length > 0 ? [`only rows where ${listed(conditions.map(({ words }) => words))}`] : []),
      ...(grid.sheet === undefined ? [] : [`sheet ${brief(grid.sheet)}`]),
    ];

    // After an error, a cell that has slipped out of its column would only add noise.
    if (!draft.hasErrors) own.report();
    if (!draft.hasErrors && isCopied) columns.report('row');
    const isAssumed = draft.diagnostics.some(({ severity, code }) => severity === 'warning' && code === 'ambiguous');
    return {
      shape,
      summary: `${clauses.join('; ').replace(/\.$/, '')}.`,
      ...(grid.sheet === undefined ? {} : { sheet: grid.sheet }),
      columns: this.roles,
      leftOut: own.leftOut.map((column) => table.title(column) || `#${column + 1}`),
      isCertain: !isAssumed && !own.hasDoubts && !columns.hasDoubts && !grid.warnings?.length,
      options: this.optionsFor(shape, columns, isCopied),
      aliases: columns.aliases,
    };
  }

  get roles(): ColumnReading[] {
    const { found, columns } = this;
    return Array.from({ length: found?.table.width ?? 0 }, (_, column) => ({
      header: found?.table.title(column) ?? '',
      role: columns?.roleOf(column) ?? 'unused',
    }));
  }

  private checkOptions(shape: Shape): void {
    const { options, draft } = this;
    const roles: readonly Role[] = SHAPES[shape].roles;
    const stray = options.column?.map(roleIn).find((role) => role && !roles.includes(role));
    if (stray) {
      const known = roles.length > 0 ? `Its roles are ${listed(roles, 20)}.` : 'It has no roles.';
      throw new ImportError(FILE_START, 'bad-option', `--column: a table of ${shape} has no ${stray}. ${known}`);
    }
    for (const trait of SHAPES[shape].traits) draft.traits.add(trait);
  }

  /** What was given, with what was found spelled out. */
  private optionsFor(shape: Shape, columns: Columns, isCopied: boolean): TableOptions {
    const {
      sheet = this.grid.sheet,
      skipRows,
      headerRows,
      transpose,
      skipColumns,
      where,
      margin,
      lowerBetter,
    } = this.options;
    const values = columns.allOf('values');
    // Where all columns are read there is nothing to choose, and a ballot further down may be longer still.
    const isChosen =
      !isCopied && shape !== 'matrix' && values.length > 0 && (columns.leftOut.length > 0 || columns.chosen);
    const chosen = isChosen ? columns.globs(values) : this.options.columns;
    const all = {
      sheet,
      skipRows,
      headerRows,
      shape,
      transpose,
      column: columns.options,
      columns: chosen,
      skipColumns,
      where,
      margin,
      lowerBetter,
    };
    return Object.fromEntries(
      Object.entries(all).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value !== undefined)),
    );
  }
}

/** The first column holds the labels, and stays whatever the globs say. */
function turned(columns: Columns, grid: Grid): Table {
  const kept = new Set([...columns.forLabels.filter((column) => column === 0), ...columns.offered]);
  columns.assignValues([...kept]);
  return transposed(
    columns.table,
    (column) => kept.has(column) || (column >= columns.table.width && !columns.chosen),
    grid,
  );
}

function checkWidth(table: Table, { separator }: Grid): void {
  if (table.head.some((row) => widthOf(row) > 1) || joinedIn(table, 0)) return;
  const advice = separator ? ' Separate its cells with commas, semicolons or tabs.' : '';
  throw new ImportError(table.header[0], 'syntax', `The table has only one column.${advice}`);
}
