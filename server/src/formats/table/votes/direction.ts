import { type Clues, FAIR, GOOD, SLIGHT, STRONG } from '../proposal';
import type { Table } from '../table';
import type { Meaning } from '../vocabulary';

/** A low rank is good, and a high score is. */
export type MarkKind = 'ranks' | 'scores';

/** Which way these columns of marks could run. Numbers alone never tell for sure, so it takes a header or ordinals. */
export function directionsOf(
  table: Table,
  marks: readonly number[],
  areRankings: boolean,
): { shape: MarkKind; clues: Clues }[] {
  const { shape } = table.options;
  const header = (...meanings: Meaning[]): number => {
    if (marks.every((column) => table.says(column, ...meanings))) return STRONG;
    return marks.every((column) => table.mentions(column, ...meanings)) ? (marks.length === 1 ? GOOD : FAIR) : 0;
  };
  const areOrdinals = marks.some((column) => table.profile(column).hasOrdinals);
  const saysLowest = header('rank', 'placing') || Math.min(FAIR, header('cost'));
  const saysHighest = header('score', 'points', 'goals', 'merit', 'won');
  const ranks = {
    headerSaysLowest: saysLowest,
    headerSaysOtherwise: saysHighest === STRONG && !shape && -FAIR,
    areOrdinals: areOrdinals && STRONG,
    areRankings: areRankings && saysHighest < STRONG && FAIR,
  };
  const scores = {
    headerSaysHighest: saysHighest,
    headerSaysOtherwise: saysLowest === STRONG && !shape && -FAIR,
    areNoRankings: !areRankings && SLIGHT,
  };
  const both = [
    { shape: 'ranks' as const, clues: ranks },
    { shape: 'scores' as const, clues: scores },
  ];
  return both.filter((each) => (shape ? each.shape === shape : each.shape === 'ranks' || !areOrdinals));
}
