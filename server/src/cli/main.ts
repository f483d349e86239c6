import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { InputError } from '../index';
import { type QuestionName, QUESTIONS } from '../library/questions';
import { defineCheck } from './commands/check';
import { defineCompare } from './commands/compare';
import { defineConvert } from './commands/convert';
import { defineCover } from './commands/cover';
import { defineCuts } from './commands/cuts';
import { defineExplain } from './commands/explain';
import { defineFormat } from './commands/format';
import { defineLsp } from './commands/lsp';
import { defineOptima } from './commands/optima';
import { definePlaces } from './commands/places';
import { defineScore } from './commands/score';
import { defineSolve } from './commands/solve';
import { EXIT, exitOnOutputError, reportFailure } from './failure';
import { describeQuestion } from './options';
import { printJson, safeLines } from './output';

/** Each gives its command an action. A question's command has its help and flags already, from `QUESTIONS`. */
const COMMANDS: Record<QuestionName | 'check' | 'convert' | 'format' | 'lsp', (command: Command) => void> = {
  solve: defineSolve,
  check: defineCheck,
  cover: defineCover,
  explain: defineExplain,
  optima: defineOptima,
  places: definePlaces,
  compare: defineCompare,
  score: defineScore,
  cuts: defineCuts,
  convert: defineConvert,
  format: defineFormat,
  lsp: defineLsp,
};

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
  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === process.argv[2]);
  for (const [name, define] of named.length > 0 ? named : all) {
    const command = program.command(name);
    define(name in QUESTIONS ? describeQuestion(command, name as QuestionName) : command);
  }
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
    else reportFailure(error);
    if (wantsJson && error instanceof InputError)
      await printJson({
        diagnostics: error.diagnostics,
        ...(error.readings.length > 0 && { readings: error.readings }),
      });
  }
}

exitOnOutputError();
void main();
