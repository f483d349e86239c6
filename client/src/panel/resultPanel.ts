import { CancellationTokenSource, commands, type Selection, type Uri, type WebviewPanel, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { QuestionRequest, SolveProgress, SolveResult, Started } from '../../../server/src/protocol';
import { toFault, showFault } from '../messages';
import { request } from '../server';
import { titleOf } from '../title';
import { loadPage } from '../webviewPage';
import { LongQuestionRunner } from './longQuestionRunner';
import {
  emptyState,
  NO_LONG_QUESTIONS,
  NOT_SOLVING,
  type PanelState,
  type QuestionParams,
  type PanelToHost,
  type HostToPanel,
} from './messages';
import { ask } from './questions';
import { SourceEditor } from './sourceEditor';

const MOST_HISTORY_POINTS = 400;
/** How long typing or the cursor must rest before the server is asked about it, in milliseconds. */
const PAUSE = 120;

/** One document's panel. The state lives here, and the page is sent each change of it. */
export class ResultPanel {
  state: PanelState;
  /** Runs the long questions about the present result. */
  runner: LongQuestionRunner | undefined;
  private readonly source: SourceEditor;
  private readonly openQuestions = new Map<number, CancellationTokenSource>();
  private staleTimer: NodeJS.Timeout | undefined;
  private cursorTimer: NodeJS.Timeout | undefined;
  private disposed = false;

  constructor(
    readonly uri: Uri,
    readonly view: WebviewPanel,
    private readonly client: LanguageClient,
    extension: Uri,
  ) {
    this.state = emptyState(uri.toString(), titleOf(uri));
    this.source = new SourceEditor(client, uri, view);
    view.title = `Result: ${this.state.title}`;
    loadPage(view, extension, 'webview');
    view.webview.onDidReceiveMessage((message: PanelToHost) =>
      this.receive(message).catch((error: unknown) => showFault(toFault(error))),
    );
    view.onDidDispose(() => {
      this.disposed = true;
      this.withdrawAll();
      clearTimeout(this.staleTimer);
      clearTimeout(this.cursorTimer);
    });
  }

  started(): void {
    // The threads go to the new solve.
    this.runner?.cancel();
    this.update({ ...NOT_SOLVING, solving: true, failure: null });
  }

  underWay(started: Started): void {
    this.update({ started });
  }

  progress({ run, seconds, cost, lowerBound, order }: SolveProgress): void {
    if (run !== this.state.started?.run) return;
    const { history } = this.state;
    const kept = history.length < MOST_HISTORY_POINTS ? history : history.filter((_, index) => index % 2 === 0);
    this.update({ history: [...kept, { seconds, cost, lowerBound }], ...(order && { liveOrder: order }) });
  }

  ended(failure: string | null): void {
    this.update({ ...NOT_SOLVING, failure });
  }

  showResult(result: SolveResult): void {
    this.withdrawAll();
    const prefersAllArcs = workspace.getConfiguration('fas', this.uri).get('brokenArcs') === 'all';
    this.update({ ...NOT_SOLVING, ...NO_LONG_QUESTIONS, result, prefersAllArcs, stale: false, failure: null });
    const runner = new LongQuestionRunner(this.client, result, (patch) => runner === this.runner && this.update(patch));
    this.runner = runner;
    void this.checkStale();
    if (result.status === 'optimal') void runner.findOptima();
  }

  textChanged(): void {
    clearTimeout(this.staleTimer);
    this.staleTimer = setTimeout(() => void this.checkStale(), PAUSE);
  }

  cursorMoved(selection: Selection): void {
    clearTimeout(this.cursorTimer);
    if (!this.view.visible || !this.state.result) return;
    this.cursorTimer = setTimeout(() => {
      // Following the cursor is optional, so a failure, as while the server restarts, is ignored.
      this.source.itemAt(selection).then(
        (item) => item && this.post({ type: 'select', item }),
        () => undefined,
      );
    }, PAUSE);
  }

  private async receive(message: PanelToHost): Promise<unknown> {
    switch (message.type) {
      case 'ready':
        return this.post({ type: 'state', patch: this.state });
      case 'command':
        return commands.executeCommand(message.command, this.uri, message.method);
      case 'reveal':
        return this.source.reveal(message.item, message.how);
      case 'addRule':
        return this.addRule(message.first, message.second, message.solves);
      case 'open':
        return this.source.open(message.name);
      case 'ask':
        return this.answer(message.id, message.name, message.params);
      case 'withdraw':
        return this.withdraw(message.id);
      case 'startQuestion':
        return this.runner?.start(message.name);
      case 'stop':
        return this.client.sendNotification('fas/stop', { uri: this.state.uri, only: message.only });
    }
  }

  private async addRule(first: string, second: string, solves = false): Promise<void> {
    if ((await this.source.addRule(first, second)) && solves) await commands.executeCommand('fas.solve', this.uri);
  }

  /** Compares texts, not versions, so that undoing an edit makes the result current again. */
  private async checkStale(): Promise<void> {
    const { result } = this.state;
    if (!result) return;
    let stale = true;
    try {
      await workspace.openTextDocument(this.uri);
      const { uri, fingerprint } = result;
      stale = (await request(this.client, 'fas/currentVersion', { uri, fingerprint })) === null;
    } catch {
      // The file or the server is gone, so the result cannot be shown to be current.
    }
    if (result === this.state.result && stale !== this.state.stale) this.update({ stale });
  }

  private async answer(id: number, name: QuestionRequest, params: QuestionParams<QuestionRequest>): Promise<void> {
    if (!this.state.result) return;
    const question = new CancellationTokenSource();
    this.openQuestions.set(id, question);
    const answer = await ask(this.client, this.state.result, name, params, question.token);
    this.openQuestions.delete(id);
    this.post({ type: 'answer', id, answer });
  }

  private withdraw(id: number): void {
    this.openQuestions.get(id)?.cancel();
    this.openQuestions.delete(id);
  }

  private withdrawAll(): void {
    this.runner?.cancel();
    for (const id of this.openQuestions.keys()) this.withdraw(id);
  }

  private update(patch: Partial<PanelState>): void {
    this.state = { ...this.state, ...patch };
    this.post({ type: 'state', patch });
  }

  private post(message: HostToPanel): void {
    if (!this.disposed) void this.view.webview.postMessage(message);
  }
}
