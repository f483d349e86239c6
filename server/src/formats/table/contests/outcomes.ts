/** Reads the cells that say who won. */
import { cellAt, type Row } from '../cells';
import { squashed } from '../headers';
import { sideWords } from '../pairs';
import { folded } from '../references';
import type { Table } from '../table';
import { type SideFamily, VERDICT_WORDS } from '../vocabulary';

/** The columns of the two sides of a table. */
export interface Sides {
  readonly a: readonly number[];
  readonly b: readonly number[];
  /** What their headers say, if anything. */
  readonly family?: SideFamily;
  readonly stem?: string;
  /** Whether `b` has the family's first word. */
  readonly isTurned?: boolean;
}

export type Verdict = 'a' | 'b' | 'draw' | 'unplayed';

export interface Outcome {
  readonly verdict: Verdict;
  /** The sides' scores, where they are known. */
  readonly scores?: readonly [number, number];
  /** Whether the cell has the winner's name. */
  readonly isNamed?: boolean;
}

export type OutcomeReader = (row: Row) => Outcome | undefined;

const DRAW =
  /^(d|x|t|=|½|0[.,]5|1[.,]5|a=b|(match )?(tie|tied|draw|drawn)\b.*|both.*|neither|equal|same|even|no preference|remis|unentschieden|empate|nul|pareggio|gelijk|ничья)$/;
const UNPLAYED =
  /^([-–—?*: ]*|n\/?a|nan|null|none|\\n|tb[acd]|vs?\.?|p|pp|p ?- ?p|ppd|nc|nr|no (result|contest)|not played|void|error|(match )?(postponed|cancell?ed|abandoned|suspended|scheduled|pending|upcoming))$/;
const POINTS = String.raw`(\d{1,4}(?:[.,]5)?|½|1/2)`;
/** `2-1`, `½-½` or `(4) 1–1 (3)`. What follows in brackets or in letters, a half-time score or `aet`, is not read. */
const SCORE = new RegExp(
  String.raw`^(?:\(\d+\) ?)?${POINTS}(?: ?[-–—:;x×] ?| )${POINTS}(?: ?\(.*\)| [a-z.]+| ?\*)*(?: [a-z.]+ \d+[-–:]\d+)?$`,
);
const SET = /(\d\d?)[-–:/](\d\d?)(?:\([\d:-]+\))?(?:[,; ]+|$)/gy;
const GIVEN: Record<string, Verdict> = { a: 'a', b: 'b', draw: 'draw', none: 'unplayed' };

export function isDraw(text: string): boolean {
  return DRAW.test(folded(text));
}

/** Whether a cell says that there is no result yet. */
export function isUnplayed(text: string): boolean {
  return UNPLAYED.test(folded(text));
}

export function outcomeOfScores(a: number, b: number): Outcome {
  return { verdict: a === b ? 'draw' : a > b ? 'a' : 'b', scores: [a, b] };
}

/** The number of sets that each side took. */
export function setsWon(sets: readonly (readonly [number, number])[]): [number, number] {
  return [sets.filter(([a, b]) => a > b).length, sets.filter(([a, b]) => b > a).length];
}

/** A score such as `2-1`, the sets won in `6-4 3-6 7-6(5)`, or the sum of the periods in `1:1 0:2 2:0`. */
export function scoresIn(text: string, arePeriods = false): [number, number] | undefined {
  if (text.length > 60) return undefined;
  const points = (each: string): number => (/½|\//.test(each) ? 0.5 : Number(each.replace(',', '.')));
  const match = SCORE.exec(folded(text.normalize('NFKC').replaceAll('1⁄2', '½')));
  if (match) return [points(match[1]), points(match[2])];
  const parts = partsIn(text);
  if (parts.length === 0) return undefined;
  const sumOf = (side: number): number => parts.reduce((sum, part) => sum + part[side], 0);
  return arePeriods ? [sumOf(0), sumOf(1)] : setsWon(parts);
}

function partsIn(text: string): [number, number][] {
  const parts = [...text.slice(0, 60).matchAll(SET)];
  const isWhole = parts.length > 1 && parts.map(([all]) => all).join('') === text;
  return isWhole ? parts.map(([, a, b]) => [Number(a), Number(b)]) : [];
}

/** A set never ends level, and a period often does. */
export function holdsPeriods(table: Table, column: number): boolean {
  const firsts = table
    .texts(column)
    .slice(0, 100)
    .flatMap((text) => partsIn(text).slice(0, -1));
  return firsts.filter(([a, b]) => a === b).length > 0.1 * firsts.length;
}

export function opposite(verdict: Verdict): Verdict {
  return verdict === 'a' ? 'b' : verdict === 'b' ? 'a' : verdict;
}

/** What a yes or a no says, or undefined when the text is neither. */
export function truthOf(text: string): boolean | undefined {
  if (/^(1([.,]0+)?|true|yes|y|x)$/i.test(text)) return true;
  return /^(0([.,]0+)?|false|no|n)$/i.test(text) ? false : undefined;
}

/** A column has few different texts, so each is worked out once. */
function byText(column: number, read: (text: string) => Outcome | undefined): OutcomeReader {
  const known = new Map<string, Outcome | undefined>();
  return (row) => {
    const { text } = cellAt(row, column);
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text);
  };
}

/** Reads a column that says who won. It gives undefined for a cell that it does not understand. */
export function winnerReader(table: Table, column: number, sides: Sides, ids?: Sides): OutcomeReader {
  const words = wordsFor(table, column, sides);
  const arePeriods = holdsPeriods(table, column);
  const worded = byText(column, (text) => {
    const given = GIVEN[table.values.meaningOf(text) ?? ''];
    const scores = scoresIn(text, arePeriods);
    if (scores && !given) return outcomeOfScores(...scores);
    const key = keyOf(text);
    const said = given ?? words.get(key) ?? words.get(key.replace(/(wins?|won|isbetter|better|vote)$/, ''));
    const verdict = said ?? (isUnplayed(text) ? 'unplayed' : isDraw(text) ? 'draw' : undefined);
    return verdict && { verdict };
  });
  const holders = (['a', 'b'] as const).flatMap((verdict) =>
    [...sides[verdict], ...(ids?.[verdict] ?? [])].map((holder) => ({ holder, outcome: { verdict, isNamed: true } })),
  );
  return (row) => {
    const { text } = cellAt(row, column);
    if (text === '' || table.values.meaningOf(text)) return worded(row);
    const named = (isSame: (name: string) => boolean): Outcome | undefined =>
      holders.find(({ holder }) => isSame(cellAt(row, holder).text))?.outcome;
    return named((name) => name === text) ?? worded(row) ?? named((name) => folded(name) === folded(text));
  };
}

/** `W 3-0` is `w`, `A>>B` is `a`, and `2.0` is `2`. */
function keyOf(text: string): string {
  const lower = folded(text);
  const word = /^[ab]>+[ab]$/.test(lower) ? lower[0] : lower.replace(/^([wl]),? ?\d.*|(?<=^\d)[.,]0+$/, '$1');
  return /^-\d/.test(word) ? word : squashed(word);
}

type Words = readonly (readonly string[])[];

/** `A` is the first side beside `B` and the second beside `H`, so the set of words that explains most cells goes first. */
function wordsFor(table: Table, column: number, { a, b, family, stem = '', isTurned }: Sides): Map<string, Verdict> {
  const present = new Set([...table.profile(column).distinct].slice(0, 50).map(keyOf));
  const general = VERDICT_WORDS.map((set) => set.map((words) => words?.split(' ') ?? []));
  const sets: Words[] = general.filter(([won], index) => index < 2 || won.some((word) => present.has(word)));
  if (present.has('2') ? !present.has('3') : family === 'home')
    sets.push([['1'], ['2'], present.has('2') ? ['0'] : []]);
  if (present.has('h'))
    sets.push([
      ['h', 'home'],
      ['a', 'away'],
    ]);
  if (family && !['winner', 'beaten', 'opponent'].includes(family)) {
    // Beside `team1` and `team2`, a column of 1 and 0 may well say whether the second won.
    const isDoubtful = family === 'digit' && present.has('0') && !present.has('2');
    const spellings = (side: 0 | 1): string[] =>
      sideWords(family, side).flatMap((word) => [word + stem, stem + word, `${word}team`, isDoubtful ? '' : word]);
    sets.unshift([spellings(0), spellings(1)], ...(family === 'white' ? [[['w'], ['b']]] : []));
  }
  const explained = (set: Words): number => new Set(set.flat().filter((word) => word && present.has(word))).size;
  const verdicts: Verdict[] = isTurned ? ['b', 'a', 'draw'] : ['a', 'b', 'draw'];
  const words = new Map<string, Verdict>();
  for (const [rank, set] of sets.sort((x, y) => explained(y) - explained(x)).entries()) {
    if (rank > 0 && general.indexOf(set as string[][]) >= 2) continue;
    set.forEach((each, index) => each.forEach((word) => words.has(word) || words.set(word, verdicts[index])));
  }
  if (a.length > 0) words.set(squashed(table.title(a[0])), 'a').set(squashed(table.title(b[0])), 'b');
  words.delete('');
  return words;
}

/** Reads a column that says whether one side won: 1, 0.5 and 0, or 1, 0 and -1, or yes and no. */
export function winReader(table: Table, column: number, side: Verdict): OutcomeReader {
  const isLoss = (text: string): boolean => /^-1([.,]0+)?$/.test(text);
  const hasNegatives = table.texts(column).some(isLoss);
  return byText(column, (written) => {
    const text = table.values.textFor(written);
    const truth = hasNegatives && isLoss(text) ? false : truthOf(text);
    if (truth === undefined)
      return isUnplayed(text) ? { verdict: 'unplayed' } : isDraw(text) ? { verdict: 'draw' } : undefined;
    return { verdict: truth ? side : hasNegatives && !isLoss(text) ? 'draw' : opposite(side) };
  });
}
