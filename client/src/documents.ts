import {
  type Disposable,
  Range,
  type Tab,
  TabInputCustom,
  TabInputText,
  type TextDocument,
  type TextEditor,
  type Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import type { HasErrors, Range as WireRange } from '../../server/src/protocol';
import { fileName, showNotification } from './messages';

export function isFas(document: TextDocument): boolean {
  return document.languageId === 'fas';
}

/** The document that the user is working on: that of the focused panel or editor, or else one that is in view. */
export function currentUri(panels: { readonly activeUri: Uri | undefined }): Uri | undefined {
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  return panels.activeUri ?? editors.find((editor) => editor && isFas(editor.document))?.document.uri;
}

export function openDocument(uri: Uri): TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

/** VS Code also reports a change of language as a close, although the document stays open. This leaves those out. */
export function onDocumentClosed(listener: (document: TextDocument) => unknown): Disposable {
  return workspace.onDidCloseTextDocument((document) => document.isClosed && listener(document));
}

export function visibleEditor(uri: Uri): TextEditor | undefined {
  return window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
}

/** The file of a text editor, or of another extension's editor, such as one for workbooks. */
export function uriOfTab({ input }: Tab): Uri | undefined {
  return input instanceof TabInputText || input instanceof TabInputCustom ? input.uri : undefined;
}

export function tabOf(uri: Uri): Tab | undefined {
  return window.tabGroups.all.flatMap(({ tabs }) => tabs).find((tab) => uriOfTab(tab)?.toString() === uri.toString());
}

/** Opens text as an unsaved document, so that no file is overwritten. */
export async function openUnsaved(content: string): Promise<void> {
  await window.showTextDocument(await workspace.openTextDocument({ language: 'fas', content }), { preview: false });
}

/** Puts the cursor at the start of a range, in the editor that already shows the document if there is one. */
export async function goTo(uri: Uri, { start }: WireRange, otherwise = ViewColumn.One): Promise<void> {
  await window.showTextDocument(uri, {
    viewColumn: visibleEditor(uri)?.viewColumn ?? otherwise,
    selection: new Range(start.line, start.character, start.line, start.character),
  });
}

export function describeErrors(uri: Uri, { count, message, range }: HasErrors): string {
  const errors = count === 1 ? 'an error' : `${count} errors, the first`;
  return `${fileName(uri)} has ${errors} on line ${range.start.line + 1}: ${message}`;
}

export async function showFirstError(uri: Uri, errors: HasErrors): Promise<void> {
  showNotification('error', describeErrors(uri, errors));
  await goTo(uri, errors.range);
}
