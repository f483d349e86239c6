/** Proposes the readings in which each row is a match between two sides. */
import { cellAt } from '../cells';
import type { Columns } from '../columns';
import { bestOf, pointsOf, type Proposal, SLIGHT, STRONG } from '../proposal';
import { opposite, type Sides, truthOf, winnerReader } from './outcomes';
import { numberChoices, type ResultChoice, winnerChoices, wordChoices } from './proposeResults';
import { scoreChoices } from './proposeScores';
import { namesSides, proposeSides } from './proposeSides';
import { isDecided } from './results';
import { readTwoSides } from './twoSides';

const MOST_RESULTS = 5;

export function proposeMatches(given: Columns): Proposal[] {
  if (given.isGiven('player')) return [];
  const columns = given.on(given.table.withLikelyHeader);
  return proposeSides(columns).flatMap(({ sides, clues }) => {
    if (pointsOf(clues) <= 0 && !given.table.options.shape && !given.table.options.column) return [];
    const withSides = withExtras(columns.with({ a: sides.a, b: sides.b }), sides);
    return resultsFor(withSides, sides).map(({ roles, ...result }): Proposal => {
      const all = withSides.with(roles);
      if (isDecided(sides) && all.table.width <= 6) all.doubtNumbers('weight');
      for (const column of all.saying(['weight', 'count']))
        all.doubt(column, 'If the weights are there, add --column weight=HEADER.');
      return {
        ...result,
        shape: 'matches',
        columns: all,
        clues: { ...clues, ...result.clues },
        read: (own) => readTwoSides(own, sides),
      };
    });
  });
}

/** Adds the columns of ids, of draws and of weights. */
function withExtras(columns: Columns, sides: Sides): Columns {
  const { table } = columns;
  const isDrawFlag = (column: number): boolean => {
    const read = winnerReader(table, column, sides);
    const texts = table.texts(column);
    return (
      texts.every((text) => truthOf(text) !== undefined) ||
      table.body.every((row) => read(row)?.isNamed || !cellAt(row, column).text)
    );
  };
  const hasResult = columns.isGiven('score-a', 'winner', 'margin', 'a-wins', 'b-wins');
  // In a table of fights, "weight" is the class; in one of polls, "votes" may be anything.
  const hasWeights = isDecided(sides) && !table.options.unweighted;
  return columns.with({
    ...(columns.isGiven('id-a', 'id-b', 'a', 'b') ? {} : idsBeside(columns, sides)),
    draw: columns.choices('draw', hasResult ? [] : columns.saying(['draw']).filter(isDrawFlag).slice(0, 1)),
    weight: columns.choices(
      'weight',
      hasWeights
        ? columns
            .saying(['weight', 'count', 'wins'])
            .filter((each) => table.profile(each).mayHoldMarks || table.width === 3)
            .slice(0, 1)
        : [],
    ),
  });
}

/** Ids tell namesakes apart. They are taken where ids and names go together nearly one to one. */
function idsBeside({ table, free }: Columns, sides: Sides): { 'id-a'?: number; 'id-b'?: number } {
  const ids = table.pairs.find(
    (pair) =>
      pair.family &&
      pair.family === sides.family &&
      namesSides(pair) &&
      /^id|id$/.test(pair.stem) &&
      free.includes(pair.a) &&
      free.includes(pair.b),
  );
  if (!ids || sides.a.length > 1) return {};
  const [idA, idB] = sides.isTurned ? [ids.b, ids.a] : [ids.a, ids.b];
  const [names, keys] = [
    [sides.a[0], sides.b[0]],
    [idA, idB],
  ].map((pair) => pair.flatMap((column) => table.profile(column).cells));
  const both = new Set(names.map((name, index) => `${name}\n${keys[index]}`));
  return both.size > Math.min(new Set(names).size, new Set(keys).size) * 1.1 + 1 ? {} : { 'id-a': idA, 'id-b': idB };
}

/** Of the rows that both choices decide, the share in which they name the same winner; undefined for too few. */
function agreement(one: ResultChoice, other: ResultChoice): number | undefined {
  const decided = one.verdicts.flatMap((verdict, row) =>
    (verdict === 'a' || verdict === 'b') && [verdict, opposite(verdict)].some((each) => each === other.verdicts[row])
      ? Number(verdict === other.verdicts[row])
      : [],
  );
  return decided.length < 8 ? undefined : decided.filter(Boolean).length / decided.length;
}

function resultsFor(columns: Columns, sides: Sides): ResultChoice[] {
  const { table } = columns;
  const isGiven = columns.isGiven('score-a', 'score-b', 'winner', 'margin', 'a-wins', 'b-wins');
  if (isGiven && (!table.options.margin || columns.isGiven('score-a', 'score-b', 'margin'))) {
    return [{ roles: {}, verdicts: [], clues: { resultGiven: STRONG } }];
  }
  const scores = scoreChoices(columns, sides);
  const named = scores.find(({ clues }) => clues.headersSayScores === STRONG && !clues.notTheResult);
  if (isGiven) return [{ roles: named?.roles ?? {}, verdicts: [], clues: { resultGiven: STRONG } }];
  if (isDecided(sides)) return [decidedResult(columns, scores)];
  const winners = winnerChoices(columns, sides);
  const choices = [...scores, ...winners, ...numberChoices(columns, sides)];
  const headed = bestOf(
    winners.filter(({ clues }) => clues.headerSaysResult && !clues.notTheResult),
    1,
  ).at(0);
  const weighed = choices.map((choice) => ({
    ...choice,
    clues: {
      ...choice.clues,
      anotherColumnAgrees: choice !== headed && headed && agreement(choice, headed) === 1 ? SLIGHT : 0,
      winnerColumnDisagrees: choice !== headed && headed && (agreement(choice, headed) ?? 1) < 0.9 ? -STRONG : 0,
    },
  }));
  if (!named || (headed && (agreement(named, headed) ?? 1) < 0.9)) {
    return bestOf([...weighed, ...(headed ? [] : wordChoices(columns))], MOST_RESULTS);
  }
  // Scores say all that a column of results does, but not who won on penalties. That takes a column headed "winner".
  const isWinner =
    headed &&
    table.says(Number(headed.roles.winner), 'winner') &&
    headed.verdicts.some((each) => each === 'a' || each === 'b');
  const best = {
    ...named,
    roles: { ...named.roles, ...(isWinner && headed.roles) },
    clues: { ...named.clues, scoresDecide: STRONG },
  };
  return [
    best,
    ...bestOf(
      weighed.filter(({ roles }) => roles !== named.roles && !(isWinner && roles === headed.roles)),
      MOST_RESULTS - 1,
    ),
  ];
}

/** Under "Winner" and "Loser", other columns can only show a draw or a margin. */
function decidedResult(columns: Columns, scores: readonly ResultChoice[]): ResultChoice {
  const { table } = columns;
  // A player who retires has as many sets as the winner, and "WPts" may be points in the world ranking.
  const isScore = ({ roles, verdicts }: ResultChoice): boolean =>
    verdicts.filter((verdict) => verdict === 'b').length <= 0.05 * verdicts.length &&
    verdicts.filter((verdict) => verdict === 'draw').length <= Math.max(2, verdicts.length / 2) &&
    typeof roles['score-a'] === 'number' &&
    (/sets|games/i.test(table.title(roles['score-a']))
      ? table.options.margin === true
      : /score|goal|pts|points|runs/i.test(table.title(roles['score-a'])));
  const own = scores.find(isScore);
  const remarks = columns.saying(own ? [] : ['result', 'score']).find((column) => !table.profile(column).isNumeric);
  const roles = { ...own?.roles, ...(remarks !== undefined && { winner: remarks }) };
  return { roles, verdicts: [], clues: { headersSayWhoWon: STRONG + SLIGHT } };
}
