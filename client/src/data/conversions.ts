import { createHash } from 'node:crypto';
import { type Memento, Range, type TextDocument, Uri, workspace, WorkspaceEdit } from 'vscode';
import { provenanceIn } from '../../../server/src/language/provenance';
import { openDocument, tabOf } from '../documents';
import { fileName } from '../messages';
import { UriStore } from './uriStore';

interface Conversion {
  /** The data file's URI. */
  readonly source: string;
  /** A hash of the text as FAS wrote it. While the text still matches, the user has not edited it. */
  readonly fingerprint: string;
}

/** The unsaved .fas documents that were made from data files. */
export class Conversions {
  private readonly store: UriStore<Conversion>;
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(storage: Memento) {
    this.store = new UriStore(storage, 'conversions');
  }

  /** The newest open document that was made from this data file, edited or not. */
  async documentOf(source: Uri): Promise<TextDocument | undefined> {
    for (const [key, conversion] of this.store.entries) {
      const uri = Uri.parse(key);
      // After a reload, a document whose tab has not been shown is not loaded yet.
      if (conversion.source !== source.toString() || !(openDocument(uri) ?? tabOf(uri))) continue;
      const document = await workspace.openTextDocument(uri);
      if (this.isUntouched(document) || this.linkedSource(document)) return document;
    }
    return undefined;
  }

  /** The data file that a document's comment names: the one that it was made from, or one beside it. */
  async sourceOf(document: TextDocument): Promise<Uri | undefined> {
    const name = provenanceIn(document.getText())?.source;
    if (name === undefined) return undefined;
    const source = this.linkedSource(document) ?? Uri.joinPath(document.uri, '..', name);
    return openDocument(source) || (await exists(source)) ? source : undefined;
  }

  /** The data file that a document stands for, as long as the user has not edited it and the file is there. */
  async mirroredBy(document: TextDocument): Promise<Uri | undefined> {
    return this.linkedSource(document) && this.isUntouched(document) ? this.sourceOf(document) : undefined;
  }

  /** Puts the text into the data file's document or, if it has none or the user has edited that, into a new one. */
  write(source: Uri, text: string): Promise<TextDocument> {
    // One at a time, or a double click would make two documents.
    const written = this.lastWrite.then(() => this.writeNow(source, text));
    this.lastWrite = written.catch(() => undefined);
    return written;
  }

  /** The documents made from this file no longer follow it. */
  async detach(source: Uri): Promise<void> {
    const made = this.store.entries.filter(([, conversion]) => conversion.source === source.toString());
    await Promise.all(made.map(([key]) => this.store.set(key, undefined)));
  }

  private async writeNow(source: Uri, text: string): Promise<TextDocument> {
    const earlier = await this.documentOf(source);
    const fingerprint = fingerprintOf(text);
    // A new one is not given a path beside the data: in a remote window its URI would change with a reload.
    const document =
      earlier && this.isUntouched(earlier)
        ? earlier
        : await workspace.openTextDocument({ language: 'fas', content: text });
    if (document === earlier && fingerprintOf(document.getText()) !== fingerprint) {
      const edit = new WorkspaceEdit();
      edit.replace(document.uri, new Range(0, 0, document.lineCount, 0), text);
      if (!(await workspace.applyEdit(edit))) throw new Error(`${fileName(document.uri)} could not be written.`);
    }
    await this.store.set(document.uri.toString(), { source: source.toString(), fingerprint });
    return document;
  }

  private isUntouched(document: TextDocument): boolean {
    return this.store.get(document.uri.toString())?.fingerprint === fingerprintOf(document.getText());
  }

  /** VS Code reuses the names of untitled documents, so the stored link counts only if the comment agrees with it. */
  private linkedSource(document: TextDocument): Uri | undefined {
    const conversion = this.store.get(document.uri.toString());
    const source = conversion && Uri.parse(conversion.source);
    return source && provenanceIn(document.getText())?.source === fileName(source) ? source : undefined;
  }
}

/** The editor gives a document its own line endings. */
function fingerprintOf(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex');
}

function exists(uri: Uri): Thenable<boolean> {
  return workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}
