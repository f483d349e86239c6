import { CancellationTokenSource } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Answer, Interim, SolveResult } from '../../../server/src/protocol';
import type { LongQuestions, LongQuestionName } from './messages';
import { ask } from './questions';

const REQUESTS = { places: 'fas/places', resample: 'fas/resample', compare: 'fas/compare' } as const;

let lastRun = 0;

/** The long questions about one result. They go on while other views are open, and exports hold their answers. */
export class LongQuestionRunner {
  private cancellation = new CancellationTokenSource();
  private readonly runs = new Map<LongQuestionName, number>();

  constructor(
    private readonly client: LanguageClient,
    private readonly result: SolveResult,
    private readonly report: (patch: Partial<LongQuestions>) => void,
  ) {}

  /** First looks for one other best order, which settles whether the order is unique, and then for all of them. */
  async findOptima(): Promise<void> {
    const { client, result } = this;
    const { order } = result;
    const { token } = this.cancellation;
    this.report({ optima: { running: true, answer: null } });
    const first = await ask(client, result, 'fas/optima', { order, max: 1 }, token);
    const hasRival = first.kind === 'answer' && first.value.cutShort === 'cap';
    this.report({ optima: { running: hasRival, answer: first } });
    if (!hasRival) return;
    const all = await ask(client, result, 'fas/optima', { order }, token);
    const answer = all.kind === 'answer' && all.value.orders.length > 1 ? all : first;
    this.report({ optima: { running: false, answer } });
  }

  async start(name: LongQuestionName): Promise<void> {
    // The page may have asked about the result before this one.
    if (this.runs.has(name) || (name === 'places' && this.result.status !== 'optimal')) return;
    const params = { order: this.result.order, run: ++lastRun };
    this.runs.set(name, params.run);
    this.tell(name, true, null);
    const answer = await ask(this.client, this.result, REQUESTS[name], params, this.cancellation.token);
    this.runs.delete(name);
    this.tell(name, false, answer);
  }

  progress(name: LongQuestionName, { run, value }: Interim<unknown>): void {
    if (this.runs.get(name) === run) this.tell(name, true, { kind: 'answer', value });
  }

  /** Those that are under way end as `cancelled`. */
  cancel(): void {
    this.cancellation.cancel();
    this.cancellation = new CancellationTokenSource();
  }

  private tell(name: LongQuestionName, running: boolean, answer: Answer<unknown> | null): void {
    this.report({ [name]: { running, answer } });
  }
}
