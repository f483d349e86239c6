/**
 * The questions that only the editor asks. Large ones run on another thread, so that the language server stays free.
 * Each gives undefined once its signal is aborted.
 */
import { reportOnBallots } from '../analysis/ballots';
import { arcsOf } from '../analysis/digest';
import type { Arc, Order } from '../problem/problem';
import type { ViolatedTriangle } from '../problem/triangle';
import type { BallotReport, WeightsReport } from '../result/answers';
import type { Tangles } from '../result/cuts';
import type { Listed } from '../result/types';
import { MethodRefused } from '../solver/types';
import type { TaskInput, TaskOutput } from '../workers/tasks';
import { pool, type QuestionContext } from './context';
import { isQuickToList } from './solving';

export { heatMapOf } from '../analysis/heatMap';
export { isFeasibleOrder, isOrderOf, isVertex, scoreOrder } from '../analysis/score';

const WEIGHTS_SECONDS = 10;
/** The menu of methods must open soon. A violation that takes longer to find is reported when the method is run. */
const TRIANGLE_SECONDS = 1;

export async function findTangles(
  { pool, problem, signal }: QuestionContext,
  order: Order,
): Promise<Tangles | undefined> {
  return (await pool.run('tangles', { problem, order }, { signal })).value;
}

export async function findBallotReport(context: QuestionContext, order: Order): Promise<BallotReport | undefined> {
  const { pool, asWritten: problem, signal } = context;
  if (isQuickToList(problem)) return reportOnBallots(problem, order);
  return (await pool.run('ballots', { problem, order }, { signal })).value;
}

export async function findArcsOf(
  context: QuestionContext,
  vertex: number,
  net: boolean,
): Promise<Listed<Arc> | undefined> {
  const { pool, problem, signal } = context;
  if (isQuickToList(problem)) return arcsOf(problem, vertex, net);
  return (await pool.run('arcsOf', { problem, vertex, net }, { signal })).value;
}

export async function findWeightsReport({ pool, problem, signal }: QuestionContext): Promise<WeightsReport> {
  const { value } = await pool.run('describeWeights', { problem }, { timeLimit: WEIGHTS_SECONDS, signal });
  if (!value) throw new MethodRefused(`The weights could not be checked within ${WEIGHTS_SECONDS} seconds.`);
  return value;
}

/** Also undefined when there is none, or none was found in time. */
export async function findViolation({ pool, problem, signal }: QuestionContext): Promise<ViolatedTriangle | undefined> {
  const { value } = await pool.run('violatedTriangle', { problem }, { timeLimit: TRIANGLE_SECONDS, signal });
  return value === 'stopped' ? undefined : value;
}

export async function importInBackground(
  file: TaskInput<'import'>,
  signal: AbortSignal,
): Promise<TaskOutput<'import'> | undefined> {
  return (await pool.run('import', file, { signal })).value;
}

export async function exportInBackground(
  file: TaskInput<'export'>,
  signal: AbortSignal,
): Promise<TaskOutput<'export'> | undefined> {
  return (await pool.run('export', file, { signal })).value;
}
