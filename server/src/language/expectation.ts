import type { Span } from './diagnostic';
import { endOfWord, isKeyword, KEYWORDS } from './names';
import { parseLine } from './parser';
import { Source } from './source';
import { SETTING_VALUES, type SettingName } from './syntax';

/** What may be typed at a cursor. */
export interface Expectation {
  /** The word or quoted name that the cursor is in, which a choice replaces. It may be empty. */
  readonly span: Span;
  readonly startsLine: boolean;
  readonly words: readonly string[];
  /** Whether a name fits and, if so, whether one that is yet to be declared, or one not yet on this line, or any. */
  readonly names?: 'undeclared' | 'unused' | 'any';
}

export function expectationAt(source: Source, line: number, column: number): Expectation | undefined {
  const text = source.lineText(line);
  const span = wordAround(text, Math.min(column, text.length));
  if (!span) return undefined;
  const lead = new Source(text.slice(0, span.start));
  const { tokens } = parseLine(lead, 0);
  const last = tokens.at(-1);
  // Text that did not parse lies between the last token and the cursor.
  if (lead.text.slice(last?.end).trim() !== '') return undefined;
  const words = tokens.map(({ kind, start, end }) => (kind === 'name' ? kind : lead.text.slice(start, end)));
  return { span: { line, ...span }, startsLine: !last, words: [], ...after(words) };
}

/** `taken` has the line's tokens so far, with 'name' for each name. */
function after(taken: readonly string[]): Partial<Expectation> {
  const [first] = taken;
  const last = taken.at(-1);
  if (last === undefined) return { words: [...KEYWORDS.filter((word) => word !== 'before'), 'evidence'], names: 'any' };
  if (Object.hasOwn(SETTING_VALUES, last)) return { words: SETTING_VALUES[last as SettingName] };
  if (first === 'job') {
    if (last === 'job') return { names: 'any' };
    const missing = ['time', 'weight'].filter((word) => !taken.includes(word));
    return last === 'time' || last === 'weight' ? {} : { words: missing };
  }
  if (last === 'name')
    return isKeyword(first) || taken.includes('->') || taken.includes('=') ? {} : { words: ['before'] };
  if (first === 'vertex') return { names: 'undeclared' };
  if (first === 'matrix' || (first === 'ballot' && taken.includes(':'))) return { names: 'unused' };
  return ['->', '=', ',', 'before'].includes(last) ? { names: 'any' } : {};
}

/** Undefined in a comment. A quote that is never closed reaches to the cursor. */
function wordAround(text: string, column: number): { start: number; end: number } | undefined {
  for (let start = 0; start < column;) {
    if (text[start] === '#') return undefined;
    const end = text[start] === '"' ? (endOfQuotes(text, start) ?? column) : endOfWord(text, start);
    if (end >= column) return { start, end };
    // A name may be half typed up to a sign that it can only have inside, as in `src/`.
    if (end > start && /^[./-]+$/.test(text.slice(end, column))) return { start, end: column };
    start = Math.max(end, start + 1);
  }
  return { start: column, end: column };
}

function endOfQuotes(text: string, start: number): number | undefined {
  for (let end = start + 1; end < text.length; end += text[end] === '\\' ? 2 : 1) if (text[end] === '"') return end + 1;
  return undefined;
}
