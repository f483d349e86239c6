/** Which columns could hold a score for each of two sides. */
import type { Columns } from '../columns';
import { isIdHeader, meaningsOf, squashed } from '../headers';
import { isMark } from '../markCells';
import { type HeaderPair } from '../pairs';
import { FAIR, SLIGHT, STRONG } from '../proposal';
import type { Table } from '../table';
import { isUnplayed, outcomeOfScores, type Sides } from './outcomes';
import { isDecided } from './results';
import { MOST_TRIED, ownersOf, type ResultChoice } from './proposeResults';

/** The better, the earlier: goals decide a match, and the points that it earns in a league follow from them. */
const SCORE_WORDS = ['score', 'goals', 'points', 'sets', 'result'] as const;
const LETTERS: Record<string, string> = { g: 'goals', p: 'points', '': 'sets' };
/** The place in `SCORE_WORDS` of what two headers share, or -1. */
function scoreRank(stem: string, isOfSides: boolean): number {
  const word = stem.replace(/^(ft|final|fulltime|total|team)|(ft|final|fulltime|total|scored)$/g, '');
  const meanings = meaningsOf((isOfSides && LETTERS[word]) || word);
  return word === 'rating' ? -1 : SCORE_WORDS.findIndex((meaning) => meanings.includes(meaning));
}

const isPlayed = (text: string): boolean => !isUnplayed(text);

function holdsScores(table: Table, column: number): boolean {
  const profile = table.profile(column);
  const played = profile.share(isPlayed);
  return played > 0 ? !profile.hasTimesOfDay && profile.share(isMark) >= 0.8 * played : table.title(column) !== '';
}

/** A column of scores for each side. */
export function scoreChoices(columns: Columns, sides: Sides): ResultChoice[] {
  const { table } = columns;
  const scored = new Set(
    columns.free
      .slice(0, 3 * MOST_TRIED)
      .filter((column) => holdsScores(table, column) && !isIdHeader(table.title(column))),
  );
  const numbers = [...scored].filter(
    (column) => !table.says(column, 'label', 'contest', 'edition') && !table.profile(column).isCounter,
  );
  const headed = table.pairs.filter(({ a, b }) => scored.has(a) && scored.has(b));
  // "Visitor, PTS, Home, PTS"; pandas calls the second "PTS.1".
  const stemOf = (column: number): string => table.title(column).replace(/[._ ]?1$/, '');
  const alike = numbers.flatMap((a, index) => {
    const twins = numbers.slice(index + 1).filter((b) => stemOf(a) !== '' && stemOf(a) === stemOf(b));
    const isNext =
      numbers.length === 2 ||
      (numbers[index + 1] === a + 1 && headed.length === 0 && (numbers.length <= 6 || a > sides.b[0]));
    return (twins.length === 1 ? twins : isNext ? numbers.slice(index + 1, index + 2) : []).map((b): HeaderPair => ({
      a,
      b,
      words: ['', ''],
      stem: twins.length === 1 ? squashed(stemOf(a)) : '?',
    }));
  });
  const ownStem = sides.stem?.replace(/name|id$/, '') ?? '';
  const rankOf = ({ stem, family }: HeaderPair): number =>
    stem === '?'
      ? -1
      : Math.max(scoreRank(stem, !!family), stem === ownStem ? -1 : scoreRank(stem.replace(ownStem, ''), !!family));
  const named = namedAfter(table, sides, [...scored]);
  const pairs = [...headed, ...named, ...alike]
    .map((pair) => ({
      pair,
      rank: rankOf(pair),
      owners: named.includes(pair) ? [pair.a, pair.b] : ownersOf(table, sides, pair),
    }))
    .filter(({ pair }) => (pair.family === 'winner' || pair.family === 'beaten' ? isDecided(sides) : true))
    .sort((x, y) => (x.rank >>> 0) - (y.rank >>> 0) || Number(!x.owners) - Number(!y.owners))
    .filter(
      ({ pair }, index, all) => all.findIndex((other) => other.pair.a === pair.a && other.pair.b === pair.b) === index,
    );
  const choices = pairs.slice(0, 6).map(({ pair, rank, owners }, index): ResultChoice => {
    const [a, b] = owners ?? (sides.a[0] < sides.b[0] === pair.a < pair.b ? [pair.a, pair.b] : [pair.b, pair.a]);
    const [ofA, ofB] = [table.profile(a), table.profile(b)];
    const message = `The headers do not say whose scores these are, so ${columns.called(a)} is taken for that of ${columns.called(sides.a[0])}.`;
    const isMentioned = table.mentions(a, ...SCORE_WORDS);
    const clues = {
      headersSayScores: rank >= 0 && index === 0 ? STRONG : isMentioned && SLIGHT,
      comeFirst: index === 0 && SLIGHT,
      headedLikeTheSides: owners !== undefined && SLIGHT,
      countWins: table.mentions(a, 'won') && -FAIR,
      notWhole: rank < 0 && !ofA.isWhole && -FAIR,
      notTheResult: (table.mentions(a, 'partial', 'rank', 'placing', 'trait') || /rating/.test(pair.stem)) && -STRONG,
    };
    return {
      roles: { 'score-a': a, 'score-b': b },
      verdicts: ofA.numbers.map((value, row) =>
        value + ofB.numbers[row] >= -Infinity ? outcomeOfScores(value, ofB.numbers[row]).verdict : undefined,
      ),
      clues,
      isGuess: rank < 0 && !(isMentioned && owners) && (numbers.length > 2 || table.headerRows !== 0),
      assumptions: !owners && pair.family && sides.family ? [{ column: sides.a[0], message }] : [],
    };
  });
  return [...choices, ...setChoices(table, sides, headed)];
}

/** The columns that are headed as the sides are, in any language, with one more word: `gazda_golovi`, `gosti_golovi`. */
function namedAfter(table: Table, sides: Sides, among: readonly number[]): HeaderPair[] {
  const [a, b] = [sides.a[0], sides.b[0]].map((column) => squashed(table.title(column)).replace(/(id|name)$/, ''));
  const byTitle = new Map(among.map((column) => [squashed(table.title(column)), column]));
  return [...(a.length > 1 && b.length > 1 ? byTitle : [])].flatMap(([title, column]) => {
    const other = title.includes(a) ? byTitle.get(title.replace(a, b)) : undefined;
    return other === undefined || other === column
      ? []
      : { a: column, b: other, words: [a, b] as const, stem: title.replace(a, '') };
  });
}

/** A pair of columns for each set. */
function setChoices(table: Table, sides: Sides, pairs: readonly HeaderPair[]): ResultChoice[] {
  const sets = pairs
    .filter(({ a, stem }) => /\d/.test(stem) && table.mentions(a, 'set'))
    .map((pair) => ownersOf(table, sides, pair));
  const [a, b] = [0, 1].map((side) => [...new Set(sets.flatMap((owners) => owners?.[side] ?? []))]);
  if (a.length < 2 || a.length !== b.length || a.some((column) => b.includes(column))) return [];
  return [
    {
      roles: { 'score-a': a, 'score-b': b },
      verdicts: [],
      clues: { headersSaySets: STRONG, headedLikeTheSides: SLIGHT },
    },
  ];
}
