import { Range, ViewColumn, window, workspace, type TextDocument, type Uri } from 'vscode';
import type { HasErrors, Range as WireRange } from '../../server/src/protocol';
import { fileName, notify } from './messages';
import type { Panels } from './panel/panels';

export function isFas(document: TextDocument): boolean {
  return document.languageId === 'fas';
}

/** The document that the user is working on: that of the focused panel or editor, or else one that is in view. */
export function currentUri(panels: Panels): Uri | undefined {
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  return panels.activeUri ?? editors.find((editor) => editor && isFas(editor.document))?.document.uri;
}

/** Opens text as an unsaved document, so that no file is overwritten. */
export async function openUnsaved(content: string): Promise<void> {
  await window.showTextDocument(await workspace.openTextDocument({ language: 'fas', content }), { preview: false });
}

/** Puts the cursor at the start of a range, in the editor that already shows the document if there is one. */
export async function goTo(uri: Uri, { start }: WireRange): Promise<void> {
  const editor = window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
  await window.showTextDocument(uri, {
    viewColumn: editor?.viewColumn ?? ViewColumn.One,
    selection: new Range(start.line, start.character, start.line, start.character),
  });
}

export function describeErrors(uri: Uri, { count, message, range }: HasErrors): string {
  const errors = count === 1 ? 'an error' : `${count} errors, the first`;
  return `${fileName(uri)} has ${errors} on line ${range.start.line + 1}: ${message}`;
}

export async function showFirstError(uri: Uri, errors: HasErrors): Promise<void> {
  notify('error', describeErrors(uri, errors));
  await goTo(uri, errors.range);
}
