import type { ClientCapabilities, Connection, TextDocumentIdentifier } from 'vscode-languageserver';
import type { FasDocument } from '../language/document';
import type { Diagnostics } from './diagnostics';
import type { Documents } from './documents';
import type { Marks } from './marks';
import type { Results } from './solving/results';

/** What a feature works with. It registers its handlers, and returns the capabilities that announce them. */
export interface Services {
  readonly connection: Connection;
  readonly client: ClientCapabilities;
  readonly documents: Documents;
  readonly diagnostics: Diagnostics;
  readonly results: Results;
  readonly marks: Marks;
}

/** A request handler that is given its document. For one that is not open, the answer is null. */
export function withDocument<Params extends { textDocument: TextDocumentIdentifier }, Result>(
  documents: Documents,
  answer: (document: FasDocument, params: Params, uri: string) => Result,
): (params: Params) => Result | null {
  return (params) => {
    const { uri } = params.textDocument;
    const document = documents.get(uri);
    return document ? answer(document.fas, params, uri) : null;
  };
}

/** Whenever a solve's result changes, tells the client to request again what shows it. */
export function refreshWith(
  source: Results | Marks,
  support: { refreshSupport?: boolean } | undefined,
  refresh: () => Promise<unknown>,
): void {
  // A client that refuses is no worse off than one that cannot refresh.
  if (support?.refreshSupport) source.onDidChange(() => void refresh().catch(() => undefined));
}
