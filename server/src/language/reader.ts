import { ProblemBuilder } from '../problem/builder';
import { LIMITS } from '../problem/limits';
import type { Span } from './diagnostic';
import type { ParsedText, Setting } from './document';
import { IntList } from './intList';
import { MatrixReader } from './matrixReader';
import { Mentions, MentionRole } from './mentions';
import { showName, unquoteName } from './names';
import { LineParser } from './parser';
import { impliedEvidence, provenanceIn } from './provenance';
import { formatCount, type Report, TooLarge } from './report';
import type { Source } from './source';
import type { SettingName, Statement } from './syntax';
import { isDense, refuseLaterDenseStatement, refuseTooManyNames, tooManyVertices } from './vertexLimits';

type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;

/** Far past this many broken lines it is some other kind of file, and reading on would only take time. */
const MOST_BROKEN_LINES = 20_000;
/** Reading more characters than this takes about a second. */
const LONG_TEXT = 15_000_000;

/** Turns the lines of a text into a problem in one pass, and reports what is wrong with single statements. */
export class Reader {
  private readonly builder = new ProblemBuilder();
  private readonly mentions: Mentions;
  private readonly parser: LineParser;
  private readonly matrices: MatrixReader;
  private readonly chainArcs = { weights: [] as number[], ends: new IntList() };
  private readonly ballotSpans: Span[] = [];
  private readonly settings: Partial<Record<SettingName, Setting>> = {};
  private readonly doubtful = new Set<number>();
  private readonly jobMentions = new Map<number, number>();
  /** By vertex: its latest mention on a ballot, or -1. */
  private readonly ballotMentions = new IntList();
  private needsDeclarations = false;
  private hasDenseStatement = false;
  private ruleGroups = 0;
  private rulePairs = 0;
  private brokenLines = 0;
  /** The first mention of the current line, and the offset of its keyword. */
  private first = 0;
  private keywordStart = 0;

  constructor(
    private readonly source: Source,
    private readonly report: Report,
  ) {
    this.mentions = new Mentions(source);
    this.matrices = new MatrixReader(this.builder, this.mentions, report, this.doubtful);
    this.parser = new LineParser(source, (kind, start, end) => {
      if (kind === 'name') this.mention(start, end);
      else if (kind === 'keyword') this.keywordStart = start;
    });
  }

  /** Throws `TooLarge` as soon as a limit is passed. */
  read(): ParsedText {
    for (let line = 0; line < this.source.lineCount && this.brokenLines < MOST_BROKEN_LINES; line++) {
      this.first = this.mentions.count;
      const statement = this.parser.parse(line);
      if (!this.hasDenseStatement && statement.kind !== 'broken' && isDense(this.parser.opening)) {
        this.hasDenseStatement = true;
        this.checkVertexCount(this.keywordStart, this.parser.statementEnd);
      }
      this.add(statement);
    }
    const { source, mentions, chainArcs, ballotSpans, settings, needsDeclarations, doubtful } = this;
    const matrices = this.matrices.finish();
    this.builder.evidence ??= impliedEvidence(provenanceIn(source.text)?.reading);
    const problem = this.builder.build();
    return { source, problem, mentions, chainArcs, matrices, ballotSpans, settings, needsDeclarations, doubtful };
  }

  private mention(start: number, end: number): void {
    const written = this.source.text.slice(start, end);
    const known = written.startsWith('"') ? undefined : this.builder.find(written);
    const vertex = known ?? this.builder.vertex(unquoteName(written));
    if (vertex === this.ballotMentions.length) {
      this.ballotMentions.push(-1);
      this.checkVertexCount(start, end);
      if (vertex === LIMITS.denseVertices) this.lookAhead(end);
    }
    this.mentions.add(vertex, start, end);
  }

  /** From here on the text is a large graph, or too large. */
  private lookAhead(offset: number): void {
    refuseLaterDenseStatement(this.source, offset);
    if (this.source.text.length > LONG_TEXT) refuseTooManyNames(this.source);
  }

  private checkVertexCount(start: number, end: number): void {
    const dense = this.hasDenseStatement || isDense(this.parser.opening);
    const limit = dense ? LIMITS.denseVertices : LIMITS.sparseVertices;
    if (this.builder.size > limit) throw tooManyVertices(dense, this.source.span(start, end));
  }

  private add(statement: Statement): void {
    switch (statement.kind) {
      case 'blank':
        return;
      case 'vertex':
        return this.declare();
      case 'arcs':
        return this.addArcs(statement.weight);
      case 'draw':
        return this.addDraw(statement.weight);
      case 'before':
        return this.addRule(statement.groupSizes);
      case 'ballot':
        return this.addBallot(statement);
      case 'job':
        return this.addJob(statement);
      case 'matrix':
        return this.matrices.addHeader(this.first, this.keywordSpan());
      case 'row':
        return this.matrices.addRow(this.first, statement.cells, this.namesSpan());
      case 'setting':
        return this.addSetting(statement);
      case 'broken':
        return this.addBroken(statement);
    }
  }

  private declare(): void {
    for (let mention = this.first; mention < this.mentions.count; mention++) {
      this.mentions.assign(mention, MentionRole.Declaration);
      this.needsDeclarations = true;
    }
  }

  private addArcs(weight: number): void {
    const { mentions, chainArcs, first } = this;
    const last = mentions.count - 1;
    for (let tail = first; tail < last; tail++) {
      const from = mentions.vertices.get(tail);
      const to = mentions.vertices.get(tail + 1);
      const end = last === first + 1 ? this.parser.statementEnd : mentions.ends.get(tail + 1);
      mentions.assign(tail, MentionRole.Tail, chainArcs.weights.length);
      chainArcs.weights.push(weight);
      chainArcs.ends.push(end);
      this.builder.addArc(from, to, weight);
      if (from === to) this.reportSelfArc(tail, end);
    }
    mentions.assign(last, MentionRole.Use);
  }

  private addDraw(count: number): void {
    const { mentions, first } = this;
    const [one, other] = [first, first + 1].map((mention) => {
      mentions.assign(mention, MentionRole.Use);
      return mentions.vertices.get(mention);
    });
    if (one === other) this.reportRepeat(first + 1, first, 'is on both sides of this draw');
    this.builder.addDraw(one, other, count);
  }

  private reportSelfArc(tail: number, end: number): void {
    this.report.add('self-arc', () => ({
      span: this.source.span(this.mentions.starts.get(tail), end),
      message: `An arc from ${this.nameAt(tail)} to itself fits no order, and is not counted.`,
    }));
  }

  private addRule(groupSizes: readonly number[]): void {
    const { mentions } = this;
    for (let group = 1; group < groupSizes.length; group++) this.rulePairs += groupSizes[group - 1] * groupSizes[group];
    if (this.rulePairs > LIMITS.precedencePairs) {
      const message = `The 'before' rules of a file can spell out at most ${formatCount(LIMITS.precedencePairs)} pairs.`;
      throw new TooLarge(`${message} A vertex between two large groups saves most of them.`, this.namesSpan());
    }
    let previous = this.first;
    let start = this.first;
    for (const size of groupSizes) {
      for (let second = start; second < start + size; second++) {
        mentions.assign(second, MentionRole.Rule, this.ruleGroups);
        for (let first = previous; first < start; first++) {
          this.builder.addBefore(mentions.vertices.get(first), mentions.vertices.get(second));
        }
      }
      previous = start;
      start += size;
      this.ruleGroups++;
    }
    // A gap in the numbers parts this line's last group from the next line's first.
    this.ruleGroups++;
  }

  private addBallot({ count, label, tierSizes }: StatementOf<'ballot'>): void {
    const { mentions, ballotMentions } = this;
    let mention = this.first;
    const tiers = tierSizes.map((size) => {
      const tier: number[] = [];
      for (const end = mention + size; mention < end; mention++) {
        const vertex = mentions.vertices.get(mention);
        const earlier = ballotMentions.get(vertex);
        if (earlier >= this.first) {
          this.reportRepeat(mention, earlier, 'is on this ballot twice');
        } else {
          mentions.assign(mention, MentionRole.Ballot, this.ballotSpans.length);
          ballotMentions.set(vertex, mention);
          tier.push(vertex);
        }
      }
      return tier;
    });
    this.builder.addBallot(count, tiers, label);
    this.ballotSpans.push(this.keywordSpan());
  }

  private addJob({ time, weight }: StatementOf<'job'>): void {
    this.declare();
    const vertex = this.mentions.vertices.get(this.first);
    const earlier = this.jobMentions.get(vertex);
    if (earlier !== undefined) return this.reportRepeat(this.first, earlier, 'is already a job');
    this.jobMentions.set(vertex, this.first);
    this.builder.addJob(vertex, time, weight);
  }

  private reportRepeat(mention: number, earlier: number, complaint: string): void {
    this.doubtful.add(this.mentions.vertices.get(mention));
    this.report.add('duplicate', () => ({
      span: this.mentions.span(mention),
      message: `${this.nameAt(mention)} ${complaint}.`,
      related: [{ span: this.mentions.span(earlier), message: 'First given here.' }],
    }));
  }

  private addSetting({ name, value }: StatementOf<'setting'>): void {
    const earlier = this.settings[name];
    if (!earlier) {
      this.settings[name] = { value, spans: [this.keywordSpan()] };
      Object.assign(this.builder, { [name]: value });
    } else if (earlier.value === value) {
      earlier.spans.push(this.keywordSpan());
    } else {
      this.report.add('duplicate', () => ({
        span: this.keywordSpan(),
        message: `This disagrees with '${name} ${earlier.value}' on line ${earlier.spans[0].line + 1}.`,
        related: [{ span: earlier.spans[0], message: 'First set here.' }],
      }));
    }
  }

  private addBroken({ opening, fault }: StatementOf<'broken'>): void {
    const span = this.source.span(fault.start, fault.end);
    this.brokenLines++;
    this.report.add(fault.code, () => ({ span, message: fault.message }));
    for (let mention = this.first; mention < this.mentions.count; mention++) {
      this.doubtful.add(this.mentions.vertices.get(mention));
    }
    if (opening === 'vertex' || opening === 'job') this.declare();
    else if (opening === 'matrix') this.matrices.addBrokenHeader(this.first);
    else if (opening === 'row') this.matrices.addBrokenRow(this.first);
  }

  private nameAt(mention: number): string {
    return showName(this.builder.names[this.mentions.vertices.get(mention)]);
  }

  /** The current statement, when it starts with a keyword. */
  private keywordSpan(): Span {
    return this.source.span(this.keywordStart, this.parser.statementEnd);
  }

  /** The current statement, when it starts with a name. */
  private namesSpan(): Span {
    return this.source.span(this.mentions.starts.get(this.first), this.parser.statementEnd);
  }
}
