import type { Command } from 'commander';
import { explain, type ExplanationJson } from '../../index';
import { counted } from '../../language/report';
import { VertexFinder } from '../../library/vertexFinder';
import type { Evidence } from '../../result/answers';
import { within } from '../../result/wording';
import { ENDINGS, plainName, section } from '../layout';
import type { CommonFlags } from '../options';
import { printAnswer } from '../output';
import { orderLines } from '../solution';
import { withSolver } from '../withSolver';

export function defineExplain(command: Command): void {
  command.action((file: string, a: string, b: string, flags: CommonFlags) =>
    withSolver(file, flags, async (input, settings) => {
      const finder = new VertexFinder(input);
      const [ahead, behind] = [a, b].map((text) => input.names[finder.get(text)]);
      if (ahead === behind) command.error('error: A and B must be two different vertices');
      const answer = await explain(input, ahead, behind, settings);
      await printAnswer(flags, answer, () => explanationLines(answer, plainName(ahead), plainName(behind)));
    }),
  );
}

function explanationLines(answer: ExplanationJson, a: string, b: string): string[] {
  const { cost, status, ending, baseline, extraCost, evidence, moves } = answer;
  const isExact = baseline.status === 'optimal' && status === 'optimal';
  const moveRows = moves.map(({ name, from, to }) => [from, 'to', to, plainName(name)]);
  const best = isExact ? 'the best order' : 'the best order found';
  const comparison =
    extraCost === 0 ? `no more than ${best}` : `${extraCost} more than ${best}, which costs ${baseline.cost}`;
  return [
    ...orderLines(answer),
    ...section(`Places that differ from ${best}`, moveRows),
    '',
    `For ${a} ahead of ${b}: ${evidenceText(evidence.forAhead)}.`,
    `For ${b} ahead of ${a}: ${evidenceText(evidence.forBehind)}.`,
    `With ${a} ahead of ${b} the cost is ${cost}: ${comparison}.`,
    `${isExact ? `Both costs are proven${within(answer.tolerance)}.` : 'The difference is not proven.'}${ENDINGS[ending]}`,
  ];
}

function evidenceText({ arcs, ballots, jobs }: Evidence): string {
  const parts = [
    ...(arcs > 0 ? [`arcs of weight ${arcs}`] : []),
    ...(ballots > 0 ? [counted(ballots, 'voter')] : []),
    ...(jobs > 0 ? [`a wait that costs ${jobs}`] : []),
  ];
  return parts.join(' and ') || 'nothing direct';
}
