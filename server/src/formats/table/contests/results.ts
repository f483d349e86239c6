/** Puts together what the columns of a match say of its result. */
import { ImportError } from '../../importError';
import { shown } from '../../text/fields';
import { cellAt, checkCalculated, isBlank, type Row } from '../cells';
import type { Columns } from '../columns';
import { plainMark } from '../markCells';
import { columnsGiven } from '../references';
import {
  isUnplayed,
  opposite,
  type Outcome,
  outcomeOfScores,
  type OutcomeReader,
  setsWon,
  type Sides,
  truthOf,
  type Verdict,
  winnerReader,
  winReader,
} from './outcomes';

const NO_RESULT: Outcome = { verdict: 'unplayed' };

/** Whether the headers say that the first side has won. */
export function isDecided({ family, isTurned }: Sides): boolean {
  return (family === 'winner' || family === 'beaten') && !isTurned;
}

export function idsOf(columns: Columns): Sides | undefined {
  const [a, b] = [columns.allOf('id-a'), columns.allOf('id-b')];
  return a.length > 0 && b.length > 0 ? { a, b } : undefined;
}

export function lowestWins(columns: Columns): boolean {
  const lower = columnsGiven(columns.table.options.lowerBetter, columns.table.titles, '--lower-better');
  return [...lower].some((column) =>
    ['score-a', 'score-b', 'winner', 'margin', 'mark'].includes(columns.roleOf(column)),
  );
}

/** A stated winner goes before the scores, which do not show a shoot-out. */
export function resultReader(columns: Columns, sides: Sides): (row: Row) => Outcome {
  const { draft } = columns.table;
  const draw = columns.of('draw');
  const [statedIn, scoresOf, decided] = [
    statedReader(columns, sides),
    scoreReader(columns),
    decidedReader(columns, sides),
  ];
  const isLowest = lowestWins(columns);
  const turned = (outcome: Outcome): Outcome =>
    isLowest && outcome.scores ? { ...outcome, verdict: opposite(outcome.verdict) } : outcome;
  return (row) => {
    if (draw !== undefined && !isBlank(cellAt(row, draw)) && truthOf(cellAt(row, draw).text) !== false)
      return { verdict: 'draw' };
    const [stated, scored] = [turned(statedIn(row)), turned(scoresOf(row))];
    const scores = scored.scores ?? stated.scores;
    if (isDecided(sides)) return { verdict: decided(row, stated, scored), scores };
    if (stated.verdict === 'unplayed') return scored;
    if (stated.verdict !== 'draw' && stated.verdict === opposite(scored.verdict)) {
      const message = 'The winner of this match has the worse score, and counts as the winner.';
      draft.note(cellAt(row, sides.a[0]), 'warning', 'ambiguous', message);
    }
    return { verdict: stated.verdict, scores };
  };
}

/** Under "Winner" the first side has won, unless the other columns show a draw, or a fixture among the results. */
function decidedReader(columns: Columns, sides: Sides): (row: Row, stated: Outcome, scored: Outcome) => Verdict {
  const { table } = columns;
  const winner = columns.of('winner');
  const hasScores = columns.of('score-a') !== undefined;
  // "Winner/tie" heads a schedule, in which a side is put there whether or not it has won.
  const isSchedule = table.mentions(sides.a[0], 'draw');
  return (row, stated, scored) => {
    const warn = (message: string): void => table.draft.note(cellAt(row, sides.a[0]), 'warning', 'ambiguous', message);
    const remark = winner === undefined ? '' : cellAt(row, winner).text;
    if (/[a-z]{5}/i.test(remark) && isUnplayed(remark)) return 'unplayed';
    if (stated.verdict !== 'unplayed' && !stated.scores) return stated.verdict === 'draw' ? 'draw' : 'a';
    // What follows a level score, as in "1-1 (4-3)" or "3-3 ret.", says how it was won.
    if (stated.scores && /[(a-z]|\d[,; ]+\d+[-–:]/i.test(remark)) return 'a';
    const { verdict } = stated.scores ? stated : scored;
    // A winner with a mere opponent has won whatever the score.
    if (verdict === 'a' || verdict === 'b' || sides.family === 'beaten' || (verdict === 'unplayed' && !hasScores))
      return 'a';
    if (isSchedule) return verdict;
    if (verdict === 'draw')
      warn('The winner and the loser have the same score, so this is a draw. With --shape arcs it is a win.');
    else warn('This match has no score, and counts as a win all the same.');
    return verdict === 'draw' ? 'draw' : 'a';
  };
}

/** Several results in one row are the sets of a match, and whoever takes more of them wins. */
function overSets(sets: readonly ((row: Row) => Outcome)[]): (row: Row) => Outcome {
  if (sets.length < 2) return sets.at(0) ?? (() => NO_RESULT);
  return (row) => {
    const played = sets.map((read) => read(row).verdict).filter((verdict) => verdict !== 'unplayed');
    const points = played.map((verdict) => [Number(verdict === 'a'), Number(verdict === 'b')] as const);
    return played.length > 0 ? outcomeOfScores(...setsWon(points)) : NO_RESULT;
  };
}

function scoreReader(columns: Columns): (row: Row) => Outcome {
  const { table } = columns;
  const ofB = columns.allOf('score-b');
  const ownColumns = columns.allOf('score-a').map((a, set) => [a, ofB[set]]);
  return overSets(
    [...ownColumns, ...columns.allOf('margin').map((margin) => [margin])].map((pair) => (row) => {
      const cells = pair.map((column) => table.values.cellFor(cellAt(row, column)));
      if (cells.every(({ text }) => !/\d/.test(text) && isUnplayed(text))) return NO_RESULT;
      const [first, second = 0] = cells.map((cell) => table.signedNumber(plainMark(cell)));
      return outcomeOfScores(first, second);
    }),
  );
}

function statedReader(columns: Columns, sides: Sides): (row: Row) => Outcome {
  const { table } = columns;
  const [aWins, bWins] = [columns.of('a-wins'), columns.of('b-wins')];
  const strictly =
    (column: number, read: OutcomeReader, expected: string) =>
    (row: Row): Outcome => {
      const cell = cellAt(row, column);
      checkCalculated(cell);
      const outcome = read(row) ?? (isDecided(sides) ? NO_RESULT : undefined);
      if (outcome) return outcome;
      throw new ImportError(
        cell,
        'syntax',
        `${shown(cell.text)} does not say who won. Expected ${expected}.`,
        cell.text,
      );
    };
  const wins = (column: number, side: 'a' | 'b'): ((row: Row) => Outcome) =>
    strictly(column, winReader(table, column, side), '1 or 0');
  if (aWins === undefined && bWins === undefined) {
    const expected = `the name of a side, ${columns.called(sides.a[0])}, ${columns.called(sides.b[0])}, a score such as 2-1, or "draw"`;
    const read = (column: number): OutcomeReader => winnerReader(table, column, sides, idsOf(columns));
    return overSets(columns.allOf('winner').map((column) => strictly(column, read(column), expected)));
  }
  if (aWins === undefined || bWins === undefined) return wins(aWins ?? bWins ?? 0, aWins === undefined ? 'b' : 'a');
  const [forA, forB] = [wins(aWins, 'a'), wins(bWins, 'b')];
  return (row) => {
    const [first, second] = [forA(row).verdict, forB(row).verdict];
    if (first === 'unplayed' && second === 'unplayed') return NO_RESULT;
    return { verdict: (first === 'a') === (second === 'b') ? 'draw' : first === 'a' ? 'a' : 'b' };
  };
}
