import { window } from 'vscode';

/** The FAS channel of the Output view. The language server writes to it too; at level Trace, every message. */
export const log = window.createOutputChannel('FAS', { log: true });
