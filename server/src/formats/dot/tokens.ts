import { ImportError } from '../importError';
import { type Field, Locator } from '../text/fields';

export interface DotToken extends Field {
  /** The text of a `string`, quoted or HTML, is without its delimiters. That of a `keyword` is as it was written. */
  readonly kind: 'word' | 'keyword' | 'string' | 'html' | 'sign' | 'end';
}

const SKIPPED = /\s+|(?:\/\/|#)[^\n]*/y;
/** A hyphen or a sign inside a word is not DOT. It is kept, so that `step-1` cannot pass for the two nodes `step` and `-1`. */
const WORD = /-?[\w.\u0080-\uffff]+(?:[-+]\w[\w.\u0080-\uffff]*){0,1000}/y;
const KEYWORD = /^(node|edge|graph|digraph|subgraph|strict)$/i;

/** The tokens of a DOT file, without its comments. */
export class Tokens {
  next: DotToken;
  private offset = 0;
  private readonly locator: Locator;

  constructor(private readonly source: string) {
    this.locator = new Locator(source);
    this.next = this.scan();
  }

  take(): DotToken {
    const token = this.next;
    this.next = this.scan();
    return token;
  }

  /** Whether the next token is this sign or keyword. */
  isAt(text: string): boolean {
    const { kind } = this.next;
    return kind === 'sign' ? this.next.text === text : kind === 'keyword' && this.next.text.toLowerCase() === text;
  }

  /** Takes the next token if it is this sign or keyword. */
  accept(text: string): DotToken | undefined {
    return this.isAt(text) ? this.take() : undefined;
  }

  private scan(): DotToken {
    this.skipGap();
    const { source, offset } = this;
    if (offset >= source.length) return this.token('end', '', offset);
    if (source[offset] === '"') return this.scanString();
    if (source[offset] === '<') return this.scanHtml();
    const end = this.endOf(WORD);
    if (end) {
      const word = source.slice(offset, end);
      return this.token(KEYWORD.test(word) ? 'keyword' : 'word', word, end);
    }
    const length = source.startsWith('->', offset) || source.startsWith('--', offset) ? 2 : 1;
    return this.token('sign', source.slice(offset, offset + length), offset + length);
  }

  private token(kind: DotToken['kind'], text: string, end: number): DotToken {
    const { line, start } = this.locator.fieldAt(this.offset, '');
    const length = end - this.offset;
    this.offset = end;
    return { kind, text, line, start, end: start + length };
  }

  private endOf(pattern: RegExp): number | undefined {
    pattern.lastIndex = this.offset;
    return pattern.test(this.source) ? pattern.lastIndex : undefined;
  }

  private skipGap(): void {
    for (;;) {
      const end = this.source.startsWith('/*', this.offset) ? this.endOfComment() : this.endOf(SKIPPED);
      if (!end) return;
      this.offset = end;
    }
  }

  private endOfComment(): number {
    const close = this.source.indexOf('*/', this.offset + 2);
    if (close < 0) throw this.notClosed();
    return close + 2;
  }

  /** As in Graphviz, a backslash escapes only a quote or the end of a line, and two backslashes stay two. */
  private scanString(): DotToken {
    const { source, offset } = this;
    let close = offset + 1;
    while (close < source.length && source[close] !== '"') close += source[close] === '\\' ? 2 : 1;
    if (close >= source.length) throw this.notClosed();
    const text = source
      .slice(offset + 1, close)
      .replace(/\\[\\"\n]/g, (pair) => ({ '\\"': '"', '\\\n': '' })[pair] ?? pair);
    return this.token('string', text, close + 1);
  }

  private scanHtml(): DotToken {
    const { source, offset } = this;
    for (let close = offset, depth = 0; close < source.length; close++) {
      if (source[close] === '<') depth++;
      if (source[close] === '>' && --depth === 0) return this.token('html', source.slice(offset + 1, close), close + 1);
    }
    throw this.notClosed();
  }

  private notClosed(): ImportError {
    return new ImportError(
      this.locator.fieldAt(this.offset, this.source[this.offset]),
      'syntax',
      'This is not closed.',
    );
  }
}
