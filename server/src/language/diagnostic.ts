export type Severity = 'error' | 'warning' | 'information';

export type DiagnosticCode =
  | 'syntax'
  | 'bad-number'
  | 'unknown-vertex'
  | 'duplicate'
  | 'matrix-shape'
  | 'precedence-cycle'
  | 'too-large'
  | 'triangle'
  | 'self-arc'
  | 'similar-name'
  | 'forced-arc'
  | 'partial-ballot'
  // Only for imported files.
  | 'ambiguous'
  | 'negative-entry'
  | 'unreadable'
  | 'ignored-data';

/** A stretch of one line. Lines and columns count from 0, columns in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

export interface Diagnostic {
  readonly span: Span;
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  /** Plain text, never Markdown. */
  readonly message: string;
  readonly related?: readonly { readonly span: Span; readonly message: string }[];
}
