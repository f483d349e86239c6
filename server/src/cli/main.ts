import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { InputError } from '../index';
import { addCheck } from './commands/check';
import { addCompare } from './commands/compare';
import { addConvert } from './commands/convert';
import { addCover } from './commands/cover';
import { addCuts } from './commands/cuts';
import { addExplain } from './commands/explain';
import { addFormat } from './commands/format';
import { addLsp } from './commands/lsp';
import { addOptima } from './commands/optima';
import { addPlaces } from './commands/places';
import { addScore } from './commands/score';
import { addSolve } from './commands/solve';
import { EXIT, exitOnOutputError, reportFailure } from './failure';
import { printJson, safeLines } from './output';

const COMMANDS = new Map([
  ['solve', addSolve],
  ['check', addCheck],
  ['cover', addCover],
  ['explain', addExplain],
  ['optima', addOptima],
  ['places', addPlaces],
  ['compare', addCompare],
  ['score', addScore],
  ['cuts', addCuts],
  ['convert', addConvert],
  ['format', addFormat],
  ['lsp', addLsp],
]);

const EXAMPLES = `
Examples:
  fas solve jury.fas
  fas solve election.soi --time-limit 5 --json
  fas convert marks.csv --shape scores > marks.fas
  fas explain jury.fas Ferry Salt
  fas places season.csv --resamples 1000
  fas cuts imports.json --max-cost 0`;

async function main(): Promise<void> {
  let wantsJson = false;
  const program = new Command('fas')
    .description('Finds the best order from conflicting rankings, results, dependencies or job priorities.')
    .version(version)
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Add --help for the usage.')
    .configureOutput({ outputError: (text, write) => write(safeLines(text)) })
    .exitOverride()
    .hook('preAction', (_, command) => void (wantsJson = command.opts().json === true));
  // Setting up the options of all commands takes as long as a small solve.
  const named = COMMANDS.get(process.argv[2]);
  for (const add of named ? [named] : COMMANDS.values()) add(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
    else reportFailure(error);
    if (wantsJson && error instanceof InputError) await printJson({ diagnostics: error.diagnostics });
  }
}

exitOnOutputError();
void main();
