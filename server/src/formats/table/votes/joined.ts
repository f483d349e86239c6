import { isNumber } from '../../text/numbers';
import { cellAt, mostly } from '../cells';
import type { Columns } from '../columns';
import type { Table } from '../table';
import { marksOfChoices } from './choices';
import { Poll } from './poll';

/** The less likely inside a name, the earlier. */
const SEPARATORS = ['>', ';', '|', '\n', ','];

/** A column that has a whole ranking in each cell, as Microsoft Forms writes `Birch;Alder;Cedar;`. */
export interface Joined {
  readonly column: number;
  readonly separator: string;
  /** Whether it cannot be a list of ticked boxes. */
  readonly isSure: boolean;
}

function itemsOf(text: string, separator: string): string[] {
  // Python writes a list as ['a', 'b'].
  const list = /^\[.*\]$/s.test(text) ? text.slice(1, -1) : undefined;
  const items = (list ?? text).split(separator).map((item) => item.trim());
  return items.map((item) => (list === undefined ? item : item.replace(/^(['"])(.*)\1$/s, '$2'))).filter(Boolean);
}

function joinedIn(table: Table, column: number): Joined | undefined {
  const first = table.title(column).includes(' > ') ? [table.title(column)] : [];
  const texts = [...first, ...table.texts(column).slice(0, 200)];
  const separator = SEPARATORS.find((each) => mostly(texts, (text) => text.includes(each) && !isNumber(text), 0.5));
  if (separator === undefined) return undefined;
  const lists = texts.map((text) => itemsOf(text, separator).flatMap((item) => item.split(' = ')));
  const names = new Set(lists.flat());
  const isAsked = /rank|ballot|(?<!in )order|preference|priorit|in order of/i.test(table.title(column));
  const comeAgain = names.size * 1.5 <= lists.flat().length || (isAsked && lists.length === 1);
  if (names.size < 2 || !comeAgain) return undefined;
  // Ticked boxes are listed in part, and "Smith, Ann" always in one order.
  const isWhole = lists.every((list) => list.length === names.size && new Set(list).size === names.size);
  const areOrders = isWhole && new Set(lists.map((list) => list.join())).size > 1;
  const firsts = new Set(lists.map(([first]) => first));
  const hasBothWays = lists.some((list) => list.slice(1).some((name) => firsts.has(name)));
  const isRanked = separator === '>' || /rank|ballot|order of/i.test(table.title(column));
  const isSure = areOrders || (hasBothWays && isRanked) || (isAsked && isWhole);
  return isSure || hasBothWays ? { column, separator, isSure } : undefined;
}

/** The columns of joined rankings: those that are sure, if any are. */
export function joinedColumns(columns: Columns): Joined[] {
  const found = columns.offered.flatMap((column) => joinedIn(columns.table, column) ?? []);
  return found.some(({ isSure }) => isSure) ? found.filter(({ isSure }) => isSure) : found;
}

/** Whether the column's header is a ranking like those below it. */
export function listsItself(table: Table, { column, separator }: Joined): boolean {
  const names = new Set(table.texts(column).flatMap((text) => itemsOf(text, separator)));
  const first = itemsOf(table.title(column), separator);
  return first.length > 1 && first.some((name) => names.has(name));
}

export function readJoined({ column, separator }: Joined, columns: Columns): string[] {
  const { table } = columns;
  const poll = new Poll(columns);
  columns.forEachRow((row) => {
    const cell = cellAt(row, column);
    const cells = itemsOf(cell.text, separator).map((text) => ({ ...cell, text }));
    poll.castRow(marksOfChoices(cells, poll, table), row);
  });
  return poll.close(`each listed best first in ${columns.spelled(column)}`);
}
