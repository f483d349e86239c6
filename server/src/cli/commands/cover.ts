import { type Command, Option } from 'commander';
import type { CoverMethod } from '../../solver/coverAlone';
import { arcText, columns, ENDINGS, shortNumber } from '../layout';
import { addRunOptions, FILE_HELP, JSON_HELP, type RunFlags, wholeFrom } from '../options';
import { print, printJson } from '../output';
import { type Session, withSolver } from '../session';

const COVER_METHODS: readonly CoverMethod[] = ['exact', 'lp', 'packing', 'primal-dual', 'two-colour'];

interface Flags extends RunFlags {
  readonly method: CoverMethod;
  readonly maxCycle: number;
  readonly plain?: boolean;
}

export function addCover(program: Command): void {
  const command = program
    .command('cover')
    .description('solve the covering problem alone, without repair')
    .argument('<file>', FILE_HELP)
    .addOption(new Option('--method <method>', 'how to cover').choices(COVER_METHODS).default('exact'))
    .option('--max-cycle <c>', 'the longest cycle to cover', wholeFrom(2), 3)
    .option('--plain', 'let the precedences fix only their own pairs');
  addRunOptions(command)
    .option('--json', JSON_HELP)
    .action((file: string, flags: Flags) => withSolver(file, flags, (session) => cover(session, flags)));
}

async function cover({ problem, pool, watch }: Session, flags: Flags): Promise<void> {
  const { names } = problem;
  const { method, maxCycle, plain = false, epsilon, seed } = flags;
  const run = await watch((control) => pool.cover(problem, { method, maxCycle, plain, epsilon, seed }, control));
  const { value, lowerBound, arcs } = run.cover;
  if (flags.json) {
    const named = arcs.map((arc) => ({ from: names[arc.from], to: names[arc.to], value: arc.value }));
    return printJson({ value, lowerBound, ending: run.ending, arcs: named });
  }
  const rows = arcs.map((arc) => [shortNumber(arc.value), arcText(names, arc)]);
  await print([
    ...(rows.length > 0 ? ['Arcs paid for, with the share paid', ...columns(rows), ''] : []),
    `Cover of value ${shortNumber(value)}, with lower bound ${shortNumber(lowerBound)}.${ENDINGS[run.ending]}`,
  ]);
}
