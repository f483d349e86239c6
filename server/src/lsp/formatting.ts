import type { ServerCapabilities } from 'vscode-languageserver';
import { formatFas } from '../language/format';
import { type Services, withDocument } from './feature';
import { rangeBetween } from './ranges';

export function registerFormatting({ connection, documents }: Services): ServerCapabilities {
  connection.onDocumentFormatting(
    // A document that is too large reads as empty, and so gets no edit.
    withDocument(documents, ({ source }) => {
      const newText = formatFas(source.text);
      return newText === source.text ? [] : [{ range: rangeBetween(source, 0, source.text.length), newText }];
    }),
  );
  return { documentFormattingProvider: true };
}
