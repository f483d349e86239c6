import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import type { ReportSettings } from '../../index';
import { type SolvedProblem, solveThen } from '../../library/answers/solve';
import { RESULT_FORMATS, type ResultFormat } from '../../result/exports/choices';
import { tieCaveat } from '../../result/wording';
import { METHODS } from '../../solver/methods';
import { ballotLines } from '../ballots';
import { areSameFile } from '../input';
import { plainName } from '../layout';
import type { CommonFlags } from '../options';
import { print, printJson } from '../output';
import { save } from '../save';
import { solutionLines } from '../solution';
import { withSolver } from '../withSolver';

/** The search for a second optimal order starts once the result is printed, and delays only the prompt. */
const UNIQUENESS_SECONDS = 1;
const EXTENSIONS = RESULT_FORMATS.map((format) => `.${format}`).join(', ');

interface Flags extends CommonFlags, ReportSettings {
  readonly quiet?: boolean;
  readonly output?: string;
}

export function defineSolve(command: Command): void {
  const methods = METHODS.map(({ name, purpose }) => `  ${name.padEnd(13)}${purpose}`);
  command
    .addOption(
      new Option('-q, --quiet', 'print only the order, a name on each line').conflicts(['json', 'ballots', 'unique']),
    )
    .option('-o, --output <file>', `also write the result to this file: ${EXTENSIONS}`)
    .addHelpText('after', `\nMethods:\n${methods.join('\n')}`)
    .action(async (file: string, flags: Flags) => {
      const { cycles, resamples, output } = flags;
      const format = output === undefined ? undefined : await outputFormat(command, file, output);
      if (resamples && format !== 'html' && format !== 'md') {
        command.error('error: --resamples needs an .html or .md output; "fas places --resamples" prints the intervals');
      }
      const withChains = !!(cycles || output) || !(flags.json || flags.quiet);
      await withSolver(file, flags, (input, settings) =>
        solveThen(input, settings, withChains, async (solved) => {
          // A reader that closes the pipe ends the command, so the file comes first. If it fails, the order is not lost.
          try {
            if (output && format) await save(output, [await solved.exportAs(format)]);
          } finally {
            await show(solved, flags);
          }
        }),
      );
    });
}

async function outputFormat(command: Command, file: string, output: string): Promise<ResultFormat> {
  if (await areSameFile(file, output)) command.error('error: the output would overwrite the input');
  const format = RESULT_FORMATS.find((each) => `.${each}` === extname(output).toLowerCase());
  return format ?? command.error(`error: the output's extension is not one of ${EXTENSIONS}`);
}

async function show(solved: SolvedProblem, flags: Flags): Promise<void> {
  const { result } = solved;
  const { names, order, status } = result;
  if (flags.json) return printJson(await solved.json());
  if (flags.quiet) return print(order.map((vertex) => plainName(names[vertex])));
  const ballots = ballotLines(names, solved.ballots(), flags.ballots);
  await print([...solutionLines(result), ...ballots]);
  if (status !== 'optimal' || names.length <= 1) return;
  const { unique, tolerance } = await solved.uniqueness(flags.unique ? Infinity : UNIQUENESS_SECONDS);
  await print([uniquenessLine(unique) + tieCaveat(tolerance)]);
}

function uniquenessLine(unique: boolean | null): string {
  if (unique === null) return 'The search for another optimal order was cut short; "fas optima" looks for longer.';
  return unique
    ? 'The optimal order is unique.'
    : 'The optimal order is not unique; "fas optima" lists the others, and "fas places" shows who can move.';
}
