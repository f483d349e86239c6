import { isNumber } from '../text/numbers';
import { isArcsHeader } from './arcs';
import { cellAt, isBlank, isFilled, mostly, type Row } from './cells';
import { Columns, hasHeaders, roleIn } from './columns';
import { hasLinks, isJobsHeader, isRace } from './jobs/layout';
import { isSpoilt } from './markCells';
import { isCrossTable } from './matches/crossTable';
import { findMatches, hasOutcome, isMatchesHeader } from './matches/layout';
import { isMatrix } from './matrix';
import { type Role, type Shape, SHAPE_NAMES, SHAPES, type TableOptions } from './shapes';
import { placeOf } from './places';
import type { Table } from './table';
import { isBallotsHeader, placeContests } from './votes/ballots';
import { joinedColumns } from './votes/joined';
import { findLong, isLongHeader, kindOfMarks } from './votes/longMarks';
import { holdsOrdinals, possibleAlternatives } from './votes/markColumns';
import { ovalContests } from './votes/ovals';
import { questionsAmong } from './votes/questions';
import { areColumnsRankings, areRowsRankings } from './votes/rankings';

/** A header is known by no more of its cells than this. */
const HEADER_CELLS = 300;
const HEADER_TESTS: Partial<Record<Shape, (row: Row) => boolean>> = {
  arcs: isArcsHeader,
  jobs: isJobsHeader,
  ranks: isLongHeader,
  scores: isLongHeader,
  ballots: isBallotsHeader,
  matches: isMatchesHeader,
};

/** Whether a row has the headers of this shape, or of any. */
export function isHeaderOf(shape: Shape | undefined, row: Row): boolean {
  const start = row.slice(0, HEADER_CELLS);
  return (shape ? [shape] : SHAPE_NAMES).some((each) => HEADER_TESTS[each]?.(start));
}

/** The shapes that have every role and setting in the options. */
function shapesFor({ shape, column = [] }: TableOptions): Shape[] {
  const roles = column.flatMap((option) => roleIn(option) ?? []);
  return shape
    ? [shape]
    : SHAPE_NAMES.filter((each) => roles.every((role) => (SHAPES[each].roles as readonly Role[]).includes(role)));
}

/** The shape of a table, where its headers and cells leave no doubt. */
export function certainShape(table: Table): Shape | undefined {
  const allowed = shapesFor(table.options);
  if (allowed.length === 1) return allowed[0];
  const found = shapesFound(table).filter((shape) => allowed.includes(shape));
  return found.length === 1 ? found[0] : undefined;
}

function shapesFound(table: Table): Shape[] {
  const rows = table.headerRows === 0 ? table.body : table.head;
  if (!table.headerRows && table.width === 3 && areWeightedArcs(rows)) return ['arcs'];
  if (isMatrix(table.head) || isCrossTable(table)) return ['matrix'];
  if (areMatches(table)) return ['matches'];
  const isPlan = isJobsHeader(table.header) && (hasLinks(table.header) || hasHeaders(table.header, ['estimate']));
  const votes = isPlan || isArcsHeader(table.header) ? [] : votesFound(table);
  const long = new Columns(table);
  const isLong = findLong(long);
  const kind = isLong ? kindOfMarks(long) : undefined;
  const found = [
    ...(isArcsHeader(table.header) ? (['arcs'] as const) : []),
    ...(isPlan || (areJobs(table, isLong) && votes.length === 0) ? (['jobs'] as const) : []),
    ...(kind ? [kind] : votes),
  ];
  const isPlain = found.length === 0 && !table.headerRows && !holdsNumbers(table.head);
  return isPlain && table.width > 2 && rows.length > 1 && listSameNames(rows) ? ['ballots'] : found;
}

function areMatches(table: Table): boolean {
  const columns = new Columns(table);
  const layout = findMatches(columns);
  if (!layout) return false;
  const has = (...roles: Role[]): boolean => roles.some((role) => columns.of(role) !== undefined);
  // A winner, a loser and a weight are an arc, and the weight may make it a rule.
  if (isArcsHeader(table.header) && !has('winner', 'draw') && (!layout.isDecided || (has('weight') && !has('score-a'))))
    return false;
  return layout.isSure && hasOutcome(columns, layout);
}

function areJobs(table: Table, isLong: boolean): boolean {
  if (!isJobsHeader(table.header)) return false;
  const columns = new Columns(table);

  const names = table.texts(columns.saying(['name', 'title', 'description']).at(0) ?? 0);
  // A runner has a name and a time too, and so has a voter.
  if (isRace(table) || questionsAmong(possibleAlternatives(columns), columns).length > 0) return false;
  return !isLong || new Set(names).size === names.length;
}

/** The shapes of the votes that a table has for sure. A survey may have several. */
function votesFound(table: Table): Shape[] {
  const columns = new Columns(table);
  const places = placeContests(columns).flatMap((contest) => contest.columns);
  const choices = places.flatMap((column) => table.texts(column));
  const possible = possibleAlternatives(columns);
  const ordinals = possible.filter((column) => holdsOrdinals(table, column));
  // Under "1st, 2nd" numbers are alternatives; under "Choice 1, Choice 2" they may be the ranks of those choices.
  const areCodes =
    places.every((column) => placeOf(table.title(column)) === undefined) &&
    mostly(choices, (text) => Number(text) > 100);
  const areNames = !mostly(choices, isNumber, 0.51) || choices.some(isSpoilt) || areCodes;
  const hasBallots =
    ovalContests(columns).length > 0 ||
    (places.length > 0 && areNames && !places.some((column) => holdsOrdinals(table, column))) ||
    joinedColumns(columns).some(({ isSure }) => isSure);
  const hasRanks = ordinals.length > 1 && (areRowsRankings(table, ordinals) || !areColumnsRankings(table, ordinals));
  const hasOther =
    hasBallots && questionsAmong(possible, columns).some((question) => areRowsRankings(table, question.columns));
  return [...(hasBallots ? (['ballots'] as const) : []), ...(hasRanks || hasOther ? (['ranks'] as const) : [])];
}

/** The shapes that a table with these first rows could be told to have. */
export function possibleShapes(table: Table): Shape[] {
  const arcs: Shape[] = table.width === 2 || table.width === 3 ? ['arcs'] : [];
  if (holdsNumbers(table.head)) return ['ranks', 'scores', 'ballots', 'matrix', ...arcs];
  return arcs.length > 0 ? ['arcs', 'ballots'] : ['ballots', 'ranks', 'scores'];
}

/** Whether the cells below the first row and right of the first column are mostly numbers. */
function holdsNumbers(head: readonly Row[]): boolean {
  const cells = head.slice(head.length > 1 ? 1 : 0).flatMap((row) => row.slice(1, 50).filter((cell) => !isBlank(cell)));
  return cells.filter((cell) => isNumber(cell.text)).length * 2 > cells.length;
}

/** Two names and a number in each row, the names being of one kind: not a voter and an alternative. */
function areWeightedArcs(rows: readonly Row[]): boolean {
  const tails = new Set(rows.map((row) => row[0].text));
  const isArc = (row: Row): boolean =>
    [0, 1, 2].every((column) => isNumber(cellAt(row, column).text) === (column === 2));
  return rows.every(isArc) && rows.some((row) => tails.has(cellAt(row, 1).text));
}

/** Whether every row is an order of the same names. */
function listSameNames(rows: readonly Row[]): boolean {
  const names = new Set(rows.flatMap((row) => row.filter(isFilled).map((cell) => cell.text)));
  return rows.every((row) => new Set(row.filter(isFilled).map((cell) => cell.text)).size === names.size);
}
