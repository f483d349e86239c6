import { type SemanticTokens, SemanticTokensBuilder, type ServerCapabilities } from 'vscode-languageserver';
import type { FasDocument } from '../language/document';
import { arcsOnLine } from '../language/locate';
import { MentionRole } from '../language/mentions';
import { parseLine } from '../language/parser';
import type { Token, TokenKind } from '../language/syntax';
import type { Steps } from '../problem/triangleScan';
import { refreshWith, type Services } from './feature';
import type { Marking } from './marks';
import { runInSlices } from './slices';

const TOKEN_TYPES = ['keyword', 'variable', 'number', 'operator', 'comment', 'string'];
const TYPE_OF: Record<Exclude<TokenKind, 'punctuation'>, number> = {
  keyword: 0,
  word: 0,
  name: 1,
  number: 2,
  operator: 3,
  comment: 4,
  label: 5,
};
const TOKEN_MODIFIERS = ['declaration', 'broken'];
const [DECLARATION, BROKEN] = [1, 2];

/** Text past this many characters gets no tokens, and keeps the colours of the grammar. */
const MOST_TEXT = 2_000_000;

export function registerSemanticTokens({ connection, client, documents, marks }: Services): ServerCapabilities {
  const { semanticTokens } = connection.languages;
  const answer = async (
    uri: string,
    first: number,
    last: number,
    isCancelled: () => boolean,
  ): Promise<SemanticTokens> => {
    const document = documents.get(uri)?.fas;
    const steps = document && tokensOf(document, first, last, marks.of(uri));
    return (steps && (await runInSlices(steps, isCancelled))) ?? { data: [] };
  };
  semanticTokens.on(({ textDocument }, token) =>
    answer(textDocument.uri, 0, Infinity, () => token.isCancellationRequested),
  );
  semanticTokens.onRange(({ textDocument, range }, token) =>
    answer(textDocument.uri, range.start.line, range.end.line, () => token.isCancellationRequested),
  );
  refreshWith(marks, client.workspace?.semanticTokens, () => semanticTokens.refresh());
  const legend = { tokenTypes: TOKEN_TYPES, tokenModifiers: TOKEN_MODIFIERS };
  return { semanticTokensProvider: { legend, full: true, range: true } };
}

function* tokensOf(document: FasDocument, first: number, last: number, marking?: Marking): Steps<SemanticTokens> {
  const { source } = document;
  const builder = new SemanticTokensBuilder();
  for (let line = first; line <= last && line < source.lineCount; line++) {
    if (source.endOf(line) - source.startOf(first) > MOST_TEXT) break;
    const { tokens } = parseLine(source, line);
    const modifiers = modifiersOf(document, line, tokens, marking);
    tokens.forEach(({ kind, start, end }, index) => {
      if (kind === 'punctuation') return;
      builder.push(line, start - source.startOf(line), end - start, TYPE_OF[kind], modifiers[index]);
    });
    yield;
  }
  return { data: builder.build().data };
}

/** For each token. `broken` goes on a `->`, a matrix cell, or a ballot's `>` between two names. */
function modifiersOf(document: FasDocument, line: number, tokens: readonly Token[], marking?: Marking): number[] {
  const { source, mentions } = document;
  const arcs = marking ? arcsOnLine(document, line) : [];
  let [nextMention] = mentions.onLines(line);
  let nextArc = 0;
  const arcToken = mentions.role(nextMention) === MentionRole.Row ? 'number' : 'operator';
  const ifBroken = (from: number, to: number): number => (marking?.isBroken(from, to) ? BROKEN : 0);
  return tokens.map(({ kind, start }) => {
    if (kind === 'name') return mentions.role(nextMention++) === MentionRole.Declaration ? DECLARATION : 0;
    if (kind === arcToken && nextArc < arcs.length) {
      const { from, to, weight } = arcs[nextArc++];
      return weight > 0 ? ifBroken(from, to) : 0;
    }
    if (kind !== 'operator' || source.text[start] !== '>') return 0;
    return ifBroken(mentions.vertices.get(nextMention - 1), mentions.vertices.get(nextMention));
  });
}
