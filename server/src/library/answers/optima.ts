import { type OptimaRun, runOptima } from '../../analysis/optimaRun';
import type { Order } from '../../problem/problem';
import { optimaJson, type OptimaJson } from '../../result/json';
import { answerQuestion } from '../ask';
import { exactOptions, type QuestionContext } from '../context';
import type { ProblemSource } from '../data';
import type { OptimaSettings } from '../questions';
import { solverFor } from '../solving';

/** Lists the optimal orders. */
export function optima(problem: ProblemSource, settings: OptimaSettings = {}): Promise<OptimaJson> {
  return answerQuestion('optima', problem, settings, async (context, { names }, { max }) =>
    optimaJson(names, await findOptima(context, max)),
  );
}

/** @internal Up to `max` optimal orders. `proven` is one of them; without it, this solves first. */
export function findOptima(context: QuestionContext, max: number, proven?: Order): Promise<OptimaRun> {
  const { pool, problem, signal } = context;
  const options = exactOptions(context);
  return runOptima(problem, proven, context.timeLimit, {
    solve: solverFor(context),
    enumerate: (optimum, timeLimit, onOrder) =>
      pool.run('optima', { problem, optimum, max, options }, { timeLimit, signal }, onOrder),
  });
}
