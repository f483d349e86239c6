import type { Draft } from '../draft';
import { givenOptions, isForTables, type ReadOptions, readOptionsOf, spelledFlags } from '../options';
import { FILE_START, shown } from '../text/fields';
import { cellAt, type Grid } from './cells';
import type { Columns } from './columns';
import type { Proposal } from './proposal';
import type { TableReading } from './reading';
import { SHAPES } from './shapes';
import { Table } from './table';
import { checkQuotes, type FoundTable, noteTitle } from './tableIn';
import { brief, countIfAny, listed } from './wording';

/** A table in its file. */
export interface FramedTable extends FoundTable {
  readonly grid: Grid;
}

/** A column with more values than this tells no seasons or questions apart. */
const MOST_PARTS = 200;

/** Reads a table as proposed, into a draft that has all the options of that reading. A trial reads only its first rows. */
export function readProposed(proposal: Proposal, source: FramedTable, draft: Draft, isTrial = false): TableReading {
  const { shape, unturned } = proposal;
  const { grid, conditions } = source;
  const table = new Table(proposal.columns.table.parts, draft.options, draft, isTrial);
  const columns = proposal.columns.on(table);
  const own = unturned?.on(new Table(unturned.table.parts, draft.options, draft)) ?? columns;
  draft.locate = grid.locate;
  draft.traits.add('table');
  for (const trait of SHAPES[shape].traits)
    if (trait !== 'ballots' || columns.of('player') === undefined) draft.traits.add(trait);
  for (const { span, message } of grid.warnings ?? []) draft.note(span, 'warning', 'ignored-data', message);
  for (const row of source.titleRows) noteTitle(row, draft);
  for (const { column, message } of proposal.assumptions ?? [])
    draft.note(columns.cell(column), 'warning', 'ambiguous', message);
  const parts = new Map(
    columns.leftOut
      .filter((column) => table.mentions(column, 'season', 'topic') && shape !== 'jobs')
      .filter((column) => !table.pairs.some(({ a, b, family }) => family && (a === column || b === column)))
      .slice(0, 5)
      .map((column) => [column, new Set<string>()]),
  );
  table.holdsText = (column) => columns.holdsText(column);
  table.onRow = (row) => {
    if (grid.separator) checkQuotes(row, grid.separator, draft);
    for (const [column, seen] of parts) if (seen.size <= MOST_PARTS) seen.add(cellAt(row, column).text);
  };
  const clauses = [
    ...proposal.read(columns),
    ...(unturned ? ['rows and columns exchanged'] : []),
    ...countIfAny(draft.badRows.count, 'row with an error left out', 'rows with an error left out'),
    ...(conditions.length > 0 ? [`only rows where ${listed(conditions.map(({ words }) => words))}`] : []),
    ...(grid.sheet === undefined ? [] : [`sheet ${brief(grid.sheet)}`]),
  ];

  // After an error, a cell that has slipped out of its column would only add noise.
  if (!draft.hasErrors) {
    own.report();
    if (unturned) columns.report('row');
    for (const [column, seen] of parts) noteParts(columns, column, [...seen].filter(Boolean));
    for (const text of table.values.unmet)
      draft.note(FILE_START, 'warning', 'ignored-data', `--value: no cell that is read holds ${shown(text)}.`);
  }
  const isAssumed = draft.diagnostics.some(({ severity, code }) => severity === 'warning' && code === 'ambiguous');
  return {
    shape,
    summary: `${clauses.join('; ').replace(/\.$/, '')}.`,
    ...(grid.sheet === undefined ? {} : { sheet: grid.sheet }),
    columns: own.all.map((column) => ({ header: own.table.title(column), role: own.roleOf(column) })),
    leftOut: own.leftOut.map((column) => own.table.title(column) || `#${column + 1}`),
    isCertain: !isAssumed && !own.hasDoubts && !columns.hasDoubts && !grid.warnings?.length,
    options: optionsFor({ ...proposal, columns }, draft.options, grid),
    aliases: columns.aliases,
  };
}

/** Says that the rows are of several seasons or questions, and offers the last of them alone. */
function noteParts(columns: Columns, column: number, values: readonly string[]): void {
  const { table } = columns;
  if (
    columns.roleOf(column) !== 'unused' ||
    values.length < 2 ||
    values.length > MOST_PARTS ||
    2 * values.length > table.body.length
  )
    return;
  const isSeason = table.mentions(column, 'season');
  const sorted = isSeason ? values.toSorted((a, b) => b.localeCompare(a, 'en', { numeric: true })) : values;
  const fix = { where: [`${columns.reference(column)}=${sorted[0]}`] };
  const message = `All ${values.length} values of ${columns.called(column)} are ranked together: ${listed(sorted.map(shown), 3)}. For one alone, add ${spelledFlags(fix)}.`;
  table.draft.note(columns.cell(column), isSeason ? 'information' : 'warning', 'ignored-data', message);
  table.draft.suggest(fix, `Only the rows where ${columns.spelled(column)} is ${brief(sorted[0])}`);
}

/** The options for the table that were given or added, with the shape and the roles spelled out. */
export function optionsFor({ shape, columns, unturned }: Proposal, given: ReadOptions, grid: Grid): ReadOptions {
  const values = columns.allOf('values');
  // Where all columns are read there is nothing to choose, and a ballot further down may be longer still.
  const isChosen =
    !unturned && shape !== 'matrix' && values.length > 0 && (columns.leftOut.length > 0 || columns.chosen);
  const kept = givenOptions(given).filter((name) => isForTables(name) || name === 'unranked');
  return readOptionsOf({
    sheet: given.sheet ?? grid.sheet,
    ...Object.fromEntries(kept.map((name) => [name, given[name]])),
    shape,
    column: columns.options,
    columns: isChosen ? columns.globs(values) : given.columns,
  });
}
