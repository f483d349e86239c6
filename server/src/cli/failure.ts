import { getSystemErrorMap } from 'node:util';
import { ImportError } from '../formats/importError';
import { findingOf, InputError, inputError, linesFor } from '../library/errors';
import { safeLines, tell } from './output';

export const EXIT = { done: 0, input: 1, usage: 2, fault: 3, gate: 4, interrupted: 130 } as const;

/** Turns a failure to read or write a file into an `InputError`, and leaves any other error as it is. */
export function asInputError(error: unknown, file: string, code: 'unreadable' | 'unwritable'): unknown {
  if (error instanceof ImportError) return new InputError([findingOf(file, error.diagnostic)]);
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  if (!cause) return error;
  return inputError(file, code, `Cannot ${code === 'unreadable' ? 'read' : 'write'} this file: ${cause}.`);
}

/** Prints the error on standard error, and sets the exit status. */
export function reportFailure(error: unknown): void {
  if (!(error instanceof InputError)) return reportFault(error);
  process.exitCode = EXIT.input;
  error.diagnostics.flatMap(linesFor).forEach(tell);
}

/** Ends the command when its output cannot be written. A closed pipe, as in `fas ... | head`, is no error. */
export function exitOnOutputError(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') reportFailure(asInputError(error, '<stdout>', 'unwritable'));
    process.exit();
  });
  process.stderr.on('error', () => undefined);
}

/** Something that is not the user's mistake. FAS_DEBUG adds the stack, for a bug report. */
export function reportFault(error: unknown): void {
  process.exitCode = EXIT.fault;
  tell(`fas: ${error instanceof Error ? error.message : String(error)}`);
  if (process.env.FAS_DEBUG && error instanceof Error) {
    process.stderr.write(`${safeLines(String('detail' in error ? error.detail : error.stack))}\n`);
  }
}
