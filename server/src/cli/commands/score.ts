import type { Command } from 'commander';
import { counted } from '../../language/report';
import { type DetailedScore, scoreInDetail } from '../../library/answers/score';
import type { ScoreSettings } from '../../library/questions';
import { namedArc } from '../../result/json';
import { ballotLines } from '../ballots';
import { load } from '../input';
import { arcText, MOST_SHOWN, plainName, section } from '../layout';
import { type CommonFlags, settingsIn } from '../options';
import { loadOrder } from '../orderFile';
import { printAnswer } from '../output';

export function defineScore(command: Command): void {
  command.action(async (file: string, orderFile: string, flags: CommonFlags & ScoreSettings) => {
    if (file === '-' && orderFile === '-') command.error('error: only one of the two files can be standard input');
    const input = await load(file, flags);
    const answer = await scoreInDetail(input, await loadOrder(orderFile, input), settingsIn(flags));
    await printAnswer(flags, answer.json, () => scoreLines(input.names, answer));
  });
}

function scoreLines(names: readonly string[], { json, ballots, brokenArcs }: DetailedScore): string[] {
  const { arcs, count } = brokenArcs(MOST_SHOWN);
  const rows = arcs.map((arc) => [arc.weight, arcText(namedArc(names, arc))]);
  const rules = json.broken.map(({ first, second }) => [`${plainName(first)} before ${plainName(second)}`]);
  return [
    ...section('Broken arcs, by weight', rows, count),
    ...section('Broken rules', rules),
    ...ballotLines(names, ballots, true),
    '',
    `Cost ${json.cost}. The order breaks ${rules.length === 0 ? 'no rule' : counted(rules.length, 'rule')}.`,
  ].slice(1);
}
