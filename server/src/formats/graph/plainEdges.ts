import type { Draft } from '../draft';
import { type Field, fieldAt, partOf } from '../text/fields';
import { hashOn, NameCache } from '../text/nameCache';

const PLAIN_NAME = /^[^\s"#%/{][^\s"]*$/;
/** So many digits and their power of ten are exact, so that their quotient is the number as written. */
const MOST_DIGITS = 15;
/** Lines are taken apart this many at a time, before their names are looked up. */
const BATCH = 64;
const [TAB, NEWLINE, SPACE, POINT, ZERO] = Array.from('\t\n .0', (character) => character.charCodeAt(0));

/**
 * A short cut for the commonest lines of an edge list, of which a graph may have millions: two bare names and perhaps a
 * plain number, with one space or one tab between them.
 */
export class PlainEdges {
  /** Where the next line starts, and its number. */
  private offset = 0;
  private line = 0;
  private readonly names: NameCache;
  /** For each line of a batch: where its two names and the line end, the names' hashes, and its weight. */
  private readonly ends = new Int32Array(3 * BATCH);
  private readonly hashes = new Int32Array(2 * BATCH);
  private readonly weights = new Float64Array(BATCH);
  private hash = 0;

  constructor(
    private readonly text: string,
    private readonly draft: Draft,
  ) {
    this.names = new NameCache(text);
  }

  get isAtEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** Hands over the next line, trimmed. */
  takeLine(): Field {
    const { text, offset } = this;
    const found = text.indexOf('\n', offset);
    const end = found < 0 ? text.length : found;
    this.offset = end + 1;
    return partOf(fieldAt(text.slice(offset, end), this.line++, 0), 0);
  }

  /** Reads up to the first line of another kind, and returns how many it has read. */
  readOn(): number {
    const first = this.line;
    // Batches start small, since in some files no two such lines come together.
    for (let most = 1; ; most = Math.min(BATCH, 2 * most)) {
      const count = this.takeApart(most);
      this.hash = this.names.fetch(this.hashes, 2 * count);
      for (let index = 0; index < most; index++) if (index === count || !this.add(index)) return this.line - first;
    }
  }

  /** Fills the batch, and returns with how many lines. */
  private takeApart(most: number): number {
    const { text, ends, hashes, weights } = this;
    for (let index = 0, start = this.offset; index < most; index++) {
      const gap = this.endOfWord(start);
      hashes[2 * index] = this.hash;
      const separator = this.codeAt(gap);
      if (separator !== SPACE && separator !== TAB) return index;
      const toEnd = this.endOfWord(gap + 1);
      hashes[2 * index + 1] = this.hash;
      const hasWeight = this.codeAt(toEnd) === separator;
      const end = hasWeight ? this.endOfWord(toEnd + 1) : toEnd;
      weights[index] = hasWeight ? plainNumber(text, toEnd + 1, end) : 1;
      if (this.codeAt(end) !== NEWLINE || weights[index] < 0) return index;
      ends[3 * index] = gap;
      ends[3 * index + 1] = toEnd;
      ends[3 * index + 2] = end;
      start = end + 1;
    }
    return most;
  }

  /** Adds the arc of the next line, which is in the batch, unless a name is not bare. */
  private add(index: number): boolean {
    const { draft, names, offset, ends, hashes } = this;
    const gap = ends[3 * index];
    const toEnd = ends[3 * index + 1];
    const end = ends[3 * index + 2];
    let from = names.find(offset, gap, hashes[2 * index]);
    let to = names.find(gap + 1, toEnd, hashes[2 * index + 1]);
    if ((from < 0 && !this.isPlain(offset, gap)) || (to < 0 && !this.isPlain(gap + 1, toEnd))) return false;
    if (from < 0) from = this.declare(offset, gap, hashes[2 * index]);
    if (to < 0) to = this.declare(gap + 1, toEnd, hashes[2 * index + 1]);
    const weight = draft.options.unweighted ? 1 : this.weights[index];
    if (from !== to) draft.builder.addArc(from, to, weight);
    else draft.arc(from, to, weight, { line: this.line, start: 0, end: end - offset });
    this.offset = end + 1;
    this.line++;
    return true;
  }

  private codeAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : NEWLINE;
  }

  /** Leaves the word's hash. */
  private endOfWord(start: number): number {
    const { text } = this;
    let hash = 0;
    let at = start;
    for (let code; at < text.length && (code = text.charCodeAt(at)) > SPACE; at++) hash = hashOn(hash, code);
    this.hash = hash;
    return at;
  }

  private isPlain(start: number, end: number): boolean {
    return PLAIN_NAME.test(this.text.slice(start, end));
  }

  private declare(start: number, end: number, hash: number): number {
    const { text, line, offset } = this;
    const vertex = this.draft.vertex(text.slice(start, end), { line, start: start - offset, end: end - offset });
    this.names.add(start, end, hash, vertex);
    return vertex;
  }
}

/** -1 unless it is digits, with at most one point among them. */
function plainNumber(text: string, start: number, end: number): number {
  if (end === start || end - start > MOST_DIGITS) return -1;
  let digits = 0;
  let scale = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = 10 * digits + digit;
      scale *= 10;
    } else if (digit === POINT - ZERO && scale === 0 && end - start > 1) scale = 1;
    else return -1;
  }
  return scale > 0 ? digits / scale : digits;
}
