import { type Command, Option } from 'commander';
import { METHODS } from '../../solver/methods';
import type { SolveRun } from '../../workers/solveRun';
import { ballotLines, BALLOTS_HELP, ballotsJson } from '../ballots';
import { plainName } from '../layout';
import { addSolveOptions, FILE_HELP, JSON_HELP, type SolveFlags, solveOptionsOf } from '../options';
import { print, printJson } from '../output';
import { reportFaultOf, type Session, withSolver } from '../session';
import { solutionJson, solutionLines } from '../solution';

/** The result is on the screen by then, but the prompt is not back. */
const UNIQUENESS_SECONDS = 1;

interface Flags extends SolveFlags {
  readonly ballots?: boolean;
  readonly quiet?: boolean;
}

export function addSolve(program: Command): void {
  const methods = METHODS.map(({ name, purpose }) => `  ${name.padEnd(13)}${purpose}`);
  addSolveOptions(program.command('solve').description('find the best order').argument('<file>', FILE_HELP))
    .option('--ballots', BALLOTS_HELP)
    .addOption(new Option('-q, --quiet', 'print only the order, a name on each line').conflicts(['json', 'ballots']))
    .option('--json', JSON_HELP)
    .addHelpText('after', `\nMethods:\n${methods.join('\n')}`)
    .action((file: string, flags: Flags) => withSolver(file, flags, (session) => solve(session, flags)));
}

async function solve(session: Session, flags: Flags): Promise<void> {
  const { problem, pool } = session;
  const run = await session.watch((control) => pool.solve(problem, solveOptionsOf(flags), control));
  const { order, status } = run.solution;
  reportFaultOf(run);
  if (flags.json) return printJson({ ...solutionJson(problem, run), ...ballotsJson(problem, order, flags.ballots) });
  if (flags.quiet) return print(Array.from(order, (vertex) => plainName(problem.names[vertex])));
  await print([...solutionLines(problem, run), ...ballotLines(problem, order, flags.ballots)]);
  if (status === 'optimal' && problem.size > 1) await print([await uniqueness(session, run, flags)]);
}

async function uniqueness({ problem, pool, signal }: Session, run: SolveRun, flags: Flags): Promise<string> {
  const timeLimit = Math.min(UNIQUENESS_SECONDS, flags.timeLimit - run.seconds);
  const question = { max: 1, optimum: run.solution.order };
  const { complete, cutShort } = await pool.optima(problem, question, solveOptionsOf(flags), { timeLimit, signal });
  if (complete) return 'The optimal order is unique.';
  if (cutShort === 'cap') return 'The optimal order is not unique; "fas optima" lists the others.';
  return 'The search for another optimal order was cut short; "fas optima" looks for longer.';
}
