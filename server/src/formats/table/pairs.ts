/** Finds the headers that belong together: those of two sides, and series such as `player1` to `player4`. */
import { squashed, tokensOf } from './headers';
import { SIDE_WORDS, type SideFamily } from './vocabulary';

/** Two columns whose headers differ only in the side: `home_score` and `away_score`, or `FTHG` and `FTAG`. */
export interface HeaderPair {
  readonly a: number;
  readonly b: number;
  /** Undefined where the vocabulary does not have the words. */
  readonly family?: SideFamily;
  /** The words in which the headers differ. */
  readonly words: readonly [string, string];
  /** What they have in common, squashed. */
  readonly stem: string;
}

const LONGEST_HEADER = 40;
const MOST_COLUMNS = 1000;

const FAMILIES = (Object.keys(SIDE_WORDS) as SideFamily[]).map((family) => {
  const [a, b, third] = SIDE_WORDS[family];
  return { family, a: a.split(' '), b: b.split(' '), third };
});

/** The words of a family for one side. */
export function sideWords(family: SideFamily, side: 0 | 1): string[] {
  return SIDE_WORDS[family][side].split(' ').filter(Boolean);
}

/** Those of known families come first. */
export function headerPairs(headers: readonly string[]): HeaderPair[] {
  const keys = headers.slice(0, MOST_COLUMNS).map((header) => (header.length > LONGEST_HEADER ? '' : squashed(header)));
  const columnOf = new Map(keys.map((key, column) => [key, column] as const).reverse());
  columnOf.delete('');
  const pairs: HeaderPair[] = [];
  for (const [key, b] of [...columnOf].reverse()) {
    for (const { family, third, ...words } of FAMILIES) {
      for (const second of words.b) {
        for (let at = key.indexOf(second); at >= 0; at = key.indexOf(second, at + 1)) {
          const [start, end] = [key.slice(0, at), key.slice(at + second.length)];
          if (third !== undefined && columnOf.has(start + third + end)) continue;
          for (const first of words.a) {
            const a = columnOf.get(start + first + end);
            if (a !== undefined) pairs.push({ a, b, family, words: [first, second], stem: start + end });
          }
        }
      }
    }
  }
  const unknown = headerSeries(headers).flatMap(({ columns: [a, b, more], words, stem }): HeaderPair[] =>
    more === undefined && words[0] !== words[1] ? [{ a, b, words: [words[0], words[1]], stem }] : [],
  );
  return [...pairs, ...unknown];
}

/** Columns whose headers differ in one word or number. */
export interface HeaderSeries {
  readonly columns: number[];
  readonly words: string[];
  readonly stem: string;
}

export function headerSeries(headers: readonly string[]): HeaderSeries[] {
  const byPattern = new Map<string, HeaderSeries>();
  headers.slice(0, MOST_COLUMNS).forEach((header, column) => {
    const tokens = header.length > LONGEST_HEADER ? [] : tokensOf(header);
    for (const [at, word] of tokens.length > 1 ? tokens.entries() : []) {
      const pattern = tokens.with(at, '*').join(' ');
      const series = byPattern.get(pattern) ?? { columns: [], words: [], stem: tokens.with(at, '').join('') };
      series.columns.push(column);
      series.words.push(word);
      byPattern.set(pattern, series);
    }
  });
  return [...byPattern.values()].filter(({ columns }) => columns.length > 1);
}
