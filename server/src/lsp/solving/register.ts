import type { CancellationToken, Connection } from 'vscode-languageserver';
import { pool } from '../../library/context';
import type { ClientNotifications, QuestionRequest, RequestName } from '../../protocol';
import type { Documents } from '../documents';
import { Activities } from './activities';
import { exportRequest, importRequest } from './convert';
import { listMethods } from './methods';
import { registerQuestions } from './questions';
import { Results } from './results';
import { ruleEdit } from './ruleEdit';
import { solveRequest } from './solve';
import type { Handler, Solving } from './solving';
import { currentVersion, findItem, locate } from './source';

const HANDLERS: { [Name in Exclude<RequestName, QuestionRequest>]: Handler<Name> } = {
  'fas/solve': solveRequest,
  'fas/methods': listMethods,
  'fas/currentVersion': currentVersion,
  'fas/ruleEdit': ruleEdit,
  'fas/locate': locate,
  'fas/itemAt': findItem,
  'fas/import': importRequest,
  'fas/export': exportRequest,
};

/** Serves the messages of protocol.ts. */
export function registerSolving(connection: Connection, documents: Documents): Results {
  const activities = new Activities();
  const results = new Results(documents);
  const solving: Solving = { connection, documents, results, activities };
  for (const [name, handler] of Object.entries(HANDLERS)) {
    connection.onRequest(name, (params: unknown, token: CancellationToken): unknown =>
      handler(solving, params as never, token),
    );
  }
  registerQuestions(solving);
  connection.onNotification('fas/stop', ({ uri, only }: ClientNotifications['fas/stop']) => {
    for (const activity of activities.of(uri)) if (!only || activity.kind === only) activity.stop();
  });
  documents.onDidClose((uri) => {
    for (const activity of activities.of(uri)) activity.cancel();
  });
  const firstDocument = documents.onDidChange(() => {
    firstDocument.dispose();
    pool.warmUp();
  });
  connection.onShutdown(() => {
    activities.cancelAll();
    return pool.close();
  });
  return results;
}
