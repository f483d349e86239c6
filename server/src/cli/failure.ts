import { getSystemErrorMap } from 'node:util';
import { ImportError } from '../formats/importError';
import type { Diagnostic, Severity } from '../language/diagnostic';
import { printJson, safeLines, tell } from './output';

export const EXIT = { done: 0, input: 1, usage: 2, fault: 3, interrupted: 130 } as const;

/** A diagnostic as it is printed: in a file, and counted from 1. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

export function findingOf(file: string, { span, severity, code, message }: Diagnostic): Finding {
  return { file, line: span.line + 1, column: span.start + 1, severity, code, message };
}

export function lineFor({ file, line, column, severity, code, message }: Finding): string {
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

/** The command cannot be done with this input. */
export class Refusal extends Error {
  constructor(readonly findings: readonly Finding[]) {
    super('The input was refused.');
  }
}

/** A refusal that has no place of its own in the file. */
export function refusalOf(file: string, code: string, message: string): Refusal {
  return new Refusal([{ file, line: 1, column: 1, severity: 'error', code, message }]);
}

/** Turns a failure to read or write a file into a refusal, and leaves any other error as it is. */
export function asRefusal(error: unknown, file: string, code: 'unreadable' | 'unwritable'): unknown {
  if (error instanceof ImportError) return new Refusal([findingOf(file, error.diagnostic)]);
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  if (!cause) return error;
  return refusalOf(file, code, `Cannot ${code === 'unreadable' ? 'read' : 'write'} this file: ${cause}.`);
}

export async function reportRefusal({ findings }: Refusal, asJson: boolean): Promise<void> {
  process.exitCode = EXIT.input;
  for (const finding of findings) tell(lineFor(finding));
  if (asJson) await printJson({ diagnostics: findings });
}

/** Something that is not the user's mistake. FAS_DEBUG adds the stack, for a bug report. */
export function reportFault(error: unknown): void {
  process.exitCode = EXIT.fault;
  tell(`fas: ${error instanceof Error ? error.message : String(error)}`);
  if (process.env.FAS_DEBUG && error instanceof Error) {
    process.stderr.write(`${safeLines(String('detail' in error ? error.detail : error.stack))}\n`);
  }
}
