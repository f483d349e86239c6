import type { Command } from 'commander';
import type { ScoreSettings } from '../../index';
import { counted } from '../../language/report';
import { type DetailedScore, scoreInDetail } from '../../library/answers/score';
import { ballotLines } from '../ballots';
import { load } from '../input';
import { MOST_SHOWN, plainName, section } from '../layout';
import { type CommonFlags, settingsIn } from '../options';
import { loadOrder } from '../orderFile';
import { printAnswer } from '../output';
import { brokenArcLines } from '../solution';

export function defineScore(command: Command): void {
  command.action(async (file: string, orderFile: string, flags: CommonFlags & ScoreSettings) => {
    if (file === '-' && orderFile === '-') command.error('error: only one of the two files can be standard input');
    const input = await load(file, flags);
    const answer = await scoreInDetail(input, await loadOrder(orderFile, input), settingsIn(flags));
    await printAnswer(flags, answer.json, () => scoreLines(input.names, answer));
  });
}

function scoreLines(
  names: readonly string[],
  { json: { cost, broken }, ballots, brokenArcs }: DetailedScore,
): string[] {
  const rules = broken.map(({ first, second }) => [`${plainName(first)} before ${plainName(second)}`]);
  return [
    ...brokenArcLines({ names, brokenArcs: brokenArcs(MOST_SHOWN) }),
    ...section('Broken rules', rules),
    ...ballotLines(names, ballots, true),
    '',
    `Cost ${cost}. The order breaks ${rules.length === 0 ? 'no rule' : counted(rules.length, 'rule')}.`,
  ].slice(1);
}
