import type { Diagnostic } from '../language/diagnostic';
import type { FasDocument } from '../language/document';
import type { Problem, Unranked } from '../problem/problem';

/** The file name endings of each format. `csv` stands for text tables with any separator. */
export const EXTENSIONS = {
  fas: ['fas'],
  preflib: ['soc', 'soi', 'toc', 'toi', 'cat', 'wmd'],
  lolib: ['lop'],
  edges: ['edges', 'edgelist'],
  dimacs: ['d', 'dimacs'],
  psplib: ['sm'],
  dot: ['dot', 'gv'],
  csv: ['csv', 'tsv'],
  xlsx: ['xlsx', 'xlsm'],
} as const satisfies Record<string, readonly string[]>;
export type Format = keyof typeof EXTENSIONS;
export const FORMATS = Object.keys(EXTENSIONS) as Format[];

export const SHAPES = ['arcs', 'matrix', 'jobs', 'ranks', 'scores', 'ballots'] as const;
export type Shape = (typeof SHAPES)[number];

export const TARGETS = ['fas', 'csv', 'dot', 'lp', 'mps'] as const;
export type Target = (typeof TARGETS)[number];

export interface ReadOptions {
  readonly format?: Format;
  /** How to read a table. */
  readonly shape?: Shape;
  /** Exchanges a table's rows and columns. */
  readonly transpose?: boolean;
  /** The name of a workbook's sheet; by default the first that holds a table. */
  readonly sheet?: string;
  /** For imported ballots. */
  readonly unranked?: Unranked;
}

export interface ReadResult {
  /** Undefined when the diagnostics hold an error. */
  readonly problem: Problem | undefined;
  readonly diagnostics: Diagnostic[];
  readonly format: Format;
  /** What the source said about itself, such as its title, for the top of a converted file. */
  readonly comments: string[];
  /** The candidates, when a table's shape is not certain. */
  readonly shapes?: Shape[];
  /** For a .fas file. Its triangle scan has not been run. */
  readonly document?: FasDocument;
}

/** The target format cannot hold the problem. The message names the obstacle and the remedy. */
export class ExportRefused extends Error {}
