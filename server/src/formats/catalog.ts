/** The formats that are read and written. This file holds only data, so that the editor can bundle it too. */

interface FormatDescription {
  /** For a list of choices. */
  readonly title: string;
  /** Completes "from …" in the reading's sentence. */
  readonly source: string;
  readonly extensions: readonly string[];
}

/** Each has its reader in readers.ts. */
export const FORMATS = {
  fas: { title: 'FAS', source: 'a .fas file', extensions: ['fas'] },
  csv: { title: 'Text table (CSV)', source: 'a table', extensions: ['csv', 'tsv'] },
  xlsx: { title: 'Workbook', source: 'a workbook', extensions: ['xlsx', 'xlsm', 'xls', 'ods'] },
  json: { title: 'JSON', source: 'JSON', extensions: ['json'] },
  jsonl: { title: 'JSON Lines', source: 'JSON Lines', extensions: ['jsonl', 'ndjson'] },
  preflib: { title: 'PrefLib', source: 'a PrefLib file', extensions: ['soc', 'soi', 'toc', 'toi', 'cat', 'wmd'] },
  blt: { title: 'BLT', source: 'a BLT file', extensions: ['blt'] },
  abif: { title: 'ABIF', source: 'an ABIF file', extensions: ['abif'] },
  pgn: { title: 'PGN', source: 'the results of a PGN file', extensions: ['pgn'] },
  lolib: { title: 'LOLIB', source: 'a LOLIB matrix', extensions: ['lop'] },
  mtx: { title: 'Matrix Market', source: 'a Matrix Market file', extensions: ['mtx'] },
  edges: { title: 'Edge list', source: 'an edge list', extensions: ['edges', 'edgelist'] },
  tsort: { title: 'Pairs for tsort', source: 'pairs as for tsort', extensions: ['tsort'] },
  dimacs: { title: 'DIMACS', source: 'a DIMACS-style graph', extensions: ['d', 'dimacs'] },
  dot: { title: 'Graphviz DOT', source: 'a DOT graph', extensions: ['dot', 'gv'] },
  graphml: { title: 'GraphML', source: 'a GraphML graph', extensions: ['graphml'] },
  gml: { title: 'GML', source: 'a GML graph', extensions: ['gml'] },
  madge: { title: 'Text from madge', source: "madge's output", extensions: [] },
  psplib: { title: 'PSPLIB', source: 'a PSPLIB project', extensions: ['sm'] },
} as const satisfies Record<string, FormatDescription>;
export type Format = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

/** The format that a file's name stands for. */
export function formatByName(name: string): Format | undefined {
  const ending = /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase();
  return FORMAT_NAMES.find((format) => FORMATS[format].extensions.some((extension) => extension === ending));
}

/** What a problem can be written as. The name is also the extension, and each has its writer in write.ts. */
export const EXPORTS = {
  csv: { label: 'Problem as CSV', detail: 'For a spreadsheet' },
  dot: { label: 'Graph as DOT', detail: 'For Graphviz; after a solve, the broken arcs are marked' },
  lp: { label: 'Model as LP', detail: 'The integer program, for another solver' },
  mps: { label: 'Model as MPS', detail: 'The integer program, for another solver' },
} as const;
export type Target = 'fas' | keyof typeof EXPORTS;
export const TARGETS = ['fas', ...Object.keys(EXPORTS)] as readonly Target[];
