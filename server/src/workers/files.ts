import { basename } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { readBytes } from '../files/readBytes';
import { replaceFile } from '../files/replaceFile';
import { FORMAT_NAMES, formatByName, TARGETS } from '../formats/catalog';
import { ImportError } from '../formats/importError';
import { readOptionsOf, spelledFlags } from '../formats/options';
import { readProblem, sourceOf } from '../formats/read';
import { SHAPE_NAMES } from '../formats/table/shapes';
import { ExportRefused, type ReadOptions, type ReadResult } from '../formats/types';
import { writeProblem } from '../formats/write';
import type { Diagnostic } from '../language/diagnostic';
import { printProblem } from '../language/printer';
import { LIMITS } from '../problem/limits';
import type { Order, Problem } from '../problem/problem';
import type { ExportParams, ImportParams, ImportPreview, ImportReport, ImportResponse } from '../protocol';
import { leadersOf } from '../solver/firstOrder';
import { MethodRefused } from '../solver/types';
import type { TaskContext } from './serve';

const MOST_MEGABYTES = LIMITS.fileBytes / 1e6;
const PREVIEW_NAMES = 1000;

/** A response, with its diagnostics as the readers give them. */
type WithSpans<Response> = Response extends { diagnostics: unknown }
  ? Omit<Response, 'diagnostics'> & { readonly diagnostics: readonly Diagnostic[] }
  : never;

/** Reads a file of any format, and gives it as .fas text or says how it would. */
export async function importFile({ source, preview, ...settings }: ImportParams): Promise<WithSpans<ImportResponse>> {
  const options = readOptionsOf(settings);
  if (options.format !== undefined) oneOf(FORMAT_NAMES, options.format);
  if (options.shape !== undefined) oneOf(SHAPE_NAMES, options.shape);
  const name = 'path' in source ? source.path : source.name;
  try {
    const bytes = 'path' in source ? await readBytes(source.path) : Buffer.from(source.base64, 'base64');
    const read = await readProblem(name, bytes, options);
    return preview ? await previewOf(read, sourceOf(name, bytes, options), options) : converted(read);
  } catch (error) {
    if (!(error instanceof ImportError)) throw asRefusal(error, `Cannot read ${basename(name)}`);
    if (preview) throw new MethodRefused(error.message);
    const format = options.format ?? formatByName(name) ?? 'fas';
    return { kind: 'invalid', format, isTable: false, isCertain: false, diagnostics: [error.diagnostic] };
  }
}

function reportOn({
  problem,
  format,
  applicable,
  reading,
  diagnostics,
  suggestions,
}: ReadResult): WithSpans<ImportReport> {
  const isAssumed = diagnostics.some(({ severity, code }) => severity === 'warning' && code === 'ambiguous');
  const isCertain = problem !== undefined && reading?.isCertain !== false && !isAssumed;
  return { format, isTable: applicable.includes('shape'), reading, isCertain, suggestions, diagnostics };
}

function converted(read: ReadResult): WithSpans<ImportResponse> {
  const { problem, document, comments, shapes } = read;
  const report = reportOn(read);
  if (!problem) return shapes?.length ? { kind: 'ambiguous', ...report, shapes } : { kind: 'invalid', ...report };
  const text = document?.source.text ?? printProblem(problem, comments);
  if (Buffer.byteLength(text) <= LIMITS.fileBytes) return { kind: 'imported', ...report, text };
  throw new MethodRefused(`As .fas text it is over ${MOST_MEGABYTES} MB. The command fas solve takes it as it is.`);
}

async function previewOf(
  read: ReadResult,
  { table: source, lines }: ReturnType<typeof sourceOf>,
  options: ReadOptions,
): Promise<WithSpans<ImportPreview>> {
  const table = source && (await (await import('../formats/table/importTable')).previewTable(source, options));
  // An error goes on to list the readings that fit. The table's own stops short of them, as they are its candidates.
  const diagnostics = read.diagnostics.map(
    (diagnostic) =>
      table?.diagnostics.find(({ message }) => diagnostic.message.startsWith(`${message} `)) ?? diagnostic,
  );
  const names = read.problem?.names ?? [];
  return {
    kind: 'preview',
    ...reportOn({ ...read, diagnostics }),
    isReadable: read.problem !== undefined,
    applicable: read.applicable,
    evidence: read.problem?.evidence ?? (table?.shape === 'matches' ? 'contests' : undefined),
    flags: spelledFlags(options),
    table,
    names: { items: names.slice(0, PREVIEW_NAMES), count: names.length },
    leaders: read.problem ? leadersOf(read.problem) : [],
    lines,
  };
}

/** Writes a problem to a file or, without a path, gives the text. */
export async function exportProblem(
  { problem, to, order, path }: Pick<ExportParams, 'to' | 'path'> & { problem: Problem; order?: Order },
  context: TaskContext,
): Promise<{ text?: string }> {
  try {
    const pieces = untilStopped(writeProblem(problem, oneOf(TARGETS, to), order), context);
    if (path === undefined) return { text: joined(pieces) };
    await replaceFile(path, pieces);
    return {};
  } catch (error) {
    throw error instanceof ExportRefused ? new MethodRefused(error.message) : asRefusal(error, `Cannot write ${path}`);
  }
}

/** Throws on Stop, so that the file is given up before the thread has to be ended. */
function* untilStopped(pieces: Iterable<string>, context: TaskContext): Generator<string> {
  for (const piece of pieces) {
    if (context.shouldStop()) throw new MethodRefused('The export was stopped.');
    yield piece;
  }
}

function joined(pieces: Iterable<string>): string {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length > LIMITS.fileBytes)
      throw new MethodRefused(`It is over ${MOST_MEGABYTES} MB. Export it to a local file.`);
  }
  return text;
}

function oneOf<Choice extends string>(choices: readonly Choice[], given: string): Choice {
  const choice = choices.find((each) => each === given);
  if (!choice) throw new MethodRefused(`${JSON.stringify(given)} is not one of ${choices.join(', ')}.`);
  return choice;
}

/** A file that cannot be read or written is no fault of ours. Any other error is left as it is. */
function asRefusal(error: unknown, what: string): unknown {
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return cause ? new MethodRefused(`${what}: ${cause}.`) : error;
}
