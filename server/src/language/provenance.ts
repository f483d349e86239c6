import type { ArcEvidence } from '../problem/problem';

/** Where a converted document came from. */
export interface Provenance {
  /** The data file's name, without its folder. */
  readonly source: string;
  readonly reading: { readonly format: string; readonly shape: string; readonly summary: string };
  /** Of the comment that names the source. */
  readonly line: number;
}

/** The user may have written some lines above the comments, but a long file is not searched. */
const MOST_CHARACTERS = 20_000;
const COMMENTS = /^# Source: ([^/\\\r\n]+) \((\w+), (\w+)\)\r?\n# Reading: (.+)$/m;

/** Reads back the comments that an import writes at the top of a .fas text. */
export function provenanceIn(text: string): Provenance | undefined {
  const match = COMMENTS.exec(text.slice(0, MOST_CHARACTERS));
  if (!match) return undefined;
  const [, source, format, shape, summary] = match;
  return { source, reading: { format, shape, summary }, line: text.slice(0, match.index).split('\n').length - 1 };
}

/** Migrates what versions before 0.3 stored: their conversions and saved results have only a reading, and no `evidence`. */
export function impliedEvidence(reading: Provenance['reading'] | undefined): ArcEvidence | undefined {
  // A changed .fas file says no more than its source did.
  if (!reading || reading.format === 'fas') return undefined;
  switch (reading.shape) {
    case 'matches':
      return reading.summary.includes('; each win weighs its margin') ? 'margins' : 'contests';
    case 'arcs':
      return /, each row as [^;]*\b(winner|loser)/i.test(reading.summary) ? 'contests' : 'graph';
    case 'matrix':
      return 'weights';
    default:
      return undefined;
  }
}
