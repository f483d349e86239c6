import { type CancellationToken, Uri, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Answer, ParamsOf, RequestName, ResultOf, Solved } from '../../../server/src/protocol';
import { solveSettings } from '../settings';
import type { QuestionName } from './messages';

export function request<Name extends RequestName>(
  client: LanguageClient,
  name: Name,
  params: ParamsOf<Name>,
): Promise<ResultOf<Name>> {
  return client.sendRequest(name, params);
}

/** Asks the server about a result. It never rejects: a failure is an answer that the page can show. */
export async function ask<Value>(
  client: LanguageClient,
  { uri, fingerprint }: Solved,
  name: QuestionName | 'fas/optima',
  params: object,
  token: CancellationToken,
): Promise<Answer<Value>> {
  try {
    // The server knows only open documents, and the panel may have outlived the editor.
    const document = await workspace.openTextDocument(Uri.parse(uri));
    return await client.sendRequest(name, { ...solveSettings(document.uri), ...params, uri, fingerprint }, token);
  } catch (error) {
    if (token.isCancellationRequested) return { kind: 'cancelled' };
    return { kind: 'fault', message: `No answer came: ${reasonOf(error)}`, detail: String(error) };
  }
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
