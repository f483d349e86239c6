import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readProblem } from '../src/formats/read';
import { ROOT } from './bench';
import { type Claim, totalWeight } from './check';
import { failureOf, type Finished, runChild } from './child';
import { PREFLIB_FILE, readReference, type Reference } from './reference';

/** A command that is this far past its time limit is taken to hang. */
const GRACE_SECONDS = 120;

export interface CommandRun extends Claim {
  readonly method: string;
  /** Spent solving, start-up and reading aside. */
  readonly seconds: number;
  readonly wallSeconds: number;
  readonly peakMegabytes: number | undefined;
}

interface SolveJson extends Pick<CommandRun, 'cost' | 'lowerBound' | 'guarantee' | 'method' | 'seconds'> {
  readonly status: string;
  readonly order: string[];
}

export function runFas(args: readonly string[], limit = 0): Promise<Finished> {
  return runChild(process.execPath, [join(ROOT, 'dist/fas.js'), ...args], limit + GRACE_SECONDS);
}

/** The file's reference. Only the names of PrefLib's alternatives are the product's, which tells repeated ones apart. */
export async function referenceFor(path: string): Promise<Reference> {
  const reference = readReference(path);
  if (!PREFLIB_FILE.test(path)) return reference;
  const { problem } = await readProblem(path, readFileSync(path), {});
  return { ...reference, names: problem?.names ?? reference.names };
}

/** Runs the built `fas solve`. Without an answer, it says why. */
export async function solveFile(
  path: string,
  reference: Reference,
  limit: number,
  method = 'auto',
): Promise<CommandRun | { failure: string; isRefusal: boolean }> {
  const finished = await runFas(['solve', path, '--json', '--time-limit', String(limit), '--method', method], limit);
  if (finished.status !== 0) return { failure: failureOf(finished), isRefusal: finished.status === 1 };
  const answer = JSON.parse(finished.stdout) as SolveJson;
  const vertexOf = new Map(reference.names.map((name, vertex) => [name, vertex]));
  // The product reads a negative entry as the reverse arc, which adds its size to every order's cost.
  const shift = totalWeight(reference, (weight) => weight < 0);
  return {
    order: answer.order.map((name) => vertexOf.get(name) ?? -1),
    cost: answer.cost + shift,
    lowerBound: answer.lowerBound + shift,
    isOptimal: answer.status === 'optimal',
    guarantee: answer.guarantee,
    method: answer.method,
    seconds: answer.seconds,
    wallSeconds: finished.wallSeconds,
    peakMegabytes: finished.peakMegabytes,
  };
}

/** How far the cost may be above the optimum, as a share of the bound. */
export function gapToBound({ cost, lowerBound, isOptimal }: Claim): number {
  return isOptimal ? 0 : cost / lowerBound - 1;
}
