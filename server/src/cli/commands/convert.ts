import { stat } from 'node:fs/promises';
import { type Command, Option } from 'commander';
import { formatByName } from '../../formats/detect';
import { ExportRefused, type Target, TARGETS } from '../../formats/types';
import { writeProblem } from '../../formats/write';
import type { Order } from '../../problem/problem';
import { refusalOf } from '../failure';
import { type Input, labelOf, load } from '../input';
import { addSolveOptions, FILE_HELP, type SolveFlags, solveOptionsOf } from '../options';
import { tell } from '../output';
import { save } from '../save';
import { reportFaultOf, withSolver } from '../session';

interface Flags extends SolveFlags {
  readonly to?: Target;
  readonly output?: string;
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('print a file in another format')
    .argument('<file>', FILE_HELP)
    .addOption(new Option('--to <format>', "by default the output's extension, or else fas").choices(TARGETS))
    .option('-o, --output <file>', 'write this file, whole or not at all')
    .option('--json', 'if the input is refused, print its diagnostics as JSON')
    .optionsGroup('Solving, to mark the broken arcs in dot:');
  addSolveOptions(command).action(async (file: string, flags: Flags) => {
    const { output = '-' } = flags;
    if (await areSameFile(file, output)) command.error('error: the output would overwrite the input');
    const to = flags.to ?? targetByName(output);
    if (!to) return command.error(`error: the output's extension is not one of ${TARGETS.join(', ')}; add --to`);
    const { problem, comments, order }: Input & { order?: Order } =
      to === 'dot' ? await solved(file, flags) : await load(file, flags);
    try {
      await save(output, writeProblem(problem, to, order, comments));
    } catch (error) {
      throw error instanceof ExportRefused ? refusalOf(labelOf(file), 'export', error.message) : error;
    }
  });
}

/** Undefined for the name of a format that is only read, since such a file would not open again. */
function targetByName(output: string): Target | undefined {
  const name = output.toLowerCase();
  const named = TARGETS.find((target) => name.endsWith(`.${target}`));
  const format = formatByName(name);
  if (named || !format) return named ?? 'fas';
  return format === 'dot' ? format : undefined;
}

async function areSameFile(...paths: [string, string]): Promise<boolean> {
  if (paths.includes('-')) return false;
  const [one, other] = await Promise.all(paths.map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  return one !== undefined && one.isFile() && one.ino === other?.ino && one.dev === other.dev;
}

function solved(file: string, flags: Flags): Promise<Input & { order: Order }> {
  return withSolver(file, flags, async ({ problem, comments, pool, watch }) => {
    const run = await watch((control) => pool.solve(problem, solveOptionsOf(flags), control));
    const { order, status, cost } = run.solution;
    reportFaultOf(run);
    if (status !== 'optimal') tell(`fas: The marks are for an order of cost ${cost}, which is not proven optimal.`);
    return { problem, comments, order };
  });
}
