import { type FoldingRange, FoldingRangeKind, type ServerCapabilities } from 'vscode-languageserver';
import type { FasDocument } from '../language/document';
import { MentionRole } from '../language/mentions';
import { type Services, withDocument } from './feature';

const MOST_RANGES = 5000;

export function registerFolding({ connection, client, documents }: Services): ServerCapabilities {
  const limit = client.textDocument?.foldingRange?.rangeLimit;
  connection.onFoldingRanges(withDocument(documents, (document) => foldingRanges(document).slice(0, limit)));
  return { foldingRangeProvider: true };
}

/** Each matrix folds, and so does each run of comments or of statements of one kind. */
function foldingRanges(document: FasDocument): FoldingRange[] {
  const { source, matrices } = document;
  const ranges: FoldingRange[] = matrices
    .map(({ header, rowLines }) => ({ startLine: header.line, endLine: [...rowLines.values()].at(-1) ?? header.line }))
    .filter(({ startLine, endLine }) => endLine > startLine);
  const headers = new Set(matrices.map((matrix) => matrix.header.line));
  let startLine = 0;
  let running: MentionRole | 'comment' | undefined;
  for (let line = 0; line <= source.lineCount && ranges.length < MOST_RANGES; line++) {
    const kind = line < source.lineCount && !headers.has(line) ? kindOf(document, line) : undefined;
    if (kind === running) continue;
    if (running !== undefined && line - startLine > 1) {
      ranges.push({ startLine, endLine: line - 1, kind: running === 'comment' ? FoldingRangeKind.Comment : undefined });
    }
    [startLine, running] = [line, kind];
  }
  return ranges.sort((a, b) => a.startLine - b.startLine);
}

function kindOf({ source, mentions }: FasDocument, line: number): MentionRole | 'comment' | undefined {
  const [first, end] = mentions.onLines(line);
  if (first === end) return /^\s*#/.test(source.lineText(line)) ? 'comment' : undefined;
  const role = mentions.role(first);
  return role === MentionRole.Row || role === MentionRole.Stray ? undefined : role;
}
