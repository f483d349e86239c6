import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import { type Detail, isUnique, solveForDetail } from '../../library/solve';
import { RESULT_FORMATS, type ResultFormat } from '../../result/exports/choices';
import { resultJson } from '../../result/json';
import { tieCaveat } from '../../result/wording';
import { METHODS } from '../../solver/methods';
import { ballotLines, BALLOTS_HELP } from '../ballots';
import { areSameFile } from '../input';
import { plainName } from '../layout';
import { addSolveOptions, FILE_HELP, JSON_HELP, numberOption, type SolveFlags } from '../options';
import { print, printJson } from '../output';
import { save } from '../save';
import { withSolver } from '../session';
import { solutionLines } from '../solution';

/** The result is on the screen by then, but the prompt is not back. */
const UNIQUENESS_SECONDS = 1;
const EXTENSIONS = RESULT_FORMATS.map((format) => `.${format}`).join(', ');

interface Flags extends SolveFlags {
  readonly ballots?: boolean;
  readonly cycles?: boolean;
  readonly resamples?: number;
  readonly unique?: boolean;
  readonly quiet?: boolean;
  readonly output?: string;
}

export function addSolve(program: Command): void {
  const methods = METHODS.map(({ name, purpose }) => `  ${name.padEnd(13)}${purpose}`);
  const command = program.command('solve').description('find the best order').argument('<file>', FILE_HELP);
  addSolveOptions(command)
    .option('--ballots', BALLOTS_HELP)
    .option('--cycles', 'add to the JSON the cycle that forces each overruled majority')
    .option('--unique', 'spend the rest of the time limit on whether the optimal order is unique')
    .addOption(
      new Option('-q, --quiet', 'print only the order, a name on each line').conflicts(['json', 'ballots', 'unique']),
    )
    .option('--json', JSON_HELP)
    .option('-o, --output <file>', `also write the result to this file: ${EXTENSIONS}`)
    .addOption(
      numberOption('resamples', '--resamples <n>', 'add intervals to an .html or .md output').default(undefined),
    )
    .addHelpText('after', `\nMethods:\n${methods.join('\n')}`)
    .action(async (file: string, flags: Flags) => {
      const { method, ballots, cycles, unique, resamples, output } = flags;
      const format = output === undefined ? undefined : await outputFormat(command, file, output);
      if (resamples && format !== 'html' && format !== 'md') {
        command.error('error: --resamples needs an .html or .md output; "fas places --resamples" prints the intervals');
      }
      await withSolver(file, flags, async ({ input, watch }) => {
        const withChains = !!(cycles || output) || !(flags.json || flags.quiet);
        const detail = await watch((settings) =>
          solveForDetail(input, { ...settings, method, ballots, cycles, unique, resamples }, withChains),
        );
        // A reader that closes the pipe ends the command, so the file comes first. If it fails, the order is not lost.
        try {
          if (output && format) await save(output, [await detail.exportAs(format)]);
        } finally {
          await show(detail, flags);
        }
      });
    });
}

async function outputFormat(command: Command, file: string, output: string): Promise<ResultFormat> {
  if (await areSameFile(file, output)) command.error('error: the output would overwrite the input');
  const format = RESULT_FORMATS.find((each) => `.${each}` === extname(output).toLowerCase());
  return format ?? command.error(`error: the output's extension is not one of ${EXTENSIONS}`);
}

async function show(detail: Detail, flags: Flags): Promise<void> {
  const { result } = detail;
  const { names, order, status } = result;
  if (flags.json) return printJson(await detail.json());
  if (flags.quiet) return print(order.map((vertex) => plainName(names[vertex])));
  const ballots = ballotLines(names, await detail.ballots(), flags.ballots);
  await print([...solutionLines(result, resultJson(result)), ...ballots]);
  if (status !== 'optimal' || names.length <= 1) return;
  const optima = await detail.optima(1, flags.unique ? Infinity : UNIQUENESS_SECONDS);
  await print([uniquenessLine(isUnique(optima)) + tieCaveat(optima?.tolerance ?? 0)]);
}

function uniquenessLine(unique: boolean | null): string {
  if (unique === null) return 'The search for another optimal order was cut short; "fas optima" looks for longer.';
  return unique
    ? 'The optimal order is unique.'
    : 'The optimal order is not unique; "fas optima" lists the others, and "fas places" shows who can move.';
}
