import { Disposable, TextDocumentSaveReason, workspace, type TextDocument } from 'vscode';
import { isFas } from './documents';
import { notify } from './messages';
import { solvesOnSave } from './settings';
import type { Solves } from './solves';

/** Solves after a save, without moving the cursor or the focus: errors are underlined already. */
export function solveOnSave(solves: Solves): Disposable {
  // Saves made by a timer come in the middle of typing. Only the event before a save tells its reason.
  const savedByTimer = new WeakSet<TextDocument>();
  return Disposable.from(
    workspace.onWillSaveTextDocument(({ document, reason }) => {
      if (reason === TextDocumentSaveReason.AfterDelay) savedByTimer.add(document);
    }),
    workspace.onDidSaveTextDocument(async (document) => {
      if (savedByTimer.delete(document) || !isFas(document) || !solvesOnSave(document.uri)) return;
      const response = await solves.solve(document, false);
      if (response.kind === 'refused') notify('warning', response.message);
    }),
  );
}
