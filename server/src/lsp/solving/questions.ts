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
import { proofIn } from '../../result/proof';
import { MethodRefused } from '../../solver/types';
import { runInSlices } from '../slices';
import { CANCELLED } from './activities';
import { notify, type Solving } from './solving';

const MOST_BROKEN_RULES = 1_000;
/** In all optimal orders together, so that the answer stays a message of a sensible size. */
const MOST_LISTED_PLACES = 1_000_000;
const USUAL_RESAMPLES = 1_000;
const WEIGHTS_SECONDS = 10;

type Name = keyof ResultQuestions;

interface Answerer<Params, Value> {
  /** It may take as long as a solve. Stop or a new solve ends it with what it has, and a newer one cancels it. */
  readonly isLong?: boolean;
  /** It is short, but a newer one cancels it all the same. */
  readonly keepsNewestOnly?: boolean;
  /** Undefined only when it was cancelled. What it gives to `send` is sent as `fas/NAMEProgress`. */
  answer(context: QuestionContext, params: Params, send: (soFar: Value) => void): Value | Promise<Value | undefined>;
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
  ballots: { answer: (context, params) => editor.findBallots(context, anyOrder(context, params)) },
  weights: {
    answer: async ({ problem, signal }) => {
      const report = await editor.runTask('describeWeights', { problem }, { timeLimit: WEIGHTS_SECONDS, signal });
      return report ?? refuse(`The weights could not be checked within ${WEIGHTS_SECONDS} seconds.`);
    },
  },
  heatMap: {
    answer: (context, params) => {
      anyOrder(context, params);
      return runInSlices(editor.heatMapOf(context.problem, params), () => context.signal?.aborted === true);
    },
  },
  tangles: { answer: (context, params) => editor.findTangles(context, feasibleOrder(context, params)) },
  arcsOf: {
    keepsNewestOnly: true,
    answer: (context, { vertex, net }) => editor.findArcs(context, checkedVertex(context, vertex), net === true),
  },
};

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
  if (ahead === behind) refuse('Choose two different vertices.');
  const claimed = Number.isFinite(params.lowerBound) ? params.lowerBound : 0;
  const baseline = { order: feasibleOrder(context, params), lowerBound: claimed };
  const { outcome, ...evidence } = await findExplanation(context, { ahead, behind, baseline });
  const pair = { ...evidence, ahead, behind };
  if (outcome.kind === 'forbidden') return { ...pair, outcome };
  const { kind, run, extraCost, moves } = outcome;
  if (run.fault && run.ending === 'fault') throw run.fault;
  return {
    ...pair,
    outcome: { kind, order: Array.from(run.solution.order), ...proofIn(run.solution), extraCost, moves },
  };
}

function checkedVertex({ problem }: QuestionContext, vertex: number): number {
  return editor.isVertex(problem, vertex) ? vertex : refuse('There is no such vertex.');
}

function anyOrder({ problem }: QuestionContext, { order }: { order: readonly number[] }): Order {
  const isOrder = Array.isArray(order) && editor.isOrderOf(problem, order);
  return isOrder ? Int32Array.from(order) : refuse('An order must have every vertex once.');
}

function feasibleOrder(context: QuestionContext, params: { order: readonly number[] }): Order {
  const order = anyOrder(context, params);
  return editor.isFeasibleOrder(context.problem, order) ? order : refuse('The order to start from breaks a rule.');
}

function refuse(message: string): never {
  throw new MethodRefused(message);
}
