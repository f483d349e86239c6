/** The conditions of `--where`. */
import { ImportError } from '../importError';
import { FILE_START, shown } from '../text/fields';
import { isNumber, signedNumber } from '../text/numbers';
import { type Cell, cellAt, isBlank, type Row } from './cells';
import { columnCalled, folded, type Titles } from './references';
import { brief, listed } from './wording';

export interface Condition {
  readonly column: number;
  /** For the reading's sentence. */
  readonly words: string;
  holds(row: Row): boolean;
}

const RANGES: Record<string, readonly [words: string, test: (difference: number) => boolean]> = {
  '>=': ['at least', (difference) => difference >= 0],
  '<=': ['at most', (difference) => difference <= 0],
  '>': ['above', (difference) => difference > 0],
  '<': ['below', (difference) => difference < 0],
};

/** The values that one column may equal are alternatives. All else must hold together. */
export function conditionsOf(where: readonly string[], titles: Titles, firstRows: readonly Row[]): Condition[] {
  const known = new Set(titles.flat().map(folded));
  const parts = where.map((text) => {
    // A header may have such a sign of its own, and then goes first.
    const signs = [...text.matchAll(/(?=([<>!]=|[<>=]))/g)].filter(({ index }) => index > 0);
    const { index, 1: sign } = signs.findLast((each) => known.has(folded(text.slice(0, each.index)))) ?? signs[0];
    const column = columnCalled(text.slice(0, index).trim(), titles, '--where');
    return { column, sign, value: text.slice(index + sign.length) };
  });
  return parts.flatMap(({ column, sign, value }, index) => {
    const header = brief(titles[column][0]) || `column ${column + 1}`;
    if (sign in RANGES) {
      const [words, test] = RANGES[sign];
      const compare = comparerTo(
        value.trim(),
        firstRows.map((row) => cellAt(row, column).text),
      );
      const holds = (row: Row): boolean => !isBlank(cellAt(row, column)) && test(compare(cellAt(row, column)));
      return { column, words: `${header} is ${words} ${brief(value)}`, holds };
    }
    const alike = parts.filter((other) => other.column === column && other.sign === sign);
    if (alike[0] !== parts[index]) return [];
    const values = new Set(alike.map((other) => folded(other.value)));
    const words = `${header} is ${sign === '=' ? '' : 'not '}${alike.map((other) => brief(other.value) || 'empty').join(' or ')}`;
    return { column, words, holds: (row: Row) => values.has(folded(row[column]?.text ?? '')) === (sign === '=') };
  });
}

/** A date as `[year, month, day]`; the day, or month and day, may be missing. */
function partsOfDate(text: string, isDayFirst: boolean | undefined): number[] | undefined {
  const iso = /^(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?))?|(\d\d)(\d\d))?(?![\d./-])/.exec(text);
  if (iso) return iso.slice(1).flatMap((part) => (part === undefined ? [] : Number(part)));
  const [, first, second, year] = /^(?:\p{L}+,? )?(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)(?!\d)/u.exec(text) ?? [];
  if (year === undefined || isDayFirst === undefined) return undefined;
  const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900;
  return [century + Number(year), ...(isDayFirst ? [second, first] : [first, second]).map(Number)];
}

/** Reads the dates of a column. A day above 12 in any of them tells which of `01/02/2031` is the month. */
export function dateReader(texts: readonly string[]): (text: string) => number[] | undefined {
  const [first, second] = [/^\D*(1[3-9]|[23]\d)[-/.]|^\D*\d\d?\.\d/, /^\D*\d\d?[-/](1[3-9]|[23]\d)[-/]/].map(
    (pattern) => texts.some((text) => pattern.test(text)),
  );
  return (text) => partsOfDate(text, first === second ? undefined : first);
}

/** Gives a number above 0 for a cell that is above the value. Dates are compared as far as both go: by year, month or day. */
function comparerTo(value: string, texts: readonly string[]): (cell: Cell) => number {
  const dateIn = dateReader(texts);
  const date = dateIn(value);
  if (!date && !isNumber(value)) {
    const message = `--where: ${shown(value)} is neither a number nor a date such as 2031-08-01.`;
    throw new ImportError(FILE_START, 'bad-option', message);
  }
  const number = isNumber(value) ? signedNumber({ ...FILE_START, text: value }) : undefined;
  return (cell) => {
    if (number !== undefined && isNumber(cell.text)) return signedNumber(cell, (mark) => mark) - number;
    const own = dateIn(cell.text);
    if (date && own) return own.map((part, index) => part - (date[index] ?? part)).find(Boolean) ?? 0;
    // A title or a repeated header is in no range.
    if (!/\d/.test(cell.text)) return NaN;
    const message = `--where cannot compare ${shown(cell.text)} with ${shown(value)}. It takes numbers, and dates that show which part is the month.`;
    throw new ImportError(cell, 'bad-option', message);
  };
}

/** The error for conditions that no row meets. It lists what the column of the first such condition holds. */
export function noRowMeets(
  conditions: readonly Condition[],
  scan: (visit: (row: Row) => boolean) => void,
): ImportError {
  const seen = conditions.map(() => new Set<string>());
  const met = new Set<Condition>();
  scan((row) => {
    conditions.forEach((condition, index) => {
      if (condition.holds(row)) met.add(condition);
      if (seen[index].size < 1000) seen[index].add(cellAt(row, condition.column).text);
    });
    return true;
  });
  const unmet = conditions.findIndex((condition) => !met.has(condition));
  const values = seen[unmet]?.size ? ` That column has ${listed([...seen[unmet]].map(shown), 12)}.` : '';
  const words = (unmet < 0 ? conditions : [conditions[unmet]]).map((condition) => condition.words).join(' and ');
  return new ImportError(FILE_START, 'bad-option', `--where: there is no row in which ${words}.${values}`);
}
