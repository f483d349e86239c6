import { BallotDraft } from '../draft';
import { ImportError } from '../importError';
import { type Field, shown } from '../text/fields';
import { isNumber } from '../text/numbers';
import { cellAt, checkWidth, isBlank, isFilled, nameIn, type Row, widthOf, withoutHeader } from './cells';
import { columnOf, hasHeaders, noteUnusedColumn, noteUnusedColumns, requiredColumn, skipsAsTotal } from './columns';
import { isNumberedVoter, roleOf } from './headers';
import { declareColumns } from './matrix';
import type { Table } from './table';

/** A low rank is good, and a high score is. */
type Kind = 'ranks' | 'scores';

interface Mark {
  readonly vertex: number;
  readonly cell: Field;
  /** The lower, the better. */
  readonly value: number;
}

/** The kind of a table that has one mark in each row: voter, alternative, and rank or score. */
export function kindOfList(header: Row): Kind | undefined {
  if (!hasHeaders(header, ['voter'], ['alternative', 'name'])) return undefined;
  if (hasHeaders(header, ['rank'])) return 'ranks';
  return hasHeaders(header, ['score']) ? 'scores' : undefined;
}

/** Reads the marks that voters gave. Equal marks are a tie, and an empty cell leaves the alternative unranked. */
export function readMarks(table: Table, kind: Kind): void {
  if (kindOfList(table.head[0])) readList(table, kind);
  else readGrid(table, kind);
}

function withoutOrdinal(text: string): string {
  return text.replace(/(?<=\d)(st|nd|rd|th)$/i, '');
}

function markIn(cell: Field, vertex: number, kind: Kind, table: Table): Mark {
  if (kind === 'scores') return { vertex, cell, value: -table.signedNumber(cell) };
  const value = table.amount({ ...cell, text: withoutOrdinal(cell.text) });
  const message = 'A rank of 0 is read as better than 1. If it means "not ranked", leave the cell empty.';
  if (value === 0) table.draft.note(cell, 'warning', 'ambiguous', message);
  return { vertex, cell, value };
}

function cast(marks: Mark[], count: number, { draft }: Table): void {
  const ballot = new BallotDraft(draft);
  marks.sort((a, b) => a.value - b.value);
  marks.forEach(({ vertex, cell, value }, place) => {
    if (place === 0 || value !== marks[place - 1].value) ballot.startTier();
    ballot.add(vertex, cell);
  });
  ballot.cast(count);
}

function readList(table: Table, kind: Kind): void {
  const { draft } = table;
  const [header] = table.head;
  const voter = requiredColumn(header, 'voter');
  const alternative = requiredColumn(header, 'alternative', 'name');
  const mark = requiredColumn(header, kind === 'ranks' ? 'rank' : 'score');
  noteUnusedColumns(table, [voter, alternative, mark], false);
  draft.markDense();
  const marksByVoter = new Map<string, Mark[]>();
  table.forEachRow(true, (row) => {
    checkWidth(row, widthOf(header));
    const name = cellAt(row, alternative);
    const vertex = draft.vertex(nameIn(name), name);
    const marks = marksByVoter.get(nameIn(cellAt(row, voter))) ?? [];
    marksByVoter.set(nameIn(cellAt(row, voter)), marks);
    if (!isBlank(cellAt(row, mark))) marks.push(markIn(cellAt(row, mark), vertex, kind, table));
  });
  for (const marks of marksByVoter.values()) draft.recovering(() => cast(marks, 1, table));
}

/** A voter in each row, and an alternative in each column. */
function readGrid(table: Table, kind: Kind): void {
  const { draft } = table;
  const header = table.head[0].slice(0, widthOf(table.head[0]));
  const count = columnOf(header, 'count', 'weight');
  const holdsMarks = header.map((_, column) => column !== count && !describesVoter(table, column));
  const first = holdsMarks.indexOf(true);
  if (first < 0) {
    const message = `No column holds ${kind}. If the rows list names in order, the shape is "ballots".`;
    throw new ImportError(header[0], 'syntax', message);
  }
  checkHeader(table, first);
  const columns = declareColumns(
    header.map((cell, column) => (holdsMarks[column] ? cell : undefined)),
    table,
  );
  table.forEachRow(true, (row) => {
    checkWidth(row, header.length);
    if (first > 0 && skipsAsTotal(row[0], draft)) return;
    const marks = columns.flatMap((vertex, column) => {
      const cell = cellAt(row, column);
      if (isBlank(cell)) return [];
      if (column > first && !isFilled(header[column])) throw withoutHeader(cell);
      return vertex === undefined ? [] : markIn(cell, vertex, kind, table);
    });
    cast(marks, count === undefined ? 1 : table.amount(cellAt(row, count)), table);
  });
}

/** Whether a column says who voted or when, or holds remarks. */
function describesVoter({ head: [header, ...rows], draft }: Table, column: number): boolean {
  const role = roleOf(header[column].text);
  if (!isFilled(header[column]) || role === 'voter') return true;
  const cells = rows.map((row) => cellAt(row, column)).filter((cell) => !isBlank(cell));
  const isText = cells.length > 0 && !cells.some(({ text }) => isNumber(withoutOrdinal(text)));
  const isLabel = isText || role === 'label' || role === 'name';
  if (isLabel && column > 0) noteUnusedColumn(header[column], draft);
  return isLabel;
}

/** Warns of layouts that would be read without an error, but hardly as meant. */
function checkHeader({ head: [header, ...rows], draft, isTransposed }: Table, first: number): void {
  const warn = (cell: Field, message: string): void => draft.note(cell, 'warning', 'ambiguous', message);
  const labels = header.slice(first).filter(isFilled);
  const rowsAreAlternatives = !isTransposed && first > 0 && roleOf(header[0].text) === 'alternative';
  if (rowsAreAlternatives || labels.every(({ text }) => isNumberedVoter(text))) {
    warn(labels[0], `${shown(labels[0].text)} is read as an alternative. If it is a voter, transpose the table.`);
  }
  if (labels.every(({ text }) => isNumber(text))) {
    warn(labels[0], "This row is read as the alternatives' names. If it is a voter, add a header above it.");
  }
  const countsRows = rows.length > 3 && rows.every((row, index) => cellAt(row, first).text === String(index + 1));
  if (countsRows) {
    warn(
      header[first],
      `${shown(header[first].text)} is read as an alternative. If it numbers the voters, call it "voter".`,
    );
  }
}
