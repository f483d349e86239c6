/** Proposes the readings with several players in a row. */
import type { Columns } from '../columns';
import { isIdHeader } from '../headers';
import { headerSeries } from '../pairs';
import { areRankings } from '../profile';
import { FAIR, GOOD, pointsOf, type Proposal, SLIGHT, STRONG } from '../proposal';
import type { Table } from '../table';
import { directionsOf } from '../votes/direction';
import { questionsAmong } from '../votes/questions';
import { readPlayers } from './players';
import { type ResultChoice } from './proposeResults';
import { nameColumns, peerGroups } from './proposeSides';

/** Several players in a row, with a mark for each or with a winner. */
export function proposePlayers(given: Columns): Proposal[] {
  if (given.isGiven('a', 'b', 'candidate') || given.allOf('player').length === 1) return [];
  if (given.chosen && !given.isGiven('player')) return [];
  const columns = given.on(given.table.withLikelyHeader);
  const { table } = columns;
  const groups = columns.isGiven('player')
    ? [columns.allOf('player')]
    : peerGroups(table, nameColumns(columns)).filter(
        (group) => group.length > 2 && questionsAmong(group, columns).length === 0,
      );
  return groups.slice(0, 3).flatMap((player): Proposal[] => {
    const own = columns.with({ player });
    const clues = {
      onePoolOfNames: GOOD,
      headersSayPlayers: player.every((column) => table.mentions(column, 'side')) && FAIR,
    };
    // Under "Ann's pick" and "Bob's pick", the players may as well be Ann and Bob.
    const isGuess =
      !columns.isGiven('player') &&
      !clues.headersSayPlayers &&
      !player.every((column) => /\d/.test(table.title(column)));
    const propose = (shape: Proposal['shape'], roles: ResultChoice['roles'], more: Proposal['clues']): Proposal => ({
      shape,
      columns: own.with(roles),
      clues: { ...clues, ...more, mayBeAGrid: isGuess && shape !== 'matches' && -STRONG - SLIGHT },
      isGuess,
      read: (each) => readPlayers(each, shape),
    });
    const byWinner = own
      .choices('winner', own.isGiven('mark') ? [] : own.free.filter((column) => namesOneOf(table, column, player)))
      .map((winner) =>
        propose(
          'matches',
          { winner },
          { cellsSayWhoWon: GOOD, headerSaysResult: table.mentions(winner, 'winner') ? GOOD : -SLIGHT },
        ),
      );
    const byMarks = (own.isGiven('winner') ? [] : marksFor(own, player)).flatMap((mark) => {
      const lines = table.body.map((_, row) => mark.map((column) => table.profile(column).numbers[row]));
      if (table.options.shape === 'matches') return [propose('matches', { mark }, { markForEach: STRONG })];
      const directions = directionsOf(table, mark, areRankings(lines));
      return directions.map(({ shape, clues: more }) => propose(shape, { mark }, { markForEach: GOOD, ...more }));
    });
    return [...byMarks, ...byWinner].sort((x, y) => pointsOf(y.clues) - pointsOf(x.clues));
  });
}

function namesOneOf(table: Table, column: number, players: readonly number[]): boolean {
  const profile = table.profile(column);
  const shares = players.map((player) => profile.sameAs(table.profile(player)));
  return shares.reduce((sum, share) => sum + share, 0) >= 0.8;
}

/** Columns of marks, one for each player: a series of headers, or the neighbours of the players' columns. */
function marksFor(columns: Columns, players: readonly number[]): (readonly number[])[] {
  const { table, free } = columns;
  if (columns.isGiven('mark')) return [columns.allOf('mark')];
  const series = headerSeries(table.titles.map(([title]) => title)).map((each) => each.columns);
  const isMarks = (column: number): boolean =>
    free.includes(column) && table.profile(column).mayHoldMarks && !isIdHeader(table.title(column));
  const varies = (marks: readonly number[]): boolean =>
    new Set(marks.flatMap((column) => [...table.profile(column).distinct])).size > 1;
  const all = [...series, players.map((column) => column + 1)].filter(
    (marks) => marks.length === players.length && marks.every(isMarks) && varies(marks),
  );
  return [...new Map(all.map((marks) => [marks.join(), marks])).values()].slice(0, 3);
}
