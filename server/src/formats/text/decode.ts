import { isUtf8 } from 'node:buffer';
import type { Diagnostic, Span } from '../../language/diagnostic';
import { ImportError } from '../importError';
import { FILE_START, shown, spanAtOffset } from './fields';

interface Decoded {
  /** Without a byte-order mark, and with `\n` for every line ending. */
  readonly text: string;
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  readonly hasByteOrderMark: boolean;
  /** The first one in the file. */
  readonly lineEnding: string;
  /** Says so when the encoding is a guess. */
  readonly warning?: Diagnostic;
}

/** Bytes 0x80 to 0x9F of Windows-1252. Some releases of Node 20 and 22 decode that label as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** The one place where bytes become text. */
export function decode(bytes: Uint8Array): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = encodingOf(buffer);
  const raw = encoding === 'windows-1252' ? decodeWindows1252(buffer) : decodeUnicode(buffer, encoding);
  // Joining files leaves a byte-order mark at the start of a line, and DOS ends a file with Ctrl-Z.
  const text = withNewlines(raw.endsWith('\x1a') ? raw.slice(0, -1) : raw).replace(/^\ufeff+/gm, '');
  const nul = text.indexOf('\0');
  if (nul >= 0) throw unreadable(spanAtOffset(text, nul), `This is not text: it holds a zero byte. ${SAVE_AS_UTF8}`);
  return {
    text,
    encoding,
    hasByteOrderMark: raw.startsWith('\ufeff'),
    lineEnding: /\r\n?|\n/.exec(raw)?.[0] ?? '\n',
    warning: encoding === 'windows-1252' ? guessWarning(text) : undefined,
  };
}

/** New text for a file, in its Unicode encoding and with its line ending. */
export function encodeLike(original: Decoded, text: string): Buffer {
  const marked = (original.hasByteOrderMark ? '\ufeff' : '') + text.replaceAll('\n', original.lineEnding);
  if (original.encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  return original.encoding === 'utf-16be' ? Buffer.from(marked, 'utf16le').swap16() : Buffer.from(marked);
}

/** Word processors and web pages leave no-break spaces, which would make two names of one. */
export function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u2007\u202f]/g, ' ');
}

function withNewlines(text: string): string {
  // Two carriage returns are what Windows makes of a CSV writer's own "\r\n" in text mode.
  return text.includes('\r') ? text.replace(/\r\r\n|\r\n?/g, '\n') : text;
}

function unreadable(span: Span, message: string): ImportError {
  return new ImportError(span, 'unreadable', message);
}

function encodingOf(buffer: Buffer): Decoded['encoding'] {
  const start = buffer.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') throw unreadable(FILE_START, `This is UTF-32. ${SAVE_AS_UTF8}`);
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  // Without a mark, UTF-16 shows by the zero that goes with each digit, separator and line ending.
  const zeros = [0, 0];
  const sample = buffer.subarray(0, 2000);
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > 4 * zeros[0] + sample.length / 10) return 'utf-16le';
  if (zeros[0] > 4 * zeros[1] + sample.length / 10) return 'utf-16be';
  // A file with any character of UTF-8 beyond ASCII is damaged or mixed, and Windows-1252 would garble it.
  return isUtf8(buffer) || buffer.includes(0) || /[^\0-\x7f\ufffd]/.test(buffer.toString()) ? 'utf-8' : 'windows-1252';
}

function decodeUnicode(buffer: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(buffer);
  } catch {
    const text = withNewlines(new TextDecoder(encoding).decode(buffer));
    const span = spanAtOffset(text, text.indexOf('\ufffd'));
    throw unreadable(span, `These bytes are not ${encoding.toUpperCase()}, though others are. ${SAVE_AS_UTF8}`);
  }
}

function decodeWindows1252(buffer: Buffer): string {
  return buffer.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

function guessWarning(text: string): Diagnostic {
  const offset = text.search(/[\x80-\uffff]/);
  const span = spanAtOffset(text, offset);
  const [example] = text.slice(offset - Math.min(span.start, 20), offset + 20).split('\n');
  const message = `This is not UTF-8, so it is read as Windows-1252: ${shown(example)}. If that looks wrong, save the file as UTF-8.`;
  return { span, severity: 'warning', code: 'ambiguous', message };
}
