/** Keeps a name from being read as anything but text, in each format that the panel writes. */
import { escapeUnprintable } from '../../language/names';

/** For HTML and SVG, in text and in quoted attributes. What XML cannot hold becomes the replacement character. */
export function markup(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

/** For a line or a table cell of Markdown. `:`, `.` and `@` are escaped where they could make a bare link. */
export function markdown(text: string): string {
  return text
    .replace(/[\\`*_{}[\]()<>#+!|~&$@]|[:.](?=\S)/g, '\\$&')
    .replace(/\p{Cc}/gu, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * A leading apostrophe tells a spreadsheet that the cell is text, however much it looks like a formula. Control
 * characters other than tabs and line breaks become escapes, since a terminal would obey them.
 */
export function csvCell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const safe = value.replace(/(?![\t\n\r])[\p{Cc}\p{Bidi_Control}]/gu, escapeUnprintable);
  const text = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(safe) ? `'${safe}` : safe;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
