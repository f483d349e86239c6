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
  readonly unique?: boolean;
  readonly quiet?: boolean;
}

export function addSolve(program: Command): void {
  const methods = METHODS.map(({ name, purpose }) => `  ${name.padEnd(13)}${purpose}`);
  addSolveOptions(program.command('solve').description('find the best order').argument('<file>', FILE_HELP))
    .option('--ballots', BALLOTS_HELP)
    .option('--unique', 'spend the rest of the time limit on whether the optimal order is unique')
    .addOption(
      new Option('-q, --quiet', 'print only the order, a name on each line').conflicts(['json', 'ballots', 'unique']),
    )
    .option('--json', JSON_HELP)
    .addHelpText('after', `\nMethods:\n${methods.join('\n')}`)
    .action((file: string, flags: Flags) => withSolver(file, flags, (session) => solve(session, flags)));
}

async function solve(session: Session, flags: Flags): Promise<void> {
  const { problem, pool } = session;
  const run = await session.watch((control) => pool.solve(problem, solveOptionsOf(flags), control));
  const { order, status } = run.solution;
  reportFaultOf(run);
  if (flags.json) {
    const unique = flags.unique && (await isUnique(session, run, flags));
    return printJson({ ...solutionJson(problem, run), unique, ...ballotsJson(problem, order, flags.ballots) });
  }
  if (flags.quiet) return print(Array.from(order, (vertex) => plainName(problem.names[vertex])));
  await print([...solutionLines(problem, run), ...ballotLines(problem, order, flags.ballots)]);
  if (status === 'optimal' && problem.size > 1) await print([uniquenessLine(await isUnique(session, run, flags))]);
}

/** Null when the order is not proven optimal, or the search for another was cut short. */
async function isUnique({ problem, pool, signal }: Session, run: SolveRun, flags: Flags): Promise<boolean | null> {
  if (run.solution.status !== 'optimal') return null;
  const timeLimit = Math.min(flags.unique ? Infinity : UNIQUENESS_SECONDS, flags.timeLimit - run.seconds);
  const question = { max: 1, optimum: run.solution.order };
  const limits = { timeLimit, signal, threads: flags.threads };
  const { complete, cutShort } = await pool.optima(problem, question, solveOptionsOf(flags), limits);
  if (complete) return true;
  return cutShort === 'cap' ? false : null;
}

function uniquenessLine(unique: boolean | null): string {
  if (unique === null) return 'The search for another optimal order was cut short; "fas optima" looks for longer.';
  return unique ? 'The optimal order is unique.' : 'The optimal order is not unique; "fas optima" lists the others.';
}
