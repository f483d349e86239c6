import { costOf, feedbackArcs } from '../../problem/cost';
import type { Problem } from '../../problem/problem';
import type { CoverJson } from '../../result/json';
import type { CoverResult } from '../../solver/coverAlone';
import { anyFeasibleOrder } from '../../workers/bestOrders';
import { answerQuestion } from '../ask';
import type { ProblemSource } from '../data';
import type { CoverSettings } from '../questions';

/** Solves the covering problem alone, without repair. */
export function cover(given: ProblemSource, settings: CoverSettings = {}): Promise<CoverJson> {
  return answerQuestion('cover', given, settings, async (context, { names }, { method, maxCycle, plain }) => {
    const { pool, problem, epsilon, seed } = context;
    const options = { method, maxCycle, plain, epsilon, seed };
    const { value: found, ending } = await pool.run('cover', { problem, options }, context);
    const { value, lowerBound, arcs } = found ?? anyCover(problem);
    const named = arcs.map((arc) => ({ from: names[arc.from], to: names[arc.to], value: arc.value }));
    return { value, lowerBound, ending, arcs: named };
  });
}

/** For a thread that had to be ended: the arcs that any order breaks are a cover. */
function anyCover(problem: Problem): CoverResult {
  const order = anyFeasibleOrder(problem);
  const arcs = feedbackArcs(problem, order, Infinity).arcs.map(({ from, to }) => ({ from, to, value: 1 }));
  return { value: costOf(problem, order), lowerBound: 0, arcs };
}
