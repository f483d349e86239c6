import { isNumber } from '../text/numbers';
import type { Shape } from '../types';
import { isArcsHeader } from './arcs';
import { isBallotsHeader } from './ballots';
import { cellAt, isBlank, isFilled, type Row, widthOf } from './cells';
import { isJobsHeader } from './jobs';
import { kindOfList } from './marks';
import { isMatrix } from './matrix';

/** The shapes whose headers this row has. */
export function shapesByHeader(row: Row): Shape[] {
  const list = kindOfList(row);
  return [
    ...(isArcsHeader(row) ? (['arcs'] as const) : []),
    ...(isJobsHeader(row) ? (['jobs'] as const) : []),
    ...(list ? [list] : []),
    ...(isBallotsHeader(row) ? (['ballots'] as const) : []),
  ];
}

/** The shapes that a table with these first rows may have. It is certain when there is just one. */
export function possibleShapes(head: readonly Row[]): Shape[] {
  const width = Math.max(...head.map(widthOf));
  if (width === 3 && areWeightedArcs(head)) return ['arcs'];
  if (isMatrix(head)) return ['matrix'];
  const byHeader = shapesByHeader(head[0]);
  const hasNumbers = holdsNumbers(head);
  // Under "1st, 2nd" numbers are alternatives; under "Choice 1, Choice 2" they may be the ranks of those choices.
  if (byHeader.includes('ballots') && hasNumbers) return ['ballots', 'ranks', 'scores'];
  if (byHeader.length > 0) return byHeader;
  if (!hasNumbers && width > 2 && head.length > 1 && listSameNames(head)) return ['ballots'];
  const arcs: Shape[] = width === 2 || width === 3 ? ['arcs'] : [];
  if (hasNumbers) return ['ranks', 'scores', 'ballots', 'matrix', ...arcs];
  return arcs.length > 0 ? ['arcs', 'ballots'] : ['ballots', 'ranks', 'scores'];
}

/** Whether the cells below the first row and right of the first column are mostly numbers. */
function holdsNumbers(head: readonly Row[]): boolean {
  const cells = head.slice(head.length > 1 ? 1 : 0).flatMap((row) => row.slice(1, 50).filter((cell) => !isBlank(cell)));
  return cells.filter((cell) => isNumber(cell.text)).length * 2 > cells.length;
}

/** Two names and a number in each row, the names being of one kind: not a voter and an alternative. */
function areWeightedArcs(head: readonly Row[]): boolean {
  const tails = new Set(head.map((row) => row[0].text));
  const isArc = (row: Row): boolean =>
    [0, 1, 2].every((column) => isNumber(cellAt(row, column).text) === (column === 2));
  return head.every(isArc) && head.some((row) => tails.has(cellAt(row, 1).text));
}

/** Whether every row is an order of the same names. */
function listSameNames(head: readonly Row[]): boolean {
  const names = new Set(head.flatMap((row) => row.filter(isFilled).map((cell) => cell.text)));
  return head.every((row) => new Set(row.filter(isFilled).map((cell) => cell.text)).size === names.size);
}
