import { reportOnBallots } from '../../analysis/ballots';
import { scoreOrder } from '../../analysis/score';
import { feedbackArcs } from '../../problem/cost';
import type { Arc } from '../../problem/problem';
import type { BallotReport } from '../../result/answers';
import { ballotsJson, type ScoreJson } from '../../result/json';
import { answerQuestion } from '../ask';
import type { ProblemSource } from '../data';
import type { ScoreSettings } from '../questions';
import { orderOfNames } from '../vertexFinder';

/** What an order of all the vertices costs, and the rules that it breaks. */
export async function score(
  problem: ProblemSource,
  order: readonly string[],
  settings: ScoreSettings = {},
): Promise<ScoreJson> {
  return (await scoreInDetail(problem, order, settings)).json;
}

/** @internal With what the command's text shows besides. */
export interface DetailedScore {
  readonly json: ScoreJson;
  readonly ballots: BallotReport | undefined;
  brokenArcs(most: number): { arcs: Arc[]; count: number };
}

/** @internal */
export function scoreInDetail(
  given: ProblemSource,
  named: readonly string[],
  settings: ScoreSettings,
): Promise<DetailedScore> {
  return answerQuestion('score', given, settings, async ({ problem, asWritten }, input, wanted) => {
    const { names } = input;
    const order = orderOfNames(input, named);
    const { cost, broken } = scoreOrder(problem, order);
    const ballots = wanted.ballots && problem.ballots.length > 0 ? reportOnBallots(asWritten, order) : undefined;
    const rules = broken.map(({ first, second }) => ({ first: names[first], second: names[second] }));
    const json = { cost, broken: rules, ...(ballots && ballotsJson(names, ballots, true)) };
    return { json, ballots, brokenArcs: (most) => feedbackArcs(problem, order, most) };
  });
}
