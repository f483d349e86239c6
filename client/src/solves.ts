import { commands, Disposable, EventEmitter, workspace, type TextDocument, type Uri } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { SolveParams, SolveProgress, SolveResponse, SolveResult, Started } from '../../server/src/protocol';
import { describeErrors, onDocumentClosed } from './documents';
import { log } from './log';
import { toFault, showFault } from './messages';
import type { Panels } from './panel/panels';
import { request } from './server';
import { solveSettings } from './settings';
import { titleOf } from './title';

interface Run {
  readonly id: number;
  readonly document: TextDocument;
  readonly reveal: boolean;
  progress?: SolveProgress;
}

export type SolveState =
  | { readonly kind: 'running'; readonly progress?: SolveProgress }
  | { readonly kind: 'solved'; readonly result: SolveResult }
  | { readonly kind: 'unsolved' };

/** Runs the solves and passes their progress and results to the panels. Only a document's newest solve counts. */
export class Solves implements Disposable {
  private readonly runs = new Map<string, Run>();
  /** Only results for the present text. */
  private readonly results = new Map<string, SolveResult>();
  private readonly changed = new EventEmitter<void>();
  private readonly subscriptions: Disposable;
  private lastId = 0;

  readonly onDidChange = this.changed.event;

  constructor(
    private readonly client: LanguageClient,
    private readonly panels: Panels,
  ) {
    this.subscriptions = Disposable.from(
      this.changed,
      client.onNotification('fas/started', (started: Started) => this.onStarted(started)),
      client.onNotification('fas/progress', (progress: SolveProgress) => this.onProgress(progress)),
      workspace.onDidChangeTextDocument((edit) => edit.contentChanges.length > 0 && this.forget(edit.document)),
      onDocumentClosed((document) => this.forget(document)),
    );
  }

  /** Results and faults are shown here. What to do about errors and refusals is left to the caller. */
  async solve(document: TextDocument, reveal: boolean, method?: SolveParams['method']): Promise<SolveResponse> {
    const uri = document.uri.toString();
    const run: Run = { id: ++this.lastId, document, reveal };
    const settings = solveSettings(document.uri);
    this.runs.set(uri, run);
    this.results.delete(uri);
    this.announce();

    const params = { ...settings, method: method ?? settings.method, uri, run: run.id };
    const response = await request(this.client, 'fas/solve', params).catch(toFault);
    if (this.runs.get(uri) !== run) return { kind: 'cancelled' };
    this.runs.delete(uri);
    this.finish(document, response);
    this.announce();
    return response;
  }

  /** Also ends the document's explanations and its search for other optima. */
  async stop(uri: Uri): Promise<void> {
    await this.client.sendNotification('fas/stop', { uri: uri.toString() });
  }

  get running(): Uri[] {
    return Array.from(this.runs.values(), (run) => run.document.uri);
  }

  stateOf(uri: Uri): SolveState {
    const run = this.runs.get(uri.toString());
    if (run) return { kind: 'running', progress: run.progress };
    const result = this.results.get(uri.toString());
    return result ? { kind: 'solved', result } : { kind: 'unsolved' };
  }

  dispose(): void {
    // Closing the connection fails the open requests, which should not be reported while the window closes.
    this.runs.clear();
    this.subscriptions.dispose();
  }

  private onStarted(started: Started): void {
    const run = this.runs.get(started.uri);
    if (run?.id !== started.run) return;
    log.info(`Solving ${titleOf(run.document.uri)}: ${started.names.length} vertices, up to ${started.timeLimit} s`);
    this.panels.started(run.document, run.reveal);
    this.panels.panelOf(run.document.uri)?.underWay(started);
  }

  private onProgress(progress: SolveProgress): void {
    const run = this.runs.get(progress.uri);
    if (run?.id !== progress.run) return;
    run.progress = progress;
    this.panels.panelOf(run.document.uri)?.progress(progress);
    this.changed.fire();
  }

  private finish(document: TextDocument, response: SolveResponse): void {
    const { uri } = document;
    if ('result' in response && response.result) this.keep(document, response.result);
    if (response.kind === 'fault') showFault({ ...response, message: `${titleOf(uri)}: ${response.message}` });
    const panel = this.panels.panelOf(uri);
    if (response.kind === 'cancelled') panel?.ended(null);
    else if (response.kind === 'errors') panel?.ended(describeErrors(uri, response));
    else if (response.kind !== 'solved') panel?.ended(response.message);
  }

  private keep({ uri, version }: TextDocument, result: SolveResult): void {
    const { status, cost, lowerBound, method, ending, seconds } = result;
    log.info(`${titleOf(uri)}: ${status}, cost ${cost}, bound ${lowerBound} (${method}, ${ending}, ${seconds} s)`);
    if (result.version === version) this.results.set(uri.toString(), result);
    this.panels.solved(uri, result);
  }

  private forget(document: TextDocument): void {
    if (this.results.delete(document.uri.toString())) this.changed.fire();
  }

  private announce(): void {
    // The manifest swaps the Solve button for Stop on these documents.
    void commands.executeCommand('setContext', 'fas.solving', this.running);
    this.changed.fire();
  }
}
