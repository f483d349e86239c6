/** Which columns could say who won between two sides. */
import { spelledFlags } from '../../options';
import type { Columns } from '../columns';
import { tokensOf } from '../headers';
import { type HeaderPair, headerSeries, sideWords } from '../pairs';
import { type Clues, FAIR, GOOD, headerClue, type Proposal, SLIGHT, STRONG } from '../proposal';
import type { ColumnRole } from '../reading';
import type { Table } from '../table';
import { type Outcome, outcomeOfScores, type Sides, truthOf, type Verdict, winnerReader, winReader } from './outcomes';
import { idsOf } from './results';

export interface ResultChoice extends Pick<Proposal, 'clues' | 'adds' | 'isGuess' | 'assumptions'> {
  readonly roles: Partial<Record<ColumnRole, number | readonly number[]>>;
  /** By row, for holding one choice against another. */
  readonly verdicts: readonly (Verdict | undefined)[];
}

export const MOST_TRIED = 100;
/** A column that says nothing in nearly all of these is not read further. */
const FIRST_ROWS = 30;

/** The two columns as those of `a` and `b`, where the headers say whose each is. */
export function ownersOf(
  table: Table,
  sides: Sides,
  { a, b, family, words }: HeaderPair,
): [number, number] | undefined {
  if (family && family === sides.family && sides.a.length === 1) return sides.isTurned ? [b, a] : [a, b];
  const wordsOf = (side: readonly number[]): string[][] => side.map((column) => tokensOf(table.title(column)));
  const owns = (side: readonly number[], other: readonly number[], word: string): boolean =>
    wordsOf(side).every((tokens) => tokens.includes(word)) && !wordsOf(other).every((tokens) => tokens.includes(word));
  if (owns(sides.a, sides.b, words[0]) && owns(sides.b, sides.a, words[1])) return [a, b];
  return owns(sides.a, sides.b, words[1]) && owns(sides.b, sides.a, words[0]) ? [b, a] : undefined;
}

/** Whether these are one side's numbers, which say nothing without the other's. */
export function isOfOneSide(table: Table, column: number): boolean {
  return (
    table.profile(column).isNumeric && table.pairs.some(({ a, b, family }) => family && (a === column || b === column))
  );
}

/** One column that names the winner, says it in a word, or holds the score. */
export function winnerChoices(columns: Columns, sides: Sides): ResultChoice[] {
  const { table } = columns;
  const choices = columns.free
    .slice(0, MOST_TRIED)
    .flatMap((column): (ResultChoice & { column: number; hasScores: boolean })[] => {
      const { texts, isNumeric, distinct, hasTimesOfDay, hasDates } = table.profile(column);
      const header = headerClue(table, column, ['winner', 'result', 'score'], STRONG, GOOD);
      if (hasTimesOfDay || hasDates || isOfOneSide(table, column) || (isNumeric && distinct.size > 3 && header === 0))
        return [];
      const read = winnerReader(table, column, sides, idsOf(columns));
      if (table.body.slice(0, FIRST_ROWS).filter((row) => !read(row)).length > 0.8 * FIRST_ROWS) return [];
      const outcomes = table.body.map(read);
      const given = outcomes.filter((outcome) => outcome?.verdict !== 'unplayed');
      const share = (test: (outcome: Outcome) => unknown): number =>
        given.filter((each) => each && test(each)).length / given.length;
      // Under a header that says "winner", odd cells are errors in the column, and not a sign of another.
      const least = table.says(column, 'winner') && !texts.every((text) => truthOf(text) !== undefined) ? 0.5 : 0.8;
      const isDecisive = share(({ verdict }) => verdict !== 'draw') > 0 || header === STRONG;
      if (given.length === 0 ? header < STRONG : share(() => true) < least || !isDecisive) return [];
      const [isNamed, hasScores] = [share((each) => each.isNamed) > 0.4, share((each) => each.scores) > 0.5];
      const clues = {
        headerSaysResult: header,
        cellsSayWhoWon: given.length > 0 ? (isNamed || hasScores || !isNumeric) && FAIR : -SLIGHT,
        notTheResult: table.mentions(column, 'partial') && -STRONG - SLIGHT,
        namesTheWinner: isNamed && table.says(column, 'winner') && GOOD,
        mostlyEmpty: given.length > 0 && given.length < 0.3 * outcomes.length && -GOOD,
        repeatsOneSide:
          header === 0 &&
          given.length > 5 &&
          Math.max(
            share((each) => each.verdict === 'a'),
            share((each) => each.verdict === 'b'),
          ) > 0.95 &&
          -STRONG,
        isADate: header === 0 && table.says(column, 'edition', 'time') && -STRONG,
      };
      const swapped = spelledFlags({
        column: [`a=${columns.reference(sides.b[0])}`, `b=${columns.reference(sides.a[0])}`],
      });
      const message = `The first number of a score is taken for that of ${columns.called(sides.a[0])}. For the other way round, add ${swapped}.`;
      const isDoubtful = hasScores && sides.family === 'home' && sides.isTurned && !columns.isGiven('a');
      const assumptions = isDoubtful ? [{ column: sides.a[0], message }] : [];
      const isGuess = header === 0 && !isNamed && !hasScores;
      return [
        {
          column,
          hasScores,
          roles: { winner: column },
          verdicts: outcomes.map((each) => each?.verdict),
          clues,
          isGuess,
          assumptions,
        },
      ];
    });
  const scored = new Map(choices.filter(({ hasScores }) => hasScores).map((choice) => [choice.column, choice]));
  const sets = headerSeries(table.titles.map(([title]) => title))
    .map((series) => series.columns)
    .filter((series) => scored.has(series[0]) && table.mentions(series[0], 'set'))
    .map(([first, ...rest]) => [first, ...[...rest, Math.max(...rest) + 1].filter((column) => scored.has(column))]);
  const whole = sets.map((winner) => ({
    roles: { winner },
    verdicts: [],
    clues: { headersSaySets: STRONG, cellsSayWhoWon: FAIR },
  }));
  return [...whole, ...choices.filter(({ column }) => !sets.flat().includes(column))];
}

/** Columns of 1 and 0, of counts of wins, or of signed margins. */
export function numberChoices(columns: Columns, sides: Sides): ResultChoice[] {
  const { table } = columns;
  const free = columns.free.slice(0, MOST_TRIED).filter((column) => table.texts(column).length > 0);
  const verdictsOf = (column: number, side: 'a' | 'b'): (Verdict | undefined)[] =>
    table.body.map(winReader(table, column, side)).map((outcome) => outcome?.verdict);
  const namesSide = (text: string): boolean => /^[ab]$/.test(table.values.meaningOf(text) ?? '');
  const flags = free.filter(
    (column) =>
      !table.texts(column).slice(0, FIRST_ROWS).some(namesSide) &&
      table.profile(column).distinct.size <= 6 &&
      verdictsOf(column, 'a').every(Boolean),
  );
  const both = table.pairs.flatMap((pair): ResultChoice[] => {
    const owners = ownersOf(table, sides, pair);
    const isCount = (column: number): boolean =>
      flags.includes(column) || (free.includes(column) && table.profile(column).isWhole);
    if (!owners?.every(isCount) || !(table.mentions(pair.a, 'won') || /wins?$|won$|^winner/.test(pair.stem))) return [];
    // Larger numbers may be wins against each other, or each side's record.
    const isGuess = !owners.every((column) => flags.includes(column));
    const verdicts = isGuess
      ? []
      : verdictsOf(owners[0], 'a').map((verdict, row) =>
          verdict === 'b' && truthOf(table.profile(owners[1]).cells[row]) === false ? 'draw' : verdict,
        );
    return [
      {
        roles: { 'a-wins': owners[0], 'b-wins': owners[1] },
        verdicts,
        clues: { headersSayWins: isGuess ? FAIR : STRONG },
        isGuess,
      },
    ];
  });
  const taken = both.flatMap(({ roles }) => Object.values(roles));
  const single = flags
    .filter((column) => !taken.includes(column) && !table.says(column, 'draw') && !isOfOneSide(table, column))
    .flatMap((column) => {
      const header = headerClue(table, column, ['winner', 'result', 'score', 'won'], GOOD, FAIR);
      const side = header > 0 ? sideNamedIn(table, column, sides) : undefined;
      if (header === 0 && table.width > 3 && !table.texts(column).includes('-1')) return [];
      return (side ? [side] : (['a', 'b'] as const)).map((each) => ({
        roles: { [`${each}-wins`]: column },
        verdicts: side ? verdictsOf(column, side) : [],
        clues: { headerSaysResult: side ? GOOD : header, notTheResult: table.mentions(column, 'partial') && -STRONG },
        isGuess: !side,
      }));
    });
  const margins = free.flatMap((column) => {
    const { numbers, isNumeric } = table.profile(column);
    const header = headerClue(table, column, ['margin', 'result'], GOOD, SLIGHT);
    if (
      !isNumeric ||
      flags.includes(column) ||
      !numbers.some((value) => value < 0) ||
      (header === 0 && table.width > 4)
    )
      return [];
    const verdicts = numbers.map((value) => (Number.isNaN(value) ? undefined : outcomeOfScores(value, 0).verdict));
    const clues = {
      headerSaysMargin: header,
      notTheResult: table.mentions(column, 'partial', 'rank', 'placing') && -STRONG,
    };
    return { roles: { margin: column }, verdicts, clues, isGuess: header < GOOD || sides.isTurned };
  });
  return [...both, ...single, ...margins];
}

/** The side that a header such as `home_win` or `is_A_selected` is about. In chess, a result is the first side's points. */
function sideNamedIn(table: Table, column: number, { family, isTurned }: Sides): 'a' | 'b' | undefined {
  if (!family) return undefined;
  const tokens = tokensOf(table.title(column));
  const isPoints = family === 'opponent' || (family === 'white' && !table.texts(column).includes('-1'));
  const named =
    ([0, 1] as const).find((side) => sideWords(family, side).some((word) => tokens.includes(word))) ??
    (isPoints ? 0 : undefined);
  return named === undefined ? undefined : (named === 0) === !isTurned ? 'a' : 'b';
}

/** A column headed "result" whose words are not known: its two commonest may be a win and a loss, either way round. */
export function wordChoices(columns: Columns): ResultChoice[] {
  const { table } = columns;
  return columns.free.flatMap((column) => {
    const { distinct, texts, hasWords } = table.profile(column);
    if (
      !hasWords ||
      distinct.size < 2 ||
      distinct.size > 5 ||
      !(table.mentions(column, 'winner', 'result') || table.width <= 3)
    )
      return [];
    const count = (word: string): number => texts.filter((text) => text === word).length;
    const [first, second, ...rest] = [...distinct].sort((x, y) => count(y) - count(x));
    const clues: Clues = { headerSaysResult: table.mentions(column, 'winner', 'result') && SLIGHT };
    return [
      [first, second],
      [second, first],
    ].map(([a, b]) => {
      const value = [...(table.options.value ?? []), `${a}=a`, `${b}=b`, ...rest.map((word) => `${word}=draw`)];
      return { roles: { winner: column }, verdicts: [], clues, adds: { value }, isGuess: true };
    });
  });
}
