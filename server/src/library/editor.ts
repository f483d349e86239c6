/** What only the editor asks. Long work runs on another thread, so that the language server stays free. */
import { reportOnBallots } from '../analysis/ballots';
import { arcsOf } from '../analysis/digest';
import type { Arc, Order } from '../problem/problem';
import type { BallotReport } from '../result/answers';
import type { Tangles } from '../result/cuts';
import type { Listed } from '../result/types';
import type { Limits } from '../workers/deadline';
import type { TaskInput, TaskName, TaskOutput } from '../workers/tasks';
import { pool, type QuestionContext } from './context';
import { isQuickToList } from './solving';

export { outlineOf } from '../analysis/digest';
export { heatMapOf } from '../analysis/heatMap';
export { isFeasibleOrder, isOrderOf, isVertex, scoreOrder } from '../analysis/score';

/** Runs one of the threads' tasks. Undefined when it was cancelled, or out of time. */
export async function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  limits: Limits,
): Promise<TaskOutput<Name> | undefined> {
  return (await pool.run(name, input, limits)).value;
}

export async function findBallots(context: QuestionContext, order: Order): Promise<BallotReport | undefined> {
  const { asWritten: problem, signal } = context;
  return isQuickToList(problem) ? reportOnBallots(problem, order) : runTask('ballots', { problem, order }, { signal });
}

export async function findArcs(
  context: QuestionContext,
  vertex: number,
  net = false,
): Promise<Listed<Arc> | undefined> {
  const { problem, signal } = context;
  if (isQuickToList(problem)) return arcsOf(problem, vertex, net);
  return runTask('arcsOf', { problem, vertex, net }, { signal });
}

export function findTangles({ problem, signal }: QuestionContext, order: Order): Promise<Tangles | undefined> {
  return runTask('tangles', { problem, order }, { signal });
}
