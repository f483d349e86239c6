import { CancellationTokenSource, type TextDocument, type Uri, ViewColumn, type WebviewPanel, window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { ImportPreview, ReadOptions } from '../../../server/src/protocol';
import { goTo } from '../documents';
import { log } from '../log';
import { toFault, fileName, showFault } from '../messages';
import { request } from '../server';
import { loadPage } from '../webviewPage';
import { importParams, textInEditor } from './files';
import type { PreviewState, PreviewToHost, Use } from './messages';

/** How long typing in the data file must rest before it is read again, in milliseconds. */
const PAUSE = 300;

type Command = (document: TextDocument) => Promise<void>;

export interface PreviewRequest {
  /** The reading to start from. */
  readonly options: ReadOptions;
  readonly note?: string;
  /** `command` is the one by which the user accepted, in place of the one that opened the preview. */
  accept(options: ReadOptions, preview: ImportPreview, use: Use, command?: Command): Promise<void>;
}

/** Shows how one data file is read, and reads it again whenever the options or the file change. */
export class PreviewPanel {
  readonly view: WebviewPanel;
  private shown: PreviewState;
  private reading: Promise<void> = Promise.resolve();
  private canceller = new CancellationTokenSource();
  private timer: NodeJS.Timeout | undefined;
  private isDisposed = false;

  constructor(
    private readonly uri: Uri,
    private question: PreviewRequest,
    private readonly client: LanguageClient,
    extension: Uri,
  ) {
    const name = fileName(uri);
    this.shown = { name, turn: 0, options: question.options, note: question.note };
    this.view = window.createWebviewPanel('fas.preview', `Reading: ${name}`, ViewColumn.Active, {
      retainContextWhenHidden: true,
    });
    loadPage(this.view, extension, 'preview');
    this.view.webview.onDidReceiveMessage((message: PreviewToHost) =>
      this.receive(message).catch((error: unknown) => showFault(toFault(error))),
    );
    this.view.onDidDispose(() => {
      this.isDisposed = true;
      clearTimeout(this.timer);
      this.canceller.cancel();
    });
    this.read();
  }

  /** The choices that the user has made here so far are kept. */
  askAgain(question: PreviewRequest): void {
    this.question = question;
    this.view.reveal();
    this.read();
  }

  fileChanged(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.read(), PAUSE);
  }

  /** Does nothing unless the file can be read with the latest options. */
  async accept(use: Use, command?: Command): Promise<void> {
    for (let awaited; awaited !== this.reading;) await (awaited = this.reading);
    const { options, preview, failure } = this.shown;
    if (this.isDisposed || failure || !preview?.isReadable) return;
    this.view.dispose();
    await this.question.accept(options, preview, use, command);
  }

  private async receive(message: PreviewToHost): Promise<void> {
    switch (message.type) {
      case 'ready':
        await this.reading;
        return this.send();
      case 'read':
        this.shown = { ...this.shown, turn: message.turn, options: message.options };
        return this.read();
      case 'accept':
        return this.accept(message.use);
      case 'goTo':
        return goTo(this.uri, message.range, ViewColumn.Beside);
    }
  }

  private read(): void {
    this.canceller.cancel();
    const { token } = (this.canceller = new CancellationTokenSource());
    this.reading = importParams(this.uri, this.shown.options)
      .then((params) => request(this.client, 'fas/import', { ...params, preview: true }, token))
      .catch(toFault)
      .then((response) => {
        if (token.isCancellationRequested) return;
        if (response.kind === 'fault') log.error(`${response.message}\n${response.detail}`);
        const preview = response.kind === 'preview' ? this.adapted(response) : this.shown.preview;
        this.shown = { ...this.shown, preview, failure: 'message' in response ? response.message : undefined };
        this.send();
      });
  }

  /** Text that comes from an editor has no encoding left to choose. */
  private adapted(preview: ImportPreview): ImportPreview {
    if (textInEditor(this.uri) === undefined) return preview;
    return { ...preview, applicable: preview.applicable.filter((option) => option !== 'encoding') };
  }

  private send(): void {
    if (!this.isDisposed) void this.view.webview.postMessage(this.shown);
  }
}
