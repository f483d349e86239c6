import { checkCycles } from '../formats/cycles';
import { BallotDraft, Draft } from '../formats/draft';
import { ImportError } from '../formats/importError';
import { FILE_START } from '../formats/text/fields';
import type { Span } from '../language/diagnostic';
import { LIMITS } from '../problem/limits';
import { findingOf, InputError } from './errors';
import { Input } from './read';

/** Best first. A list within it holds names that are tied. */
export type Ranking = readonly (string | readonly string[])[];

export interface BallotData {
  readonly ranking: Ranking;
  /** The number of voters; 1 by default. */
  readonly count?: number;
  /** Who cast it, such as a juror or a race. */
  readonly label?: string;
}

export interface JobData {
  readonly name: string;
  readonly time: number;
  /** 1 by default. */
  readonly weight?: number;
  /** What must be done before it. */
  readonly after?: readonly string[];
}

/** A problem as plain data. Every part may be left out. */
export interface ProblemData {
  /** Needed only for those that nothing else names, or to set their order. */
  readonly vertices?: readonly string[];
  /** The weight, 1 by default, is paid when `to` is ahead of `from`. */
  readonly arcs?: readonly (readonly [from: string, to: string, weight?: number])[];
  readonly before?: readonly (readonly [first: string, second: string])[];
  readonly ballots?: readonly (Ranking | BallotData)[];
  /** What a ballot says of the vertices that it omits; `last` by default. */
  readonly unranked?: 'last' | 'ignored';
  readonly jobs?: readonly JobData[];
}

export type ProblemSource = Input | ProblemData;

const NAME = '<data>';
/** In the order in which they give the vertices their numbers. A span's `start` is an index into this. */
const LISTS = ['vertices', 'jobs', 'arcs', 'ballots', 'before'] as const;

/** Checks plain data as a file is checked. An error's message starts with the entry to blame, such as `arcs[3]`. */
export function inputOf(given: ProblemSource): Input {
  if (given instanceof Input) return given;
  checkKeys(given);
  const draft = new Draft();
  try {
    new DataReader(draft).read(given);
  } catch (error) {
    draft.record(error);
  }
  const problem = draft.builder.build();
  checkCycles(problem, draft);
  const diagnostics = draft.diagnostics.map((each) => {
    const message = `${LISTS[each.span.start]}[${each.span.line}]: ${each.message}`;
    return findingOf(NAME, { ...each, span: FILE_START, message });
  });
  if (draft.hasErrors) throw new InputError(diagnostics);
  return new Input({ name: NAME, problem: { ...problem, triangle: 'ignore' }, diagnostics });
}

/** A misspelt key would otherwise give a right answer to another problem. */
function checkKeys(data: ProblemData): void {
  const keys = [...LISTS, 'unranked'];
  const expected = `Expected what read() resolves to, or an object with some of ${keys.join(', ')}`;
  if (Object.prototype.toString.call(data) !== '[object Object]') throw new TypeError(`${expected}.`);
  const stray = Object.keys(data).find((key) => !keys.includes(key));
  if (stray !== undefined) throw new TypeError(`${expected}; not ${JSON.stringify(stray)}.`);
  const notList = LISTS.find((list) => data[list] !== undefined && !Array.isArray(data[list]));
  if (notList) throw new TypeError(`Expected ${notList} to be an array.`);
  if (![undefined, 'last', 'ignored'].includes(data.unranked)) {
    throw new TypeError('Expected unranked to be "last" or "ignored".');
  }
}

class DataReader {
  private readonly jobs = new Set<number>();
  /** The entry that is being read. */
  private span: Span = FILE_START;

  constructor(private readonly draft: Draft) {}

  read(data: ProblemData): void {
    const { draft } = this;
    draft.builder.unranked = data.unranked ?? 'last';
    if (data.ballots?.length || data.jobs?.length) draft.markDense();
    this.each('vertices', data.vertices, (name) => this.vertex(name));
    this.each('jobs', data.jobs, (job) => this.job(job));
    if (!draft.hasErrors) this.each('jobs', data.jobs, (job) => this.predecessors(job));
    this.each('arcs', data.arcs, (arc) => {
      const [from, to, weight = 1] = this.list(arc, '[from, to] or [from, to, weight]', 3);
      draft.arc(this.vertex(from), this.vertex(to), this.amount(weight, 'weight'), this.span);
    });
    this.each('ballots', data.ballots, (ballot) => this.ballot(ballot));
    this.each('before', data.before, (rule) => {
      const [first, second] = this.list(rule, '[first, second]', 2);
      draft.before(this.vertex(first), this.vertex(second), this.span);
    });
  }

  private each<Entry>(
    list: (typeof LISTS)[number],
    entries: readonly Entry[] = [],
    read: (entry: Entry) => void,
  ): void {
    const start = LISTS.indexOf(list);
    for (const [line, entry] of entries.entries()) {
      this.span = { line, start, end: start + 1 };
      this.draft.recovering(() => read(entry));
    }
  }

  private job(job: JobData): void {
    const { name, time, weight = 1 } = this.record(job, ['name', 'time', 'weight', 'after']);
    const vertex = this.vertex(name);
    if (this.jobs.has(vertex)) throw new ImportError(this.span, 'duplicate', 'An earlier job has this name.');
    this.jobs.add(vertex);
    this.draft.builder.addJob(vertex, this.amount(time, 'time'), this.amount(weight, 'weight'));
  }

  private predecessors({ name, after = [] }: JobData): void {
    for (const earlier of this.list(after, 'a list of names in after')) {
      const first = this.draft.builder.find(this.name(earlier).normalize('NFC'));
      if (first === undefined) {
        throw new ImportError(this.span, 'unknown-vertex', `There is no job ${JSON.stringify(earlier)}.`);
      }
      this.draft.before(first, this.vertex(name), this.span);
    }
  }

  private ballot(given: Ranking | BallotData): void {
    const fields = Array.isArray(given) ? { ranking: given } : given;
    const { ranking, count = 1, label } = this.record(fields, ['ranking', 'count', 'label']);
    if (label !== undefined && typeof label !== 'string') {
      throw new ImportError(this.span, 'syntax', `Expected a label as a string, not ${typeof label}.`);
    }
    const ballot = new BallotDraft(this.draft);
    for (const tier of this.list(ranking, 'a list of names, best first')) {
      ballot.startTier();
      for (const name of Array.isArray(tier) ? tier : [tier]) ballot.add(this.vertex(name), this.span);
    }
    ballot.cast(this.amount(count, 'count'), label);
  }

  private vertex(name: unknown): number {
    return this.draft.vertex(this.name(name), this.span);
  }

  private name(value: unknown): string {
    if (typeof value === 'string') return value;
    throw new ImportError(this.span, 'syntax', `Expected a name as a string, not ${typeof value}.`);
  }

  private amount(value: unknown, what: string): number {
    if (typeof value === 'number' && value >= 0 && value <= LIMITS.number) return value;
    throw new ImportError(this.span, 'bad-number', `The ${what} must be a number from 0 to ${LIMITS.number}.`);
  }

  private list(value: unknown, expected: string, longest = Infinity): readonly unknown[] {
    if (Array.isArray(value) && value.length <= longest) return value;
    throw new ImportError(this.span, 'syntax', `Expected ${expected}.`);
  }

  private record(value: unknown, keys: readonly string[]): Record<string, unknown> {
    const isSound =
      typeof value === 'object' && value !== null && Object.keys(value).every((key) => keys.includes(key));
    if (isSound) return value as Record<string, unknown>;
    throw new ImportError(this.span, 'syntax', `Expected { ${keys.join(', ')} }.`);
  }
}
