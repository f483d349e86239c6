import type { Diagnostic } from '../../language/diagnostic';
import type { ReadOptions } from '../options';
import type { Role, Shape } from './shapes';

/**
 * What a column is read as. `values` are the many columns of marks, choices or matrix entries. As options, a role is
 * `column: ['ROLE=#3']`, `values` is `columns: ['#3']`, and `unused` is `skipColumns: ['#3']`.
 */
export type ColumnRole = Role | 'values' | 'unused';

export interface ColumnReading {
  /** Empty where the column has none. */
  readonly header: string;
  readonly role: ColumnRole;
}

/** How a table was read. Plain JSON. */
export interface TableReading {
  readonly shape: Shape;
  /** One sentence, with counts. */
  readonly summary: string;
  /** Of a workbook. */
  readonly sheet?: string;
  readonly columns: readonly ColumnReading[];
  /** The headers of the filled columns that are not read; `#3` for one without a header. */
  readonly leftOut: readonly string[];
  /** False where a warning says that something was assumed, or that data which may matter was left out. */
  readonly isCertain: boolean;
  /** Gives this reading again. */
  readonly options: ReadOptions;
  /** Other names for vertices: a survey's whole header for the alternative that it asks about. */
  readonly aliases: readonly { readonly alias: string; readonly name: string }[];
}

/** A reading that fits the cells. */
export interface Candidate {
  /** All that it takes, those already given included. */
  readonly options: ReadOptions;
  /** What it adds to the options already given, and the same as typed on the command line. */
  readonly added: ReadOptions;
  readonly flags: string;
  readonly summary: string;
  /** Who would lead, by a quick count of net wins. */
  readonly leaders: readonly string[];
  /** Whether the options already give this reading. */
  readonly isPresent?: boolean;
}

/** What a dialog needs to show a reading and let the user change it, also when the reading fails. Plain JSON. */
export interface TablePreview {
  /** Empty but for a workbook. */
  readonly sheets: readonly { readonly name: string; readonly isHidden: boolean }[];
  readonly sheet?: string;
  readonly skipRows: number;
  readonly headerRows: number;
  /** Undefined while it is not certain; all columns are then `unused`. */
  readonly shape?: Shape;
  readonly columns: readonly ColumnReading[];
  /** The first rows below the headers, a text for each column. */
  readonly rows: readonly (readonly string[])[];
  /** What a column can be in this shape. */
  readonly roles: readonly ColumnRole[];
  /** Texts in the cells that `value` could give a meaning. */
  readonly words: readonly string[];
  /** The readings that fit, the likeliest first. */
  readonly candidates: readonly Candidate[];
  /** Undefined when the diagnostics hold an error. */
  readonly reading?: TableReading;
  readonly diagnostics: readonly Diagnostic[];
}

/** A file that holds a table. JSON may be one array of records, or a record on each line. */
export type TableSource =
  | { readonly format: 'csv' | 'json' | 'jsonl'; readonly text: string }
  | { readonly format: 'xlsx'; readonly bytes: Uint8Array };
