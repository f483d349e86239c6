import { outlineOf } from '../../analysis/digest';
import { core, type LiveProgress } from '../../library/core';
import { METHOD_NAMES } from '../../library/settings';
import type { SolveParams, SolveResponse } from '../../protocol';
import { provenanceIn } from '../../language/provenance';
import { type Activity, CANCELLED, faultResponse, NOT_OPEN, refused } from './activities';
import { errorsIn } from './errors';
import { fingerprintOf } from './results';
import { controlOf } from './settings';
import { type Handler, notify, type Solving } from './solving';

const SECONDS_BETWEEN_ORDERS = 0.5;
const LONG_QUESTIONS: readonly Activity['kind'][] = ['optima', 'explain', 'places', 'resample', 'compare'];

export const solve: Handler<'fas/solve'> = (solving, params, token) => {
  // Questions about the old result would only take cores from the new solve.
  for (const activity of solving.activities.of(params.uri)) {
    if (LONG_QUESTIONS.includes(activity.kind)) activity.stop();
  }
  return solving.activities.run({ uri: params.uri, kind: 'solve' }, token, (activity) =>
    solveDocument(solving, params, activity),
  );
};

async function solveDocument(solving: Solving, params: SolveParams, activity: Activity): Promise<SolveResponse> {
  const { uri, method = 'auto' } = params;
  const document = solving.documents.get(uri);
  if (!document) return NOT_OPEN;
  if (!METHOD_NAMES.includes(method)) return refused(`There is no method ${JSON.stringify(method)}.`);
  const { fas } = document;
  const subject = { uri, version: document.text.version, fingerprint: fingerprintOf(fas) };
  const errors = await errorsIn(fas, activity.stopped);
  if (errors || activity.cancelled.aborted) return typeof errors === 'object' ? errors : CANCELLED;

  const onProgress = progressSender(solving, params, activity);
  const control = { ...controlOf(params, activity.stopped), method, onProgress };
  notify(solving, 'fas/started', {
    ...subject,
    ...outlineOf(fas.problem),
    run: params.run,
    timeLimit: control.timeLimit,
  });
  const solved = await core.solveAside(fas.problem, control, activity.cancelled);
  // The solve may have cost a thread.
  core.warmUp();
  if (activity.cancelled.aborted) return CANCELLED;

  const result = { ...subject, ...solved.result, reading: provenanceIn(fas.source.text)?.reading };
  solving.results.remember(uri, fas, result);
  return solved.fault ? { ...faultResponse(solved.fault), result } : { kind: 'solved', result };
}

function progressSender(solving: Solving, { uri, run }: SolveParams, activity: Activity): (live: LiveProgress) => void {
  let sent: LiveProgress | undefined;
  return (live) => {
    if (activity.cancelled.aborted) return;
    // The first orders are soon bettered by far, so the pauses start short.
    const pause = Math.min(SECONDS_BETWEEN_ORDERS, sent?.seconds ?? 0);
    const isDue = !sent || (live.order !== sent.order && live.seconds >= sent.seconds + pause);
    if (isDue) sent = live;
    notify(solving, 'fas/progress', { ...live, uri, run, order: isDue ? Array.from(live.order) : undefined });
  };
}
