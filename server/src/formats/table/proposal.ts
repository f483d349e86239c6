import type { ReadOptions } from '../options';
import type { Columns } from './columns';
import type { Shape } from './shapes';
import type { Table } from './table';
import type { Meaning } from './vocabulary';

/**
 * What a clue is worth. A header that names a role is strong, and so is a pattern in the cells that chance would hardly
 * give. The scale is coarse on purpose: `choose.ts` accepts only a lead of more than a fair clue.
 */
export const [STRONG, GOOD, FAIR, SLIGHT] = [4, 3, 2, 1];

/** What speaks for a reading, by name, and what speaks against it as a negative number. False or undefined is no clue. */
export type Clues = Readonly<Record<string, number | false | undefined>>;

/** One way to read a table. */
export interface Proposal {
  readonly shape: Shape;
  readonly columns: Columns;
  /** Where `columns` are those of a transposed copy: the columns as the file has them. */
  readonly unturned?: Columns;
  readonly clues: Clues;
  /** The options that it takes beside the shape and the roles. */
  readonly adds?: ReadOptions;
  /** It rests on an assumption that nothing in the table bears out, so it may be offered but not taken unasked. */
  readonly isGuess?: boolean;
  /** Warnings of what it assumes, each about a column. */
  readonly assumptions?: readonly { readonly column: number; readonly message: string }[];
  /** Reads the rows into the draft of the columns' table, and gives the clauses of the reading's sentence. */
  read(columns: Columns): string[];
}

/** What a header is worth for a role: `whole` if it is one of the role's words, and `part` if it has one. */
export function headerClue(
  table: Table,
  column: number,
  meanings: readonly Meaning[],
  whole: number,
  part: number,
): number {
  return table.says(column, ...meanings) ? whole : table.mentions(column, ...meanings) ? part : 0;
}

export function pointsOf(clues: Clues): number {
  return Object.values(clues).reduce<number>((sum, points) => sum + (points || 0), 0);
}

/** The few with the most points. Among equals the earlier stays ahead. */
export function bestOf<Each extends { readonly clues: Clues }>(all: readonly Each[], count: number): Each[] {
  return all.toSorted((a, b) => pointsOf(b.clues) - pointsOf(a.clues)).slice(0, count);
}
