import type { CodeLens, ServerCapabilities } from 'vscode-languageserver';
import { provenanceIn } from '../language/provenance';
import { costAndProof } from '../result/wording';
import { refreshWith, type Services } from './feature';
import { rangeOf } from './ranges';

export function registerCodeLens({ connection, client, documents, results }: Services): ServerCapabilities {
  connection.onCodeLens(({ textDocument: { uri } }) => {
    const lens = (title: string, command: string, line = 0): CodeLens => ({
      range: rangeOf({ line, start: 0, end: 0 }),
      command: { title, command, arguments: [uri] },
    });
    const solution = results.current(uri);
    const provenance = provenanceIn(documents.get(uri)?.fas.source.text ?? '');
    return [
      lens('Solve', 'fas.solve'),
      ...(solution ? [lens(costAndProof(solution), 'fas.showResult')] : []),
      ...(provenance ? [lens('Change Reading…', 'fas.changeReading', provenance.line)] : []),
    ];
  });
  refreshWith(results, client.workspace?.codeLens, () => connection.sendRequest('workspace/codeLens/refresh'));
  return { codeLensProvider: {} };
}
