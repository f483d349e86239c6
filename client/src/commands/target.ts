import { type TextDocument, type Uri, window, workspace } from 'vscode';
import { hasDataName } from '../data/files';
import { currentUri, isFas, openDocument, uriOfTab } from '../documents';
import type { CommandServices } from './services';

/**
 * The file that a command without an argument is about: the active tab's if it is FAS or data, or else a FAS file in
 * view. Plain text comes last, since only its contents can say whether it is data.
 */
export function currentFile({ panels }: CommandServices): Uri | undefined {
  const active = activeFile();
  // VS Code keeps files over 50 MB from extensions. They have a tab but no editor, and opening them says why.
  return active && (hasDataName(active) || hasFasName(active)) ? active : (currentUri(panels) ?? activeData());
}

/** The active tab's file, if it may be data. */
export function activeData(): Uri | undefined {
  const uri = activeFile();
  const document = uri && openDocument(uri);
  if (!uri || (document && isFas(document))) return undefined;
  return hasDataName(uri) || document?.isUntitled || document?.languageId === 'plaintext' ? uri : undefined;
}

/** Undefined for any other file, which is then data. */
export async function fasDocumentAt(uri: Uri): Promise<TextDocument | undefined> {
  if (hasDataName(uri) && !openDocument(uri)) return undefined;
  const opening = workspace.openTextDocument(uri);
  // Data need not be text.
  const document = await (hasFasName(uri) ? opening : opening.then(undefined, () => undefined));
  return document && isFas(document) ? document : undefined;
}

function activeFile(): Uri | undefined {
  const tab = window.tabGroups.activeTabGroup.activeTab;
  return tab && uriOfTab(tab);
}

function hasFasName({ path }: Uri): boolean {
  return path.endsWith('.fas');
}
