import type { Diagnostic } from '../language/diagnostic';
import type { FasDocument } from '../language/document';
import type { Problem, Unranked } from '../problem/problem';
import type { NamedArc } from '../result/json';
import type { Shape, TableOptions } from './table/options';
import type { TableReading } from './table/reading';

/** The file name endings of each format. `csv` stands for text tables with any separator. */
export const EXTENSIONS = {
  fas: ['fas'],
  csv: ['csv', 'tsv'],
  xlsx: ['xlsx', 'xlsm'],
  json: ['json'],
  jsonl: ['jsonl', 'ndjson'],
  preflib: ['soc', 'soi', 'toc', 'toi', 'cat', 'wmd'],
  blt: ['blt'],
  abif: ['abif'],
  pgn: ['pgn'],
  lolib: ['lop'],
  mtx: ['mtx'],
  edges: ['edges', 'edgelist'],
  tsort: ['tsort'],
  dimacs: ['d', 'dimacs'],
  dot: ['dot', 'gv'],
  graphml: ['graphml'],
  gml: ['gml'],
  madge: [],
  psplib: ['sm'],
} as const satisfies Record<string, readonly string[]>;
export type Format = keyof typeof EXTENSIONS;
export const FORMATS = Object.keys(EXTENSIONS) as Format[];

export { type Shape, SHAPES } from './table/options';

export const TARGETS = ['fas', 'csv', 'dot', 'lp', 'mps'] as const;
export type Target = (typeof TARGETS)[number];

/** What is done to the arcs of a file once they are read. */
export interface GraphOptions {
  /** Names the vertices of a graph by their labels. */
  readonly labels?: boolean;
  /** Every arc of the file weighs 1. */
  readonly unweighted?: boolean;
  /** Turns every arc round. */
  readonly reverse?: boolean;
  /** Cuts names to this many parts. */
  readonly group?: number;
  /** Globs of the vertices to leave out, before grouping. */
  readonly exclude?: readonly string[];
  readonly skipTypeImports?: boolean;
}

/** Overrides any part of the reading that detection proposes. Plain JSON. */
export interface ReadOptions extends TableOptions, GraphOptions {
  readonly format?: Format;
  /** For text in a legacy encoding. */
  readonly encoding?: string;
  /** For imported ballots. */
  readonly unranked?: Unranked;
}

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

export interface ReadResult {
  /** Undefined when the diagnostics hold an error. */
  readonly problem: Problem | undefined;
  readonly diagnostics: Diagnostic[];
  readonly format: Format;
  /** For every imported problem, and for a .fas file that the options have changed. */
  readonly reading?: Reading;
  /** The options that mean something for this file, or may when it could not be read. */
  readonly applicable: readonly (keyof ReadOptions)[];
  /** With `group`: one for each arc of the problem. */
  readonly origins?: readonly Origin[];
  /** For the top of a converted file: its source, its reading, and what it said about itself, such as its title. */
  readonly comments: string[];
  /** The candidates, when a table's shape is not certain. */
  readonly shapes?: Shape[];
  /** For a .fas file that no option has changed. Its triangle scan has not been run. */
  readonly document?: FasDocument;
}

/** The target format cannot hold the problem. The message names the obstacle and the remedy. */
export class ExportRefused extends Error {}
