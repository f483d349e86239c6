import { isAscii, isUtf8 } from 'node:buffer';
import type { Diagnostic, Span } from '../../language/diagnostic';
import { ImportError } from '../importError';
import { FILE_START, shown, spanAtOffset } from './fields';

interface Decoded {
  /** Without a byte-order mark, and with `\n` for every line ending. */
  readonly text: string;
  /** As the Encoding Standard names it: `utf-8`, `utf-16le`, `windows-1252`. */
  readonly encoding: string;
  readonly hasByteOrderMark: boolean;
  /** The first one in the file. */
  readonly lineEnding: string;
  /** Says so when the encoding is a guess. */
  readonly warning?: Diagnostic;
}

/** Bytes 0x80 to 0x9F of Windows-1252. Some releases of Node 20 and 22 decode that label as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** What Windows and Python call encodings that the Encoding Standard has under other labels. */
const CODE_PAGES = new Map(
  Object.entries({
    cp874: 'windows-874',
    cp932: 'shift_jis',
    cp936: 'gbk',
    cp949: 'euc-kr',
    cp950: 'big5',
    utf16: 'utf-16',
    macroman: 'macintosh',
  }),
);
const NO_BREAK_SPACES = ['\u00a0', '\u2007', '\u202f'];
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** The standard name of an encoding, or undefined when there is none by this label. */
export function encodingCalled(label: string): string | undefined {
  const alias = label.toLowerCase().replace(/^(latin|utf|koi)[-_](?=\d)/, '$1');
  for (const spelling of [label, CODE_PAGES.get(alias) ?? alias, alias.replaceAll('_', '-')]) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The one place where bytes become text. `given` is the label of an encoding; a byte-order mark overrules it. */
export function decode(bytes: Uint8Array, given?: string): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const label = /^(efbbbf|fffe|feff)/.test(buffer.toString('hex', 0, 3)) ? undefined : (given ?? declaredIn(buffer));
  const chosen = label === undefined ? undefined : encodingCalled(label);
  const encoding = chosen ?? encodingOf(buffer);
  const raw = encoding === 'windows-1252' ? decodeWindows1252(buffer) : decodeStrictly(buffer, encoding);
  // Joining files leaves a byte-order mark at the start of a line, and DOS ends a file with Ctrl-Z.
  const lines = withNewlines(raw.endsWith('\x1a') ? raw.slice(0, -1) : raw);
  const text = lines.includes('\ufeff') ? lines.replace(/^\ufeff+/gm, '') : lines;
  const nul = text.indexOf('\0');
  if (nul >= 0) throw unreadable(spanAtOffset(text, nul), `This is not text: it holds a zero byte. ${SAVE_AS_UTF8}`);
  return {
    text,
    encoding,
    hasByteOrderMark: raw.startsWith('\ufeff'),
    lineEnding: /\r\n?|\n/.exec(raw)?.[0] ?? '\n',
    warning: doubtAbout(encoding, chosen !== undefined, buffer, text),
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
  return NO_BREAK_SPACES.reduce((plain, space) => plain.replaceAll(space, ' '), text);
}

function withNewlines(text: string): string {
  // Two carriage returns are what Windows makes of a CSV writer's own "\r\n" in text mode.
  return text.includes('\r') ? text.replace(/\r\r\n|\r\n?/g, '\n') : text;
}

function unreadable(span: Span, message: string): ImportError {
  return new ImportError(span, 'unreadable', message);
}

/** The legacy encoding that XML declares. A file that has been saved again as UTF-8 often still declares its old one. */
function declaredIn(buffer: Buffer): string | undefined {
  const label = /^<\?xml [^>]*encoding=["'](?!utf)([\w-]+)/i.exec(buffer.toString('latin1', 0, 100))?.[1];
  return label && !isUtf8(buffer) ? label : undefined;
}

function encodingOf(buffer: Buffer): string {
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

function decodeStrictly(buffer: Buffer, encoding: string): string {
  if (encoding === 'utf-8' && isAscii(buffer)) return buffer.toString('latin1');
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(buffer);
  } catch {
    const text = withNewlines(new TextDecoder(encoding).decode(buffer));
    const span = spanAtOffset(text, text.indexOf('\ufffd'));
    throw unreadable(
      span,
      `These bytes are not ${encoding.toUpperCase()}. Name the file's encoding with --encoding, or save it as UTF-8.`,
    );
  }
}

function decodeWindows1252(buffer: Buffer): string {
  return buffer.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** Says so when the encoding is a guess, or when it was chosen for a file that is evidently UTF-8. */
function doubtAbout(encoding: string, isChosen: boolean, buffer: Buffer, text: string): Diagnostic | undefined {
  const offset = encoding.startsWith('utf') ? -1 : text.search(/[\x80-\uffff]/);
  if (offset < 0 || (isChosen && (isAscii(buffer) || !isUtf8(buffer)))) return undefined;
  const span = spanAtOffset(text, offset);
  const example = shown(text.slice(offset - Math.min(span.start, 20), offset + 20).split('\n')[0]);
  const message = isChosen
    ? `This looks like UTF-8, but is read as ${encoding}: ${example}. If that looks wrong, leave out --encoding.`
    : `This is not UTF-8, so it is read as Windows-1252: ${example}. If that looks wrong, name its encoding with --encoding.`;
  return { span, severity: 'warning', code: 'ambiguous', message };
}
