import { comparisonOf } from '../../analysis/compare/opinions';
import type { Order } from '../../problem/problem';
import type { Comparison, Opinion } from '../../result/answers';
import { comparisonJson, type ComparisonJson } from '../../result/comparison';
import { answerQuestion } from '../ask';
import type { QuestionContext } from '../context';
import type { ProblemSource } from '../data';
import type { Settings } from '../questions';
import { findResult } from '../solving';

/** The best order beside those of Borda, Copeland, Schulze, ranked pairs and Bradley-Terry, each with its cost. */
export function compare(problem: ProblemSource, settings: Settings = {}): Promise<ComparisonJson> {
  return answerQuestion('compare', problem, settings, async (context) => {
    // They run at the same time, so that a solve which takes the whole time limit leaves the other methods theirs.
    const result = findResult(context);
    const best = result.then(({ order }) => Int32Array.from(order));
    const comparison = await findComparison(context, best);
    return comparisonJson(await result, comparison);
  });
}

/** @internal */
export async function findComparison(context: QuestionContext, best: Order | Promise<Order>): Promise<Comparison> {
  const { pool, problem } = context;
  const opinions: Opinion[] = [];
  const running = pool.run('opinions', { problem }, context, (opinion) => opinions.push(opinion));
  const [order, { ending }] = await Promise.all([best, running]);
  return comparisonOf(problem, order, opinions, ending === 'stopped');
}
