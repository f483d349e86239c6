/** The requests that ask about a solved problem. */
import type { CancellationToken } from 'vscode-languageserver';
import { findComparison } from '../../library/answers/compare';
import { findExplanation } from '../../library/answers/explain';
import { findOptima } from '../../library/answers/optima';
import { findPlaces } from '../../library/answers/places';
import { findIntervals } from '../../library/answers/resample';
import { contextFor, type QuestionContext } from '../../library/context';
import * as editor from '../../library/editor';
import { QUESTIONS } from '../../library/questions';
import { settingsOrDefaults } from '../../library/settings';
import type { Order } from '../../problem/problem';
import type { Answer, Explanation, NumberedRun, ResultQuestions, SolvedText } from '../../protocol';
import { MethodRefused } from '../../solver/types';
import { runInSlices } from '../slices';
import { CANCELLED } from './activities';
import { notify, type Solving } from './solving';

const MOST_BROKEN_RULES = 1_000;
/** In all optimal orders together, so that the answer stays a message of a sensible size. */
const MOST_LISTED_PLACES = 1_000_000;
const USUAL_RESAMPLES = 1_000;

type Name = keyof ResultQuestions;

interface Answerer<Params, Value> {
  /** It may take as long as a solve. Stop or a new solve ends it with what it has, and a newer one cancels it. */
  readonly isLong?: boolean;
  /** It is short, but a newer one cancels it all the same. */
  readonly keepsNewestOnly?: boolean;
  /** Undefined only when it was cancelled. What it gives to `onInterim` is sent as `fas/NAMEProgress`. */
  answer(
    context: QuestionContext,
    params: Params,
    onInterim: (soFar: Value) => void,
  ): Promise<Value | undefined> | Value;
}

const ANSWERERS: { [Each in Name]: Answerer<ResultQuestions[Each]['params'], ResultQuestions[Each]['value']> } = {
  optima: {
    isLong: true,
    answer: (context, params) => {
      const { max } = settingsOrDefaults(QUESTIONS.optima.settings, params);
      const most = Math.min(max, Math.floor(MOST_LISTED_PLACES / context.problem.size));
      return findOptima(context, most, feasibleOrder(context, params));
    },
  },
  explain: { isLong: true, answer: explain },
  places: {
    isLong: true,
    answer: (context, params, onInterim) => findPlaces(context, feasibleOrder(context, params), onInterim),
  },
  resample: {
    isLong: true,
    answer: (context, params, onInterim) => {
      const { resamples = USUAL_RESAMPLES } = settingsOrDefaults(QUESTIONS.places.settings, params);
      return findIntervals(context, resamples, onInterim);
    },
  },
  compare: { isLong: true, answer: (context, params) => findComparison(context, feasibleOrder(context, params)) },
  score: {
    answer: (context, params) => {
      const { cost, broken } = editor.scoreOrder(context.problem, anyOrder(context, params));
      return { cost, broken: { items: broken.slice(0, MOST_BROKEN_RULES), count: broken.length } };
    },
  },
  ballots: { answer: (context, params) => editor.findBallotReport(context, anyOrder(context, params)) },
  weights: { answer: editor.findWeightsReport },
  heatMap: {
    answer: (context, params) => {
      anyOrder(context, params);
      return runInSlices(editor.heatMapOf(context.problem, params), () => context.signal?.aborted === true);
    },
  },
  tangles: { answer: (context, params) => editor.findTangles(context, feasibleOrder(context, params)) },
  arcsOf: {
    keepsNewestOnly: true,
    answer: (context, { vertex, net }) => editor.findArcsOf(context, checkedVertex(context, vertex), net === true),
  },
};

export const LONG_QUESTIONS = Object.entries(ANSWERERS).flatMap(([name, { isLong }]) => (isLong ? name : []));

/** Each finds the problem that was solved, and ties the work to Stop and cancellation. */
export function registerQuestions({ connection, activities, results }: Solving): void {
  for (const [name, { isLong, keepsNewestOnly, answer }] of Object.entries<Answerer<unknown, unknown>>(ANSWERERS)) {
    const kind = isLong || keepsNewestOnly ? name : undefined;
    connection.onRequest(`fas/${name}`, (params: SolvedText & Partial<NumberedRun>, token: CancellationToken) => {
      const { uri, run } = params;
      return activities.run({ uri, kind }, token, async ({ stopped, cancelled }): Promise<Answer<unknown>> => {
        const problem = results.problemOf(params);
        if (!problem) return { kind: 'stale' };
        const context = contextFor(problem, { ...params, method: 'auto' }, isLong ? stopped : cancelled);
        const value = await answer(context, params, (soFar) => {
          if (!stopped.aborted) notify(connection, `fas/${name}Progress`, { uri, run, value: soFar });
        });
        return value === undefined ? CANCELLED : { kind: 'answer', value };
      });
    });
  }
}

async function explain(context: QuestionContext, params: ResultQuestions['explain']['params']): Promise<Explanation> {
  const [ahead, behind] = [checkedVertex(context, params.ahead), checkedVertex(context, params.behind)];
  if (ahead === behind) throw new MethodRefused('Choose two different vertices.');
  const baseline = {
    order: feasibleOrder(context, params),
    lowerBound: Number.isFinite(params.lowerBound) ? params.lowerBound : 0,
  };
  const { outcome, ...evidence } = await findExplanation(context, { ahead, behind, baseline });
  if (outcome.kind === 'forbidden') return { ...evidence, ahead, behind, outcome };
  const { kind, run, extraCost, moves } = outcome;
  if (run.fault && run.ending === 'fault') throw run.fault;
  const { order, cost, lowerBound, status, tolerance } = run.solution;
  return {
    ...evidence,
    ahead,
    behind,
    outcome: { kind, order: Array.from(order), cost, lowerBound, status, tolerance, extraCost, moves },
  };
}

function checkedVertex({ problem }: QuestionContext, vertex: number): number {
  if (!editor.isVertex(problem, vertex)) throw new MethodRefused('There is no such vertex.');
  return vertex;
}

function anyOrder({ problem }: QuestionContext, { order }: { order: readonly number[] }): Order {
  if (Array.isArray(order) && editor.isOrderOf(problem, order)) return Int32Array.from(order);
  throw new MethodRefused('An order must have every vertex once.');
}

function feasibleOrder(context: QuestionContext, params: { order: readonly number[] }): Order {
  const order = anyOrder(context, params);
  if (!editor.isFeasibleOrder(context.problem, order))
    throw new MethodRefused('The order to start from breaks a rule.');
  return order;
}
