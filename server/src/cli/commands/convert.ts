import { type Command, Option } from 'commander';
import { formatByName, type Target, TARGETS } from '../../formats/catalog';
import { convert, type Input, solve } from '../../index';
import { SOLVER_SETTINGS } from '../../library/questions';
import { areSameFile, load } from '../input';
import { addSettings, type CommonFlags, FILE_HELP } from '../options';
import { tell } from '../output';
import { save } from '../save';
import { withSolver } from '../withSolver';

interface Flags extends CommonFlags {
  readonly to?: Target;
  readonly output?: string;
}

export function defineConvert(command: Command): void {
  command
    .description('print a file in another format')
    .argument('<file>', FILE_HELP)
    .addOption(new Option('--to <format>', "by default the output's extension, or else fas").choices(TARGETS))
    .option('-o, --output <file>', 'write this file, whole or not at all')
    .option('--json', 'if the input is refused, print its diagnostics as JSON')
    .optionsGroup('Solving, to mark the broken arcs in dot:');
  addSettings(command, SOLVER_SETTINGS).action(async (file: string, flags: Flags) => {
    const { output = '-' } = flags;
    if (await areSameFile(file, output)) command.error('error: the output would overwrite the input');
    const to = flags.to ?? targetByName(output);
    if (!to) return command.error(`error: the output's extension is not one of ${TARGETS.join(', ')}; add --to`);
    const { input, order } = to === 'dot' ? await solved(file, flags) : { input: await load(file, flags) };
    await save(output, convert(input, to, { order }));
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

function solved(file: string, flags: Flags): Promise<{ input: Input; order: readonly string[] }> {
  return withSolver(file, flags, async (input, settings) => {
    const { order, status, cost } = await solve(input, settings);
    if (status !== 'optimal') tell(`fas: The marks are for an order of cost ${cost}, which is not proven optimal.`);
    return { input, order };
  });
}
