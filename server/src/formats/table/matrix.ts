import { counted } from '../../language/report';
import { ImportError } from '../importError';
import { type Field, shown } from '../text/fields';
import { isNumber } from '../text/numbers';
import { cellAt, isBlank, isFilled, mostly, nameIn, type Row, widthOf } from './cells';
import { type Columns, skipsAsTotal } from './columns';
import { FAIR, GOOD, type Proposal, SLIGHT, STRONG } from './proposal';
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

function headOf({ header, body }: Table): Row[] {
  return [header, ...body.slice(0, 200)];
}

/** Whether the rows are labelled as the columns are, and hold numbers. */
function isLabelled(head: readonly Row[]): boolean {
  const labels = new Set(columnLabels(head).map((cell) => cell.text.toLowerCase()));
  const rows = head.slice(1);
  const cells = rows.flatMap((row) => row.slice(1, 50)).filter((cell) => !isBlank(cell));
  const matched = rows.filter((row) => isFilled(row[0]) && labels.has(row[0].text.toLowerCase()));
  return matched.length * 2 > rows.length && cells.filter((cell) => isNumber(cell.text)).length * 2 >= cells.length;
}

export function proposeMatrix(given: Columns): Proposal[] {
  const filled = given.table.header.slice(0, widthOf(given.table.header));
  const table = filled.every((cell) => isNumber(cell.text) || cell.text === '-') ? given.table.bare : given.table;
  const { body, width, parts } = table;
  const hasLabels = table.headerRows !== 0 && isLabelled(headOf(table));
  const isSquare =
    (parts.isCut || body.length === width) &&
    body.every(
      (row, index) => isNumber(cellAt(row, width - 1 - (index % 2)).text) && !(Number(cellAt(row, index).text) > 0),
    );
  if (!hasLabels && !(isSquare && body.length <= width) && !table.options.shape) return [];
  // Voters who are numbered like the alternatives, or who rank one another, have matching labels too.
  const marksOf = (row: Row): string[] =>
    row
      .slice(1)
      .flatMap(({ text }) => (Number(text) > 0 ? text : []))
      .sort();
  const areBallots =
    new Set(marksOf(body[0] ?? [])).size > 2 &&
    mostly(body, (row) => marksOf(row).join() === marksOf(body[0]).join(), 0.9);
  const clues = {
    rowsAndColumnsAreTheSame: hasLabels && 2 * STRONG + FAIR,
    rowsArePairs:
      table.profile(1).hasWords && (width === 3 || table.profile(1).isPeerOf(table.profile(0))) && -2 * STRONG,
    diagonalIsEmpty: isSquare && (width > 4 ? 2 * STRONG : GOOD),
    rowsAreVoters:
      hasLabels && (areBallots || isNumber(table.title(0)) || table.mentions(0, 'voter')) && -2 * STRONG + SLIGHT,
  };
  return [{ shape: 'matrix', columns: given.on(table), clues, read: readMatrix }];
}

/** The vertex of each column of the table; undefined for one that is not read. */
type Vertices = readonly (number | undefined)[];

interface MatrixLayout {
  readonly labels: Row;
  /** The column of the first label: 1 where the rows have labels too. */
  readonly first: number;
  readonly vertices: Vertices;
  /** The labels of the columns that the options leave out, with their rows. */
  readonly skipped: ReadonlySet<string>;
}

function layoutOf(columns: Columns): MatrixLayout {
  const { table } = columns;
  const filled = table.header.slice(0, widthOf(table.header));
  const isBare = table.headerRows === 0;
  const hasRowLabels = !isBare && (isLabelled(headOf(table)) || table.body.some((row) => /\p{L}/u.test(row[0].text)));
  const numbered = (row: Row): Row => row.slice(0, widthOf(row)).map((cell, i) => ({ ...cell, text: `${i + 1}` }));
  const labels = hasRowLabels
    ? spelledAsRows(columnLabels(headOf(table)), table)
    : isBare
      ? numbered(table.body[0])
      : filled;
  const first = hasRowLabels ? 1 : 0;
  const offered = new Set(columns.offered);
  const isRead = (index: number): boolean => offered.has(first + index) || first + index >= table.width;
  const vertices = [...(hasRowLabels ? [undefined] : []), ...declareColumns(labels, isRead, table)];
  columns.assign(
    'values',
    columns.all.filter((column) => column < first || vertices[column] !== undefined),
  );
  return {
    labels,
    first,
    vertices,
    skipped: new Set(labels.filter((_, index) => !isRead(index)).map((label) => label.text)),
  };
}

function forEachVertex(
  { first, vertices, skipped }: MatrixLayout,
  table: Table,
  visit: (from: number, row: Row) => void,
): void {
  let index = -1;
  table.forEachRow((row) => {
    index++;
    if (first === 0 && index >= vertices.length)
      throw new ImportError(row[0], 'matrix-shape', 'There are more rows than columns.');
    if (first > 0 && (skipped.has(row[0].text) || skipsAsTotal(row[0], table))) return;
    const from = first > 0 ? table.draft.builder.find(nameIn(row[0])) : vertices[index];
    if (from !== undefined) visit(from, row);
    else if (first > 0) throw new ImportError(row[0], 'matrix-shape', `No column is called ${shown(row[0].text)}.`);
  });
}

/** Reads a square table whose row a, column b is the arc a -> b. Labelled rows may come in any order. */
function readMatrix(columns: Columns): string[] {
  const { table } = columns;
  const { draft } = table;
  const layout = layoutOf(columns);
  const { labels, first, vertices } = layout;
  const seen = new Set<number>();
  let hasNegatives = false;
  forEachVertex(layout, table, (from, row) => {
    if (seen.has(from)) throw new ImportError(row[0], 'duplicate', `The row ${shown(row[0].text)} is given twice.`);
    seen.add(from);
    table.checkWidth(row, vertices.length - 1, vertices.length);
    if (row.length < vertices.length) {
      throw new ImportError(row[0], 'matrix-shape', `Expected ${labels.length} entries, found ${row.length - first}.`);
    }
    forEachEntry(from, row, vertices, table, (to, value, cell) => {
      if (value < 0) hasNegatives = true;
      else draft.arc(from, to, value, cell);
    });
  });
  const missing = labels[vertices.findIndex((vertex) => vertex !== undefined && !seen.has(vertex)) - first];
  if (missing && !draft.hasErrors && !table.isSample) {
    throw new ImportError(missing, 'matrix-shape', `The column ${shown(missing.text)} has no row.`);
  }
  if (hasNegatives && !draft.hasErrors) checkMargins(layout, table);
  draft.builder.evidence = hasNegatives ? 'margins' : 'weights';
  const names = counted(draft.builder.size, 'name');
  return [`a matrix of ${hasNegatives ? 'margins' : 'weights'} among ${names}, each for its row ahead of its column`];
}

function forEachEntry(
  from: number,
  row: Row,
  vertices: Vertices,
  table: Table,
  visit: (to: number, value: number, cell: Field) => void,
): void {
  vertices.forEach((to, column) => {
    const cell = table.values.cellFor(cellAt(row, column));
    if (to !== undefined && to !== from && !isBlank(cell)) visit(to, table.signedNumber(cell), cell);
  });
}

/** In a matrix of margins each negative entry mirrors a positive one, and adds nothing. Any other is an error. */
function checkMargins(layout: MatrixLayout, table: Table): void {
  const { vertices } = layout;
  const { size } = table.draft.builder;
  const sums = new Float64Array((size * (size - 1)) / 2);
  const pairOf = (a: number, b: number): number => (Math.max(a, b) * (Math.max(a, b) - 1)) / 2 + Math.min(a, b);
  forEachVertex(layout, table, (from, row) =>
    forEachEntry(from, row, vertices, table, (to, value) => (sums[pairOf(from, to)] += value)),
  );
  let first: Field | undefined;
  forEachVertex(layout, table, (from, row) =>
    forEachEntry(from, row, vertices, table, (to, value, cell) => {
      if (value >= 0) return;
      first ??= cell;
      if (sums[pairOf(from, to)] === 0) return;
      const message = `${shown(cell.text)} is negative, and the entry across the diagonal is not its opposite, as a margin's is.`;
      throw new ImportError(cell, 'bad-number', message);
    }),
  );
  const message =
    'The negative entries mirror the positive ones, so these are margins, and only the positive ones count.';
  if (first && !table.draft.hasErrors) table.draft.note(first, 'warning', 'negative-entry', message);
}

/** A header may be in capitals where the rows' labels are not. The rows then give the names. */
function spelledAsRows(labels: Row, table: Table): Row {
  const written = new Set(labels.map((label) => label.text));
  if (table.body.every((row) => written.has(row[0].text))) return labels;
  const byLowerCase = new Map<string, string>();
  table.forEachRow(([{ text }]) => {
    if (!written.delete(text) && byLowerCase.size < labels.length) byLowerCase.set(text.toLowerCase(), text);
  });
  return labels.map((label) => ({
    ...label,
    text: (written.has(label.text) && byLowerCase.get(label.text.toLowerCase())) || label.text,
  }));
}

function declareColumns(labels: Row, isRead: (index: number) => boolean, table: Table): Vertices {
  const { draft } = table;
  draft.markDense();
  return labels.map((label, index) => {
    if (!isRead(index) || skipsAsTotal(label, table)) return undefined;
    if (!isFilled(label)) throw new ImportError(label, 'matrix-shape', 'This column has no label.');
    if (draft.builder.find(nameIn(label)) === undefined) return draft.vertex(nameIn(label), label);
    throw new ImportError(label, 'duplicate', `Two columns are called ${shown(label.text)}.`);
  });
}
