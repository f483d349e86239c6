import { type ExplainQuestion, type ExplainRun, runExplain } from '../../analysis/explainRun';
import { describeChain } from '../../language/checkRules';
import { showName } from '../../language/names';
import { type ExplanationJson, resultJson } from '../../result/json';
import { answerQuestion } from '../ask';
import type { QuestionContext } from '../context';
import type { ProblemSource } from '../data';
import { inputError } from '../errors';
import type { Settings } from '../questions';
import { resultOf, solverFor } from '../solving';
import { VertexFinder } from '../vertexFinder';

/** The best order with `a` ahead of `b`, and how much more it costs. Rejects when the rules forbid it. */
export function explain(
  problem: ProblemSource,
  a: string,
  b: string,
  settings: Settings = {},
): Promise<ExplanationJson> {
  return answerQuestion('explain', problem, settings, async (context, input) => {
    const { names, reading } = input;
    const finder = new VertexFinder(input);
    const [ahead, behind] = [finder.get(a), finder.get(b)];
    if (ahead === behind) throw new RangeError('Expected two different vertices.');
    const { outcome, ...evidence } = await findExplanation(context, { ahead, behind });
    if (outcome.kind === 'forbidden') {
      const show = (vertex: number): string => showName(names[vertex]);
      const message = `No order has ${show(ahead)} ahead of ${show(behind)}: the rules say ${describeChain(outcome.chain, show)}.`;
      throw inputError(input.name, 'precedence-cycle', message);
    }
    const { run, baseline, extraCost, moves } = outcome;
    return {
      ...resultJson({ ...resultOf(context, run), reading }),
      extraCost,
      baseline: { cost: baseline.cost, status: baseline.status, tolerance: baseline.tolerance },
      evidence,
      moves: moves.map(({ vertex, from, to }) => ({ name: names[vertex], from: from + 1, to: to + 1 })),
    };
  });
}

/** @internal */
export function findExplanation(context: QuestionContext, question: ExplainQuestion): Promise<ExplainRun> {
  const { problem, timeLimit, epsilon } = context;
  return runExplain(problem, question, timeLimit, { solve: solverFor(context), epsilon });
}
