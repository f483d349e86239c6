/** Reads a grid of marks, with a voter in each row or in each column. */
import { ImportError } from '../../importError';
import { shown } from '../../text/fields';
import { isNumber } from '../../text/numbers';
import { type Cell, cellAt, isBlank, isFilled, joinedName, nameIn, widthOf } from '../cells';
import { type Columns, skipsAsTotal } from '../columns';
import { says } from '../headers';
import { isMark, isNoMark } from '../markCells';
import { columnsGiven } from '../references';
import type { Table } from '../table';
import { checkHeld } from '../tableIn';
import { brief, listed } from '../wording';
import type { MarkKind } from './direction';
import { MarkReader, saysLower } from './markReader';
import type { Mark } from './poll';
import type { SurveyQuestion } from './questions';

/** A longer text in a row without marks is a footnote. */
const LONGEST_NAME = 60;

function declare(label: Cell, { draft }: Table, noun: string): number {
  if (draft.builder.find(nameIn(label)) === undefined) return draft.vertex(nameIn(label), label);
  throw new ImportError(label, 'duplicate', `Two ${noun} are called ${shown(label.text)}.`);
}

/** The columns of scores in which the lowest is best. */
function lowerColumns(columns: Columns, kind: MarkKind): number[] {
  const given = columnsGiven(columns.table.options.lowerBetter, columns.table.titles, '--lower-better');
  const isLower = (column: number): boolean =>
    given.has(column) || (columns.table.options.transpose === true && saysLower(columns.table.title(column)));
  return kind === 'scores' ? columns.allOf('values').filter(isLower) : [];
}

/** Reads a table with a voter in each row, and an alternative in each column. Equal marks are a tie. */
export function readVotersInRows(
  columns: Columns,
  kind: MarkKind,
  questions: readonly SurveyQuestion[],
  seemsTurned: boolean,
): string[] {
  const { table } = columns;
  const marks = columns.allOf('values');
  const reader = new MarkReader(columns, kind);
  const lower = lowerColumns(columns, kind);
  if (lower.length > 0 && lower.length < marks.length) {
    const message =
      "--lower-better is for a voter in each column. Here each column is an alternative, and one voter's scores cannot run two ways. Is --transpose missing?";
    throw new ImportError(columns.cell(lower[0]), 'bad-option', message);
  }
  warnOfLayout(columns, marks, seemsTurned);
  const labels = labelsOf(columns, marks, questions);
  const vertices = labels.map((label) => declare(label, table, 'columns'));
  columns.forEachRow((row) => {
    if (marks[0] > 0 && skipsAsTotal(row[0], table, 'statistic', 'summary')) return;
    const ballot = marks.flatMap((column, index) =>
      reader.read(cellAt(row, column), vertices[index], lower.length > 0),
    );
    reader.poll.castRow(reader.checked(ballot), row);
  });
  const question = questions.length === 1 && questions[0].title ? ` under ${brief(questions[0].title)}` : '';
  return [
    ...reader.close(`in each row${question}`, kind === 'scores'),
    ...(lower.length > 0 ? ['here the lowest is best'] : []),
  ];
}

/** An alternative goes by its own name, without the question, where that tells it from the others. */
function labelsOf(columns: Columns, marks: readonly number[], questions: readonly SurveyQuestion[]): Cell[] {
  const { table } = columns;
  const own = new Map(questions.flatMap(({ names }) => [...names]));
  const names = marks.map((column, index) => own.get(column) ?? (table.title(column) || String(index + 1)));
  const areDistinct = new Set(names).size === names.length;
  return marks.map((column, index) => {
    const title = table.title(column);
    const label = { ...columns.cell(column), text: areDistinct || questions.length < 2 ? names[index] : title };
    if (title !== '' && label.text !== title)
      columns.aliases.push({ alias: title.normalize('NFC'), name: nameIn(label) });
    return label;
  });
}

/** Warns of layouts that would be read without an error, but hardly as meant. */
function warnOfLayout(columns: Columns, marks: readonly number[], seemsTurned: boolean): void {
  const { table } = columns;
  const cell = columns.cell(marks[0]);
  const warn = (message: string): void => table.draft.note(cell, 'warning', 'ambiguous', message);
  if (seemsTurned) {
    warn(
      `${shown(cell.text)} is read as an alternative. If it is a voter or a task, and the rows are what is ranked, add --transpose.`,
    );
  }
  if (table.headerRows === undefined && marks.every((column) => isNumber(table.title(column)))) {
    warn("This row is read as the alternatives' names. If it is a voter, add --header-rows 0.");
  }
  if (
    table.body.length > 3 &&
    !columns.chosen &&
    table.body.every((row, index) => cellAt(row, marks[0]).text === String(index + 1))
  ) {
    warn(
      `${shown(cell.text)} is read as an alternative. If it numbers the voters, add --column voter=#${marks[0] + 1}.`,
    );
  }
}

/** Reads a table with an alternative in each row, and a voter, a task or a race in each column. */
export function readVotersInColumns(columns: Columns, kind: MarkKind): string[] {
  const { table } = columns;
  const [marks, names] = [columns.allOf('values'), columns.allOf('candidate')];
  const reader = new MarkReader(columns, kind);
  const lower = lowerColumns(columns, kind);
  const lowerSet = new Set(lower);
  const isLower = marks.map((column) => lowerSet.has(column));
  const ballots = marks.map((): Mark[] => []);
  let counts = marks.map(() => 1);
  let rows = 0;
  columns.forEachRow((row) => {
    checkHeld(++rows, Math.max(table.width, widthOf(row)), row);
    const label = joinedName(row, names);
    const cells = marks.map((column) => table.values.cellFor(cellAt(row, column)));
    if (says(label.text, 'count', 'weight'))
      return void (counts = cells.map((cell, index) => (table.hasCells(marks[index]) ? table.amount(cell) : 0)));
    if (skipsAsTotal(label, table, 'statistic') || (!isFilled(label) && cells.every(isBlank))) return;
    const isRemark =
      (label.text.length > LONGEST_NAME || cells.some(({ text }) => !isNoMark(text))) &&
      !cells.some(({ text }) => isMark(text));
    if (isRemark || says(label.text, 'voter', 'label', 'name')) {
      const message = `The row ${shown(label.text)} is not read.`;
      return table.draft.note(
        label,
        isRemark && !says(label.text, 'voter', 'label', 'name') ? 'warning' : 'information',
        'ignored-data',
        message,
      );
    }
    // The vertex is added last, so that a row with an error leaves none behind.
    const own = cells.map((cell, index) => reader.read(cell, table.draft.builder.size, isLower[index]));
    declare(label, table, 'rows');
    own.forEach((mark, index) => ballots[index].push(...mark));
  }, table.width);
  marks.forEach((column, index) => {
    if (table.hasCells(column))
      reader.poll.cast(reader.checked(ballots[index]), counts[index], table.title(column) || undefined);
  });
  const suspect = marks.filter(
    (column, index) => kind === 'scores' && !isLower[index] && table.mentions(column, 'cost'),
  );
  reader.warnOfDirection(
    suspect.map((column) => columns.spelled(column)),
    columns.cell(suspect[0] ?? 0),
  );
  const voters = marks.filter((column) => table.hasCells(column));
  const range =
    voters.length > 3
      ? `the columns from ${columns.spelled(voters[0])} to ${columns.spelled(voters.at(-1))}`
      : columns.spelled(...voters);
  return [
    ...reader.close(`in ${range}`, true),
    ...(lower.length > 0 ? [`the lowest is best in ${listed(lower.map((column) => columns.spelled(column)))}`] : []),
  ];
}
