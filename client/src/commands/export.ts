import { homedir } from 'node:os';
import {
  ProgressLocation,
  QuickPickItemKind,
  Uri,
  window,
  workspace,
  type QuickPickItem,
  type TextDocument,
} from 'vscode';
import { EXPORTS } from '../../../server/src/formats/catalog';
import { replaceFile } from '../../../server/src/files/replaceFile';
import type { ExportParams } from '../../../server/src/protocol';
import { showFirstError } from '../documents';
import { toFault, fileName, showNotification, showFault } from '../messages';
import { plain } from '../plain';
import { request } from '../server';
import { titleOf } from '../title';
import type { CommandServices } from './services';

interface ExportItem extends QuickPickItem {
  readonly extension: string;
  /** Says whether the file was written. If not, the user has been told why. */
  writeTo(target: Uri): Promise<boolean>;
}

type ProblemFormat = ExportParams['to'];

export async function exportFile(services: CommandServices, document: TextDocument): Promise<void> {
  const ofResult = resultItems(services, document.uri);
  const ofProblem = problemItems(services, document.uri);
  const picked = await window.showQuickPick([separator('result'), ...ofResult, separator('problem'), ...ofProblem], {
    title: plain(`Export ${titleOf(document.uri)}`),
    placeHolder: ofResult.length > 0 ? 'Choose what to export' : 'Solve first to export the order or a report too',
  });
  const chosen = [...ofResult, ...ofProblem].find((item) => item === picked);
  if (!chosen) return;
  const target = await window.showSaveDialog({
    title: `Export ${chosen.label}`,
    defaultUri: suggestTarget(document, `${ofResult.includes(chosen) ? '-result' : ''}.${chosen.extension}`),
    filters: { [chosen.extension.toUpperCase()]: [chosen.extension] },
  });
  if (target && (await chosen.writeTo(target))) showNotification('information', `Exported ${fileName(target)}.`);
}

function separator(label: string): QuickPickItem {
  return { label, kind: QuickPickItemKind.Separator };
}

function resultItems({ panels }: CommandServices, uri: Uri): ExportItem[] {
  return panels.exportsFor(uri).map(({ label, detail, extension, render }) => ({
    label,
    description: detail,
    extension,
    async writeTo(target) {
      await write(target, await render());
      return true;
    },
  }));
}

function problemItems(services: CommandServices, uri: Uri): ExportItem[] {
  return Object.entries(EXPORTS).map(([to, { label, detail }]) => ({
    label,
    description: detail,
    extension: to,
    writeTo: (target) => exportProblem(services, uri, to as keyof typeof EXPORTS, target),
  }));
}

/** A model can run to gigabytes, so the server writes it straight to disk when it can. */
async function exportProblem({ client }: CommandServices, uri: Uri, to: ProblemFormat, target: Uri): Promise<boolean> {
  const params = { uri: uri.toString(), to, path: target.scheme === 'file' ? target.fsPath : undefined };
  const response = await window.withProgress(
    { location: ProgressLocation.Notification, title: plain(`Exporting ${fileName(target)}`), cancellable: true },
    (_, token) => request(client, 'fas/export', params, token),
  );
  if (response.kind === 'exported' && response.text !== undefined) await write(target, response.text);
  if (response.kind === 'errors') await showFirstError(uri, response);
  if (response.kind === 'refused') showNotification('error', response.message);
  if (response.kind === 'fault') showFault(response);
  return response.kind === 'exported';
}

/** A virtual file system takes the whole contents in one call, so it is up to it to write them atomically. */
async function write(target: Uri, text: string): Promise<void> {
  const bytes = Buffer.from(text);
  try {
    await (target.scheme === 'file' ? replaceFile(target.fsPath, bytes) : workspace.fs.writeFile(target, bytes));
  } catch (error) {
    throw new Error(`${fileName(target)} was not written: ${toFault(error).message}`, { cause: error });
  }
}

function suggestTarget({ uri, isUntitled }: TextDocument, ending: string): Uri {
  const folder = isUntitled ? (workspace.workspaceFolders?.[0]?.uri ?? Uri.file(homedir())) : Uri.joinPath(uri, '..');
  const title = titleOf(uri);
  // Keep a data file's ending where replacing it would suggest the data file's own name.
  return Uri.joinPath(
    folder,
    (title.toLowerCase().endsWith(ending) ? title : title.replace(/(?<=.)\.[^.]*$/, '')) + ending,
  );
}
