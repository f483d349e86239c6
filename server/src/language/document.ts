import type { Problem } from '../problem/problem';
import type { Diagnostic, Span } from './diagnostic';
import type { IntList } from './intList';
import type { Mentions } from './mentions';
import type { Source } from './source';
import type { SettingName } from './syntax';

export interface Matrix {
  readonly header: Span;
  /** The vertex of each column. */
  readonly vertices: readonly number[];
  readonly columnOf: ReadonlyMap<number, number>;
  /** The line of each vertex's row. Cells are not kept: whoever needs one parses its row again. */
  readonly rowLines: Map<number, number>;
}

export interface Setting {
  readonly value: string;
  /** The statements that give it this value. */
  readonly spans: Span[];
}

/** A text, the problem that it states, and where it states each part. locate.ts answers questions about places. */
export interface ParsedText {
  readonly source: Source;
  /** What could be read. It is the problem that the author meant only when no diagnostic is an error. */
  readonly problem: Problem;
  readonly mentions: Mentions;
  /** For each `->`: its weight, and the offset where its text ends. */
  readonly chainArcs: { readonly weights: readonly number[]; readonly ends: IntList };
  readonly matrices: readonly Matrix[];
  /** Parallel to `problem.ballots`. */
  readonly ballotSpans: readonly Span[];
  readonly settings: Readonly<Partial<Record<SettingName, Setting>>>;
  /** Whether a `vertex` or `job` line makes declarations necessary. */
  readonly needsDeclarations: boolean;
  /** The vertices named on a line with an error, whose weights may therefore not be what the author meant. */
  readonly doubtful: ReadonlySet<number>;
}

export interface FasDocument extends ParsedText {
  /** In the order of the text. Those of the triangle scan, which can take long, come from check.ts. */
  readonly diagnostics: readonly Diagnostic[];
}
