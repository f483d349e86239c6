import {
  type CodeAction,
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
} from 'vscode-languageserver';
import type { Diagnostic } from '../language/diagnostic';
import { fixesFor } from '../language/fixes';
import { lowerAllArcs, lowerAllTitle } from '../language/triangleFixes';
import { finish } from '../problem/triangleScan';
import { toLspDiagnostic } from './diagnostics';
import { type Services, withDocument } from './feature';
import { touches, workspaceEditOf } from './ranges';
import { runInSlices } from './slices';

/** A selection can hold hundreds of diagnostics, but a menu cannot hold their fixes. */
const MOST_DIAGNOSTICS = 10;
/** For more vertices than this, shortest paths are computed only once the user has chosen that fix. */
const MOST_VERTICES_AT_ONCE = 100;

/** The `data` of a fix whose edit is still to be computed. */
interface Postponed {
  readonly uri: string;
  readonly version: number | undefined;
}

export function registerCodeActions({ connection, client, documents, diagnostics }: Services): ServerCapabilities {
  const canPostpone = client.textDocument?.codeAction?.resolveSupport?.properties.includes('edit');
  const versionOf = (uri: string): number | undefined => documents.get(uri)?.text.version;

  connection.onCodeAction(
    withDocument(documents, (document, { range, context }, uri) => {
      if (context.only && !context.only.includes(CodeActionKind.QuickFix)) return [];
      const touched = diagnostics.known(uri, document).filter(({ span }) => touches(span, range));
      const actions = new Map<string, CodeAction>();
      const offer = (diagnostic: Diagnostic, action: CodeAction): void => {
        if (actions.has(action.title)) return;
        const fixed = [toLspDiagnostic(uri, diagnostic)];
        actions.set(action.title, { ...action, kind: CodeActionKind.QuickFix, diagnostics: fixed });
      };
      for (const diagnostic of touched.slice(0, MOST_DIAGNOSTICS)) {
        for (const { title, edits, isPreferred } of fixesFor(document, diagnostic)) {
          offer(diagnostic, { title, isPreferred, edit: workspaceEditOf(uri, document.source, edits) });
        }
      }
      const triangle = touched.find(({ code }) => code === 'triangle');
      const title = triangle && lowerAllTitle(document);
      if (title && document.problem.size <= MOST_VERTICES_AT_ONCE) {
        offer(triangle, { title, edit: workspaceEditOf(uri, document.source, finish(lowerAllArcs(document))) });
      } else if (title && canPostpone) {
        offer(triangle, { title, data: { uri, version: versionOf(uri) } satisfies Postponed });
      }
      return [...actions.values()];
    }),
  );

  connection.onCodeActionResolve(async (action, token) => {
    if (action.edit || !action.data) return action;
    const { uri, version } = action.data as Postponed;
    const document = documents.get(uri)?.fas;
    const isCancelled = (): boolean => token.isCancellationRequested || versionOf(uri) !== version;
    const edits = document && (await runInSlices(lowerAllArcs(document), isCancelled));
    if (!edits) throw new ResponseError(LSPErrorCodes.ContentModified, 'The text changed before the fix was ready.');
    return { ...action, edit: workspaceEditOf(uri, document.source, edits) };
  });

  return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix], resolveProvider: true } };
}
