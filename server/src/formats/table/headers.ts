/** Looks headers up in the vocabulary. */
import { HEADER_WORDS, type Meaning } from './vocabulary';

/** Lower case, with single spaces for punctuation. Of a long question only the start and the end are kept. */
export function wordsOf(header: string): string {
  return (header.length > 400 ? `${header.slice(0, 200)} ${header.slice(-200)}` : header)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.:*-]+/g, ' ')
    .trim();
}

/** Also drops a unit in brackets, and what Jira puts around a field's name. */
export function simplified(header: string): string {
  const words = wordsOf(header).replace(/^custom field \((.*)\)$/, '$1');
  return wordsOf(words.replace(/\([^()]*\)|\[[^[\]]*\]/g, ' '));
}

function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
}

/** Letters and digits alone, so that `HomeTeam`, `home_team` and `HOMETEAM` are the same. */
export function squashed(text: string): string {
  return withoutAccents(wordsOf(text)).replace(/[^\p{L}\p{N}]+/gu, '');
}

/** The words and numbers of a header, however they are joined: `homeTeam2_id` has four. */
export function tokensOf(header: string): string[] {
  const spaced = header.slice(0, 400).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return withoutAccents(wordsOf(spaced)).match(/\p{L}+|\p{N}+/gu) ?? [];
}

const WHOLE_WORDS = new Map<string, Meaning[]>();
/** Words with a `*`, and words of scripts without spaces, which may stand anywhere in a token. */
const PARTS: { isIn(token: string): boolean; meaning: Meaning }[] = [];
for (const meaning of Object.keys(HEADER_WORDS) as Meaning[]) {
  for (const word of withoutAccents(HEADER_WORDS[meaning]).replace(/\s/g, '').split(',')) {
    const start = word.slice(0, -1);
    if (word.endsWith('*')) PARTS.push({ isIn: (token) => token.startsWith(start), meaning });
    else WHOLE_WORDS.set(word, [...(WHOLE_WORDS.get(word) ?? []), meaning]);
    if (word.charCodeAt(0) >= 0x3000) PARTS.push({ isIn: (token) => token.includes(word), meaning });
  }
}

function lookUp(word: string): Meaning[] {
  return WHOLE_WORDS.get(word) ?? PARTS.filter(({ isIn }) => isIn(word)).map(({ meaning }) => meaning);
}

/** What a header means as a whole. `voter_id` and `Winner name` mean what `voter` and `winner` do. */
export function meaningsOf(header: string): readonly Meaning[] {
  // Jira names the kind of a link in brackets.
  const words = /issue link/i.test(header) ? squashed(header) : withoutAccents(simplified(header));
  const text = words.replace(/ ?[^\p{L}\p{N}#]+$/u, '');
  const spellings = [text, text.replace(/(ids?|name| no| node|(?<!^|sum)s)$/, '')].map((each) =>
    each.replaceAll(' ', ''),
  );
  // A word with any ending would match every sentence that starts with it.
  return (
    spellings.map((each) => WHOLE_WORDS.get(each)).find(Boolean) ?? (/ .* /.test(text) ? [] : lookUp(spellings[0]))
  );
}

/** What the single words of a header mean, and its pairs of words. */
export function mentionsIn(header: string): ReadonlySet<Meaning> {
  const tokens = tokensOf(header);
  const pairs = tokens.slice(1).flatMap((token, index) => WHOLE_WORDS.get(tokens[index] + token) ?? []);
  return new Set([...meaningsOf(header), ...tokens.flatMap(lookUp), ...pairs]);
}

export function says(header: string, ...meanings: Meaning[]): boolean {
  return meaningsOf(header).some((meaning) => meanings.includes(meaning));
}

export function mentions(header: string, ...meanings: Meaning[]): boolean {
  const found = mentionsIn(header);
  return meanings.some((meaning) => found.has(meaning));
}

/** Whether this heads keys rather than names, such as `ID`, `raceId` or `Task no`. */
export function isIdHeader(header: string): boolean {
  const text = simplified(header);
  const isJoined =
    /[a-z]I[dD]$|^id[A-Z]/.test(header) || (text.endsWith('id') && meaningsOf(text.slice(0, -2)).length > 0);
  return isJoined || /(^| )(id|#|no|nr|key)$|^id /.test(text);
}

/** Whether this is a label such as `Judge 3`. */
export function isNumbered(label: string, ...meanings: Meaning[]): boolean {
  return /\d$/.test(label) && says(label.replace(/\d{1,9}$/, ''), ...meanings);
}
