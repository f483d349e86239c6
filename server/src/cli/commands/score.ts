import type { Command } from 'commander';
import { reportOnBallots } from '../../analysis/ballots';
import { scoreOrder } from '../../analysis/score';
import { score } from '../../index';
import { counted } from '../../language/report';
import { feedbackArcs } from '../../problem/cost';
import { ballotLines, BALLOTS_HELP } from '../ballots';
import { load } from '../input';
import { MOST_SHOWN, plainName, section } from '../layout';
import { type CommonFlags, FILE_HELP, JSON_HELP } from '../options';
import { addReadOptions } from '../readOptions';
import { loadOrder } from '../orderFile';
import { print, printJson } from '../output';
import { brokenArcLines } from '../solution';

interface Flags extends CommonFlags {
  readonly ballots?: boolean;
}

export function addScore(program: Command): void {
  const command = program
    .command('score')
    .description('print the cost of your own order, and the rules that it breaks')
    .argument('<file>', FILE_HELP)
    .argument('<order>', 'a file with a name on each line, or - for standard input');
  addReadOptions(command)
    .option('--ballots', BALLOTS_HELP)
    .option('--json', JSON_HELP)
    .action((file: string, orderFile: string, flags: Flags) => {
      if (file === '-' && orderFile === '-') command.error('error: only one of the two files can be standard input');
      return show(file, orderFile, flags);
    });
}

async function show(file: string, orderFile: string, flags: Flags): Promise<void> {
  const input = await load(file, flags);
  const { problem, names } = input;
  const order = await loadOrder(orderFile, input);
  if (flags.json) {
    const named = Array.from(order, (vertex) => names[vertex]);
    return printJson(await score(input, named, { ballots: flags.ballots }));
  }
  const { cost, broken: rules } = scoreOrder(problem, order);
  const { arcs: items, count } = feedbackArcs(problem, order, MOST_SHOWN);
  const ballots = flags.ballots && problem.ballots.length > 0 ? reportOnBallots(problem, order) : undefined;
  const lines = [
    ...brokenArcLines({ names, brokenArcs: { items, count } }),
    ...section(
      'Broken rules',
      rules.map(({ first, second }) => [`${plainName(names[first])} before ${plainName(names[second])}`]),
    ),
    ...ballotLines(names, ballots, true),
    '',
    `Cost ${cost}. The order breaks ${rules.length === 0 ? 'no rule' : counted(rules.length, 'rule')}.`,
  ];
  await print(lines.slice(1));
}
