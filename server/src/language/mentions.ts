import type { Span } from './diagnostic';
import { IntList } from './intList';
import type { Source } from './source';

/** What a name is doing where it stands. The comment on a role says what its `part` is. */
export enum MentionRole {
  /** On a line that does not count, because of an error. */
  Stray,
  /** In a `vertex`, `job` or `matrix` line. */
  Declaration,
  /** Ahead of a `->`, whose head is the next mention. Its part is the arc's index in `FasDocument.chainArcs`. */
  Tail,
  /** Any other use, such as the last name in a chain of arcs. */
  Use,
  /** In a `before`. Its part numbers its group, such that a group comes before the one with the next number. */
  Rule,
  /** Its part is the index of the ballot. */
  Ballot,
  /** At the start of a matrix row. Its part is the index of the matrix. */
  Row,
}

/** Every name in a text, in order. A mention is an index into these lists: a file can hold millions. */
export class Mentions {
  readonly vertices = new IntList();
  readonly starts = new IntList();
  readonly ends = new IntList();
  private readonly roles = new IntList();
  private readonly parts = new IntList();
  private byVertex: { starts: Int32Array; mentions: Int32Array } | undefined;
  private vertexCount = 0;

  constructor(private readonly source: Source) {}

  get count(): number {
    return this.vertices.length;
  }

  add(vertex: number, start: number, end: number): void {
    this.vertices.push(vertex);
    this.starts.push(start);
    this.ends.push(end);
    this.roles.push(MentionRole.Stray);
    this.parts.push(0);
    if (vertex >= this.vertexCount) this.vertexCount = vertex + 1;
  }

  assign(mention: number, role: MentionRole, part = 0): void {
    this.roles.set(mention, role);
    this.parts.set(mention, part);
  }

  role(mention: number): MentionRole {
    return this.roles.get(mention);
  }

  part(mention: number): number {
    return this.parts.get(mention);
  }

  /** From the start of one mention to the end of the same one, or of a later one on its line. */
  span(first: number, last = first): Span {
    return this.source.span(this.starts.get(first), this.ends.get(last));
  }

  /** The mentions on some lines, as the first one and the one after the last. */
  onLines(firstLine: number, lastLine = firstLine): [first: number, end: number] {
    const { starts, source } = this;
    return [starts.countUpTo(source.startOf(firstLine) - 1), starts.countUpTo(source.endOf(lastLine))];
  }

  /** The mentions of one vertex, in order. Not to be asked until all have been added. */
  of(vertex: number): Int32Array {
    const { starts, mentions } = (this.byVertex ??= this.groupByVertex());
    return mentions.subarray(starts[vertex], starts[vertex + 1]);
  }

  private groupByVertex(): { starts: Int32Array; mentions: Int32Array } {
    const { count, vertices, vertexCount } = this;
    const starts = new Int32Array(vertexCount + 1);
    for (let mention = 0; mention < count; mention++) starts[vertices.get(mention) + 1]++;
    for (let vertex = 0; vertex < vertexCount; vertex++) starts[vertex + 1] += starts[vertex];
    const next = starts.slice();
    const mentions = new Int32Array(count);
    for (let mention = 0; mention < count; mention++) mentions[next[vertices.get(mention)]++] = mention;
    return { starts, mentions };
  }
}
