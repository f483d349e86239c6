import { fstatSync, writeFileSync } from 'node:fs';
import { inChunks } from '../formats/write';
import { escapeUnprintable } from '../language/names';
import { progressLine } from './progress';

/** Text of several lines with its control characters escaped. */
export function safeLines(text: string): string {
  return text.split('\n').map(escapeUnprintable).join('\n');
}

/** Writes to standard output no faster than it is read. A failure goes to the stream's `error` event. */
export async function write(chunks: Iterable<string | Uint8Array>): Promise<void> {
  progressLine.clear();
  // On a file, Node's stream takes a write that a full disk cut short for a success.
  const isFile = fstatSync(process.stdout.fd).isFile();
  for (const chunk of chunks) {
    try {
      if (isFile) writeFileSync(process.stdout.fd, chunk);
      else await new Promise((resolve) => process.stdout.write(chunk, resolve));
    } catch (error) {
      process.stdout.emit('error', error);
    }
  }
}

/** Prints an answer as JSON or, unless `--json` was given, as the lines of its text. */
export function printAnswer(flags: { json?: boolean }, answer: object, lines: () => readonly string[]): Promise<void> {
  return flags.json ? printJson(answer) : print(lines());
}

/** Prints a result. Every line is made safe here, so that no caller can forget to. */
export function print(lines: readonly string[]): Promise<void> {
  return write(inChunks(lines.map(escapeUnprintable)));
}

/** The escapes that make a line safe are JSON's own, so the value stays the same. */
export function printJson(value: object): Promise<void> {
  return print([JSON.stringify(value)]);
}

/** Prints a line on standard error. */
export function tell(line: string): void {
  progressLine.clear();
  process.stderr.write(`${escapeUnprintable(line)}\n`);
}
