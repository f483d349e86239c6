import { inChunks } from '../formats/write';
import { escapeUnprintable } from '../language/names';

/** Text of several lines in which nothing can steer a terminal. */
export function safeLines(text: string): string {
  return text.split('\n').map(escapeUnprintable).join('\n');
}

/** `fas ... | head` is no error: whoever closes the pipe has all they want. */
export function endQuietlyOnClosedPipe(onOtherError: (error: Error) => void): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') onOtherError(error);
    process.exit();
  });
  process.stderr.on('error', () => undefined);
}

/** Writes to standard output no faster than it is read. */
export async function write(chunks: Iterable<string | Uint8Array>): Promise<void> {
  for (const chunk of chunks) await new Promise((resolve) => process.stdout.write(chunk, resolve));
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
  process.stderr.write(`${escapeUnprintable(line)}\n`);
}
