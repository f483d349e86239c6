/** What a file must be or have for an option to apply. Each text completes "is for …". */
export const TRAITS = {
  text: 'text',
  workbook: 'workbooks',
  table: 'tables',
  textTable: 'text tables',
  matches: 'matches',
  scores: 'scores',
  values: 'ranks, scores, ballots and matrices',
  ballots: 'imported ballots',
  arcs: 'arcs',
  labels: 'graphs with labels, such as DOT',
  typeImports: "dependency-cruiser's JSON and DOT, which mark type-only imports",
} as const;
export type Trait = keyof typeof TRAITS;
