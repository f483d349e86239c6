import { DocumentHighlightKind, type Position, type ServerCapabilities } from 'vscode-languageserver';
import type { FasDocument } from '../language/document';
import { vertexAt, vertexSpan } from '../language/locate';
import { MentionRole } from '../language/mentions';
import { type Services, withDocument } from './feature';
import { rangeOf } from './ranges';

/** Highlights are asked for at every move of the cursor, and an editor shows no more than a screenful. */
const MOST_HIGHLIGHTS = 10_000;

/** Go to definition, references and highlights. */
export function registerNavigation({ connection, documents }: Services): ServerCapabilities {
  connection.onDefinition(
    withDocument(documents, (document, { position }, uri) => {
      const name = vertexAt(document, position.line, position.character);
      return name ? { uri, range: rangeOf(vertexSpan(document, name.vertex)) } : null;
    }),
  );
  connection.onReferences(
    withDocument(documents, (document, { position, context }, uri) => {
      const { mentions } = document;
      return [...mentionsAt(document, position)]
        .filter((mention) => context.includeDeclaration || mentions.role(mention) !== MentionRole.Declaration)
        .map((mention) => ({ uri, range: rangeOf(mentions.span(mention)) }));
    }),
  );
  connection.onDocumentHighlight(
    withDocument(documents, (document, { position }) => {
      const { mentions } = document;
      return Array.from(mentionsAt(document, position).subarray(0, MOST_HIGHLIGHTS), (mention) => ({
        range: rangeOf(mentions.span(mention)),
        kind:
          mentions.role(mention) === MentionRole.Declaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      }));
    }),
  );
  return { definitionProvider: true, referencesProvider: true, documentHighlightProvider: true };
}

function mentionsAt(document: FasDocument, { line, character }: Position): Int32Array {
  const name = vertexAt(document, line, character);
  return name ? document.mentions.of(name.vertex) : new Int32Array();
}
