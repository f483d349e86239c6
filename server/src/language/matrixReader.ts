import type { ProblemBuilder } from '../problem/builder';
import type { Span } from './diagnostic';
import type { Matrix } from './document';
import { type Mentions, MentionRole } from './mentions';
import { showName } from './names';
import { counted, type Report } from './report';

const MOST_NAMED = 5;

/** Reads matrices. A row belongs to the nearest `matrix` line above it. `first` is always a line's first mention. */
export class MatrixReader {
  private readonly matrices: Matrix[] = [];
  /** Under a broken header, nothing can be said about the rows. */
  private current: Matrix | 'broken' | undefined;

  constructor(
    private readonly builder: ProblemBuilder,
    private readonly mentions: Mentions,
    private readonly report: Report,
    private readonly doubtful: Set<number>,
  ) {}

  addHeader(first: number, header: Span): void {
    this.addBrokenHeader(first);
    const columnOf = new Map<number, number>();
    for (let mention = first; mention < this.mentions.count; mention++) {
      const vertex = this.mentions.vertices.get(mention);
      const column = columnOf.get(vertex);
      if (column !== undefined) {
        return this.report.add('duplicate', () => ({
          span: this.mentions.span(mention),
          message: `${this.nameOf(vertex)} is in this matrix twice.`,
          related: [{ span: this.mentions.span(first + column), message: 'First given here.' }],
        }));
      }
      columnOf.set(vertex, mention - first);
    }
    this.current = { header, vertices: [...columnOf.keys()], columnOf, rowLines: new Map() };
    this.matrices.push(this.current);
  }

  addBrokenHeader(first: number): void {
    for (let mention = first; mention < this.mentions.count; mention++)
      this.mentions.assign(mention, MentionRole.Declaration);
    this.current = 'broken';
  }

  addRow(first: number, cells: readonly number[], span: Span): void {
    const matrix = this.claimRow(first);
    const from = this.mentions.vertices.get(first);
    if (matrix?.vertices.length === cells.length) {
      this.mentions.assign(first, MentionRole.Row, this.matrices.length - 1);
      for (let column = 0; column < cells.length; column++) {
        this.builder.addArc(from, matrix.vertices[column], cells[column]);
      }
      return;
    }
    this.doubtful.add(from);
    if (matrix) {
      const message = `This row has ${counted(cells.length, 'number')}, but the matrix has ${counted(matrix.vertices.length, 'column')}.`;
      this.report.add('matrix-shape', () => ({ span, message }));
    } else if (!this.current) {
      const message = "This reads as a row of a matrix, but no 'matrix' line is above it. An arc reads 'a -> b : 3'.";
      this.report.add('syntax', () => ({ span, message }));
    }
  }

  /** A row that does not parse has its own error, and is not also missing. */
  addBrokenRow(first: number): void {
    const vertex = this.mentions.vertices.get(first);
    if (typeof this.current !== 'object' || !this.current.columnOf.has(vertex)) return;
    if (!this.current.rowLines.has(vertex)) this.current.rowLines.set(vertex, this.mentions.span(first).line);
  }

  finish(): Matrix[] {
    for (const { header, vertices, rowLines } of this.matrices) {
      const missing = vertices.filter((vertex) => !rowLines.has(vertex));
      if (missing.length === 0) continue;
      for (const vertex of missing) this.doubtful.add(vertex);
      const named = missing.slice(0, MOST_NAMED).map((vertex) => this.nameOf(vertex));
      const others = missing.length > MOST_NAMED ? ` and ${counted(missing.length - MOST_NAMED, 'other')}` : '';
      const message = `This matrix has no row for ${named.join(', ')}${others}.`;
      this.report.add('matrix-shape', () => ({ span: header, message }));
    }
    return this.matrices;
  }

  /** The current matrix, if it is waiting for this row. */
  private claimRow(mention: number): Matrix | undefined {
    const matrix = this.current;
    if (typeof matrix !== 'object') return undefined;
    const vertex = this.mentions.vertices.get(mention);
    const span = this.mentions.span(mention);
    const earlierLine = matrix.rowLines.get(vertex);
    if (!matrix.columnOf.has(vertex)) {
      // Still a use of the name, so that a typo gets its suggestion.
      this.mentions.assign(mention, MentionRole.Use);
      const message = `The matrix on line ${matrix.header.line + 1} does not list ${this.nameOf(vertex)}.`;
      this.report.add('matrix-shape', () => ({ span, message }));
    } else if (earlierLine !== undefined) {
      this.report.add('duplicate', () => ({
        span,
        message: `This matrix already has a row for ${this.nameOf(vertex)}.`,
        related: [{ span: this.mentions.span(this.mentions.onLines(earlierLine)[0]), message: 'First given here.' }],
      }));
    } else {
      matrix.rowLines.set(vertex, span.line);
      return matrix;
    }
    return undefined;
  }

  private nameOf(vertex: number): string {
    return showName(this.builder.names[vertex]);
  }
}
