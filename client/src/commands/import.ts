import { commands, ProgressLocation, type TextDocument, type Uri, ViewColumn, window } from 'vscode';
import type { ImportResponse } from '../../../server/src/protocol';
import { withOptions } from '../../../server/src/formats/options';
import { provenanceIn } from '../../../server/src/language/provenance';
import { importParams } from '../data/files';
import type { Use } from '../data/messages';
import { reportDiagnostics } from '../data/report';
import { tabOf, visibleEditor } from '../documents';
import { log } from '../log';
import { type Actions, fileName, showNotification, showFault } from '../messages';
import { plain } from '../plain';
import { request } from '../server';
import type { CommandServices } from './services';
import { solveFas } from './solve';
import { fasDocumentAt } from './target';

/** What the user wants with a data file. */
interface ImportRequest {
  readonly uri: Uri;
  readonly use: Use;
  /** What is run on the document, unless that is only to be opened. */
  readonly command: (document: TextDocument) => Promise<void>;
  /** Whether the data was in view, in which case it stays there during a solve. */
  readonly wasVisible: boolean;
  /** The user has just accepted the reading in the preview, and seen all that is said about it. */
  readonly isAccepted?: boolean;
}

type Imported = Extract<ImportResponse, { kind: 'imported' }>;

/** What the user has been told of each document's source, so as not to hear it again at every solve. */
const told = new WeakMap<TextDocument, Set<string>>();

function importRequestFor(services: CommandServices, uri: Uri, use: Use): ImportRequest {
  return { uri, use, command: (fas) => solveFas(services, fas), wasVisible: visibleEditor(uri) !== undefined };
}

export async function importDataFile(services: CommandServices, given?: Uri): Promise<void> {
  const uri = given ?? (await askForFile('Import as FAS', 'Import'));
  if (uri) await convert(services, importRequestFor(services, uri, 'open'));
}

/** Makes a .fas document of a data file, and hands it to the command. */
export function solveData(services: CommandServices, uri: Uri, command: ImportRequest['command']): Promise<void> {
  return convert(services, { ...importRequestFor(services, uri, 'solve'), command });
}

/** Previews a data file, or the one that a .fas document was made from. */
export async function changeReading(services: CommandServices, given?: Uri): Promise<void> {
  const uri = given ? await dataBehind(services, given) : await askForFile('Preview Reading', 'Preview');
  if (uri) ask(services, importRequestFor(services, uri, 'solve'));
}

/**
 * Brings the document of a data file up to date, without moving the focus. Gives undefined if the reading now needs a
 * look, which a notification then offers.
 */
export async function readAgain(services: CommandServices, uri: Uri): Promise<TextDocument | undefined> {
  const response = await read(services, uri, ProgressLocation.Window);
  if (response.kind === 'imported' && isSettled(services, uri, response)) return write(services, { uri }, response);
  if (response.kind === 'fault') showFault(response);
  else if (response.kind !== 'cancelled') {
    showNotification('warning', `${fileName(uri)} was not solved again: it can no longer be read as before.`, {
      'Change Reading…': () => changeReading(services, uri),
    });
  }
  return undefined;
}

/** Whether the reading can be used without asking: the user has accepted it for these columns, or it is certain. */
function isSettled({ readings }: CommandServices, uri: Uri, { reading, isCertain }: Imported): boolean {
  return readings.optionsFor(uri) ? !readings.haveColumnsChanged(uri, reading) : isCertain;
}

async function dataBehind({ conversions }: CommandServices, uri: Uri): Promise<Uri | undefined> {
  const document = await fasDocumentAt(uri);
  const name = document && provenanceIn(document.getText())?.source;
  if (!name) return uri;
  return (await conversions.sourceOf(document)) ?? askForFile(`Where is ${name}?`, 'Preview');
}

async function askForFile(title: string, openLabel: string): Promise<Uri | undefined> {
  return (await window.showOpenDialog({ title: plain(title), openLabel }))?.[0];
}

async function convert(services: CommandServices, wanted: ImportRequest): Promise<void> {
  const { uri } = wanted;
  const chosen = services.readings.optionsFor(uri);
  const response = await read(services, uri, ProgressLocation.Notification);
  switch (response.kind) {
    case 'imported':
      if (isSettled(services, uri, response)) return deliver(services, wanted, response);
      return ask(
        services,
        wanted,
        chosen && 'The columns have changed since you chose this reading. Check their roles.',
      );
    case 'ambiguous':
      return ask(services, wanted);
    case 'invalid':
      if (chosen || response.isTable) return ask(services, wanted);
      return reportDiagnostics(uri, response, { 'Change Reading…': () => ask(services, wanted) });
    case 'refused':
      return showNotification('error', response.message);
    case 'fault':
      return showFault(response);
  }
}

/** With the reading that the user has accepted for the file, if any. */
function read({ client, readings }: CommandServices, uri: Uri, location: ProgressLocation): Thenable<ImportResponse> {
  const title = plain(`Reading ${fileName(uri)}`);
  return window.withProgress({ location, title, cancellable: true }, async (_, token) =>
    request(client, 'fas/import', await importParams(uri, readings.optionsFor(uri) ?? {}), token),
  );
}

function ask(services: CommandServices, wanted: ImportRequest, note?: string): void {
  const { previews, readings } = services;
  const { uri } = wanted;
  previews.show(uri, {
    options: readings.optionsFor(uri) ?? {},
    note,
    async accept(options, { reading, isCertain }, use, command = wanted.command) {
      const isAsDetected = isCertain && Object.keys(options).length === 0;
      await (isAsDetected ? readings.forget(uri) : readings.remember(uri, options, reading));
      await convert(services, { ...wanted, use, command, isAccepted: true });
    },
  });
}

async function deliver(services: CommandServices, wanted: ImportRequest, imported: Imported): Promise<void> {
  const document = await write(services, wanted, imported);
  await show(document, wanted);
  if (wanted.use === 'solve') await wanted.command(document);
}

async function write(
  services: CommandServices,
  { uri, isAccepted }: Pick<ImportRequest, 'uri' | 'isAccepted'>,
  imported: Imported,
): Promise<TextDocument> {
  const { text, format, reading, diagnostics } = imported;
  log.info(`Read ${fileName(uri)} as ${format}. ${reading?.summary ?? ''}`);
  const document = await services.conversions.write(uri, text);
  const news = isAccepted ? [] : diagnostics.filter(({ message }) => !told.get(document)?.has(message));
  told.set(document, new Set(diagnostics.map(({ message }) => message)));
  reportDiagnostics(
    uri,
    { format, diagnostics: news },
    { ...mergeAction(services, uri, imported), 'Change Reading…': () => changeReading(services, uri) },
  );
  return document;
}

/** Merges the two spellings that the warning names. Several pairs are for the preview, where each can be judged. */
function mergeAction(services: CommandServices, uri: Uri, { reading, suggestions = [] }: Imported): Actions {
  const [merge, another] = suggestions.filter(({ added }) => added.rename);
  if (!merge || another) return {};
  const { readings } = services;
  return {
    'Merge Names': async () => {
      await readings.remember(uri, withOptions(readings.optionsFor(uri) ?? {}, merge.added), reading);
      await convert(services, importRequestFor(services, uri, 'solve'));
    },
  };
}

/** The document gets a tab beside the data's, and the focus goes there, so that the result opens next to them. */
async function show(document: TextDocument, { uri, use, wasVisible }: ImportRequest): Promise<void> {
  const columnOf = (each: Uri): ViewColumn | undefined => tabOf(each)?.group.viewColumn;
  const viewColumn = columnOf(document.uri) ?? columnOf(uri) ?? ViewColumn.One;
  if (use === 'solve' && wasVisible) {
    await commands.executeCommand('vscode.open', document.uri, { viewColumn, preview: false, background: true });
    await window.showTextDocument(uri, { viewColumn: columnOf(uri) ?? viewColumn, preview: false });
  } else {
    await window.showTextDocument(document, { viewColumn, preview: false });
  }
}
