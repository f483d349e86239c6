import { type CancellationToken, Uri, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Answer, ParamsOf, QuestionRequest, ResultOf, SolvedText } from '../../../server/src/protocol';
import { toFault } from '../messages';
import { request } from '../server';
import { solveSettings } from '../settings';
import type { QuestionParams } from './messages';

/** Asks the server about a result. It never rejects: a failure is an answer that the page can show. */
export async function ask<Name extends QuestionRequest>(
  client: LanguageClient,
  { uri, fingerprint }: SolvedText,
  name: Name,
  params: QuestionParams<Name>,
  token?: CancellationToken,
): Promise<ResultOf<Name> | Answer<never>> {
  try {
    // The server knows only open documents, and the panel may have outlived the editor.
    const document = await workspace.openTextDocument(Uri.parse(uri));
    const whole = { ...solveSettings(document.uri), ...params, uri, fingerprint } as ParamsOf<Name>;
    return await request(client, name, whole, token);
  } catch (error) {
    return token?.isCancellationRequested ? { kind: 'cancelled' } : toFault(error);
  }
}
