import { arcEffort, type Digest, digestOf } from '../../analysis/digest';
import type { FasDocument } from '../../language/read';
import { digraphOf } from '../../problem/digraph';
import type { Order, Problem } from '../../problem/problem';
import type { SolveParams, SolveResponse, SolveResult, Subject } from '../../protocol';
import { METHODS } from '../../solver/methods';
import { WorkerFault } from '../../workers/fault';
import type { LiveProgress, SolveRun } from '../../workers/solveRun';
import { type Activity, CANCELLED, faultResponse, NOT_OPEN, refused } from './activities';
import { errorsIn } from './errors';
import { fingerprintOf } from './results';
import { readSettings } from './settings';
import { type Handler, notify, QUICK_EFFORT, type Solving } from './solving';

const SECONDS_BETWEEN_ORDERS = 0.5;
const DIGEST_SECONDS = 60;

export const solve: Handler<'fas/solve'> = (solving, params, token) => {
  // Questions about the old result would only take cores from the new solve.
  for (const activity of solving.activities.of(params.uri)) {
    if (activity.kind === 'optima' || activity.kind === 'explain') activity.stop();
  }
  return solving.activities.run({ uri: params.uri, kind: 'solve' }, token, (activity) =>
    solveDocument(solving, params, activity),
  );
};

async function solveDocument(solving: Solving, params: SolveParams, activity: Activity): Promise<SolveResponse> {
  const { uri, method = 'auto' } = params;
  const document = solving.documents.get(uri);
  if (!document) return NOT_OPEN;
  if (!METHODS.some(({ name }) => name === method)) return refused(`There is no method ${JSON.stringify(method)}.`);
  const { fas } = document;
  const subject = subjectOf(uri, document.text.version, fas);
  const errors = await errorsIn(fas, activity.stopped);
  if (errors || activity.cancelled.aborted) return typeof errors === 'object' ? errors : CANCELLED;

  const { options, timeLimit, threads } = readSettings(params);
  notify(solving, 'fas/started', { ...subject, run: params.run, timeLimit });
  const control = {
    timeLimit,
    threads,
    signal: activity.stopped,
    onProgress: progressSender(solving, params, activity),
  };
  const run = await solving.pool.solve(fas.problem, { ...options, method }, control);
  const { digest, fault } = await digestOrFault(solving, fas.problem, run.solution.order, activity);
  // The solve may have cost a thread.
  solving.pool.warmUp();
  if (activity.cancelled.aborted) return CANCELLED;

  solving.results.remember(uri, fas, run.solution);
  const result = resultOf(subject, run, digest);
  const failure = run.fault ?? fault;
  return failure ? { ...faultResponse(failure), result } : { kind: 'solved', result };
}

function subjectOf(uri: string, version: number, fas: FasDocument): Subject {
  const { names, arcs, ballots, jobs, before } = fas.problem;
  const has = {
    arcs: arcs.targets.length > 0,
    ballots: ballots.length > 0,
    jobs: !!jobs,
    rules: before.targets.length > 0,
  };
  return { uri, version, fingerprint: fingerprintOf(fas), names, has };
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

/** When even the arcs cannot be listed, the order is still worth having. */
async function digestOrFault(
  { pool }: Solving,
  problem: Problem,
  order: Order,
  { cancelled }: Activity,
): Promise<{ digest: Digest; fault?: unknown }> {
  if (arcEffort(problem) <= QUICK_EFFORT) return { digest: digestOf(problem, order) };
  try {
    const limits = { signal: cancelled, timeLimit: DIGEST_SECONDS };
    const { value } = await pool.run('digest', { problem, order }, limits);
    if (!value) throw new WorkerFault('Listing the arcs took too long.');
    return { digest: value };
  } catch (fault) {
    return { digest: digestOf({ ...problem, ballots: [], arcs: digraphOf(problem.size, [], []) }, order), fault };
  }
}

function resultOf(subject: Subject, { solution, seconds, ending, history }: SolveRun, digest: Digest): SolveResult {
  return { ...subject, ...solution, order: Array.from(solution.order), seconds, ending, history, ...digest };
}
