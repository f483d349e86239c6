import { Disposable, TextDocumentSaveReason, workspace, type TextDocument } from 'vscode';
import { readAgain } from './commands/import';
import type { CommandServices } from './commands/services';
import { isFas } from './documents';
import { showNotification } from './messages';
import { solvesOnSave } from './settings';

/** Solves after a save, without moving the cursor or the focus: errors are underlined already. */
export function solveOnSave(services: CommandServices): Disposable {
  // Saves made by a timer come in the middle of typing. Only the event before a save says why it happens.
  const savedByTimer = new WeakSet<TextDocument>();
  return Disposable.from(
    workspace.onWillSaveTextDocument(({ document, reason }) => {
      if (reason === TextDocumentSaveReason.AfterDelay) savedByTimer.add(document);
    }),
    workspace.onDidSaveTextDocument(async (document) => {
      if (savedByTimer.delete(document) || !solvesOnSave(document.uri)) return;
      const { uri } = document;
      const fas = isFas(document)
        ? document
        : (await services.conversions.documentOf(uri)) && (await readAgain(services, uri));
      const response = fas && (await services.solves.solve(fas, false));
      if (response?.kind === 'refused') showNotification('warning', response.message);
    }),
  );
}
