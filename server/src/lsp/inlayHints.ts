import type { InlayHint, Range, ServerCapabilities } from 'vscode-languageserver';
import type { Span } from '../language/diagnostic';
import type { FasDocument } from '../language/document';
import { arcsOnLine, definingMention } from '../language/locate';
import { MentionRole } from '../language/mentions';
import { refreshWith, type Services, withDocument } from './feature';
import type { Marking } from './marks';
import { ordinal } from './prose';
import { rangeOf, touches } from './ranges';

/** For one request, which is about a screenful of lines, however long those are. */
const MOST_HINTS = 5000;

export function registerInlayHints({ connection, client, documents, marks }: Services): ServerCapabilities {
  const { inlayHint } = connection.languages;
  inlayHint.on(
    withDocument(documents, (document, { range }, uri) => {
      const marking = marks.of(uri);
      return marking ? hintsIn(document, range, marking) : [];
    }),
  );
  refreshWith(marks, client.workspace?.inlayHint, () => inlayHint.refresh());
  return { inlayHintProvider: true };
}

/** Each name gets its place, once, and each broken arc a mark that needs no colour. */
function hintsIn(document: FasDocument, range: Range, marking: Marking): InlayHint[] {
  const { source, mentions } = document;
  const { places } = marking;
  const defining = new Map<number, number>();
  const hints: InlayHint[] = [];
  const add = (span: Span, label: string, tooltip: string): void => {
    if (hints.length === MOST_HINTS || !touches({ ...span, start: span.end }, range)) return;
    hints.push({ position: rangeOf(span).end, label, tooltip, paddingLeft: true });
  };
  const lastLine = Math.min(range.end.line, source.lineCount - 1);
  for (let line = range.start.line; line <= lastLine && hints.length < MOST_HINTS; line++) {
    const [first, end] = mentions.onLines(line);
    for (let mention = first; mention < end && hints.length < MOST_HINTS; mention++) {
      const vertex = mentions.vertices.get(mention);
      if (!defining.has(vertex)) defining.set(vertex, definingMention(document, vertex));
      if (defining.get(vertex) !== mention) continue;
      const place = places[vertex];
      add(mentions.span(mention), ordinal(place), `Place ${place + 1} of ${places.length} in the solved order`);
    }
    const plainLabel = mentions.role(first) === MentionRole.Row ? '✗' : '✗ broken';
    for (const { from, to, weight, span } of arcsOnLine(document, line)) {
      if (weight === 0 || !marking.isBroken(from, to)) continue;
      const margin = marking.netMargin(from, to);
      add(span, margin ? `✗ net ${margin}` : plainLabel, `The solved order ${marking.verdict(from, to)}`);
    }
  }
  return hints;
}
