import { isKeyword, KEYWORDS } from './names';
import { Speller } from './spelling';
import type { Opening } from './syntax';

/** What the parser was looking for when it gave up. */
export type Wanted = 'name' | 'number' | 'other';

interface Slip {
  /** Matches the beginning of the text that did not parse. */
  readonly found: RegExp;
  readonly hint: string;
  readonly within?: readonly Opening[];
  readonly wanted?: Wanted;
}

const RELATIONS: readonly Opening[] = ['name', 'arcs', 'before'];
const QUOTE_IT = 'A name with spaces or other signs goes in double quotes.';

/** The first that fits is shown. */
const SLIPS: readonly Slip[] = [
  { found: /^(\/\/|\/\*|%\s|--\s.*\s)/, hint: "A comment starts with '#'." },
  { found: /^['`‘’“”„«]/, hint: 'Names are quoted with straight double quotes: "New York".' },
  { found: /^;/, hint: "Write one statement on each line, without ';'." },
  { found: /^\d+,(\s|\d+,)/, within: ['row'], hint: 'Separate the numbers of a row with spaces.' },
  {
    found: /^-?[\d.]+,\d/,
    wanted: 'number',
    hint: 'Write decimals with a point, as in 1.5, and thousands without a separator.',
  },
  { found: /^\d+(\/\d|%)/, wanted: 'number', hint: 'Write it as a decimal, such as 0.5.' },
  { found: /^/, wanted: 'number', hint: 'Numbers look like 3, 0.25 or 1e3.' },
  { found: /^[<,→≻-]/, within: ['ballot'], hint: "A ballot goes from best to worst, with '>' or '=': a > b = c." },
  { found: /^(<-|[←⟵⇐])/, within: RELATIONS, hint: "Arcs point to the right: for 'a <- b' write 'b -> a'." },
  { found: /^([→⟶⇒➔➜]|(=+|--+|[–—−]|-\s+)>)/, within: RELATIONS, hint: "Write an arc with '->', as in 'a -> b'." },
  {
    found: /^[<>≺≻≤≥]/,
    within: RELATIONS,
    hint: "To put a first, write 'a -> b' for a preference, 'a before b' for a hard rule, or 'ballot: a > b' for a vote.",
  },
  { found: /^after\s/, within: RELATIONS, hint: "For 'a after b' write 'b before a'." },
  { found: /^(before|after)\s/, within: ['job'], hint: "A rule goes on a line of its own: 'a before b'." },
  { found: /^(->|before\s)/, within: ['arcs', 'before'], wanted: 'other', hint: 'Start a new line for this part.' },
  { found: /^,/, within: ['arcs'], hint: 'An arc joins two single names. Write one line for each arc.' },
  { found: /^:/, within: ['before'], hint: "A 'before' is a hard rule and has no weight." },
  { found: /^([=([]|weight|[\d.]+\s*(#|$))/, within: ['arcs'], hint: "A weight follows a colon: 'a -> b : 3'." },
  { found: /^[\p{L}\p{N}"]/u, within: ['vertex', 'matrix'], hint: `Separate names with commas. ${QUOTE_IT}` },
  { found: /^(#|$)/, within: ['name'], wanted: 'other', hint: "To declare a name, put 'vertex' in front of it." },
  { found: /^[^\s#:,=>-]/, within: [...RELATIONS, 'vertex', 'matrix'], hint: QUOTE_IT },
  { found: /^[^\s#:,=>-]/, within: ['ballot', 'job'], wanted: 'name', hint: QUOTE_IT },
];

export function reservedHint(word: string): string {
  return `'${word}' is a reserved word. As a name, it goes in quotes: "${word}".`;
}

/** For a line that starts with a name, which may be a keyword gone wrong. */
export function keywordHint(word: string): string | undefined {
  const meant = word.length < 3 ? undefined : new Speller(KEYWORDS).closest(word);
  return meant === undefined || KEYWORDS[meant] === word ? undefined : `Did you mean '${KEYWORDS[meant]}'?`;
}

/** Advice for a likely slip, given the text that did not parse and its first word. */
export function slipHint(opening: Opening, wanted: Wanted, rest: string, word: string): string | undefined {
  if (wanted === 'name' && isKeyword(word)) return reservedHint(word);
  const fits = (slip: Slip): boolean =>
    (slip.within?.includes(opening) ?? true) && (slip.wanted ?? wanted) === wanted && slip.found.test(rest);
  return SLIPS.find(fits)?.hint;
}
