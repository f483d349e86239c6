/** The messages that import and export other tools' formats. */
import type { Target } from '../formats/catalog';
import type { TablePreview } from '../formats/table/reading';
import type { Format, Reading, ReadOptions, Shape, Suggestion } from '../formats/types';
import type { ArcEvidence } from '../problem/problem';
import type { Listed } from '../result/types';
import type { Cancelled, DocumentParams, FaultResponse, HasErrors, Range, Refused } from './common';

export type { Candidate, ColumnRole } from '../formats/table/reading';
export type { Format, Reading, ReadOptions, Shape, Suggestion } from '../formats/types';

export interface ImportParams extends ReadOptions {
  /** A file that the server can read, or the contents of one with its name. */
  readonly source: { readonly path: string } | { readonly name: string; readonly base64: string };
  /** Asks how the file would be read, instead of for its text. */
  readonly preview?: boolean;
}

/** About the imported file, not the new text. */
export interface ImportDiagnostic {
  readonly range: Range;
  readonly severity: 'error' | 'warning' | 'information';
  readonly code: string;
  readonly message: string;
}

/** What is known of a file, whether or not it could be read. */
export interface ImportReport {
  readonly format: Format;
  readonly isTable: boolean;
  readonly diagnostics: readonly ImportDiagnostic[];
  /** Absent after an error, and for a .fas file that no option changes. */
  readonly reading?: Reading;
  /** False after an error, and where something was assumed that the user should see before trusting a result. */
  readonly isCertain: boolean;
  /** Options that the warnings advise, such as merging two spellings of a name. */
  readonly suggestions?: readonly Suggestion[];
}

export interface ImportPreview extends ImportReport {
  readonly kind: 'preview';
  readonly isReadable: boolean;
  /** The options that mean something for this file. */
  readonly applicable: readonly (keyof ReadOptions)[];
  /** What the arcs stand for, as far as that is known. */
  readonly evidence?: ArcEvidence;
  /** The options that were given, as typed on the command line. */
  readonly flags: string;
  /** Absent for a file that is no table. */
  readonly table?: Omit<TablePreview, 'diagnostics'>;
  /** The first names of the problem. */
  readonly names: Listed<string>;
  /** Who would come first, by a quick count of net wins. */
  readonly leaders: readonly string[];
  /** The first lines, as they are decoded. */
  readonly lines: readonly string[];
}

export type ImportResponse =
  | (ImportReport & { readonly kind: 'imported'; readonly text: string })
  /** The table can be read in several ways: ask, and send the request again with `shape`. */
  | (ImportReport & { readonly kind: 'ambiguous'; readonly shapes: readonly Shape[] })
  | (ImportReport & { readonly kind: 'invalid' })
  | ImportPreview
  | Refused
  | FaultResponse
  | Cancelled;

export interface ExportParams extends DocumentParams {
  readonly to: Exclude<Target, 'fas'>;
  /** The server writes this file, whole or not at all. Without it the text is returned, and refused past 100 MB. */
  readonly path?: string;
  /** The vertices by name, so that DOT can mark the broken arcs. By default the result for the present text, if any. */
  readonly order?: readonly string[];
}

export type ExportResponse =
  { readonly kind: 'exported'; readonly text?: string } | HasErrors | Refused | FaultResponse | Cancelled;
