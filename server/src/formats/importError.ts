import type { Diagnostic, DiagnosticCode, Span } from '../language/diagnostic';
import { formatCount } from '../language/report';
import { LIMITS } from '../problem/limits';
import { FILE_START } from './text/fields';

/** Ends the reading of a line or a file. `readProblem` turns it into a diagnostic. */
export class ImportError extends Error {
  readonly diagnostic: Diagnostic;

  /** `unknownText` is that of a cell which `--value` could give a meaning. */
  constructor(
    { line, start, end }: Span,
    code: DiagnosticCode,
    message: string,
    readonly unknownText?: string,
  ) {
    super(message);
    this.diagnostic = { span: { line, start, end }, severity: 'error', code, message };
  }
}

export function tooLarge(span: Span, limit: number, what: string): ImportError {
  return new ImportError(span, 'too-large', `This is past the limit of ${formatCount(limit)} ${what}.`);
}

/** `finding` is what shows that edges have no direction. */
export function undirected(span: Span, finding: string): ImportError {
  return new ImportError(span, 'syntax', `${finding}. Edges without a direction say nothing about order.`);
}

export function checkFileLength(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new ImportError(FILE_START, 'too-large', `This is past the limit of ${LIMITS.fileBytes / 1e6} MB in a file.`);
}
