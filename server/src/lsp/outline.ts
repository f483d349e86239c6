import {
  type DocumentSymbol,
  type ServerCapabilities,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';
import type { Span } from '../language/diagnostic';
import type { FasDocument, Matrix } from '../language/document';
import { vertexSpan } from '../language/locate';
import { showName } from '../language/names';
import { counted } from '../language/report';
import { type Services, withDocument } from './feature';
import { rangeOf } from './ranges';

/** The most symbols of each kind. The outline is sent again after every edit, and nobody scrolls through more. */
const MOST_SYMBOLS = 5000;
const LONGEST_DETAIL = 60;

export function registerOutline({ connection, client, documents }: Services): ServerCapabilities {
  const { hierarchicalDocumentSymbolSupport, symbolKind } = client.textDocument?.documentSymbol ?? {};
  // A client that does not list its kinds knows only those of the protocol's first version, which end with Array.
  const matrixKind = symbolKind?.valueSet ? SymbolKind.Struct : SymbolKind.Class;
  connection.onDocumentSymbol(
    withDocument(documents, (document, _, uri) => {
      const symbols = outline(document, matrixKind);
      return hierarchicalDocumentSymbolSupport ? symbols : flattened(symbols, uri);
    }),
  );
  return { documentSymbolProvider: true };
}

function flattened(symbols: readonly DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}

function symbol(name: string, kind: SymbolKind, span: Span, detail?: string): DocumentSymbol {
  return { name, detail, kind, range: rangeOf(span), selectionRange: rangeOf(span) };
}

function outline(document: FasDocument, matrixKind: SymbolKind): DocumentSymbol[] {
  const { source, problem, mentions, matrices, ballotSpans, settings } = document;
  const { names, jobs, ballots } = problem;
  const vertices = names.slice(0, MOST_SYMBOLS).map((name, vertex) => {
    const span = vertexSpan(document, vertex);
    if (!jobs?.isJob[vertex]) return symbol(showName(name), SymbolKind.Variable, span);
    return symbol(
      showName(name),
      SymbolKind.Function,
      span,
      `time ${jobs.time[vertex]}, weight ${jobs.weight[vertex]}`,
    );
  });
  const votes = ballotSpans.slice(0, MOST_SYMBOLS).map((span, index) => {
    const { count, label, vertices: ranked } = ballots[index];
    // A label may hold a colon, so the ranking is found by its first name.
    const start = ranked.length > 0 ? mentions.span(mentions.onLines(span.line)[0]).start : span.end;
    const ranking = source.textOf({ ...span, start });
    const detail = ranking.length > LONGEST_DETAIL ? `${ranking.slice(0, LONGEST_DETAIL)}…` : ranking;
    return symbol(
      `ballot ${label ? `${showName(label)} ` : ''}of ${counted(count, 'voter')}`,
      SymbolKind.Array,
      span,
      detail,
    );
  });
  return [
    ...vertices,
    ...votes,
    ...matrices.slice(0, MOST_SYMBOLS).map((matrix) => matrixSymbol(document, matrix, matrixKind)),
    ...Object.entries(settings).map(([key, { value, spans }]) => symbol(key, SymbolKind.Property, spans[0], value)),
  ].sort(({ range: { start: a } }, { range: { start: b } }) => a.line - b.line || a.character - b.character);
}

function matrixSymbol(
  { source, problem }: FasDocument,
  { header, vertices, rowLines }: Matrix,
  kind: SymbolKind,
): DocumentSymbol {
  const children = [...rowLines].map(([vertex, line]) => {
    const span = { line, start: 0, end: source.endOf(line) - source.startOf(line) };
    return symbol(showName(problem.names[vertex]), SymbolKind.Field, span, 'row');
  });
  const matrix = symbol('matrix', kind, header, `${vertices.length} × ${vertices.length}`);
  return { ...matrix, range: { start: matrix.range.start, end: (children.at(-1) ?? matrix).range.end }, children };
}
