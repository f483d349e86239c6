import { isNumber } from '../text/numbers';
import { isMark, isNoMark, placeInMark, roughValue } from './markCells';

/** A test is tried on no more of a column's cells than this, spread evenly. */
const MOST_TESTED = 150;

const DATE = /^(\p{L}{2,9},? )?(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d|\d{4}))(?![\d.])/u;
const TIME_OF_DAY = /^([01]?\d|2[0-3])[:h][0-5]\d(:\d\d)? ?([ap]m?)?$/i;

export function looksLikeDate(text: string): boolean {
  return DATE.test(text);
}

/** What one column holds in the first rows of a table. */
export class Profile {
  /** The cells that are not blank. */
  readonly texts: readonly string[];
  readonly distinct: ReadonlySet<string>;
  private readonly known = new Map<unknown, number>();
  private knownNumbers: number[] | undefined;

  /** Both lists have an entry for each row, which is empty for a blank cell. `values` has what `--value` makes of it. */
  constructor(
    readonly cells: readonly string[],
    readonly values: readonly string[],
  ) {
    this.texts = cells.filter(Boolean);
    this.distinct = new Set(this.texts);
  }

  /** The share of the values that pass a test, not counting those that say "no answer". NaN when there are none. */
  share(test: (text: string) => boolean): number {
    let share = this.known.get(test);
    if (share === undefined) {
      const filled = this.values.filter(Boolean);
      const step = Math.ceil(filled.length / MOST_TESTED);
      const tested = filled.filter((text, index) => index % step === 0 && !isNoMark(text));
      this.known.set(test, (share = tested.filter(test).length / tested.length));
    }
    return share;
  }

  /** By row, near enough to compare columns by; NaN where there is no mark. */
  get numbers(): readonly number[] {
    return (this.knownNumbers ??= this.values.map(roughValue));
  }

  get isNumeric(): boolean {
    return this.share(isNumber) >= 0.9;
  }

  get isWhole(): boolean {
    return this.share(isWholeNumber) === 1;
  }

  get hasMarks(): boolean {
    return this.share(isMark) >= 0.5;
  }

  /** Whether it has marks, or at least nothing else. */
  get mayHoldMarks(): boolean {
    return !(this.share(isMark) < 0.5);
  }

  /** Whether it has marks such as `2nd`, which can only be ranks. */
  get hasOrdinals(): boolean {
    return this.share(isOrdinal) >= 0.5;
  }

  get hasDates(): boolean {
    return this.share(looksLikeDate) >= 0.8;
  }

  /** `21:15` may be a score, but no score is written `14:03`, and hardly a whole column of them ends in 0 or 5. */
  get hasTimesOfDay(): boolean {
    const isRound = this.texts.length > 3 && this.texts.every((text) => /[05]$/.test(text));
    return this.share(isTimeOfDay) >= 0.9 && (isRound || this.texts.some((text) => /[:h]0\d/.test(text)));
  }

  /** Whether it holds words, which may be names. */
  get hasWords(): boolean {
    return this.texts.length > 0 && !this.hasMarks && !this.hasDates && (this.share(hasLetter) || 1) >= 0.5;
  }

  get isUnique(): boolean {
    return this.distinct.size >= 0.9 * this.cells.length;
  }

  /** Whether it numbers the rows. */
  get isCounter(): boolean {
    const { cells } = this;
    return (
      cells.length > 3 && Number(cells[0]) <= 1 && cells.every((text, row) => text === `${Number(cells[0]) + row}`)
    );
  }

  /** The number of stretches of equal cells. */
  get runs(): number {
    return this.cells.filter((text, row) => text !== this.cells[row - 1]).length;
  }

  /** The share of this column's filled rows in which the other has the same text. */
  sameAs(other: Profile): number {
    let same = 0;
    for (let row = 0; row < this.cells.length; row++)
      if (this.cells[row] === other.cells[row] && this.cells[row] !== '') same++;
    return same / this.texts.length;
  }

  /** Whether the two draw on one pool of names, and seldom have the same in one row, as the sides of matches do. */
  isPeerOf(other: Profile): boolean {
    return this.sharesPoolWith(other) && this.sameAs(other) <= 0.05;
  }

  sharesPoolWith(other: Profile): boolean {
    const [fewer, more] = [this.distinct, other.distinct].sort((a, b) => a.size - b.size);
    let shared = 0;
    for (const text of fewer) if (more.has(text)) shared++;
    return shared > 0 && shared * 5 >= fewer.size;
  }
}

const isWholeNumber = (text: string): boolean => /^-?\d+(\.0)?$/.test(text);
const isOrdinal = (text: string): boolean => !isNumber(text) && placeInMark(text) !== undefined;
const isTimeOfDay = (text: string): boolean => TIME_OF_DAY.test(text);
const hasLetter = (text: string): boolean => /[\p{L}\p{S}]/u.test(text);

/** Whether the lines are rankings: whole numbers from 1, with no more between them than ties explain, and not all 1. */
export function areRankings(lines: readonly (readonly number[])[]): boolean {
  const rankings = lines
    .map((line) => line.filter(Number.isFinite).sort((a, b) => a - b))
    .filter((line) => line.length);
  const isRanking = (values: number[]): boolean =>
    values.every((value, index) => Number.isInteger(value) && value >= 1 && value <= index + 1);
  const values = rankings.flat();
  const [sound, later] = [rankings.filter(isRanking), values.filter((value) => value > 1)];
  return rankings.length > 0 && sound.length >= 0.75 * rankings.length && later.length >= 0.2 * values.length;
}
