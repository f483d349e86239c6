import type { InlayHint, Range, ServerCapabilities } from 'vscode-languageserver';
import type { Span } from '../language/diagnostic';
import type { FasDocument } from '../language/document';
import { arcsOnLine } from '../language/locate';
import { Role } from '../language/mentions';
import { placesIn } from '../problem/problem';
import { refreshWithResults, type Services, withDocument } from './feature';
import { ordinal } from './prose';
import { rangeOf, touches } from './ranges';

/** For one request, which is about a screenful of lines, however long those are. */
const MOST_HINTS = 5000;

export function registerInlayHints({ connection, client, documents, results }: Services): ServerCapabilities {
  const { inlayHint } = connection.languages;
  inlayHint.on(
    withDocument(documents, (document, { range }, uri) => {
      const order = results.current(uri)?.order;
      return order ? hintsIn(document, range, placesIn(order)) : [];
    }),
  );
  refreshWithResults(results, client.workspace?.inlayHint, () => inlayHint.refresh());
  return { inlayHintProvider: true };
}

/** Each name gets its place, and each broken arc a mark that needs no colour. */
function hintsIn(document: FasDocument, range: Range, places: Int32Array): InlayHint[] {
  const { source, mentions } = document;
  const hints: InlayHint[] = [];
  const add = (span: Span, label: string, tooltip: string): void => {
    if (hints.length === MOST_HINTS || !touches({ ...span, start: span.end }, range)) return;
    hints.push({ position: rangeOf(span).end, label, tooltip, paddingLeft: true });
  };
  const lastLine = Math.min(range.end.line, source.lineCount - 1);
  for (let line = range.start.line; line <= lastLine && hints.length < MOST_HINTS; line++) {
    const [first, end] = mentions.onLines(line);
    for (let mention = first; mention < end && hints.length < MOST_HINTS; mention++) {
      const place = places[mentions.vertices.get(mention)];
      add(mentions.span(mention), ordinal(place), `Place ${place + 1} of ${places.length} in the solved order`);
    }
    const label = mentions.role(first) === Role.Row ? '✗' : '✗ broken';
    for (const { from, to, weight, span } of arcsOnLine(document, line)) {
      if (weight > 0 && places[to] < places[from])
        add(span, label, `The solved order breaks this arc and pays ${weight}`);
    }
  }
  return hints;
}
