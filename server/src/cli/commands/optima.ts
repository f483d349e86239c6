import type { Command } from 'commander';
import { quoteName } from '../../language/names';
import { counted } from '../../language/report';
import type { OptimaRun } from '../../workers/optimaRun';
import { DEFAULTS } from '../../workers/settings';
import { columns, plainName, section } from '../layout';
import { addSolveOptions, FILE_HELP, JSON_HELP, type SolveFlags, solveOptionsOf, wholeFrom } from '../options';
import { print, printJson } from '../output';
import { type Session, withSolver } from '../session';

interface Flags extends SolveFlags {
  readonly max: number;
}

export function addOptima(program: Command): void {
  const command = program
    .command('optima')
    .description('list the optimal orders')
    .argument('<file>', FILE_HELP)
    .option('--max <n>', 'the most orders to list', wholeFrom(1), DEFAULTS.maxOptima);
  addSolveOptions(command)
    .option('--json', JSON_HELP)
    .action((file: string, flags: Flags) => withSolver(file, flags, (session) => optima(session, flags)));
}

async function optima({ problem, pool, watch }: Session, flags: Flags): Promise<void> {
  const { names } = problem;
  const run = await watch((control) => pool.optima(problem, { max: flags.max }, solveOptionsOf(flags), control));
  const { cost, complete, cutShort, proven } = run;
  const orders = run.orders.map((order) => order.map((vertex) => names[vertex]));
  const places = run.orders[0].map((vertex) => ({
    name: names[vertex],
    first: run.places.first[vertex] + 1,
    last: run.places.last[vertex] + 1,
  }));
  if (flags.json) return printJson({ cost, orders, complete, proven, cutShort, places });
  const moving = places.filter(({ first, last }) => first < last);
  await print([
    proven ? 'Optimal orders' : 'Best order found',
    ...columns(orders.map((order, index) => [index + 1, order.map(quoteName).join(' > ')])),
    ...section(
      'Places that vary among them',
      moving.map(({ name, first, last }) => [first, 'to', last, plainName(name)]),
    ),
    '',
    verdictOf(run),
  ]);
}

function verdictOf({ cost, orders, complete, cutShort, proven }: OptimaRun): string {
  const found = `Cost ${cost}: ${counted(orders.length, 'optimal order')}`;
  const cause = {
    'time-limit': 'the time limit was reached',
    stopped: 'stopped by Ctrl-C',
    unproven: 'no proof was found',
  };
  if (complete) return orders.length === 1 ? `Cost ${cost}: the optimal order is unique.` : `${found}, and no others.`;
  if (cutShort === 'cap') return `${found}, and there are more; --max lists them.`;
  const why = cause[cutShort ?? 'unproven'];
  return proven ? `${found}, and there may be more: ${why}.` : `Cost ${cost} is not proven optimal: ${why}.`;
}
