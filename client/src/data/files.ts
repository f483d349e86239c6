import { workspace, type Uri } from 'vscode';
import { formatByName } from '../../../server/src/formats/catalog';
import type { ImportParams, ReadOptions } from '../../../server/src/protocol';
import { openDocument } from '../documents';
import { fileName } from '../messages';

/** Whether the name is that of a format which can be imported. */
export function hasDataName({ path }: Uri): boolean {
  return (formatByName(path) ?? 'fas') !== 'fas';
}

/** The text of a file whose bytes are not what the user sees: it has unsaved edits, or no file system holds it. */
export function textInEditor(uri: Uri): string | undefined {
  const document = openDocument(uri);
  const isOnlyThere = document?.isDirty || workspace.fs.isWritableFileSystem(uri.scheme) === undefined;
  return isOnlyThere ? document?.getText() : undefined;
}

/** The server reads files on disk itself. Unsaved edits and virtual files have to be sent to it. */
export async function importParams(uri: Uri, options: ReadOptions): Promise<ImportParams> {
  const text = textInEditor(uri);
  if (text === undefined && uri.scheme === 'file') return { ...options, source: { path: uri.fsPath } };
  const bytes = text === undefined ? Buffer.from(await workspace.fs.readFile(uri)) : Buffer.from(text);
  // The editor has decoded its text already.
  const encoding = text === undefined ? options.encoding : undefined;
  return { ...options, encoding, source: { name: fileName(uri), base64: bytes.toString('base64') } };
}
