import { fstatSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { readBytes, readStream } from '../files/readBytes';
import { readOptionsOf } from '../formats/options';
import type { Reading, ReadOptions } from '../formats/types';
import { type FileOptions, type Input, read } from '../index';
import { linesFor } from '../library/errors';
import { readingSentence } from '../result/wording';
import { asInputError } from './failure';
import { tell } from './output';

/** Most arcs of a sparse graph get a warning, and those would bury the result. */
const MOST_TRIANGLES_SHOWN = 5;

/** What diagnostics call a file. */
export function displayName(file: string): string {
  return file === '-' ? '<stdin>' : file;
}

export async function bytesOf(file: string): Promise<Uint8Array> {
  try {
    return await (file === '-' ? readStream(process.stdin) : readBytes(file));
  } catch (error) {
    throw asInputError(error, displayName(file), 'unreadable');
  }
}

export function fileOptionsOf(file: string, flags: ReadOptions): FileOptions {
  return { ...readOptionsOf(flags), name: displayName(file) };
}

/** The problem in a file. Errors refuse it; its reading and other diagnostics go to standard error. */
export async function load(file: string, flags: ReadOptions): Promise<Input> {
  const input = await read(await bytesOf(file), fileOptionsOf(file, flags));
  const { diagnostics, reading } = input;
  const hidden = new Set(diagnostics.filter(({ code }) => code === 'triangle').slice(MOST_TRIANGLES_SHOWN));
  if (reading) tellReading(input.name, reading);
  for (const finding of diagnostics) if (!hidden.has(finding)) linesFor(finding).forEach(tell);
  if (hidden.size > 0) tell('fas: More triangles fail. "fas check" lists them, and "triangle ignore" silences them.');
  return input;
}

export function tellReading(label: string, reading: Reading): void {
  tell(`${label}: ${readingSentence(reading)}`);
}

/** Standard input counts as the file that the shell redirected to it. */
export async function areSameFile(input: string, output: string): Promise<boolean> {
  if (output === '-') return false;
  try {
    const read = input === '-' ? fstatSync(0, { bigint: true }) : await stat(input, { bigint: true });
    const written = await stat(output, { bigint: true });
    return read.isFile() && read.ino === written.ino && read.dev === written.dev;
  } catch {
    return false;
  }
}
