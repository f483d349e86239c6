import type { Span } from '../../language/diagnostic';
import { arcSpans, ballotsFor, ballotSpan, itemAt, ruleSpans, vertexSpan } from '../../language/locate';
import type { FasDocument } from '../../language/read';
import type { SourceItem } from '../../protocol';
import { rangeOf } from '../ranges';
import { fingerprintOf } from './results';
import type { Handler } from './solving';

const MOST_RANGES = 100;

export const currentVersion: Handler<'fas/currentVersion'> = ({ documents }, { uri, fingerprint }) => {
  const document = documents.get(uri);
  return document && fingerprintOf(document.fas) === fingerprint ? document.text.version : null;
};

export const locate: Handler<'fas/locate'> = ({ documents }, { uri, item }) => {
  const fas = documents.get(uri)?.fas;
  return fas ? spansOf(fas, item).slice(0, MOST_RANGES).map(rangeOf) : [];
};

function spansOf(fas: FasDocument, item: SourceItem): Span[] {
  const { names, ballots } = fas.problem;
  if (item.kind === 'ballot') return ballots[item.index] ? [ballotSpan(fas, item.index)] : [];
  const named =
    item.kind === 'vertex' ? [item.name] : item.kind === 'arc' ? [item.from, item.to] : [item.first, item.second];
  const vertices = named.map((name) => names.indexOf(name));
  if (vertices.includes(-1)) return [];
  const [a, b] = vertices;
  if (item.kind === 'vertex') return [vertexSpan(fas, a)];
  if (item.kind === 'rule') return ruleSpans(fas, a, b);
  return arcSpans(fas, a, b).concat(ballotsFor(fas, a, b).map((index) => ballotSpan(fas, index)));
}

export const findItem: Handler<'fas/itemAt'> = ({ documents }, { uri, position }) => {
  const fas = documents.get(uri)?.fas;
  const item = fas && itemAt(fas, position.line, position.character);
  if (!item) return null;
  const { names } = fas.problem;
  switch (item.kind) {
    case 'vertex':
      return { kind: 'vertex', name: names[item.vertex] };
    case 'arc':
      return { kind: 'arc', from: names[item.from], to: names[item.to] };
    case 'rule':
      return { kind: 'rule', first: names[item.first], second: names[item.second] };
    case 'ballot':
      return { kind: 'ballot', index: item.index };
  }
};
