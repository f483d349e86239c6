import { readAbif } from './ballots/abif';
import { readBlt } from './ballots/blt';
import { readPreflib } from './ballots/preflib';
import { isScottishWard, readScottishWard } from './ballots/scottish';
import { readDot } from './dot/readDot';
import type { Draft } from './draft';
import { readDimacs } from './graph/dimacs';
import { readEdgeList } from './graph/edgeList';
import { readGml } from './graph/gml';
import { readLolib } from './graph/lolib';
import { readMatrixMarket } from './graph/matrixMarket';
import { isNodeLink, readNodeLink } from './graph/nodeLink';
import { readTsort } from './graph/tsort';
import { cruiseMatrixSeparator, isCruiseResult, readCruiseMatrix, readCruiseResult } from './imports/depcruise';
import { isMadgeCycles, isMadgeGraph, readMadgeCycles, readMadgeGraph, readMadgeText } from './imports/madge';
import { asksForTable } from './options';
import { readPgn } from './pgn';
import { readPsplib } from './psplib';
import type { TableSource } from './table/reading';
import { checkJsonSize } from './text/json';
import type { Format, ReadOptions } from './types';

export type FormatReader = (draft: Draft) => void | Promise<void>;

/** Those that need a library load it when they are used, which keeps start-up short. */
const TEXT_READERS = {
  preflib: readPreflib,
  blt: readBlt,
  abif: readAbif,
  pgn: readPgn,
  lolib: readLolib,
  mtx: readMatrixMarket,
  edges: readEdgeList,
  tsort: readTsort,
  dimacs: readDimacs,
  psplib: readPsplib,
  dot: readDot,
  gml: readGml,
  graphml: async (text, draft) => (await import('./graph/graphml')).readGraphml(text, draft),
} satisfies Partial<Record<Format, (text: string, draft: Draft) => void | Promise<void>>>;

/** What a file holds: a table, or something that a reader of its own takes. A tool's graph may be CSV or JSON too. */
export function contentOf(
  format: Exclude<Format, 'fas'>,
  text: string,
  bytes: Uint8Array,
  options: ReadOptions,
): TableSource | FormatReader {
  switch (format) {
    case 'xlsx':
      return { format, bytes };
    case 'csv': {
      if (!asksForTable(options) && isScottishWard(text)) return (draft) => readScottishWard(text, draft);
      const separator = (options.shape ?? 'matrix') === 'matrix' && cruiseMatrixSeparator(text);
      return separator ? (draft) => readCruiseMatrix(text, separator, draft) : { format, text };
    }
    case 'json':
    case 'jsonl':
      return jsonGraphIn(text, options) ?? { format, text };
    case 'madge':
      return jsonGraphIn(text, {}) ?? ((draft) => readMadgeText(text, draft));
    default:
      return (draft) => TEXT_READERS[format](text, draft);
  }
}

function jsonGraphIn(text: string, options: ReadOptions): FormatReader | undefined {
  checkJsonSize(text);
  const json = /^\s*(\{|\[\s*[[\]])/.test(text) ? parsedOrUndefined(text) : undefined;
  if (isCruiseResult(json)) return (draft) => readCruiseResult(json, draft);
  // What follows can also be the rows or the columns of a table, and a table's options say that it is.
  if (asksForTable(options)) return undefined;
  if (isNodeLink(json)) return (draft) => readNodeLink(json, draft);
  if (isMadgeGraph(json)) return (draft) => readMadgeGraph(json, draft);
  return isMadgeCycles(json) ? (draft) => readMadgeCycles(json, draft) : undefined;
}

/** The reader of tables tells where JSON is broken, and knows JSON Lines. */
function parsedOrUndefined(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
