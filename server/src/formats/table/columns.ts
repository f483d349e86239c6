import type { Draft } from '../draft';
import { ImportError } from '../importError';
import { type Field, shown } from '../text/fields';
import { isNumber } from '../text/numbers';
import { cellAt, isFilled, type Row } from './cells';
import { type Role, roleOf } from './headers';
import type { Table } from './table';

/** Whether the row has a header for each group of roles. */
export function hasHeaders(row: Row, ...groups: Role[][]): boolean {
  const roles = new Set(row.map((cell) => roleOf(cell.text)));
  return groups.every((group) => group.some((role) => roles.has(role)));
}

/** The column with the first of these roles that the header has. Two columns with that role are an error. */
export function columnOf(header: Row, ...roles: Role[]): number | undefined {
  for (const role of roles) {
    const [first, second] = header.filter((cell) => roleOf(cell.text) === role);
    if (second) {
      const message = `The columns ${shown(first.text)} and ${shown(second.text)} mean the same. Rename one of them.`;
      throw new ImportError(second, 'ambiguous', message);
    }
    if (first) return header.indexOf(first);
  }
  return undefined;
}

export function requiredColumn(header: Row, ...roles: Role[]): number {
  const column = columnOf(header, ...roles);
  if (column !== undefined) return column;
  throw new ImportError(header[0], 'syntax', `Expected a header with a column "${roles[0]}".`);
}

/** Names the columns that are not read. One of numbers gets a warning where it may be the missing weight. */
export function noteUnusedColumns(table: Table, used: (number | undefined)[], lacksWeight: boolean): void {
  const [header, ...rows] = table.head;
  header.forEach((cell, column) => {
    const cells = rows.map((row) => cellAt(row, column)).filter(isFilled);
    if (used.includes(column) || cells.length === 0) return;
    if (lacksWeight && roleOf(cell.text) !== 'label' && cells.every(({ text }) => isNumber(text))) {
      const message = `${columnCalled(cell)} is not read. If it holds the weights, call it "weight".`;
      table.draft.note(cell, 'warning', 'ignored-data', message, 'unused numbers');
    } else {
      noteUnusedColumn(cell, table.draft);
    }
  });
}

export function noteUnusedColumn(header: Field, draft: Draft): void {
  draft.note(header, 'information', 'ignored-data', `${columnCalled(header)} is not read.`, 'unused column');
}

function columnCalled(header: Field): string {
  return isFilled(header) ? `The column ${shown(header.text)}` : 'The column without a header';
}

/** Whether this labels a row or column of sums, which is then left out with a warning. */
export function skipsAsTotal(label: Field, draft: Draft): boolean {
  if (roleOf(label.text) !== 'total') return false;
  const message = `${shown(label.text)} is taken for a summary and left out. Rename it if it is data.`;
  draft.note(label, 'warning', 'ignored-data', message, 'total');
  return true;
}

/** The weight in a row: 1 where the table has no such column or the cell is empty. */
export function weightIn(row: Row, column: number | undefined, table: Table): number {
  if (column === undefined) return 1;
  const cell = cellAt(row, column);
  if (isFilled(cell)) return table.amount(cell);
  table.draft.note(cell, 'information', 'ambiguous', 'This row has no weight, so it counts as 1.');
  return 1;
}
