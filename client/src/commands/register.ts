import { commands, Disposable, type TextDocument, Uri } from 'vscode';
import { log } from '../log';
import { toFault, showNotification, showFault } from '../messages';
import { exportFile } from './export';
import { changeReading, importDataFile, readAgain, solveData } from './import';
import { newFromSample } from './newFromSample';
import type { CommandServices } from './services';
import { type AnyMethod, showResult, solveFas, solveWithMethod, stop } from './solve';
import { activeData, currentFile, fasDocumentAt } from './target';

type Command = (services: CommandServices, uri?: Uri, method?: AnyMethod) => unknown;
type DocumentCommand = (services: CommandServices, document: TextDocument, method?: AnyMethod) => Promise<void>;

const COMMANDS: Readonly<Record<string, Command>> = {
  'fas.solve': onDocument(solveFas, 'read anew'),
  'fas.solveWithMethod': onDocument(solveWithMethod, 'read anew'),
  'fas.showResult': onDocument(showResult, 'as last read'),
  'fas.export': onDocument(exportFile, 'as last read'),
  'fas.stop': stop,
  'fas.import': (services, uri) => {
    const preview = !uri && services.previews.active;
    return preview ? preview.accept('open') : importDataFile(services, uri ?? activeData());
  },
  'fas.changeReading': (services, uri) => changeReading(services, uri ?? currentFile(services)),
  'fas.newFromSample': newFromSample,
  'fas.showLog': () => log.show(true),
};

export function registerCommands(services: CommandServices): Disposable {
  const registered = Object.entries(COMMANDS).map(([id, command]) =>
    commands.registerCommand(id, async (argument: unknown, second: unknown) => {
      try {
        // Menus pass other things as the second argument. The server checks the method's name.
        await command(services, uriOf(argument), typeof second === 'string' ? (second as AnyMethod) : undefined);
      } catch (error) {
        showFault(toFault(error));
      }
    }),
  );
  return Disposable.from(...registered);
}

/** Menus pass a Uri, code lenses its text, and the palette and keys nothing. */
function uriOf(argument: unknown): Uri | undefined {
  if (typeof argument === 'string') return Uri.parse(argument);
  return argument instanceof Uri ? argument : undefined;
}

/** Runs a command on a FAS document, or on the one that a data file gives. */
function onDocument(command: DocumentCommand, data: 'read anew' | 'as last read'): Command {
  return async (services, given, method) => {
    const run = (document: TextDocument): Promise<void> => command(services, document, method);
    const preview = !given && services.previews.active;
    if (preview) return preview.accept('solve', run);
    const uri = given ?? currentFile(services);
    if (!uri) {
      return showNotification('information', 'Open a FAS file or a data file first.', {
        'New File from Sample…': () => newFromSample(services),
        'Import…': () => importDataFile(services),
      });
    }
    const document = await fasDocumentAt(uri);
    if (data === 'as last read') {
      const last = document ?? (await services.conversions.documentOf(uri));
      return last ? run(last) : solveData(services, uri, run);
    }
    if (!document) return solveData(services, uri, run);
    // The user may have edited the data file since its document was made.
    const source = await services.conversions.mirroredBy(document);
    const current = source ? await readAgain(services, source) : document;
    return current && run(current);
  };
}
