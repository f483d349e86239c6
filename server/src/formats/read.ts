import { readFas } from '../language/read';
import type { Problem } from '../problem/problem';
import { type Format, FORMAT_NAMES, formatByName } from './catalog';
import { applicableOptions, checkOptions, noteIdleOptions } from './checkOptions';
import { checkCycles } from './cycles';
import { formatOfText, isWorkbook } from './detect';
import { Draft } from './draft';
import { refuseForeignBytes, refuseForeignText } from './foreign';
import { checkFileLength } from './importError';
import { noteLookAlikes } from './lookAlikes';
import { givenOptions, readOptionsOf } from './options';
import { contentOf } from './readers';
import { provenance, readingOf } from './reading';
import { canReshape, reshape, withUnitWeights } from './reshape';
import type { TableSource } from './table/reading';
import { decode, withPlainSpaces } from './text/decode';
import { FILE_START, spanAtOffset } from './text/fields';
import type { ReadOptions, ReadResult } from './types';

const PREVIEW_LINES = 12;
const PREVIEW_WIDTH = 200;

/** Reads a file of any format. Bad input and bad options give diagnostics, never an exception. */
export async function readProblem(name: string, bytes: Uint8Array, options: ReadOptions = {}): Promise<ReadResult> {
  const draft = new Draft(readOptionsOf(options));
  let format = FORMAT_NAMES.find((each) => each === options.format) ?? formatByName(name) ?? 'fas';
  try {
    const opened = open(name, bytes, draft);
    format = opened.format;
    if (format === 'fas') return resultOfFas(name, opened.text, draft);
    noteLostCharacters(opened.text, draft);
    const content = contentOf(format, withPlainSpaces(opened.text), bytes, draft.options);
    if (typeof content !== 'function') draft.traits.add('table');
    if (typeof content === 'function') await content(draft);
    else draft.table = await (await import('./table/importTable')).importTable(content, draft);
    return resultOf(name, format, importedProblem(draft), draft);
  } catch (error) {
    draft.record(error);
    return failed(format, draft);
  }
}

/** For a preview: the table in a file, if it is read as one, and its first lines as they are decoded. Never throws. */
export function sourceOf(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions,
): { table?: TableSource; lines: string[] } {
  const draft = new Draft(readOptionsOf(options));
  try {
    const { format, text } = open(name, bytes, draft);
    const lines = text.split('\n', PREVIEW_LINES).map((line) => line.slice(0, PREVIEW_WIDTH));
    const content = format === 'fas' ? undefined : contentOf(format, withPlainSpaces(text), bytes, draft.options);
    return { table: typeof content === 'object' ? content : undefined, lines: text === '' ? [] : lines };
  } catch (error) {
    draft.record(error);
    return { lines: [] };
  }
}

/** The format of a file, and its text unless it is a workbook. */
function open(name: string, bytes: Uint8Array, draft: Draft): { format: Format; text: string } {
  const { options } = draft;
  checkOptions(options);
  checkFileLength(bytes.length);
  refuseForeignBytes(bytes);
  const isBook = isWorkbook(bytes) && (options.format ?? 'xlsx') === 'xlsx';
  draft.traits.add(isBook ? 'workbook' : 'text');
  if (isBook) return { format: 'xlsx', text: '' };
  const { text, warning } = decode(bytes, options.encoding);
  refuseForeignText(name, text);
  if (warning) draft.note(warning.span, warning.severity, warning.code, warning.message);
  return { format: options.format ?? formatOfText(name, text, options), text };
}

/** An editor that opens a file in the wrong encoding leaves U+FFFD for each letter, and names of one length then merge. */
function noteLostCharacters(text: string, draft: Draft): void {
  const offset = text.indexOf('\ufffd');
  if (offset < 0) return;
  const message =
    'Characters were lost here when this text was opened in the wrong encoding, so different names may look the same. Open the original again.';
  draft.note(spanAtOffset(text, offset), 'warning', 'ambiguous', message);
}

/** What every result has, whether or not there is a problem. */
function bareResult(format: Format, draft: Draft): ReadResult {
  const applicable = applicableOptions(draft);
  const { diagnostics, shapes, readings, suggestions } = draft;
  return { problem: undefined, diagnostics, format, applicable, comments: [], shapes, readings, suggestions };
}

/** Only a table's shape tells what a file holds before it is read. Any other may hold anything. */
function failed(format: Format, draft: Draft): ReadResult {
  if (!draft.traits.has('table')) draft.traits.add('arcs').add('ballots');
  return bareResult(format, draft);
}

function resultOfFas(name: string, text: string, draft: Draft): ReadResult {
  if (formatByName(name) !== 'fas' && text.trim() === '') {
    draft.note(FILE_START, 'warning', 'ambiguous', 'The input is empty. Did the command that writes it fail?');
  }
  const document = readFas(text);
  const hasErrors = document.diagnostics.some(({ severity }) => severity === 'error');
  const isUnweighted = draft.options.unweighted && canReshape(document.problem);
  const stated = isUnweighted ? withUnitWeights(document.problem) : document.problem;
  const result = hasErrors ? failed('fas', draft) : resultOf(name, 'fas', stated, draft);
  const diagnostics = [...result.diagnostics, ...document.diagnostics];
  if (result.problem && result.problem !== document.problem) return { ...result, diagnostics };
  return { ...result, diagnostics, reading: undefined, comments: [], document };
}

function importedProblem(draft: Draft): Problem {
  const { unranked = 'last' } = draft.options;
  const built = draft.isImportGraph ? withUnitWeights(draft.builder.build()) : draft.builder.build();
  const hasBallots = built.ballots.length > 0;
  // Arcs and partial ballots hardly ever satisfy the triangle inequality, and nobody chose them to.
  const isQuiet = !built.jobs && !(hasBallots && unranked === 'last');
  const problem: Problem = {
    ...built,
    ...(!hasBallots && !built.jobs && { evidence: built.evidence ?? 'graph' }),
    unranked: hasBallots ? unranked : 'last',
    triangle: isQuiet ? 'ignore' : 'warn',
  };
  checkCycles(problem, draft);
  const saysNothing = !hasBallots && !built.jobs && built.arcs.targets.length + built.before.targets.length === 0;
  if (saysNothing && built.size !== 1 && !draft.hasErrors) {
    draft.note(FILE_START, 'warning', 'ambiguous', 'The file has no arcs, ballots or jobs. Is it complete?');
  }
  return problem;
}

/** Applies the options that are the same for all formats to the problem that the file states. */
function resultOf(name: string, format: Format, stated: Problem, draft: Draft): ReadResult {
  if (draft.hasErrors) return failed(format, draft);
  if (canReshape(stated)) draft.traits.add('arcs');
  if (stated.ballots.length > 0 && format !== 'fas') draft.traits.add('ballots');
  const isNew = (name: string): boolean => name !== 'unranked' || draft.options.unranked !== stated.unranked;
  noteIdleOptions(givenOptions(draft.options).filter(isNew), draft.table?.shape ?? draft.source ?? format, draft);
  const { problem, origins, changes } = reshape(stated, draft);
  noteLookAlikes(stated, problem, draft);
  // Rules may contradict one another once their vertices are grouped or merged.
  if (problem !== stated) checkCycles(problem, draft, () => FILE_START);
  if (draft.hasErrors) return bareResult(format, draft);
  const reading = readingOf(format, stated, changes, draft);
  const comments = [...provenance(name, reading, draft.options), ...draft.comments];
  return { ...bareResult(format, draft), problem, reading, origins, comments };
}
