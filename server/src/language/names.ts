export const KEYWORDS = ['vertex', 'before', 'ballot', 'job', 'matrix', 'unranked', 'triangle'] as const;
export type Keyword = (typeof KEYWORDS)[number];

const keywords: ReadonlySet<string> = new Set(KEYWORDS);

export function isKeyword(word: string): word is Keyword {
  return keywords.has(word);
}

const INNER_ONLY = './-\u200c\u200d';

function isAsciiWordCode(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 48 && code <= 57) || (code >= 65 && code <= 90) || code === 95;
}

/** Where the bare word that begins at `start` ends; `start` when there is none. */
export function endOfWord(text: string, start: number): number {
  let end = start;
  while (end < text.length && isAsciiWordCode(text.charCodeAt(end))) end++;
  const next = end < text.length ? text.charCodeAt(end) : 0;
  const mayGoOn = next > 127 || (next >= 45 && next <= 47);
  if (!mayGoOn) return end;
  // A pattern with Unicode classes takes a millisecond of start-up, so these are made only when needed.
  const wordStart = /[\p{L}\p{N}_]/uy;
  // Marks belong to the letter before them, and Persian and Indic words have zero-width joiners inside.
  const outsideWord = /(?!\u200c|\u200d)[^\p{L}\p{N}\p{M}_./-]/gu;
  wordStart.lastIndex = start;
  if (!wordStart.test(text)) return start;
  outsideWord.lastIndex = end;
  end = outsideWord.exec(text)?.index ?? text.length;
  while (INNER_ONLY.includes(text[end - 1])) end--;
  return end;
}

const NON_BREAKING_SPACES = /[\u00a0\u2007\u202f]/g;

/** Writes as a JSON escape each character that would be lost in a file, or would disturb a terminal or the text around it. */
export function escapeUnprintable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u00a0\u2007\u202f\ufeff]/gu;
  return text.replace(unprintable, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The name that a bare word or a well-formed quoted name stands for. */
export function unquoteName(written: string): string {
  if (!written.startsWith('"')) return written.normalize('NFC');
  const spaced = written.replace(NON_BREAKING_SPACES, ' ');
  const name = spaced.includes('\\') ? (JSON.parse(escapeUnprintable(spaced)) as string) : spaced.slice(1, -1);
  return name.normalize('NFC');
}

/** A name as it is written in a file: bare where it can be. */
export function quoteName(name: string): string {
  const isBare = name !== '' && endOfWord(name, 0) === name.length && !isKeyword(name);
  return isBare ? name : inQuotes(name);
}

export function inQuotes(text: string): string {
  return escapeUnprintable(JSON.stringify(text));
}

const LONGEST_SHOWN = 80;

export function shortened(name: string): string {
  return name.length > LONGEST_SHOWN ? `${name.slice(0, LONGEST_SHOWN)}…` : name;
}

/** A name for a message: as it is written, and cut short when it is very long. */
export function showName(name: string): string {
  return quoteName(shortened(name));
}
