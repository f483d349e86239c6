import { counted } from '../../../language/report';
import { ImportError } from '../../importError';
import { spelledFlags } from '../../options';
import { FILE_START } from '../../text/fields';
import { isNumber } from '../../text/numbers';
import { type Cell, cellAt, isBlank, isFilled, mostly } from '../cells';
import { type Columns, skipsAsTotal, weightIn } from '../columns';
import type { Role } from '../shapes';
import { Unclear } from '../unclear';
import { tally } from '../wording';
import { Entrants } from './entrants';
import { codedOutcomes, findMatches, hasOutcome } from './layout';
import { isDraw, type Outcome, scoresIn, type Verdict } from './outcomes';
import { HOME, OPPONENT } from './pairs';
import { lowestWins, outcomeReader } from './results';
import { idsOf, type Layout } from './sides';

const NOBODY = /^(|tb[acd]|to be (announced|confirmed|decided|determined)|\(?bye\)?)$/i;

const USED: readonly Role[] = ['a', 'b', 'score-a', 'score-b', 'winner', 'a-wins', 'b-wins', 'draw', 'weight'];

/** Reads a table with a contest between two sides in each row. The winner gets an arc to the loser. */
export function readMatches(columns: Columns): string[] {
  const { table } = columns;
  const { draft } = table;
  const layout = layoutOf(columns);
  draft.builder.evidence = table.options.margin && !table.options.unweighted ? 'margins' : 'contests';
  const { sides } = layout;
  const ids = idsOf(columns);
  const weight = columns.of('weight');
  const tallies = tallyColumns(columns);
  const outcomeIn = outcomeReader(columns, layout);
  const entrants = new Entrants(draft);
  const counts: Counts = { a: 0, b: 0, draw: 0, unplayed: 0, unpaired: 0 };
  table.forEachRow((row) => {
    table.checkWidth(row);
    const cells = [cellAt(row, sides.a), cellAt(row, sides.b)];
    if (!isFilled(cells[1]) && skipsAsTotal(cells[0], table)) return;
    if (cells[0].text === cells[1].text && cells[0].text.length > 2 && isDraw(cells[0].text)) return void counts.draw++;
    const present = [0, 1].filter((side) => !NOBODY.test(cells[side].text));
    // One empty side beside a result is a slip, and an error.
    const isSlip = present.length === 1 && !isFilled(cells[1 - present[0]]) && outcomeIn(row).verdict !== 'unplayed';
    const [a, b] = (isSlip ? [0, 1] : present).map((side) =>
      entrants.vertex(cells[side], ids && cellAt(row, side === 0 ? ids.a : ids.b)),
    );
    if (b === undefined) return void counts.unpaired++;
    const win = (side: 'a' | 'b', amount: number, matches = 1): void => {
      draft.arc(side === 'a' ? a : b, side === 'a' ? b : a, amount * weightIn(row, weight, table), cells[0]);
      counts[side] += matches;
    };
    if (tallies) {
      const [forA, forB] = tallies.map((column) =>
        isBlank(cellAt(row, column)) ? 0 : table.amount(cellAt(row, column)),
      );
      win('a', forA, forA);
      return win('b', forB, forB);
    }
    const { verdict, scores } = outcomeIn(row);
    if (verdict === 'a' || verdict === 'b') win(verdict, table.options.margin ? marginOf(scores, cells[0]) : 1);
    else counts[verdict]++;
    if (verdict === 'draw') draft.builder.addDraw(a, b, 1);
  });
  return clausesOf(counts, columns, tallies !== undefined);
}

type Counts = Record<Verdict | 'unpaired', number>;

function clausesOf(counts: Counts, columns: Columns, areTallies: boolean): string[] {
  const { draft, options } = columns.table;
  const played = counted(counts.a + counts.b + counts.draw, 'match', 'matches');
  const [winner, other] = (['a', 'b'] as const).filter((side) => columns.of(`${side}-wins`) !== undefined);
  return [
    `${played} among ${counted(draft.builder.size, 'name')}, from ${columns.spelled(...USED.map((role) => columns.of(role)))}`,
    ...(winner && !other ? [`1 is a win for ${columns.spelled(columns.of(winner))}`] : []),
    ...(areTallies ? ['each row counts the wins of two sides against each other'] : []),
    ...tally(counts.draw, 'draw'),
    ...tally(counts.unplayed, 'more without a result', 'more without a result'),
    ...tally(counts.unpaired, 'row without two sides', 'rows without two sides'),
    ...(lowestWins(columns) ? ['the lower score wins'] : []),
    ...(options.margin ? ['each win weighs its margin'] : []),
  ];
}

/** The two columns of wins, where they count more than one match. */
function tallyColumns(columns: Columns): number[] | undefined {
  const both = [...columns.allOf('a-wins'), ...columns.allOf('b-wins')];
  return both.length === 2 && both.some((column) => columns.table.texts(column).some((text) => Number(text) > 1))
    ? both
    : undefined;
}

function marginOf(scores: Outcome['scores'], place: Cell): number {
  if (scores) return Number(Math.abs(scores[0] - scores[1]).toPrecision(12));
  throw new ImportError(place, 'bad-number', '--margin needs scores, and this match has none.');
}

function layoutOf(columns: Columns): Layout {
  const { table } = columns;
  // No header has numbers for two of its words.
  if (table.header.filter(({ text }) => isNumber(text) || scoresIn(text)).length * 3 >= table.width)
    table.lacksHeader();
  const layout = findMatches(columns);
  if (!layout)
    throw new Unclear(
      columns.cell(0),
      'No two columns look like the sides of matches; --column a=HEADER --column b=HEADER would name them.',
    );
  if ((columns.of('score-a') === undefined) !== (columns.of('score-b') === undefined)) {
    throw new ImportError(FILE_START, 'bad-option', '--column: score-a and score-b go together.');
  }
  const { a, b } = layout.sides;
  if (!hasOutcome(columns, layout)) {
    const coded = codedOutcomes(columns).flatMap((column) => [
      columns.option('a-wins', column),
      columns.option('b-wins', column),
    ]);
    const asArcs = { shape: 'arcs', column: [columns.option('from', a), columns.option('to', b)] } as const;
    const message = `It is not certain who won between ${columns.called(a)} and ${columns.called(b)}; --column can name a winner, or a score-a and a score-b.`;
    throw new Unclear(
      columns.cell(a),
      message,
      coded.length > 0 ? coded.map((option) => ({ column: [option] })) : [asArcs],
    );
  }
  const winner = columns.of('winner');
  const hasJoinedScores = winner !== undefined && table.texts(winner).some((text) => scoresIn(text));
  if (table.options.margin && columns.of('score-a') === undefined && !hasJoinedScores) {
    throw new ImportError(
      FILE_START,
      'bad-option',
      '--margin needs scores, and none were found; --column can name a score-a and a score-b.',
    );
  }
  if (hasJoinedScores && layout.sides.pair?.family === HOME && layout.sides.pair.a === b && !columns.isGiven('a')) {
    const swapped = spelledFlags({ column: [columns.option('a', b), columns.option('b', a)] });
    layout.doubt = `The first number of a score is taken for that of ${columns.called(a)}. For the other way round, add ${swapped}.`;
  }
  if (layout.sides.pair?.family === OPPONENT && isListedTwice(columns, a, b)) {
    const message = 'A match that is listed for each of its sides counts twice.';
    table.draft.note(columns.cell(a), 'information', 'ambiguous', message);
  }
  if (layout.doubt) table.draft.note(columns.cell(a), 'warning', 'ambiguous', layout.doubt);
  if (layout.isDecided && table.width <= 6) columns.doubtNumbers('weight');
  for (const column of columns.saying(['weight', 'count']))
    columns.doubt(column, 'If the weights are there, add --column weight=HEADER.');
  return layout;
}

function isListedTwice({ table }: Columns, a: number, b: number): boolean {
  const pairs = new Set(table.body.map((row) => `${cellAt(row, a).text}\0${cellAt(row, b).text}`));
  return mostly(table.body, (row) => pairs.has(`${cellAt(row, b).text}\0${cellAt(row, a).text}`), 0.5);
}
