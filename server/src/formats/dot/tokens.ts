import { ImportError } from '../importError';
import { type Field, fieldAt } from '../text/fields';

const SKIPPED = /\s+|(?:\/\/|#)[^\n]*/y;
/** A hyphen or a sign inside a word is not DOT. It is kept, so that `step-1` cannot pass for the two nodes `step` and `-1`. */
const PLAIN = /->|--|-?[\w.\u0080-\uffff](?:[\w.\u0080-\uffff]|[-+](?=\w)){0,10000}|[^]/y;

/** The tokens of a DOT file, without its comments. A quoted or HTML string is one token, on one line. */
export function* tokensOf(text: string): Generator<Field, void> {
  let line = 0;
  let lineStart = 0;
  for (let offset = 0; offset < text.length;) {
    const skipped = endOfGap(text, offset);
    const end = skipped ?? endOfToken(text, offset);
    if (end === 0)
      throw new ImportError(fieldAt(text[offset], line, offset - lineStart), 'syntax', 'This is not closed.');
    if (skipped === undefined) yield fieldAt(onOneLine(text.slice(offset, end)), line, offset - lineStart);
    for (; offset < end; offset++) {
      if (text[offset] !== '\n') continue;
      line++;
      lineStart = offset + 1;
    }
  }
}

function endOf(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Where the space or comment at this offset ends, or 0 when it does not. */
function endOfGap(text: string, offset: number): number | undefined {
  if (!text.startsWith('/*', offset)) return endOf(SKIPPED, text, offset);
  const close = text.indexOf('*/', offset + 2);
  return close < 0 ? 0 : close + 2;
}

/** Where the token at this offset ends, or 0 when it does not. */
function endOfToken(text: string, offset: number): number {
  if (text[offset] === '"') {
    for (let end = offset + 1; end < text.length; end += text[end] === '\\' ? 2 : 1)
      if (text[end] === '"') return end + 1;
    return 0;
  }
  if (text[offset] !== '<') return endOf(PLAIN, text, offset) ?? 0;
  for (let end = offset, depth = 0; end < text.length; end++) {
    if (text[end] === '<') depth++;
    if (text[end] === '>' && --depth === 0) return end + 1;
  }
  return 0;
}

/** A backslash at the end of a line joins it to the next. */
function onOneLine(token: string): string {
  if (!token.includes('\n')) return token;
  return token.replace(/\\[^]|\n/g, (piece) => (piece === '\n' ? '\\u000a' : piece === '\\\n' ? '' : piece));
}

export function isId({ text }: Field): boolean {
  return /^(["<\w.\u0080-\uffff]|-[\w.])/.test(text);
}
