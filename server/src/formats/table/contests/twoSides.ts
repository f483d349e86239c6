import { ImportError } from '../../importError';
import { FILE_START } from '../../text/fields';
import { type Cell, cellAt, isBlank, isFilled, type Row } from '../cells';
import { type Columns, skipsAsTotal, weightIn } from '../columns';
import type { Role } from '../shapes';
import { countIfAny } from '../wording';
import { Contests } from './contest';
import { Entrants, namesNobody } from './entrants';
import { Listings, type Match, mayBeListedTwice } from './listedTwice';
import { holdsPeriods, isDraw, type Outcome, scoresIn, type Sides } from './outcomes';
import { idsOf, isDecided, lowestWins, resultReader } from './results';

const USED: readonly Role[] = [
  'a',
  'b',
  'score-a',
  'score-b',
  'winner',
  'margin',
  'a-wins',
  'b-wins',
  'draw',
  'weight',
];

/** Reads a table with a contest between two sides in each row. */
export function readTwoSides(columns: Columns, sides: Sides): string[] {
  const { table } = columns;
  const { options, draft } = table;
  checkScores(columns);
  const [idColumns, weights, tallies] = [idsOf(columns), columns.of('weight'), tallyColumns(columns)];
  const resultIn = resultReader(columns, sides);
  const [contests, entrants] = [new Contests(draft), new Entrants(draft)];
  const held =
    !tallies && mayBeListedTwice(columns, sides) ? new Listings(columns, sides.family === 'opponent') : undefined;
  const hasResult = (row: Row): boolean => resultIn(row).scores !== undefined;
  let unpaired = 0;

  const add = ({ a, b, ids, outcome: { verdict }, weight }: Match, wins?: readonly number[]): void => {
    const ofA = a.map((cell) => entrants.vertex(cell, ids?.[0]));
    const ofB = b.map((cell) => entrants.vertex(cell, ids?.[1]));
    if (ofA.length === 0 || ofB.length === 0) unpaired++;
    else if (wins)
      wins.forEach((count, side) => contests.addMatch(ofA, ofB, side === 0 ? 'a' : 'b', a[0], count * weight, count));
    else contests.addMatch(ofA, ofB, verdict, a[0], weight);
  };
  columns.forEachRow((row) => {
    const first = cellAt(row, sides.a[0]);
    const second = cellAt(row, sides.b[0]);
    if (!isFilled(second) && skipsAsTotal(first, table)) return;
    // Under "Winner" and "Loser", a draw may be written in place of both names.
    if (first.text === second.text && first.text.length > 2 && isDraw(first.text)) return contests.add([], first);
    const a = membersIn(row, sides.a, hasResult);
    const b = membersIn(row, sides.b, hasResult);
    const isPaired = a.length > 0 && b.length > 0;
    const isSlip = !isPaired && a.length + b.length > 0 && !isFilled(a.length > 0 ? second : first);
    const outcome: Outcome = !tallies && (isPaired || isSlip) ? resultIn(row) : { verdict: 'unplayed' };
    if (isSlip && outcome.verdict !== 'unplayed' && (outcome.scores || !isDecided(sides))) {
      throw new ImportError(a.length > 0 ? second : first, 'syntax', 'A name is missing here.');
    }
    const isWon = outcome.verdict === 'a' || outcome.verdict === 'b';
    const weight = (options.margin && isWon ? marginOf(outcome.scores, first) : 1) * weightIn(row, weights, table);
    const ids = idColumns && ([cellAt(row, idColumns.a[0]), cellAt(row, idColumns.b[0])] as const);
    const wins = tallies?.map((column) => (isBlank(cellAt(row, column)) ? 0 : table.amount(cellAt(row, column))));
    if (held && isPaired) held.add({ a, b, ids, outcome, weight }, row);
    else add({ a, b, ids, outcome, weight }, wins);
  });
  const once = held?.close();
  for (const match of once?.matches ?? []) draft.recovering(() => add(match));

  const [winner, other] = (['a', 'b'] as const).filter((side) => columns.of(`${side}-wins`) !== undefined);
  const [start, ...counts] = contests.clauses(
    `from ${columns.spelled(...USED.flatMap((role) => columns.allOf(role)))}`,
  );
  return [
    start,
    ...(winner && !other ? [`1 is a win for ${columns.spelled(columns.of(winner))}`] : []),
    ...(columns.of('margin') === undefined ? [] : [`a margin above 0 is a win for ${columns.spelled(sides.a[0])}`]),
    ...(tallies ? ['each row counts the wins of two sides against each other'] : []),
    ...(sides.a.length > 1 ? ['each name beats each name of the other side'] : []),
    ...(columns.allOf('score-a').length > 1 || columns.allOf('winner').length > 1
      ? ['whoever takes more sets wins']
      : []),
    ...(columns.allOf('winner').some((column) => holdsPeriods(table, column)) ? ['the periods are added up'] : []),
    ...counts,
    ...countIfAny(unpaired, 'row without two sides', 'rows without two sides'),
    ...(once?.clauses ?? []),
    ...(lowestWins(columns) ? ['the lower score wins'] : []),
    ...(options.margin ? ['each win weighs its margin'] : []),
  ];
}

/** "TBA" holds a place in a fixture. With a score it is a team, such as Tampa Bay. */
function membersIn(row: Row, side: readonly number[], hasResult: (row: Row) => boolean): Cell[] {
  const cells = side.map((column) => cellAt(row, column));
  const isName = (cell: Cell): boolean =>
    !namesNobody(cell, side.length > 1) || (/^TB[AC]$/.test(cell.text) && hasResult(row));
  return cells.every(isName) ? cells : cells.filter(isName);
}

/** The two columns of wins, where they count more than one match. */
export function tallyColumns(columns: Columns): number[] | undefined {
  const both = [...columns.allOf('a-wins'), ...columns.allOf('b-wins')];
  const countsMany = (column: number): boolean => columns.table.profile(column).numbers.some((count) => count > 1);
  return both.length === 2 && both.some(countsMany) ? both : undefined;
}

function marginOf(scores: Outcome['scores'], place: Cell): number {
  if (scores) return Number(Math.abs(scores[0] - scores[1]).toPrecision(12));
  throw new ImportError(place, 'bad-number', '--margin needs scores, and this match has none.');
}

function checkScores(columns: Columns): void {
  const { table } = columns;
  if (columns.allOf('score-a').length !== columns.allOf('score-b').length) {
    throw new ImportError(FILE_START, 'bad-option', '--column: score-a and score-b go together.');
  }
  const hasJoined = columns.allOf('winner').some((column) => table.texts(column).some((text) => scoresIn(text)));
  if (table.options.margin && columns.allOf('score-a', 'margin').length === 0 && !hasJoined) {
    const message = '--margin needs scores, and none were found; --column can name a score-a and a score-b.';
    throw new ImportError(FILE_START, 'bad-option', message);
  }
}
