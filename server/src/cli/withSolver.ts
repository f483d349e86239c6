import { statSync } from 'node:fs';
import type { Command } from 'commander';
import type { Input, Settings } from '../index';
import { pool } from '../library/context';
import { preferThisThread } from '../library/oneShot';
import { reportFault } from './failure';
import { load } from './input';
import { interruptibly } from './interrupt';
import { type CommonFlags, settingsIn } from './options';
import { printAnswer, tell } from './output';
import { progressLine } from './progress';

/** A file of this size seldom needs a thread. */
const MOST_SMALL_BYTES = 64_000;

/**
 * Reads a file, does the work, and leaves no thread behind. The work gets the flags as settings for the library, with
 * Ctrl-C and the progress line added. A large file is read while the solver's thread starts.
 */
export async function withSolver<Flags extends CommonFlags, Result>(
  file: string,
  flags: Flags,
  work: (input: Input, settings: Flags & Pick<Settings, 'signal'>) => Promise<Result>,
): Promise<Result> {
  preferThisThread();
  if (!isSmallFile(file)) pool.warmUp();
  const onProgress: Settings['onProgress'] = process.stderr.isTTY ? (now) => progressLine.show(now) : undefined;
  try {
    const input = await load(file, flags);
    return await interruptibly((signal) => work(input, { ...settingsIn(flags), signal, onProgress, onFault }));
  } finally {
    progressLine.clear();
    await pool.close();
  }
}

/** Defines a command that asks one function of the library, and prints the answer as JSON or as these lines. */
export function commandFor<Answer extends object>(
  ask: (input: Input, settings: object) => Promise<Answer>,
  linesOf: (answer: Answer) => string[],
): (command: Command) => void {
  return (command) =>
    command.action(async (file: string, flags: CommonFlags) => {
      const answer = await withSolver(file, flags, ask);
      await printAnswer(flags, answer, () => linesOf(answer));
    });
}

function isSmallFile(file: string): boolean {
  try {
    return file === '-' || statSync(file).size <= MOST_SMALL_BYTES;
  } catch {
    return true;
  }
}

/** The order is printed all the same, but a solve that a fault ended is not a success. */
function onFault(fault: Error, isFatal: boolean): void {
  if (isFatal) reportFault(fault);
  else tell(`fas: A helper thread was lost, and the solve went on without it. ${fault.message}`);
}
