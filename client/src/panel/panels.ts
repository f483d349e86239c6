import {
  Disposable,
  type Event,
  EventEmitter,
  type ExtensionContext,
  type TextDocument,
  Uri,
  ViewColumn,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Interim, SolveResult } from '../../../server/src/protocol';
import { exportChoices, exportResult } from '../../../server/src/result/exports/choices';
import { onDocumentClosed } from '../documents';
import { titleOf } from '../title';
import { findingsFor } from './findings';
import { type LongQuestionName, NO_LONG_QUESTIONS } from './messages';
import { ResultPanel } from './resultPanel';
import { readSaved } from './saved';

const VIEW_TYPE = 'fas.result';

export interface ResultExport {
  readonly label: string;
  readonly detail: string;
  /** Without the dot. */
  readonly extension: string;
  render(): Promise<string>;
}

/** The result panels, one for each document. The caller reports only on a document's newest solve. */
export class Panels {
  private readonly panels = new Map<string, ResultPanel>();
  /** The last result of each open document, so that a panel that was closed can come back without a new solve. */
  private readonly results = new Map<string, SolveResult>();
  private readonly activeChanged = new EventEmitter<void>();
  private readonly subscriptions: Disposable;

  readonly onDidChangeActive: Event<void> = this.activeChanged.event;

  constructor(
    private readonly context: ExtensionContext,
    private readonly client: LanguageClient,
  ) {
    this.subscriptions = Disposable.from(
      this.activeChanged,
      window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: async (view, state) => this.restore(view, state),
      }),
      client.onNotification('fas/placesProgress', (interim: Interim<unknown>) => this.interim('places', interim)),
      client.onNotification('fas/resampleProgress', (interim: Interim<unknown>) => this.interim('resample', interim)),
      workspace.onDidChangeTextDocument(({ document }) => this.panelOf(document.uri)?.textChanged()),
      workspace.onDidOpenTextDocument(({ uri }) => this.panelOf(uri)?.textChanged()),
      onDocumentClosed((document) => this.closed(document)),
      window.onDidChangeTextEditorSelection(({ textEditor, selections }) =>
        this.panelOf(textEditor.document.uri)?.cursorMoved(selections[0]),
      ),
    );
  }

  /** The document of the panel that has the focus. */
  get activeUri(): Uri | undefined {
    return [...this.panels.values()].find((panel) => panel.view.active)?.uri;
  }

  /** A solve was asked for. Without `reveal`, only a panel that is open already shows it. */
  started(document: TextDocument, reveal: boolean): void {
    (reveal ? this.reveal(document.uri) : this.panelOf(document.uri))?.started();
  }

  solved(uri: Uri, result: SolveResult): void {
    this.results.set(uri.toString(), result);
    this.panelOf(uri)?.showResult(result);
  }

  /** Brings the document's result into view; false when it has none. */
  show(uri: Uri): boolean {
    const result = this.resultOf(uri);
    if (!result) return false;
    const panel = this.reveal(uri);
    if (!panel.state.result && !panel.state.solving) panel.showResult(result);
    return true;
  }

  /** The ways to export the document's result; none when it has no result. */
  exportsFor(uri: Uri): ResultExport[] {
    const result = this.resultOf(uri);
    if (!result) return [];
    return exportChoices(result).map(({ format, ...choice }) => ({
      ...choice,
      extension: format,
      render: () =>
        exportResult(result, format, titleOf(uri), () =>
          findingsFor(this.client, result, format, this.panelOf(uri)?.state ?? NO_LONG_QUESTIONS),
        ),
    }));
  }

  /** The panels themselves stay, for the editor to restore after a reload. */
  dispose(): void {
    this.subscriptions.dispose();
  }

  panelOf(uri: Uri): ResultPanel | undefined {
    return this.panels.get(uri.toString());
  }

  private interim(name: LongQuestionName, interim: Interim<unknown>): void {
    this.panels.get(interim.uri)?.runner?.progress(name, interim);
  }

  private resultOf(uri: Uri): SolveResult | undefined {
    return this.panelOf(uri)?.state.result ?? this.results.get(uri.toString());
  }

  private reveal(uri: Uri): ResultPanel {
    const existing = this.panelOf(uri);
    if (existing) {
      if (!existing.view.visible) existing.view.reveal(undefined, true);
      return existing;
    }
    const position = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    return this.adopt(uri, window.createWebviewPanel(VIEW_TYPE, 'Result', position, { retainContextWhenHidden: true }));
  }

  private restore(view: WebviewPanel, state: unknown): void {
    const saved = readSaved(state);
    // A hidden tab is restored only when it is first shown, and by then a new solve may have opened another.
    if (!saved || this.panels.has(saved.uri)) {
      view.dispose();
      if (saved) this.reveal(Uri.parse(saved.uri));
      return;
    }
    const panel = this.adopt(Uri.parse(saved.uri), view);
    const result = this.results.get(saved.uri) ?? saved.result;
    if (result) panel.showResult(result);
  }

  private adopt(uri: Uri, view: WebviewPanel): ResultPanel {
    const panel = new ResultPanel(uri, view, this.client, this.context.extensionUri);
    this.panels.set(uri.toString(), panel);
    view.onDidChangeViewState(() => this.activeChanged.fire());
    view.onDidDispose(() => {
      this.panels.delete(uri.toString());
      this.activeChanged.fire();
    });
    this.activeChanged.fire();
    return panel;
  }

  private closed(document: TextDocument): void {
    this.results.delete(document.uri.toString());
    // VS Code reuses an untitled document's name for the next new one, which must not get this panel.
    if (document.isUntitled) this.panelOf(document.uri)?.view.dispose();
  }
}
