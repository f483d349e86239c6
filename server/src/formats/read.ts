import { readFas } from '../language/read';
import type { Problem } from '../problem/problem';
import { checkCycles } from './cycles';
import { formatByContent, formatByName, isWorkbook } from './detect';
import { readDimacs } from './dimacs';
import { Draft } from './draft';
import { readEdgeList } from './edgeList';
import { checkFileLength } from './importError';
import { readLolib } from './lolib';
import { readPreflib } from './preflib';
import { readPsplib } from './psplib';
import { decode, withPlainSpaces } from './text/decode';
import { FILE_START } from './text/fields';
import type { Format, ReadOptions, ReadResult } from './types';

type Reader = (text: string, draft: Draft, options: ReadOptions, bytes: Uint8Array) => void | Promise<void>;

/** Those that need a library load it when they are used, which keeps start-up short. */
const READERS: Record<Exclude<Format, 'fas'>, Reader> = {
  preflib: readPreflib,
  lolib: readLolib,
  edges: readEdgeList,
  dimacs: readDimacs,
  psplib: readPsplib,
  dot: async (text, draft) => (await import('./dot/readDot')).readDot(text, draft),
  async csv(text, draft, options) {
    const [{ readTable }, { delimitedGrid }] = await Promise.all([
      import('./table/readTable'),
      import('./table/delimited'),
    ]);
    readTable(delimitedGrid(text, draft), options, draft);
  },
  async xlsx(_text, draft, options, bytes) {
    const [{ readTable }, { workbookGrid }] = await Promise.all([
      import('./table/readTable'),
      import('./table/workbook'),
    ]);
    readTable(await workbookGrid(bytes, options.sheet, draft), options, draft);
  },
};

/** Reads a file of any format. Bad input gives diagnostics, never an exception. */
export async function readProblem(name: string, bytes: Uint8Array, options: ReadOptions = {}): Promise<ReadResult> {
  const draft = new Draft();
  let format = options.format ?? (isWorkbook(bytes) ? 'xlsx' : formatByName(name));
  try {
    checkFileLength(bytes.length);
    const text = format === 'xlsx' ? '' : textOf(bytes, draft);
    format ??= formatByContent(text, options);
    if (format === 'fas') return resultOfFas(text, draft);
    await READERS[format](withPlainSpaces(text), draft, options, bytes);
    return resultOfImport(format, draft, options);
  } catch (error) {
    draft.record(error);
    return {
      problem: undefined,
      diagnostics: draft.diagnostics,
      format: format ?? 'fas',
      comments: [],
      shapes: draft.shapes,
    };
  }
}

function textOf(bytes: Uint8Array, draft: Draft): string {
  const { text, warning } = decode(bytes);
  if (warning) draft.note(warning.span, warning.severity, warning.code, warning.message);
  return text;
}

function resultOfFas(text: string, draft: Draft): ReadResult {
  const document = readFas(text);
  const diagnostics = [...draft.diagnostics, ...document.diagnostics];
  const hasErrors = diagnostics.some(({ severity }) => severity === 'error');
  return { problem: hasErrors ? undefined : document.problem, diagnostics, format: 'fas', comments: [], document };
}

function resultOfImport(format: Format, draft: Draft, { unranked = 'last' }: ReadOptions): ReadResult {
  const built = draft.builder.build();
  const hasBallots = built.ballots.length > 0;
  // Arcs and partial ballots hardly ever satisfy the triangle inequality, and nobody chose them to.
  const isQuiet = !built.jobs && !(hasBallots && unranked === 'last');
  const problem: Problem = {
    ...built,
    unranked: hasBallots ? unranked : 'last',
    triangle: isQuiet ? 'ignore' : 'warn',
  };
  checkCycles(problem, draft);
  const saysNothing = !hasBallots && !built.jobs && built.arcs.targets.length + built.before.targets.length === 0;
  if (saysNothing && built.size !== 1 && !draft.hasErrors) {
    draft.note(FILE_START, 'warning', 'ambiguous', 'The file has no arcs, ballots or jobs. Is it complete?');
  }
  return {
    problem: draft.hasErrors ? undefined : problem,
    diagnostics: draft.diagnostics,
    format,
    comments: draft.comments,
  };
}
