import { basename } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { readBytes } from '../files/readBytes';
import { replaceFile } from '../files/replaceFile';
import { ImportError } from '../formats/importError';
import { readProblem } from '../formats/read';
import { ExportRefused, FORMATS, SHAPES, TARGETS } from '../formats/types';
import { writeProblem } from '../formats/write';
import type { Diagnostic } from '../language/diagnostic';
import { printProblem } from '../language/printer';
import { LIMITS } from '../problem/limits';
import type { Order, Problem } from '../problem/problem';
import type { ExportParams, ImportParams, Shape } from '../protocol';
import { MethodRefused } from '../solver/types';
import type { TaskContext } from './serve';

const MOST_MEGABYTES = LIMITS.fileBytes / 1e6;

interface Imported {
  /** Absent when the diagnostics hold an error. */
  readonly fas?: { readonly text: string; readonly format: string };
  readonly diagnostics: readonly Diagnostic[];
  readonly shapes?: readonly Shape[];
}

/** Reads a file of any format, and gives it as .fas text. */
export async function importFile({ source, ...settings }: ImportParams): Promise<Imported> {
  const format = settings.format === undefined ? undefined : oneOf(FORMATS, settings.format);
  const options = { ...settings, format, shape: settings.shape && oneOf(SHAPES, settings.shape) };
  const name = 'path' in source ? source.path : source.name;
  try {
    const bytes = 'path' in source ? await readBytes(source.path) : Buffer.from(source.base64, 'base64');
    const { problem, document, comments, diagnostics, shapes, format } = await readProblem(name, bytes, options);
    if (!problem) return { diagnostics, shapes };
    const text = document?.source.text ?? printProblem(problem, comments);
    if (Buffer.byteLength(text) <= LIMITS.fileBytes) return { fas: { text, format }, diagnostics };
    throw new MethodRefused(`As .fas text it is over ${MOST_MEGABYTES} MB. The command fas solve takes it as it is.`);
  } catch (error) {
    if (error instanceof ImportError) return { diagnostics: [error.diagnostic] };
    throw asRefusal(error, `Cannot read ${basename(name)}`);
  }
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
