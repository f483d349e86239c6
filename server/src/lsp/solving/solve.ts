import { provenanceIn } from '../../language/provenance';
import { contextFor, type LiveProgress, pool } from '../../library/context';
import { outlineOf } from '../../library/editor';
import { findResultInBackground } from '../../library/solving';
import type { SolveParams, SolveResponse } from '../../protocol';
import { type Activity, CANCELLED, faultResponse, NOT_OPEN, refused } from './activities';
import { errorsIn } from './errors';
import { fingerprintOf } from './results';
import { type Handler, notify, type Solving } from './solving';

const SECONDS_BETWEEN_ORDERS = 0.5;

export const solveRequest: Handler<'fas/solve'> = (solving, params, token) => {
  // Questions about the old result would only take cores from the new solve.
  for (const activity of solving.activities.of(params.uri)) if (activity.kind !== 'solve') activity.stop();
  return solving.activities.run({ uri: params.uri, kind: 'solve' }, token, (activity) =>
    solveDocument(solving, params, activity),
  );
};

async function solveDocument(solving: Solving, params: SolveParams, activity: Activity): Promise<SolveResponse> {
  const { uri, method = 'auto' } = params;
  const document = solving.documents.get(uri);
  if (!document) return NOT_OPEN;
  const { fas } = document;
  const context = contextFor(fas.problem, params, activity.stopped);
  if (context.method !== method) return refused(`There is no method ${JSON.stringify(method)}.`);
  const subject = { uri, version: document.text.version, fingerprint: fingerprintOf(fas) };
  const errors = await errorsIn(fas, activity.stopped);
  if (errors || activity.cancelled.aborted) return typeof errors === 'object' ? errors : CANCELLED;

  let fault: Error | undefined;
  const onFault = (error: Error): void => void (fault = error);
  const onProgress = progressSender(solving, params, activity);
  const { timeLimit } = context;
  notify(solving.connection, 'fas/started', { ...subject, ...outlineOf(fas.problem), run: params.run, timeLimit });
  const found = await findResultInBackground({ ...context, onProgress, onFault }, activity.cancelled);
  // The solve may have ended its thread.
  pool.warmUp();
  if (activity.cancelled.aborted) return CANCELLED;

  const result = { ...subject, ...found, reading: provenanceIn(fas.source.text)?.reading };
  solving.results.remember(uri, fas, result);
  return fault ? { ...faultResponse(fault), result } : { kind: 'solved', result };
}

function progressSender(solving: Solving, { uri, run }: SolveParams, activity: Activity): (live: LiveProgress) => void {
  let sent: LiveProgress | undefined;
  return (live) => {
    if (activity.cancelled.aborted) return;
    // The first orders improve quickly, so the pauses start short.
    const pause = Math.min(SECONDS_BETWEEN_ORDERS, sent?.seconds ?? 0);
    const isDue = !sent || (live.order !== sent.order && live.seconds >= sent.seconds + pause);
    if (isDue) sent = live;
    const order = isDue ? Array.from(live.order) : undefined;
    notify(solving.connection, 'fas/progress', { ...live, uri, run, order });
  };
}
