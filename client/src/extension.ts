import type { ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { registerCommands } from './commands/register';
import { log } from './log';
import { Panels } from './panel/panels';
import { createClient } from './server';
import { solveOnSave } from './solveOnSave';
import { Solves } from './solves';
import { createStatusBar } from './statusBar';

let running: { client: LanguageClient; solves: Solves } | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const client = createClient(context);
  const panels = new Panels(context, client);
  const solves = new Solves(client, panels);
  running = { client, solves };
  context.subscriptions.push(
    panels,
    createStatusBar(solves, panels),
    solveOnSave(solves),
    registerCommands({ client, panels, solves, extensionUri: context.extensionUri }),
    log,
  );
  // The client has told the user already, and the next command tries again.
  await client.start().catch((error: unknown) => log.error('The language server did not start.', error));
}

export async function deactivate(): Promise<void> {
  running?.solves.dispose();
  await running?.client.dispose();
}
