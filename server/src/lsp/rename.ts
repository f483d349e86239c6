import { LSPErrorCodes, ResponseError, type ServerCapabilities } from 'vscode-languageserver';
import { renameEdits } from '../language/fixes';
import { vertexAt } from '../language/locate';
import { showName, unquoteName } from '../language/names';
import { type Services, withDocument } from './feature';
import { rangeOf, workspaceEditOf } from './ranges';

const QUOTED_NAME = /^"(?:[^"\\]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"$/;

export function registerRename({ connection, client, documents }: Services): ServerCapabilities {
  connection.onPrepareRename(
    withDocument(documents, (document, { position }) => {
      const name = vertexAt(document, position.line, position.character);
      return name ? { range: rangeOf(name.span), placeholder: document.source.textOf(name.span) } : null;
    }),
  );
  connection.onRenameRequest(
    withDocument(documents, (document, { position, newName }, uri) => {
      const vertex = vertexAt(document, position.line, position.character)?.vertex;
      if (vertex === undefined) return null;
      // The new name may be typed as it is written in a file, or as it is.
      const typed = newName.trim();
      if (typed === '') return new ResponseError<void>(LSPErrorCodes.RequestFailed, 'A name cannot be empty.');
      const name = QUOTED_NAME.test(typed) ? unquoteName(typed) : typed.normalize('NFC');
      if (document.problem.names.some((other, index) => other === name && index !== vertex)) {
        const message = `${showName(name)} is already a vertex, and renaming would merge the two.`;
        return new ResponseError<void>(LSPErrorCodes.RequestFailed, message);
      }
      return workspaceEditOf(uri, document.source, renameEdits(document, vertex, name));
    }),
  );
  return { renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true };
}
