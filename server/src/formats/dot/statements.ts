import { ImportError, tooLarge } from '../importError';
import { IMPORT_LIMITS } from '../limits';
import { type Field, FILE_START, shown } from '../text/fields';
import { isId, tokensOf } from './tokens';

/**
 * The library parses statements well. But it holds a whole file as a tree many times the file's size, recurses on
 * nesting, and misreads `a -> subgraph s { b }`. So this follows the braces, and hands on one flat statement at a time.
 */
export interface StatementVisitor {
  openGraph(isStrict: boolean): void;
  openSubgraph(name: string | undefined): void;
  /** Returns the token that stands for the subgraph's nodes in the statement around it. */
  closeSubgraph(): string;
  statement(tokens: Field[]): void;
}

export function visitStatements(text: string, visitor: StatementVisitor): void {
  const tokens = tokensOf(text);
  const opening = readOpening(tokens, visitor);
  const splitter = new Splitter(visitor, opening);
  for (const token of tokens) {
    if (splitter.open.length === 0) throw new ImportError(token, 'syntax', 'Only one graph can be read from a file.');
    splitter.add(token);
  }
  const unclosed = splitter.open.at(-1);
  if (unclosed) throw new ImportError(unclosed.brace, 'syntax', 'This "{" is not closed.');
}

/** Reads up to the graph's brace, and returns that. */
function readOpening(tokens: Iterator<Field, void>, visitor: StatementVisitor): Field {
  const words: Field[] = [];
  for (let next = tokens.next(); !next.done && words.length <= 3; next = tokens.next()) {
    if (next.value.text !== '{') {
      words.push(next.value);
      continue;
    }
    const isStrict = words[0]?.text.toLowerCase() === 'strict';
    const kind = words.at(isStrict ? 1 : 0);
    if (kind?.text.toLowerCase() === 'graph') {
      throw new ImportError(
        kind,
        'syntax',
        'The edges of a "graph" have no direction. Only a "digraph" can be ordered.',
      );
    }
    if (kind?.text.toLowerCase() !== 'digraph') break;
    visitor.openGraph(isStrict);
    return next.value;
  }
  throw new ImportError(words[0] ?? FILE_START, 'syntax', 'Expected "digraph {".');
}

class Splitter {
  /** The open braces, each with the unfinished statement that it is part of. */
  readonly open: { brace: Field; outer: Field[] }[];
  private tokens: Field[] = [];
  private bracket: Field | undefined;

  constructor(
    private readonly visitor: StatementVisitor,
    brace: Field,
  ) {
    this.open = [{ brace, outer: [] }];
  }

  add(token: Field): void {
    const last = this.tokens.at(-1);
    if (this.tokens.length >= IMPORT_LIMITS.dotStatementTokens) {
      throw tooLarge(token, IMPORT_LIMITS.dotStatementTokens, 'words in one statement');
    }
    if (last?.text === '+') this.concatenate(token);
    else if (this.bracket) this.addAttributeToken(token, this.bracket);
    else if (token.text === '[') this.openBracket(token);
    else if (token.text === '{') this.openSubgraph(token);
    else if (token.text === '}') this.closeSubgraph();
    else if (token.text === ';') this.flush();
    else {
      if (isId(token) && this.mayEnd()) this.flush();
      this.tokens.push(token);
    }
  }

  /** Semicolons are optional: a statement also ends where another can only begin. */
  private mayEnd(): boolean {
    const last = this.tokens.at(-1);
    return last !== undefined && (isId(last) || last.text === ']') && last.text.toLowerCase() !== 'subgraph';
  }

  private flush(): void {
    if (this.tokens.length > 0) this.visitor.statement(this.tokens);
    this.tokens = [];
  }

  /** `"a" + "b"` is `"ab"`. */
  private concatenate(second: Field): void {
    const [first] = this.tokens.splice(-2);
    if (!first.text.startsWith('"') || !second.text.startsWith('"')) {
      throw new ImportError(second, 'syntax', 'A "+" can only join quoted strings.');
    }
    this.tokens.push({ ...first, text: first.text.slice(0, -1) + second.text.slice(1) });
  }

  /** `[a=1][b=2]` is `[a=1 b=2]`. */
  private openBracket(token: Field): void {
    this.bracket = token;
    if (this.tokens.at(-1)?.text === ']') this.tokens.pop();
    else this.tokens.push(token);
  }

  private addAttributeToken(token: Field, bracket: Field): void {
    if ('{}['.includes(token.text))
      throw new ImportError(bracket, 'syntax', `Expected "]" before ${shown(token.text)}.`);
    if (token.text === ']') this.bracket = undefined;
    if (token.text !== ',' && token.text !== ';') this.tokens.push(token);
  }

  private openSubgraph(brace: Field): void {
    if (this.open.length > IMPORT_LIMITS.dotNesting)
      throw tooLarge(brace, IMPORT_LIMITS.dotNesting, 'nested subgraphs');
    const keyword = this.tokens.slice(-2).findIndex(({ text }) => text.toLowerCase() === 'subgraph');
    const [, name] = keyword < 0 ? [] : this.tokens.splice(keyword - Math.min(this.tokens.length, 2));
    if (this.mayEnd()) this.flush();
    this.open.push({ brace, outer: this.tokens });
    this.tokens = [];
    this.visitor.openSubgraph(name?.text.replace(/^"|"$/g, ''));
  }

  private closeSubgraph(): void {
    this.flush();
    const closed = this.open.pop();
    if (!closed || this.open.length === 0) return;
    this.tokens = closed.outer;
    this.tokens.push({ ...closed.brace, text: this.visitor.closeSubgraph() });
  }
}
