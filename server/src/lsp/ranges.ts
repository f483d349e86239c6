import type { Range } from 'vscode-languageserver';
import type { Span } from '../language/diagnostic';

export function rangeOf({ line, start, end }: Span): Range {
  return { start: { line, character: start }, end: { line, character: end } };
}

/** Whether a span overlaps a range or touches it. */
export function touches({ line, start, end }: Span, range: Range): boolean {
  const endsBefore = line < range.start.line || (line === range.start.line && end < range.start.character);
  const startsAfter = line > range.end.line || (line === range.end.line && start > range.end.character);
  return !endsBefore && !startsAfter;
}
