import type { OfferedReading } from '../formats/types';
import type { Diagnostic, Severity } from '../language/diagnostic';

/** A diagnostic in a file, with lines and columns counted from 1. */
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

/** A message may go on with a list. Those lines are indented, so that none can pass for a diagnostic. */
export function linesFor({ file, line, column, severity, code, message }: Finding): string[] {
  const [first, ...rest] = message.split('\n');
  return [`${file}:${line}:${column}: ${severity}: ${first} [${code}]`, ...rest.map((text) => `  ${text.trimStart()}`)];
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

/** The input has errors, or what was asked cannot be done with it. The message is that of the first error. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /** `readings` are the ways to read a table that would get past the errors, likeliest first. */
  constructor(
    readonly diagnostics: readonly Finding[],
    readonly readings: readonly OfferedReading[] = [],
  ) {
    super(diagnostics.filter(isError).slice(0, 1).flatMap(linesFor).join('\n'));
  }
}

/** An error that has no place of its own in the file. */
export function inputError(file: string, code: string, message: string): InputError {
  return new InputError([{ file, line: 1, column: 1, severity: 'error', code, message }]);
}
