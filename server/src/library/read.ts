import { OPTION_NAMES } from '../formats/options';
import { readProblem } from '../formats/read';
import type { OfferedReading, Origin, Reading, ReadOptions } from '../formats/types';
import { allDiagnostics } from '../language/check';
import type { Problem } from '../problem/problem';
import type { WeightsReport } from '../result/answers';
import { type Finding, findingOf, InputError, isError } from './errors';
import { warnOfUnknownSettings } from './settings';

export interface FileOptions extends ReadOptions {
  /** The file's name. Its extension hints at the format, and diagnostics carry it. */
  readonly name?: string;
}

/** A problem as `read` gives it. */
export class Input {
  /** What diagnostics call it. */
  readonly name: string;
  /** The vertices, in the file's order. */
  readonly names: readonly string[];
  /** How it was read, unless it is a .fas file. */
  readonly reading: Reading | undefined;
  /** Warnings and notices. */
  readonly diagnostics: readonly Finding[];
  /** @internal */
  readonly problem: Problem;
  /** @internal What the source said about itself, for the top of a converted file. */
  readonly comments: readonly string[];
  /** @internal When vertices were grouped, what each arc is made of. */
  readonly origins: readonly Origin[] | undefined;

  /** @internal */
  constructor(parts: Pick<Input, 'name' | 'problem'> & Partial<Input>) {
    this.name = parts.name;
    this.names = parts.problem.names;
    this.reading = parts.reading;
    this.diagnostics = parts.diagnostics ?? [];
    this.problem = parts.problem;
    this.comments = parts.comments ?? [];
    this.origins = parts.origins;
  }
}

export interface CheckJson {
  readonly diagnostics: readonly Finding[];
  /** Absent when the file cannot be read. */
  readonly weights?: WeightsReport;
  readonly reading?: Reading;
  /** Where a table's reading is not certain, or a note advises an option: the other readings, likeliest first. */
  readonly readings?: readonly OfferedReading[];
}

/** The triangle scan is cubic. Up to this size it takes no longer than starting the solver's thread. */
const MOST_VERTICES_IN_QUICK_SCAN = 200;

/** Reads the contents of a file of any format. Rejects with an `InputError` when it has errors. */
export async function read(contents: string | Uint8Array, options: FileOptions = {}): Promise<Input> {
  warnOfUnknownSettings('read', ['name', ...OPTION_NAMES], options);
  const { input, diagnostics, readings } = await inspect(contents, options, deservesScan);
  if (!input || diagnostics.some(isError)) throw new InputError(diagnostics, readings);
  return input;
}

/** All that is wrong with a file, and unless `weights` is false, the conditions that its weights meet. */
export async function check(
  contents: string | Uint8Array,
  { weights = true, ...options }: FileOptions & { readonly weights?: boolean } = {},
): Promise<CheckJson> {
  warnOfUnknownSettings('check', ['name', 'weights', ...OPTION_NAMES], options);
  const { input, diagnostics, readings } = await inspect(contents, options, () => true);
  return {
    diagnostics,
    ...(readings.length > 0 && { readings }),
    ...(input && weights && { weights: (await import('../analysis/weights')).describeWeights(input.problem) }),
    ...(input?.reading && { reading: input.reading }),
  };
}

/** A long scan is skipped, unless it can give an error. */
function deservesScan({ triangle, size }: Problem): boolean {
  return triangle === 'require' || size <= MOST_VERTICES_IN_QUICK_SCAN;
}

async function inspect(
  contents: string | Uint8Array,
  { name = '<input>', ...options }: FileOptions,
  scansTriangles: (problem: Problem) => boolean,
): Promise<{ input?: Input; diagnostics: Finding[]; readings: readonly OfferedReading[] }> {
  // Text is decoded already, whatever encoding its file had.
  const settings = typeof contents === 'string' ? { ...options, encoding: undefined } : options;
  const result = await readProblem(name, bytesOf(contents), settings);
  const { problem, reading, origins, comments, document, readings } = result;
  const scanned = document && scansTriangles(document.problem) ? allDiagnostics(document) : [];
  const diagnostics = [...new Set([...result.diagnostics, ...scanned])].map((each) => findingOf(name, each));
  diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
  return {
    input: problem && new Input({ name, problem, reading, origins, diagnostics, comments }),
    diagnostics,
    readings,
  };
}

function bytesOf(contents: string | Uint8Array): Uint8Array {
  if (typeof contents === 'string') return Buffer.from(contents);
  if (ArrayBuffer.isView(contents)) return contents;
  throw new TypeError("Expected a file's contents, as a string or a Uint8Array.");
}
