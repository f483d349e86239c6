import { prefers } from '../problem/weights';
import { byPosition, type Span } from './diagnostic';
import type { ParsedText } from './document';
import { countUpTo } from './intList';
import { MentionRole } from './mentions';
import { LineParser } from './parser';

/** One `->` or one matrix cell. */
export interface WrittenArc {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  readonly span: Span;
}

export type Item =
  | { readonly kind: 'vertex'; readonly vertex: number; readonly span: Span }
  | { readonly kind: 'arc'; readonly from: number; readonly to: number; readonly span: Span }
  | { readonly kind: 'rule'; readonly first: number; readonly second: number; readonly span: Span }
  | { readonly kind: 'ballot'; readonly index: number; readonly span: Span };

/** The mention that declares a vertex, or else its first. */
export function definingMention({ mentions }: ParsedText, vertex: number): number {
  const all = mentions.of(vertex);
  return all.find((mention) => mentions.role(mention) === MentionRole.Declaration) ?? all[0];
}

/** Where a vertex is declared, or else first used. */
export function vertexSpan(document: ParsedText, vertex: number): Span {
  return document.mentions.span(definingMention(document, vertex));
}

export function ballotSpan(document: ParsedText, index: number): Span {
  return document.ballotSpans[index];
}

/** The ballots that rank `from` above `to`, by index. */
export function ballotsFor({ problem }: ParsedText, from: number, to: number): number[] {
  const { ballots, unranked } = problem;
  return [...ballots.keys()].filter((index) => ballots[index].count > 0 && prefers(ballots[index], unranked, from, to));
}

/** The arcs and matrix cells that add to `from -> to`, in the order of the text. Ballots are not among them. */
export function arcSpans(document: ParsedText, from: number, to: number): Span[] {
  return writtenArcs(document, from, to)
    .filter((arc) => arc.weight > 0)
    .map((arc) => arc.span);
}

/** Every place where `from -> to` is written, also with weight 0, in the order of the text. */
export function writtenArcs(document: ParsedText, from: number, to: number): WrittenArc[] {
  const { mentions, matrices } = document;
  const [ofFrom, ofTo] = [mentions.of(from), mentions.of(to)];
  const arcs: WrittenArc[] = [];
  for (const tail of ofFrom.length <= ofTo.length ? ofFrom : ofTo.map((head) => head - 1)) {
    const isArc = tail >= 0 && mentions.role(tail) === MentionRole.Tail;
    if (isArc && mentions.vertices.get(tail) === from && mentions.vertices.get(tail + 1) === to) {
      arcs.push(chainArc(document, tail));
    }
  }
  if (matrices.length === 0) return arcs;
  for (const mention of ofFrom) {
    const column =
      mentions.role(mention) === MentionRole.Row ? matrices[mentions.part(mention)].columnOf.get(to) : undefined;
    if (column !== undefined) arcs.push(rowCells(document, mention)(column));
  }
  return arcs.sort(byPosition);
}

/** The arcs and matrix cells on one line, from left to right. */
export function arcsOnLine(document: ParsedText, line: number): WrittenArc[] {
  const { mentions, matrices } = document;
  const [first, end] = mentions.onLines(line);
  if (first === end) return [];
  if (mentions.role(first) === MentionRole.Tail) {
    return Array.from({ length: end - first - 1 }, (_, index) => chainArc(document, first + index));
  }
  if (mentions.role(first) !== MentionRole.Row) return [];
  const cell = rowCells(document, first);
  return matrices[mentions.part(first)].vertices.map((_, column) => cell(column));
}

function chainArc({ source, mentions, chainArcs }: ParsedText, tail: number): WrittenArc {
  const arc = mentions.part(tail);
  const span = source.span(mentions.starts.get(tail), chainArcs.ends.get(arc));
  return {
    from: mentions.vertices.get(tail),
    to: mentions.vertices.get(tail + 1),
    weight: chainArcs.weights[arc],
    span,
  };
}

/** Parses the matrix row that starts with a mention, and returns a function from column to cell. */
function rowCells({ source, mentions, matrices }: ParsedText, mention: number): (column: number) => WrittenArc {
  const bounds: number[] = [];
  const parser = new LineParser(source, (kind, start, end) => kind === 'number' && bounds.push(start, end));
  const row = parser.parse(mentions.span(mention).line);
  return (column) => ({
    from: mentions.vertices.get(mention),
    to: matrices[mentions.part(mention)].vertices[column],
    weight: row.kind === 'row' ? row.cells[column] : 0,
    span: source.span(bounds[2 * column], bounds[2 * column + 1]),
  });
}

/** The pairs of mentions that say `first before second`, in the order of the text. */
export function ruleMentions({ mentions }: ParsedText, first: number, second: number): [number, number][] {
  const [ofFirst, ofSecond] = [mentions.of(first), mentions.of(second)];
  // Going from the rarer name keeps this quick for a vertex that is in a great many rules.
  const [rare, common, step] = ofFirst.length <= ofSecond.length ? [ofFirst, ofSecond, 1] : [ofSecond, ofFirst, -1];
  const pairs: [number, number][] = [];
  const groupOf = (mention?: number): number =>
    mention !== undefined && mentions.role(mention) === MentionRole.Rule ? mentions.part(mention) : NaN;
  for (const mention of rare) {
    let index = countUpTo(common, common.length, mention) - (step > 0 ? 0 : 1);
    while (groupOf(common[index]) === groupOf(mention)) index += step;
    if (groupOf(common[index]) !== groupOf(mention) + step) continue;
    pairs.push(step > 0 ? [mention, common[index]] : [common[index], mention]);
  }
  return pairs;
}

/** Where `first before second` is written, from the one name to the other. */
export function ruleSpans(document: ParsedText, first: number, second: number): Span[] {
  return ruleMentions(document, first, second).map((pair) => document.mentions.span(...pair));
}

/** What a cursor is on. A cursor just after a name is on it, unless an operator starts there. */
export function itemAt(document: ParsedText, line: number, column: number): Item | undefined {
  const { source, mentions } = document;
  const [first, end] = mentions.onLines(line);
  if (first === end) return undefined;
  const offset = Math.min(source.startOf(line) + column, source.endOf(line));
  // The last name that starts at or before the cursor.
  const mention = mentions.starts.countUpTo(offset) - 1;
  const isOnOperator = /[->]/.test(source.text.charAt(offset)) && mention < end - 1;
  if (mention >= first && offset < mentions.ends.get(mention) + (isOnOperator ? 0 : 1)) {
    return { kind: 'vertex', vertex: mentions.vertices.get(mention), span: mentions.span(mention) };
  }
  const holds = (span: Span): boolean => span.start <= column && column <= span.end;
  const role = mentions.role(first);
  if (role === MentionRole.Ballot) {
    const index = mentions.part(first);
    const span = ballotSpan(document, index);
    return holds(span) ? { kind: 'ballot', index, span } : undefined;
  }
  if (mention < first) return undefined;
  if (role === MentionRole.Rule) {
    if (mention === end - 1 || mentions.part(mention) === mentions.part(mention + 1)) return undefined;
    const [ahead, behind] = [mentions.vertices.get(mention), mentions.vertices.get(mention + 1)];
    return { kind: 'rule', first: ahead, second: behind, span: mentions.span(mention, mention + 1) };
  }
  let arc: WrittenArc | undefined;
  if (role === MentionRole.Row) {
    arc = arcsOnLine(document, line).find((cell) => holds(cell.span));
  } else if (role === MentionRole.Tail && !source.text.slice(mentions.ends.get(mention), offset + 1).includes('#')) {
    arc = chainArc(document, Math.min(mention, end - 2));
  }
  return arc && { kind: 'arc', from: arc.from, to: arc.to, span: arc.span };
}

/** The name at a cursor, or just before it. */
export function vertexAt(
  document: ParsedText,
  line: number,
  column: number,
): { vertex: number; span: Span } | undefined {
  for (const item of [itemAt(document, line, column), itemAt(document, line, column - 1)]) {
    if (item?.kind === 'vertex' && item.span.end >= column) return item;
  }
  return undefined;
}
