import { Disposable, RelativePattern, Uri, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { PreviewPanel, type PreviewRequest } from './previewPanel';

/** The previews of readings, one for each data file. */
export class Previews implements Disposable {
  private readonly panels = new Map<string, PreviewPanel>();

  constructor(
    private readonly client: LanguageClient,
    private readonly extension: Uri,
  ) {}

  /** The one that has the focus. */
  get active(): PreviewPanel | undefined {
    return [...this.panels.values()].find(({ view }) => view.active);
  }

  show(uri: Uri, question: PreviewRequest): void {
    const key = uri.toString();
    const existing = this.panels.get(key);
    if (existing) return existing.askAgain(question);
    const panel = new PreviewPanel(uri, question, this.client, this.extension);
    const watching = watch(uri, () => panel.fileChanged());
    this.panels.set(key, panel);
    panel.view.onDidDispose(() => {
      this.panels.delete(key);
      watching.dispose();
    });
  }

  dispose(): void {
    for (const { view } of this.panels.values()) view.dispose();
  }
}

/** Calls `onChange` when the file is edited in an editor, or saved by another program. */
function watch(uri: Uri, onChange: () => void): Disposable {
  const check = (changed: Uri): unknown => changed.toString() === uri.toString() && onChange();
  const edits = workspace.onDidChangeTextDocument(({ document }) => check(document.uri));
  if (workspace.fs.isWritableFileSystem(uri.scheme) === undefined) return edits;
  // The file's own name could be taken for a glob.
  const watcher = workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(uri, '..'), '*'));
  return Disposable.from(edits, watcher, watcher.onDidChange(check), watcher.onDidCreate(check));
}
