import type { Position, Range, WorkspaceEdit } from 'vscode-languageserver';
import type { Span } from '../language/diagnostic';
import type { Edit } from '../language/edits';
import type { Source } from '../language/source';

export function rangeOf({ line, start, end }: Span): Range {
  return { start: { line, character: start }, end: { line, character: end } };
}

/** Whether a span overlaps a range or touches it. */
export function touches({ line, start, end }: Span, range: Range): boolean {
  const endsBefore = line < range.start.line || (line === range.start.line && end < range.start.character);
  const startsAfter = line > range.end.line || (line === range.end.line && start > range.end.character);
  return !endsBefore && !startsAfter;
}

export function rangeBetween(source: Source, start: number, end: number): Range {
  const positionAt = (offset: number): Position => {
    const line = source.lineAt(offset);
    return { line, character: offset - source.startOf(line) };
  };
  return { start: positionAt(start), end: positionAt(end) };
}

export function workspaceEditOf(uri: string, source: Source, edits: readonly Edit[]): WorkspaceEdit {
  const textEdits = edits.map(({ start, end, text }) => ({ range: rangeBetween(source, start, end), newText: text }));
  return { changes: { [uri]: textEdits } };
}
