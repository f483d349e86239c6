import { isOrderOf, runTask } from '../../library/editor';
import type { Order, Problem } from '../../problem/problem';
import type { ExportResponse, ImportResponse } from '../../protocol';
import { MethodRefused } from '../../solver/types';
import { rangeOf } from '../ranges';
import { CANCELLED, NOT_OPEN } from './activities';
import { errorsIn } from './errors';
import type { Handler } from './solving';

export const importRequest: Handler<'fas/import'> = ({ activities }, params, token) =>
  activities.run({}, token, async ({ cancelled }): Promise<ImportResponse> => {
    const value = await runTask('import', params, { signal: cancelled });
    if (!value) return CANCELLED;
    const diagnostics = value.diagnostics.map(({ span, severity, code, message }) => ({
      range: rangeOf(span),
      severity,
      code,
      message,
    }));
    return { ...value, diagnostics };
  });

export const exportRequest: Handler<'fas/export'> = ({ activities, documents, results }, params, token) =>
  activities.run({}, token, async ({ cancelled }): Promise<ExportResponse> => {
    const { uri, to, path } = params;
    const fas = documents.get(uri)?.fas;
    if (!fas) return NOT_OPEN;
    const solved = results.current(uri)?.order;
    const errors = await errorsIn(fas, cancelled);
    if (errors) return errors === 'unknown' ? CANCELLED : errors;
    const order = params.order ? earlierOrder(fas.problem, params.order) : solved;
    const value = await runTask('export', { problem: fas.problem, to, order, path }, { signal: cancelled });
    return value ? { kind: 'exported', ...value } : CANCELLED;
  });

/** The names are those of a result, so they must match exactly, and a mismatch means that the text was edited. */
function earlierOrder(problem: Problem, names: readonly string[]): Order {
  const vertexByName = new Map(problem.names.map((name, vertex) => [name, vertex]));
  const order = Int32Array.from(names, (name) => vertexByName.get(name) ?? -1);
  if (!isOrderOf(problem, order)) throw new MethodRefused('The vertices have changed since that order. Solve again.');
  return order;
}
