import { LIMITS } from '../problem/limits';
import type { Span } from './diagnostic';
import { unquoteName } from './names';
import { LineParser } from './parser';
import { formatCount, TooLarge } from './report';
import type { Source } from './source';
import type { Opening } from './syntax';

/** Whether a statement gives every pair a weight, which lowers the limit on vertices. */
export function isDense(opening: Opening): boolean {
  return opening === 'ballot' || opening === 'job' || opening === 'matrix';
}

export function tooManyVertices(dense: boolean, span: Span): TooLarge {
  const file = dense ? 'A file with ballots, a matrix or jobs' : 'A file';
  const limit = dense ? LIMITS.denseVertices : LIMITS.sparseVertices;
  return new TooLarge(`${file} can have at most ${formatCount(limit)} vertices.`, span);
}

/** For a text that is past the lower limit at `offset`: a search finds a ballot at its end far sooner than reading. */
export function refuseLaterDenseStatement(source: Source, offset: number): void {
  const keyword = /(?:ballot|job|matrix)(?![\w./-])/g;
  const parser = new LineParser(source, () => undefined);
  keyword.lastIndex = source.startOf(source.lineAt(offset) + 1);
  for (let match = keyword.exec(source.text); match; match = keyword.exec(source.text)) {
    const line = source.lineAt(match.index);
    if (parser.parse(line).kind !== 'broken' && isDense(parser.opening)) {
      throw tooManyVertices(true, source.span(match.index, parser.statementEnd));
    }
    keyword.lastIndex = source.startOf(line + 1);
  }
}

/** Slots in the table of hashes: a power of two, and over twice the limit. */
const SLOTS = 2 ** 19;

/**
 * For a long text: counting its names by their hashes finds one too many far sooner than reading does, and takes no
 * memory. Two names with one hash count once, so a text within the limit is never refused.
 */
export function refuseTooManyNames(source: Source): void {
  const hashes = new Int32Array(SLOTS);
  let count = 0;
  const parser = new LineParser(source, (kind, start, end) => {
    if (kind !== 'name') return;
    const hash = plainHash(source.text, start, end) ?? hashOf(unquoteName(source.text.slice(start, end)));
    let slot = hash >>> 13;
    while (hashes[slot] !== 0 && hashes[slot] !== hash) slot = (slot + 1) % SLOTS;
    if (hashes[slot] === hash) return;
    hashes[slot] = hash;
    if (++count > LIMITS.sparseVertices) throw tooManyVertices(false, source.span(start, end));
  });
  for (let line = 0; line < source.lineCount; line++) parser.parse(line);
}

/** The hash of a name that is written as it is: bare, and in ASCII. */
function plainHash(text: string, start: number, end: number): number | undefined {
  for (let at = start; at < end; at++) if (text.charCodeAt(at) > 127) return undefined;
  return text[start] === '"' ? undefined : hashOf(text, start, end);
}

function hashOf(text: string, start = 0, end = text.length): number {
  let hash = 1;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(at), 0x9e3779b1);
  return hash;
}
