import type { DiagnosticCode, Span } from '../../language/diagnostic';
import { ImportError } from '../importError';
import type { TableOptions } from './shapes';

/** No more ways out of one doubt are worth wording and trying. */
export const MOST_SUGGESTIONS = 15;

/**
 * The table does not tell how to read it. Those of the suggestions that fit its cells are offered after the message.
 */
export class Unclear extends ImportError {
  constructor(
    span: Span,
    message: string,
    /** Each adds to the options given. Without any, those for a table of unknown shape are tried. */
    readonly suggestions: readonly TableOptions[] = [],
    code: DiagnosticCode = 'ambiguous',
  ) {
    super(span, code, message);
  }
}
