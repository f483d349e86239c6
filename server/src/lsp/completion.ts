import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { declaredVertices } from '../language/checkNames';
import type { FasDocument } from '../language/document';
import { type Expectation, expectationAt } from '../language/expectation';
import { isKeyword, quoteName } from '../language/names';
import { type Services, withDocument } from './feature';
import { rangeOf } from './ranges';
import { KEYWORD_MEANINGS, SNIPPETS } from './snippets';

/** With more names than this, the server narrows them down as the user types. */
const MOST_NAMES = 1000;

export function registerCompletion({ connection, client, documents }: Services): ServerCapabilities {
  const hasSnippets = client.textDocument?.completion?.completionItem?.snippetSupport;
  connection.onCompletion(
    withDocument(documents, (document, { position }): CompletionList | null => {
      const expected = expectationAt(document.source, position.line, position.character);
      if (!expected) return null;
      const typed = document.source.textOf({ ...expected.span, end: position.character });
      const names = namesFor(document, expected);
      const isIncomplete = names.length > MOST_NAMES;
      const items = [
        ...nameItems(isIncomplete ? narrowed(names, typed) : names, typed, expected),
        ...wordItems(expected),
        ...(hasSnippets && expected.startsLine ? snippetItems(expected) : []),
      ];
      return { isIncomplete, items };
    }),
  );
  return { completionProvider: { triggerCharacters: ['"'] } };
}

function namesFor(document: FasDocument, { span, names: wanted }: Expectation): string[] {
  const { source, problem, mentions, needsDeclarations } = document;
  if (!wanted) return [];
  const isDeclared = declaredVertices(document);
  const excluded = new Set<number>();
  const [first, end] = mentions.onLines(span.line);
  for (let mention = first; mention < end; mention++) {
    const vertex = mentions.vertices.get(mention);
    const isBeingTyped = mentions.starts.get(mention) === source.startOf(span.line) + span.start;
    if (isBeingTyped ? mentions.of(vertex).length === 1 : wanted !== 'any') excluded.add(vertex);
  }
  const fits = (vertex: number): boolean =>
    !needsDeclarations || Boolean(isDeclared[vertex]) !== (wanted === 'undeclared');
  return problem.names.filter((_, vertex) => !excluded.has(vertex) && fits(vertex));
}

/** Those that start with what was typed, and then those that contain it. */
function narrowed(names: readonly string[], typed: string): string[] {
  const wanted = typed.replace(/^"/, '').toLowerCase();
  const places = names.map((name) => name.toLowerCase().indexOf(wanted));
  const starting = names.filter((_, index) => places[index] === 0);
  return starting.concat(names.filter((_, index) => places[index] > 0)).slice(0, MOST_NAMES);
}

function nameItems(names: readonly string[], typed: string, { span }: Expectation): CompletionItem[] {
  return names.map((name) => ({
    label: quoteName(name),
    kind: CompletionItemKind.Variable,
    filterText: typed.startsWith('"') ? JSON.stringify(name) : name,
    textEdit: { range: rangeOf(span), newText: quoteName(name) },
  }));
}

function wordItems({ span, words }: Expectation): CompletionItem[] {
  return words.map((word) => ({
    label: word,
    kind: CompletionItemKind.Keyword,
    detail: isKeyword(word) || word === 'evidence' ? KEYWORD_MEANINGS[word] : undefined,
    textEdit: { range: rangeOf(span), newText: word },
  }));
}

function snippetItems({ span }: Expectation): CompletionItem[] {
  return SNIPPETS.map(({ label, detail, body }) => ({
    label,
    detail,
    kind: CompletionItemKind.Snippet,
    insertTextFormat: InsertTextFormat.Snippet,
    textEdit: { range: rangeOf(span), newText: body },
  }));
}
