import type { CancellationToken } from 'vscode-languageserver';
import { reportOnBallots } from '../../analysis/ballots';
import { arcEffort, arcsOf } from '../../analysis/digest';
import { heatMapOf } from '../../analysis/heatMap';
import { isFeasibleOrder, isOrderOf, isVertex, scoreOrder } from '../../analysis/score';
import type { Order, Problem } from '../../problem/problem';
import type { Answer, Explanation, Solved } from '../../protocol';
import { MethodRefused } from '../../solver/types';
import type { ExplainRun } from '../../workers/explainRun';
import { DEFAULTS } from '../../workers/settings';
import { runInSlices } from '../slices';
import { type Activity, CANCELLED } from './activities';
import { fingerprintOf } from './results';
import { numberOr, readSettings } from './settings';
import { type Handler, QUICK_EFFORT, type Solving } from './solving';

const MOST_BROKEN_RULES = 1_000;
/** All optimal orders together, so that the answer stays a message of a sensible size. */
const MOST_LISTED_PLACES = 1_000_000;
const WEIGHTS_SECONDS = 10;

export const currentVersion: Handler<'fas/currentVersion'> = ({ documents }, { uri, fingerprint }) => {
  const document = documents.get(uri);
  return document && fingerprintOf(document.fas) === fingerprint ? document.text.version : null;
};

export const optima: Handler<'fas/optima'> = (solving, params, token) =>
  answer(solving, { ...params, kind: 'optima' }, token, (problem, { stopped }) => {
    const { options, timeLimit } = readSettings(params);
    const wanted = numberOr(DEFAULTS.maxOptima, params.max, (max) => Number.isInteger(max) && max >= 1);
    const max = Math.min(wanted, Math.floor(MOST_LISTED_PLACES / problem.size));
    const optimum = feasibleOrderIn(problem, params.order);
    return solving.pool.optima(problem, { max, optimum }, options, { timeLimit, signal: stopped });
  });

export const explain: Handler<'fas/explain'> = (solving, params, token) =>
  answer(solving, { ...params, kind: 'explain' }, token, async (problem, { stopped }): Promise<Explanation> => {
    const [ahead, behind] = [vertexIn(problem, params.ahead), vertexIn(problem, params.behind)];
    if (ahead === behind) throw new MethodRefused('Choose two different vertices.');
    const { options, ...limits } = readSettings(params);
    const lowerBound = numberOr(0, params.lowerBound, Number.isFinite);
    const question = { ahead, behind, baseline: { order: feasibleOrderIn(problem, params.order), lowerBound } };
    const run = await solving.pool.explain(problem, question, options, { ...limits, signal: stopped });
    return { ...run, ahead, behind, outcome: outcomeOnWire(run) };
  });

function outcomeOnWire({ outcome }: ExplainRun): Explanation['outcome'] {
  if (outcome.kind === 'forbidden') return outcome;
  const { run, extraCost, moves } = outcome;
  if (run.fault && run.ending === 'fault') throw run.fault;
  const { order, cost, lowerBound, status } = run.solution;
  return { kind: 'order', order: Array.from(order), cost, lowerBound, status, extraCost, moves };
}

export const score: Handler<'fas/score'> = (solving, params, token) =>
  answer(solving, params, token, (problem) => {
    const { cost, broken } = scoreOrder(problem, orderIn(problem, params.order));
    return { cost, broken: { items: broken.slice(0, MOST_BROKEN_RULES), count: broken.length } };
  });

export const ballots: Handler<'fas/ballots'> = (solving, params, token) =>
  answer(solving, params, token, async (problem, { cancelled }) => {
    const order = orderIn(problem, params.order);
    if (arcEffort(problem) <= QUICK_EFFORT) return reportOnBallots(problem, order);
    return (await solving.pool.run('ballots', { problem, order }, { signal: cancelled })).value;
  });

export const weights: Handler<'fas/weights'> = (solving, params, token) =>
  answer(solving, params, token, async (problem, { cancelled }) => {
    const report = await solving.pool.describeWeights(problem, { timeLimit: WEIGHTS_SECONDS, signal: cancelled });
    if (!report) throw new MethodRefused(`The weights could not be checked within ${WEIGHTS_SECONDS} seconds.`);
    return report;
  });

export const heatMap: Handler<'fas/heatMap'> = (solving, params, token) =>
  answer(solving, params, token, (problem, { cancelled }) => {
    orderIn(problem, params.order);
    return runInSlices(heatMapOf(problem, params), () => cancelled.aborted);
  });

export const arcsOfVertex: Handler<'fas/arcsOf'> = (solving, params, token) =>
  answer(solving, { ...params, kind: 'arcsOf' }, token, async (problem, { cancelled }) => {
    const vertex = vertexIn(problem, params.vertex);
    if (arcEffort(problem) <= QUICK_EFFORT) return arcsOf(problem, vertex);
    return (await solving.pool.run('arcsOf', { problem, vertex }, { signal: cancelled })).value;
  });

/** Works on the problem that was solved. `work` gives undefined only when it was cancelled. */
function answer<Value>(
  { activities, results }: Solving,
  about: Solved & { kind?: string },
  token: CancellationToken,
  work: (problem: Problem, activity: Activity) => Promise<Value | undefined> | Value,
): Promise<Answer<Value>> {
  return activities.run(about, token, async (activity): Promise<Answer<Value>> => {
    const problem = results.problemOf(about);
    if (!problem) return { kind: 'stale' };
    const value = await work(problem, activity);
    return value === undefined ? CANCELLED : { kind: 'answer', value };
  });
}

function vertexIn(problem: Problem, vertex: number): number {
  if (!isVertex(problem, vertex)) throw new MethodRefused('There is no such vertex.');
  return vertex;
}

function orderIn(problem: Problem, order: readonly number[]): Order {
  if (!Array.isArray(order) || !isOrderOf(problem, order))
    throw new MethodRefused('An order must have every vertex once.');
  return Int32Array.from(order);
}

function feasibleOrderIn(problem: Problem, list: readonly number[]): Order {
  const order = orderIn(problem, list);
  if (!isFeasibleOrder(problem, order)) throw new MethodRefused('The order to start from breaks a rule.');
  return order;
}
