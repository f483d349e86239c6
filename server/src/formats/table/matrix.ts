import { ImportError } from '../importError';
import { type Field, shown } from '../text/fields';
import { isNumber } from '../text/numbers';
import { checkWidth, isBlank, isFilled, nameIn, type Row, widthOf } from './cells';
import { skipsAsTotal } from './columns';
import { roleOf } from './headers';
import type { Table } from './table';

function countOf(lowerCase: string, cells: readonly Field[]): number {
  return cells.filter(({ text }) => text.toLowerCase() === lowerCase).length;
}

/** The labels of the columns. R writes no cell above the rows' labels, so its header is one short. */
function columnLabels([header, ...rows]: readonly Row[]): Row {
  const labels = header.slice(0, widthOf(header));
  const corner = header[0].text.toLowerCase();
  const isLabel =
    countOf(
      corner,
      rows.map((row) => row[0]),
    ) > countOf(corner, labels.slice(1));
  return corner !== '' && isLabel ? labels : labels.slice(1);
}

/** Whether the rows are labelled as the columns are, and hold numbers. */
function isLabelled(head: readonly Row[]): boolean {
  const labels = new Set(columnLabels(head).map((cell) => cell.text.toLowerCase()));
  const rows = head.slice(1);
  const cells = rows.flatMap((row) => row.slice(1, 50)).filter((cell) => !isBlank(cell));
  const matched = rows.filter((row) => labels.has(row[0].text.toLowerCase()));
  return matched.length * 2 > rows.length && cells.filter((cell) => isNumber(cell.text)).length * 2 >= cells.length;
}

/**
 * Whether the table can only be a matrix. Voters who are numbered like the alternatives, or who rank one another,
 * give matching labels too, but a matrix is not likely to hold 1 to n in each row.
 */
export function isMatrix(head: readonly Row[]): boolean {
  const corner = head[0][0].text;
  const size = columnLabels(head).length;
  const isRanking = (row: Row): boolean => {
    const values = new Set(row.slice(1).map((cell) => Number(cell.text)));
    return Array.from({ length: size }, (_, rank) => rank + 1).every((rank) => values.has(rank));
  };
  return isLabelled(head) && !isNumber(corner) && roleOf(corner) !== 'voter' && !head.slice(1).every(isRanking);
}

/** Reads a square table whose row a, column b is the arc a -> b. Labelled rows may come in any order. */
export function readMatrix(table: Table): void {
  const { draft, head } = table;
  const isBare = head[0].slice(0, widthOf(head[0])).every((cell) => isNumber(cell.text) || cell.text === '-');
  const hasRowLabels = !isBare && (isLabelled(head) || head.slice(1).some((row) => /\p{L}/u.test(row[0].text)));
  const header = head[0].slice(0, widthOf(head[0]));
  const labels = hasRowLabels
    ? spelledAsRows(columnLabels(head), table)
    : header.map((cell, i) => (isBare ? { ...cell, text: `${i + 1}` } : cell));
  const unlabelled = labels.find((label) => !isFilled(label));
  if (unlabelled) throw new ImportError(unlabelled, 'matrix-shape', 'This column has no label.');
  const columns = declareColumns(labels, table);
  const seen = new Set<number>();
  table.forEachRow(!isBare, (row) => {
    if (hasRowLabels && skipsAsTotal(row[0], draft)) return;
    const from = hasRowLabels ? draft.builder.find(nameIn(row[0])) : seen.size;
    if (from === undefined || from >= draft.builder.size) {
      const cause = hasRowLabels ? `No column is called ${shown(row[0].text)}.` : 'There are more rows than columns.';
      throw new ImportError(row[0], 'matrix-shape', cause);
    }
    if (seen.has(from)) throw new ImportError(row[0], 'duplicate', `The row ${shown(row[0].text)} is given twice.`);
    seen.add(from);
    readRow(from, row, hasRowLabels ? 1 : 0, columns, table);
  });
  const missing = columns.findIndex((vertex) => vertex !== undefined && !seen.has(vertex));
  if (missing >= 0 && !draft.hasErrors) {
    throw new ImportError(labels[missing], 'matrix-shape', `The column ${shown(labels[missing].text)} has no row.`);
  }
}

/** A header may be in capitals where the rows' labels are not. The rows then give the names. */
function spelledAsRows(labels: Row, table: Table): Row {
  const written = new Set(labels.map((label) => label.text));
  if (table.head.slice(1).every((row) => written.has(row[0].text))) return labels;
  const byLowerCase = new Map<string, string>();
  table.forEachRow(true, ([{ text }]) => {
    if (!written.delete(text) && byLowerCase.size < labels.length) byLowerCase.set(text.toLowerCase(), text);
  });
  return labels.map((label) => ({
    ...label,
    text: (written.has(label.text) && byLowerCase.get(label.text.toLowerCase())) || label.text,
  }));
}

/** The vertex of each column that has a label; undefined for one that is left out. */
export function declareColumns(labels: readonly (Field | undefined)[], { draft }: Table): (number | undefined)[] {
  draft.markDense();
  return labels.map((label) => {
    if (!label || !isFilled(label) || skipsAsTotal(label, draft)) return undefined;
    if (draft.builder.find(nameIn(label)) === undefined) return draft.vertex(nameIn(label), label);
    throw new ImportError(label, 'duplicate', `Two columns are called ${shown(label.text)}.`);
  });
}

function readRow(from: number, row: Row, first: number, columns: (number | undefined)[], table: Table): void {
  checkWidth(row, first + columns.length);
  if (row.length < first + columns.length) {
    throw new ImportError(row[0], 'matrix-shape', `Expected ${columns.length} entries, found ${row.length - first}.`);
  }
  columns.forEach((to, column) => {
    const cell = row[first + column];
    if (to !== undefined && to !== from && !isBlank(cell)) table.draft.builder.addArc(from, to, table.amount(cell));
  });
}
