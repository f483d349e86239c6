import { QuickPickItemKind, window, type QuickPickItem, type TextDocument, type Uri } from 'vscode';
import type { MethodChoice } from '../../../server/src/protocol';
import { currentUri, showFirstError } from '../documents';
import { showNotification } from '../messages';
import { plain } from '../plain';
import { request } from '../server';
import type { CommandServices } from './services';

export type AnyMethod = MethodChoice['name'];
type MethodItem = QuickPickItem & { readonly method?: AnyMethod };

export async function solveFas(services: CommandServices, document: TextDocument, method?: AnyMethod): Promise<void> {
  const response = await services.solves.solve(document, true, method);
  if (response.kind === 'errors') await showFirstError(document.uri, response);
  if (response.kind === 'refused') {
    showNotification('warning', response.message, { 'Solve with auto': () => solveFas(services, document, 'auto') });
  }
}

export async function solveWithMethod(services: CommandServices, document: TextDocument): Promise<void> {
  const choices = request(services.client, 'fas/methods', { uri: document.uri.toString() });
  const chosen = await window.showQuickPick<MethodItem>(choices.then(methodItems), {
    title: 'Solve with Method',
    placeHolder: 'Choose a method',
  });
  if (chosen) await solveFas(services, document, chosen.method);
}

/** Methods that do not apply come last. Choosing one shows its whole reason, which the list may have cut short. */
function methodItems(choices: readonly MethodChoice[]): MethodItem[] {
  const items = choices.map(({ name, purpose, whyNot }) => ({
    method: name,
    label: whyNot ? `$(circle-slash) ${name}` : name,
    description: purpose,
    detail: whyNot && plain(whyNot),
  }));
  return [
    ...items.filter((item) => !item.detail),
    { label: 'not applicable to this file', kind: QuickPickItemKind.Separator },
    ...items.filter((item) => item.detail),
  ];
}

export async function showResult(services: CommandServices, document: TextDocument): Promise<void> {
  if (!services.panels.show(document.uri)) await solveFas(services, document);
}

/** Stops the given or current document. From the palette, when that one is not being solved, it stops all that are. */
export async function stop({ solves, panels }: CommandServices, given?: Uri): Promise<void> {
  const uri = given ?? currentUri(panels);
  const alone = given || (uri && solves.stateOf(uri).kind === 'running');
  const targets = [...(uri ? [uri] : []), ...(alone ? [] : solves.running)];
  await Promise.all(targets.map((target) => solves.stop(target)));
}
