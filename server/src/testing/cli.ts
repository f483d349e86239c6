import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const BUNDLE = fileURLToPath(new URL('../../../dist/fas.js', import.meta.url));

interface Ended {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A folder with these files, which goes when the tests of the calling file have run. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'fas-'));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function start(args: string[], cwd?: string, bundle = BUNDLE): ChildProcessWithoutNullStreams {
  const child = spawn(process.execPath, [bundle, ...args], { cwd });
  // The command may well end without reading its input.
  child.stdin.on('error', () => undefined);
  return child;
}

export function ended(child: ChildProcessWithoutNullStreams): Promise<Ended> {
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return new Promise((resolve) => child.on('close', (status) => resolve({ status, ...output })));
}

/** Runs the bundled command line. The arguments are split at spaces. */
export function fas(args: string, input = '', cwd?: string, bundle?: string): Promise<Ended> {
  const child = start(args.split(' ').filter(Boolean), cwd, bundle);
  child.stdin.end(input);
  return ended(child);
}
