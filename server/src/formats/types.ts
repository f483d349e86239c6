import type { Diagnostic } from '../language/diagnostic';
import type { FasDocument } from '../language/document';
import type { Problem } from '../problem/problem';
import type { NamedArc } from '../result/json';
import type { Format } from './catalog';
import type { OptionName, ReadOptions } from './options';
import type { TableReading } from './table/reading';
import type { Shape } from './table/shapes';

export type { Format } from './catalog';
export type { ReadOptions } from './options';
export type { Shape } from './table/shapes';

/** How a file was read. Plain JSON. A table's has all of `TableReading`. */
export interface Reading extends Partial<TableReading> {
  readonly format: Format;
  readonly shape: Shape;
  /** The reading in words, such as "346 matches among 20 names, from HomeTeam, AwayTeam, FTHG and FTAG; 97 draws." */
  readonly summary: string;
}

/** An arc of the problem between two groups, and what it is made of. */
export interface Origin {
  readonly from: string;
  readonly to: string;
  /** The file's own arcs, whose weights add up to this one's. They point as the file has them, even with `reverse`. */
  readonly arcs: readonly NamedArc[];
}

/** Options that a note advises, and what they would do. */
export interface Suggestion {
  readonly added: ReadOptions;
  readonly summary: string;
}

/** Another way to read a file. `args` are the command line's arguments to add. */
export interface OfferedReading {
  readonly args: readonly string[];
  readonly summary: string;
}

export interface ReadResult {
  /** Undefined when the diagnostics hold an error. */
  readonly problem: Problem | undefined;
  readonly diagnostics: Diagnostic[];
  readonly format: Format;
  /** For every imported problem, and for a .fas file that the options have changed. */
  readonly reading?: Reading;
  /** The options that mean something for this file, or may when it could not be read. */
  readonly applicable: readonly OptionName[];
  /** With `group`: one for each arc of the problem. */
  readonly origins?: readonly Origin[];
  /** For the top of a converted file: its source, its reading, and what it said about itself, such as its title. */
  readonly comments: string[];
  /** The candidates, when a table's shape is not certain. */
  readonly shapes?: Shape[];
  /** After an error, the readings that would get past it; otherwise the suggestions. Likeliest first. */
  readonly readings: readonly OfferedReading[];
  readonly suggestions: readonly Suggestion[];
  /** For a .fas file that no option has changed. Its triangle scan has not been run. */
  readonly document?: FasDocument;
}

/** The target format cannot hold the problem. The message names the obstacle and the remedy. */
export class ExportRefused extends Error {}
