import type { Diagnostic, DiagnosticCode, Severity, Span } from '../language/diagnostic';
import { shortened, showName } from '../language/names';
import { counted, formatCount } from '../language/report';
import { ProblemBuilder } from '../problem/builder';
import { LIMITS } from '../problem/limits';
import { ImportError, tooLarge } from './importError';
import { flagsFor } from './options';
import type { Candidate, TableReading } from './table/reading';
import { type Field, shown } from './text/fields';
import { amount, wholeNumber } from './text/numbers';
import type { Trait } from './traits';
import type { OfferedReading, ReadOptions, Shape, Suggestion } from './types';

/** After this many errors the file is probably not what it was taken for, and more would not help. */
export const MAX_ERRORS = 20;

/** A problem being imported, with the checks and limits that all formats share. */
export class Draft {
  readonly builder = new ProblemBuilder();
  readonly comments: string[] = [];
  /** A table words its own reading. Any other is made from the problem, `source` and `remarks`. */
  table: TableReading | undefined;
  /** What the file turned out to be, where that says more than its format: "madge's JSON". */
  source: string | undefined;
  /** Clauses for the end of the reading's sentence: "3 draws". */
  readonly remarks: string[] = [];
  /** The number of contests that the arcs come from, in a file of those. */
  matches: number | undefined;
  /** Names are then a program's, free of slips, and an arc weighs 1 however often it is stated. */
  isImportGraph = false;
  /** What the file has turned out to be or have. They decide which options apply, also when the reading fails. */
  readonly traits = new Set<Trait>();
  /** The candidates, when a table's shape is not certain. */
  shapes: Shape[] | undefined;
  /** The readings that would get past the errors. */
  candidates: readonly Candidate[] = [];
  /** Options that a note advises for a file that could be read. */
  readonly suggestions: Suggestion[] = [];
  /** The rows of a table that `skipBadRows` left out, and the texts in any bad row that `value` could give a meaning. */
  readonly badRows = { count: 0, first: [] as Diagnostic[], unknownTexts: new Set<string>() };
  /** By vertex, where it is first named, for the formats that have names. */
  readonly firstMentions: Span[] = [];
  /** Turns a reader's spans into places in the file, where they are not that already. */
  locate = (span: Span): Span => span;
  private readonly errors: Diagnostic[] = [];
  private readonly notes = new Map<string, { first: Diagnostic; others: number }>();
  private offerTitle = '';
  /** Five numbers for each rule: its two vertices and its span. */
  private readonly rules: number[] = [];
  private isDense = false;

  /** A table's reading may add to the options that were given. */
  constructor(public options: ReadOptions = {}) {}

  /** The first error goes on with the readings that would get past it. */
  get diagnostics(): Diagnostic[] {
    const all = this.plainDiagnostics;
    const first = all.find(({ severity }) => severity === 'error');
    if (!first || this.candidates.length === 0) return all;
    const lines = this.candidates.map(
      ({ flags, summary, leaders }) =>
        `\n  ${flags} gives ${summary}${leaders.length > 0 ? ` ${showName(leaders[0])} would lead.` : ''}`,
    );
    return all.map((each) =>
      each === first ? { ...each, message: `${each.message} ${this.offerTitle}${lines.join('')}` } : each,
    );
  }

  /** For programs: the other ways to read the file, likeliest first. */
  get readings(): OfferedReading[] {
    const offers = this.hasErrors ? this.candidates : this.suggestions;
    return offers.map(({ added, summary }) => ({ args: flagsFor(added), summary }));
  }

  get plainDiagnostics(): Diagnostic[] {
    const notes = [...this.notes.values()].map(({ first, others }) =>
      others === 0 ? first : { ...first, message: `${first.message} (${formatCount(others)} more like this.)` },
    );
    return [...notes, ...this.noteOnBadRows(), ...this.errors]
      .map((each) => ({ ...each, span: this.locate(each.span) }))
      .sort((a, b) => a.span.line - b.span.line);
  }

  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** Records an import error, and passes anything else on. */
  record(error: unknown): void {
    if (!(error instanceof ImportError)) throw error;
    this.errors.push(error.diagnostic);
  }

  /** Reads one line or row; an error in it does not hide those in the next. */
  recovering(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (error instanceof ImportError && this.skips(error)) return;
      const isLast = this.errors.length + 1 >= MAX_ERRORS;
      if (isLast || (error instanceof ImportError && error.diagnostic.code === 'too-large')) throw error;
      this.record(error);
    }
  }

  private skips({ diagnostic, unknownText }: ImportError): boolean {
    const { badRows } = this;
    if (unknownText !== undefined && badRows.unknownTexts.size < MAX_ERRORS) badRows.unknownTexts.add(unknownText);
    if (!this.options.skipBadRows || !this.traits.has('table') || /too-large|bad-option/.test(diagnostic.code))
      return false;
    if (badRows.count++ < MAX_ERRORS) badRows.first.push(diagnostic);
    return true;
  }

  private noteOnBadRows(): Diagnostic[] {
    const { count, first } = this.badRows;
    if (count === 0) return [];
    const lines = first.map(({ span }) => this.locate(span).line + 1).join(', ') + (count > first.length ? ', …' : '');
    const message = `${counted(count, 'row with an error is', 'rows with an error are')} left out, on ${count === 1 ? 'line' : 'lines'} ${lines}. Here: ${first[0].message}`;
    return [{ span: first[0].span, severity: 'warning', code: 'ignored-data', message }];
  }

  offer(candidates: readonly Candidate[], title: string): void {
    this.candidates = candidates;
    this.offerTitle = title;
  }

  suggest(added: ReadOptions, summary: string): void {
    this.suggestions.push({ added, summary });
  }

  /** Notes of one `kind` are shown once, with their count. */
  note({ line, start, end }: Span, severity: Severity, code: DiagnosticCode, message: string, kind = message): void {
    const known = this.notes.get(kind);
    if (known) known.others++;
    else this.notes.set(kind, { first: { span: { line, start, end }, severity, code, message }, others: 0 });
  }

  /** Says that every pair has a weight, which lowers the limit on vertices. */
  markDense(): void {
    this.isDense = true;
  }

  /** Refuses a number of vertices before any memory is taken for them. */
  checkSize(size: number, span: Span): void {
    if (this.isDense && size > LIMITS.denseVertices) {
      throw tooLarge(span, LIMITS.denseVertices, 'vertices with ballots, a matrix or jobs');
    }
    if (size > LIMITS.sparseVertices) throw tooLarge(span, LIMITS.sparseVertices, 'vertices');
  }

  /** The vertex with this name, added when it is new. */
  vertex(name: string, span: Span): number {
    const known = this.builder.find(name) ?? this.builder.find((name = name.normalize('NFC')));
    if (known !== undefined) return known;
    this.checkSize(this.builder.size + 1, span);
    if (!this.isImportGraph) this.firstMentions[this.builder.size] = span;
    return this.builder.vertex(name);
  }

  /** Warns when a header counts other than what was found. After an error, that is to be expected. */
  checkCount(stated: Field, found: number, what: string): void {
    if (Number(stated.text) === found || this.hasErrors) return;
    const message = `The header says ${shortened(stated.text)} ${what}, but there are ${formatCount(found)}. Is the file complete?`;
    this.note(stated, 'warning', 'ambiguous', message);
  }

  /** Adds the vertices 1 to n, where the field holds n. */
  numberVertices(count: Field): void {
    const size = wholeNumber(count);
    this.checkSize(size, count);
    for (let number = 1; number <= size; number++) this.builder.vertex(String(number));
  }

  /** The vertex that a number stands for, where `first` stands for the first. */
  numbered(field: Field, first = 1): number {
    const vertex = wholeNumber(field) - first;
    if (vertex >= 0 && vertex < this.builder.size) return vertex;
    const message = `There is no number ${shown(field.text)}: the header counts from ${first} to ${this.builder.size + first - 1}.`;
    throw new ImportError(field, 'unknown-vertex', message);
  }

  /** The weight of an arc, which need not even be a number when weights are not wanted. */
  weight(field: Field | undefined): number {
    return field === undefined || this.options.unweighted ? 1 : amount(field);
  }

  /** `name` is what to call `from` in a message, where it has no name yet. */
  arc(from: number, to: number, weight: number, span: Span, name = this.builder.names[from]): void {
    if (from === to && weight > 0) {
      const message = `The arc from ${shown(name)} to itself fits no order and is not counted.`;
      this.note(span, 'warning', 'self-arc', message, 'self-arc');
    }
    this.builder.addArc(from, to, this.options.unweighted ? Math.sign(weight) : weight);
  }

  before(first: number, second: number, span: Span): void {
    if (this.rules.push(first, second, span.line, span.start, span.end) > 5 * LIMITS.precedencePairs) {
      throw tooLarge(span, LIMITS.precedencePairs, 'precedences');
    }
    this.builder.addBefore(first, second);
  }

  /** Where the last rule that passes a test was written. */
  lastRuleSpan(test: (first: number, second: number) => boolean): Span {
    const { rules } = this;
    let index = rules.length - 5;
    while (index > 0 && !test(rules[index], rules[index + 1])) index -= 5;
    return { line: rules[index + 2], start: rules[index + 3], end: rules[index + 4] };
  }
}

/** Collects one ballot, best first. */
export class BallotDraft {
  readonly tiers: number[][] = [];
  private readonly seen = new Set<number>();

  constructor(private readonly draft: Draft) {}

  get size(): number {
    return this.seen.size;
  }

  startTier(): void {
    if (this.tiers.at(-1)?.length !== 0) this.tiers.push([]);
  }

  /** Ties the vertex with the others of the last tier. */
  add(vertex: number, span: Span): void {
    if (this.seen.has(vertex)) {
      throw new ImportError(span, 'duplicate', `${shown(this.draft.builder.names[vertex])} is on this ballot twice.`);
    }
    this.seen.add(vertex);
    this.tiers[this.tiers.length - 1].push(vertex);
  }

  /** Like `add`, but of a repeated name the first mention counts: one spoilt ballot does not stop an election. */
  addUnlessRepeated(vertex: number, span: Span): void {
    if (!this.seen.has(vertex)) return this.add(vertex, span);
    const message = `${shown(this.draft.builder.names[vertex])} is repeated on this ballot. The first mention counts.`;
    this.draft.note(span, 'warning', 'duplicate', message, 'repeated name');
  }

  /** `label` says whose ballot it is. */
  cast(count: number, label?: string): void {
    if (count > 0 && this.size > 0) this.draft.builder.addBallot(count, this.tiers, label || undefined);
  }
}
