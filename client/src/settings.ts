import { workspace, type Uri } from 'vscode';
import type { SolveParams, SolverParams } from '../../server/src/protocol';

/** The user's settings for one document, as the server takes them. The server checks their ranges. */
export function solveSettings(uri: Uri): SolverParams & Pick<SolveParams, 'method'> {
  const settings = workspace.getConfiguration('fas', uri);
  return {
    method: settings.get('method'),
    timeLimit: settings.get('timeLimit'),
    threads: settings.get('threads'),
    seed: settings.get('seed'),
    epsilon: settings.get('epsilon'),
  };
}

export function solvesOnSave(uri: Uri): boolean {
  return workspace.getConfiguration('fas', uri).get('solveOnSave') === true;
}
