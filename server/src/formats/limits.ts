/** What could blow up in a file that is itself small enough; docs/limits.md explains each. */
export const IMPORT_LIMITS = {
  /** Subgraphs in DOT, and elements in GraphML. */
  nesting: 100,
  /** Arcs that the groups of a DOT file spell out together: `{a b} -> {c d}` is four. */
  dotGroupArcs: 5_000_000,
  /** In one chain or list of a DOT statement. */
  dotStatementNodes: 2_000_000,
  /** Edges that a DOT file may state again, and that are therefore kept to its end. */
  dotHeldEdges: 10_000_000,
  /** Named subgraphs, which can be opened again and are kept too. */
  dotSubgraphs: 1_000_000,
  /** Of one node or edge in GML or GraphML. */
  attributes: 100_000,
  /** Names that the contests of a table compare: a contest of ten players has 45 pairs. */
  contestPairs: 30_000_000,
  jsonNesting: 1_000,
  /** Lists and objects in one file. */
  jsonContainers: 5_000_000,
  /** Room for the largest matrix. */
  jsonValues: 26_000_000,
  workbookBytes: 100_000_000,
  /** Rows times columns of a table that must be held whole: a sheet, a transposed table, or sparse JSON records. */
  heldCells: 5_000_000,
  /** Characters in one row of a text table. */
  rowLength: 2_000_000,
} as const;
