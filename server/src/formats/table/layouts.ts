/** Gathers the proposals of every layout. A new layout is one file, and one row here. */
import { proposeArcs } from './arcs';
import { Columns, roleIn } from './columns';
import { proposeCrossTable } from './contests/crossTable';
import { proposeMatches } from './contests/propose';
import { proposePlayers } from './contests/proposePlayers';
import { proposeJobs } from './jobs/propose';
import { proposeMatrix } from './matrix';
import type { Proposal } from './proposal';
import { type Role, type Shape, SHAPE_NAMES, SHAPES } from './shapes';
import { Table } from './table';
import { MOST_COLUMNS, transposed } from './tableIn';
import { proposeBallots } from './votes/proposeBallots';
import { proposeLong } from './votes/proposeLong';
import { proposeVotersInRows } from './votes/proposeMarks';
import { proposeVotersInColumns } from './votes/proposeTransposed';

const MARKS: readonly Shape[] = ['ranks', 'scores'];

type Layout = readonly [propose: (columns: Columns) => Proposal[], shapes: readonly Shape[]];

/** Among proposals with equal points, the earlier is offered first. */
const PAIRWISE: readonly Layout[] = [
  [proposeMatches, ['matches']],
  [proposePlayers, ['matches', ...MARKS]],
  [proposeArcs, ['arcs']],
];
const OTHERS: readonly Layout[] = [
  [proposeJobs, ['jobs']],
  [proposeCrossTable, ['matrix']],
  [proposeMatrix, ['matrix']],
  [proposeBallots, ['ballots']],
  [proposeLong, MARKS],
  [proposeVotersInRows, MARKS],
  [proposeVotersInColumns, MARKS],
];

/** The shapes that the options allow: the one that they name, or those that have all their roles. */
export function shapesAllowed({ options: { shape, column = [] } }: Table): Shape[] {
  const hasRoles = (each: Shape): boolean =>
    column.every((option) => (SHAPES[each].roles as readonly (Role | undefined)[]).includes(roleIn(option)));
  return shape ? [shape] : SHAPE_NAMES.filter(hasRoles);
}

/** In two rounds, as a log of matches has many columns that the other layouts would search in vain. */
export function* proposalsFor(table: Table): Generator<Proposal[]> {
  const allowed = shapesAllowed(table);
  if (table.options.transpose) {
    // Ranks and scores are read down the columns as they stand. Any other shape is read from a turned copy.
    const marks = allowed.filter((shape) => MARKS.includes(shape));
    const others = allowed.filter((shape) => !marks.includes(shape));
    yield [...(marks.length > 0 ? propose(new Columns(table), marks) : []), ...proposeTurned(table, others)];
    return;
  }
  yield propose(new Columns(table), allowed, PAIRWISE);
  const mayListDown = allowed.length === SHAPE_NAMES.length && !table.parts.isCut && table.body.length > 1;
  const down = mayListDown ? proposeTurned(table, ['ballots']).filter(({ clues }) => clues.namesChangePlaces) : [];
  yield [
    ...propose(new Columns(table), allowed, OTHERS),
    ...down.map((each) => ({ ...each, isGuess: true, clues: { namesChangePlaces: each.clues.namesChangePlaces } })),
  ];
}

function propose(
  columns: Columns,
  shapes: readonly Shape[],
  layouts: readonly Layout[] = [...PAIRWISE, ...OTHERS],
): Proposal[] {
  return layouts
    .flatMap(([layout, own]) => (own.some((shape) => shapes.includes(shape)) ? layout(columns) : []))
    .filter(({ shape }) => shapes.includes(shape));
}

function proposeTurned(table: Table, shapes: readonly Shape[]): Proposal[] {
  if (shapes.length === 0) return [];
  const source = new Columns(new Table(table.parts, { ...table.options, column: undefined }, table.draft));
  // The first column holds the labels, and stays whatever the globs say.
  const kept = new Set([...source.forLabels.filter((column) => column === 0), ...source.offered]);
  const parts = transposed(table, (column) => kept.has(column) || (column >= table.width && !source.chosen));
  const options = { ...table.options, transpose: false, columns: undefined, skipColumns: undefined };
  const columns = new Columns(new Table(parts, options, table.draft));
  if (columns.table.width > MOST_COLUMNS && !table.options.shape) return [];
  return propose(columns, shapes).map((proposal) => ({
    ...proposal,
    unturned: source.with({ values: [...kept] }),
    adds: { ...proposal.adds, transpose: true },
  }));
}
