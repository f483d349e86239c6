import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Known } from './check';
import type { BenchReport } from './report';

/** The checkout. This file runs from its bundle, which is two folders down, as the source is. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const RIVALS = ['textbook', 'cbc', 'igraph', 'eades'] as const;
export type Rival = (typeof RIVALS)[number];

export interface Flags {
  readonly match?: RegExp;
  readonly every: number;
  readonly limit: number;
  readonly untargetedLimit: number;
  readonly rivals: readonly Rival[];
  readonly rivalFiles: number;
  readonly cap: number;
  readonly capRatio: number;
  readonly scale: number;
}

/** A file to solve. */
export interface BenchInput {
  /** Its path within the data folder. */
  readonly name: string;
  readonly path: string;
  readonly size: number;
  readonly known?: Known;
}

/** What every suite is given. */
export interface Bench {
  readonly flags: Flags;
  readonly inputs: readonly BenchInput[];
  readonly findings: BenchReport;
  /** A folder that is removed at the end. */
  readonly scratch: string;
}

/** Writes a scratch file and gives its path. */
export function scratchFile(scratch: string, name: string, contents: string | Uint8Array): string {
  const path = join(scratch, name);
  writeFileSync(path, contents);
  return path;
}

/** A generated size or count under `--scale`. */
export function scaled({ flags }: Bench, size: number): number {
  return Math.max(4, Math.round(size * flags.scale));
}
