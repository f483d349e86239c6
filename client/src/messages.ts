import { window, type Uri } from 'vscode';
import type { FaultResponse } from '../../server/src/protocol';
import { log } from './log';
import { plain } from './plain';

/** Buttons by label. */
export type Actions = Readonly<Record<string, () => unknown>>;

const SHOW = {
  information: window.showInformationMessage,
  warning: window.showWarningMessage,
  error: window.showErrorMessage,
};

export const SHOW_LOG: Actions = { 'Show Log': () => log.show(true) };

/** Shows a notification as plain text. It returns at once, since a notification may never be answered. */
export function showNotification(severity: keyof typeof SHOW, message: string, actions: Actions = {}): void {
  Promise.resolve(SHOW[severity](plain(message), ...Object.keys(actions)))
    .then((chosen) => chosen && actions[chosen]())
    .catch((error: unknown) => showFault(toFault(error)));
}

export function showFault({ message, detail }: FaultResponse): void {
  log.error(`${message}\n${detail}`);
  showNotification('error', message, SHOW_LOG);
}

export function toFault(error: unknown): FaultResponse {
  const message = error instanceof Error ? error.message : String(error);
  return { kind: 'fault', message, detail: (error instanceof Error && error.stack) || message };
}

export function fileName(uri: Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}
