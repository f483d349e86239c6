import { keywordHint, reservedHint, slipHint, type Wanted } from './hints';
import { isKeyword, type Keyword } from './names';
import { Scanner } from './scanner';
import type { Source } from './source';
import { Fault, type Opening, type Statement, type Token, type TokenListener, SETTING_VALUES } from './syntax';

const BLANK: Statement = { kind: 'blank' };
const BALLOT_HINT = "Write 'ballot: a > b', or 'ballot 3: a > b' for three voters.";
const LABEL_HINT = `A label goes in quotes, after any count: 'ballot 3 "North": a > b'.`;

/** Parses any line on its own, so that a mistake never reaches past the end of its line. */
export class LineParser {
  /** What the current line has turned out to be so far. */
  opening: Opening = 'name';
  private readonly scanner: Scanner;

  constructor(
    private readonly source: Source,
    listener: TokenListener,
  ) {
    this.scanner = new Scanner(source.text, listener);
  }

  /** The offset after the last token of the line that was parsed, its comment aside. */
  get statementEnd(): number {
    return this.scanner.takenEnd;
  }

  parse(line: number): Statement {
    const { scanner, source } = this;
    scanner.startLine(source.startOf(line), source.endOf(line));
    this.opening = 'name';
    try {
      const statement = scanner.atEnd ? BLANK : this.statement();
      if (!scanner.atEnd) this.fail('the end of the line');
      scanner.takeComment();
      return statement;
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      this.salvageDeclarations();
      return { kind: 'broken', opening: this.opening, fault };
    }
  }

  private statement(): Statement {
    const { scanner } = this;
    const { word, offset } = scanner;
    // "evidence" is not reserved: it is a name wherever a name's statement goes on from it.
    const isSetting = word === 'evidence' && !/^evidence\s*(->|[,:=]|before\b)/.test(scanner.rest);
    if (!isSetting && (!isKeyword(word) || word === 'before')) return this.relation(word);
    scanner.takeWord('keyword', word);
    if (/^(->|,|before\s)/.test(scanner.rest)) {
      throw new Fault('syntax', reservedHint(word), offset, offset + word.length);
    }
    this.opening = word;
    return this.afterKeyword(word);
  }

  private afterKeyword(keyword: Exclude<Keyword, 'before'> | 'evidence'): Statement {
    switch (keyword) {
      case 'vertex':
      case 'matrix':
        this.names();
        return { kind: keyword };
      case 'ballot':
        return this.ballot();
      case 'job':
        return this.job();
      case 'unranked':
      case 'triangle':
      case 'evidence':
        return { kind: 'setting', name: keyword, value: this.choice(SETTING_VALUES[keyword]) };
    }
  }

  /** A line that starts with a name: arcs, a draw, a rule or a matrix row. */
  private relation(firstWord: string): Statement {
    const { scanner } = this;
    const count = this.names();
    if (count === 1 && scanner.takeSymbol('operator', '->')) return this.arcs();
    if (count === 1 && !/^=[^#]*>/.test(scanner.rest) && scanner.takeSymbol('operator', '=')) return this.draw();
    if (scanner.takeWord('keyword', 'before')) return this.rule(count);
    if (count > 1) {
      const isArc = scanner.rest.startsWith('->');
      this.fail("'before'", 'other', isArc ? 'An arc joins two single names. Write one line for each arc.' : undefined);
    }
    if (firstWord.toLowerCase() !== 'ballot' || !/^:[^#]*[>=]/.test(scanner.rest)) {
      if (scanner.takeSymbol('punctuation', ':')) return this.row();
    }
    const isWordNext = /^[\p{L}\p{N}":]/u.test(scanner.rest);
    const hint = isWordNext ? (keywordHint(firstWord) ?? keywordHint(scanner.word)) : undefined;
    return this.fail("'->' or 'before'", 'other', hint);
  }

  private arcs(): Statement {
    this.opening = 'arcs';
    do this.name();
    while (this.scanner.takeSymbol('operator', '->'));
    return { kind: 'arcs', weight: this.scanner.takeSymbol('punctuation', ':') ? this.number() : 1 };
  }

  private draw(): Statement {
    this.opening = 'draw';
    this.name();
    return { kind: 'draw', weight: this.scanner.takeSymbol('punctuation', ':') ? this.number() : 1 };
  }

  private rule(firstGroupSize: number): Statement {
    this.opening = 'before';
    const groupSizes = [firstGroupSize];
    do groupSizes.push(this.names());
    while (this.scanner.takeWord('keyword', 'before'));
    return { kind: 'before', groupSizes };
  }

  private row(): Statement {
    this.opening = 'row';
    const cells: number[] = [];
    while (!this.scanner.atEnd) cells.push(this.scanner.takeCell() ?? this.fail("a number or '-'", 'number'));
    return { kind: 'row', cells };
  }

  private ballot(): Statement {
    const { scanner } = this;
    const count = scanner.takeNumber() ?? 1;
    const label = scanner.takeLabel();
    if (!scanner.takeSymbol('punctuation', ':')) {
      if (/^[\d.]+[,/%]\d*\s*:/.test(scanner.rest)) this.fail('a number', 'number');
      this.fail("':'", 'other', /^[^#>=]*:/.test(scanner.rest) ? LABEL_HINT : BALLOT_HINT);
    }
    const tierSizes: number[] = [];
    do {
      let size = 0;
      do size += this.name();
      while (scanner.takeSymbol('operator', '='));
      tierSizes.push(size);
    } while (scanner.takeSymbol('operator', '>'));
    if (!scanner.atEnd) this.fail("'>' or '='", 'name');
    return { kind: 'ballot', count, label, tierSizes };
  }

  private job(): Statement {
    const { scanner } = this;
    this.name();
    let weight = scanner.takeWord('word', 'weight') ? this.number() : undefined;
    if (!scanner.takeWord('word', 'time')) this.fail("'time'", 'other', "A job reads 'job build time 5 weight 2'.");
    const time = this.number();
    weight ??= scanner.takeWord('word', 'weight') ? this.number() : 1;
    return { kind: 'job', time, weight };
  }

  private choice(values: readonly string[]): string {
    const value = values.find((each) => this.scanner.takeWord('word', each));
    if (value) return value;
    const quoted = values.map((each) => `'${each}'`);
    return this.fail(`${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`);
  }

  /** Reads names with commas between them, and counts them. */
  private names(): number {
    let count = 0;
    do count += this.name();
    while (this.scanner.takeSymbol('punctuation', ','));
    return count;
  }

  private name(): 1 {
    return this.scanner.takeName() ? 1 : this.fail('a name', 'name');
  }

  private number(): number {
    return this.scanner.takeNumber() ?? this.fail('a number', 'number');
  }

  private fail(expected: string, wanted: Wanted = 'other', hint?: string): never {
    const { scanner } = this;
    throw scanner.fault(expected, hint ?? slipHint(this.opening, wanted, scanner.rest, scanner.word));
  }

  /** Reads the names after a mistake in a declaration, or each later use of them would be an error too. */
  private salvageDeclarations(): void {
    if (this.opening !== 'vertex' && this.opening !== 'matrix') return;
    try {
      while (!this.scanner.atEnd) if (!this.scanner.takeName()) this.scanner.skip();
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
    }
  }
}

/** One line with its tokens. Those of a broken line go as far as it could be read. */
export function parseLine(source: Source, line: number): { statement: Statement; tokens: Token[] } {
  const tokens: Token[] = [];
  const statement = new LineParser(source, (kind, start, end) => tokens.push({ kind, start, end })).parse(line);
  return { statement, tokens };
}
