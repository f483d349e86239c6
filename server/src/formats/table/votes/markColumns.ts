/** Which columns of a wide table hold marks, and which only describe a voter or an alternative. */
import { isNumber } from '../../text/numbers';
import { mostly } from '../cells';
import type { Columns } from '../columns';
import { isIdHeader } from '../headers';
import type { Table } from '../table';
import type { Meaning } from '../vocabulary';
import type { MarkKind } from './direction';
import { isAside } from './questions';

const PUT_BACK = '--columns chooses the columns of marks.';
const IS_SUMMARY = 'A summary would count the same marks twice.';

export function isLabel(table: Table, column: number): boolean {
  const title = table.title(column);
  const isIndex = table.says(column, 'index') && table.profile(column).distinct.size === table.body.length;
  return (
    (title === '' && table.headerRows !== 0) ||
    table.says(column, 'label') ||
    isIndex ||
    (isIdHeader(title) && /id$/i.test(title))
  );
}

/** The columns that could hold marks. Those that the user gave by number do, whatever they look like. */
export function possibleMarks(columns: Columns): number[] {
  const { table } = columns;
  return columns.offered.filter((column) => {
    if (columns.isNumbered(column)) return true;
    const profile = table.profile(column);
    if (table.title(column) === '' && column > 0 && profile.hasMarks)
      columns.doubt(column, 'Marks need a header above them.');
    if (isLabel(table, column) || isAside(columns, column)) return false;
    if (profile.mayHoldMarks) return true;
    const looksNumeric =
      profile.texts.some(isNumber) ||
      mostly(profile.texts, (text) => /^[\d.,]+ ?(\/ ?[\d.,]+|\p{L}{1,3})$/u.test(text));
    if (column > 0 && looksNumeric) columns.doubt(column, 'Most of the cells there are not plain numbers.');
    return false;
  });
}

/** Leaves out, with a warning, the columns that fail a test, unless the user chose them or none would stay. */
function without(
  marks: readonly number[],
  columns: Columns,
  advice: string,
  isOdd: (column: number) => boolean,
): number[] {
  const odd = new Set(columns.chosen ? [] : marks.filter(isOdd));
  if (odd.size === marks.length) return [...marks];
  for (const column of odd) columns.doubt(column, `${advice} ${PUT_BACK}`);
  return marks.filter((column) => !odd.has(column));
}

/** Whether the first or last of the columns is the sum or the mean of the others, whatever its header says. */
function sumsUp(table: Table, marks: readonly number[], column: number): boolean {
  if (marks.length < 4 || (column !== marks[0] && column !== marks.at(-1))) return false;
  const { numbers, distinct } = table.profile(column);
  const rows = numbers.slice(0, 50).map((own, row) => {
    const others = marks
      .flatMap((each) => (each === column ? [] : table.profile(each).numbers[row]))
      .filter(Number.isFinite);
    return { own, sum: others.reduce((sum, value) => sum + value, 0), count: others.length };
  });
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 0.002 * Math.abs(b);
  return distinct.size > 2 && mostly(rows, ({ own, sum, count }) => isNear(own, sum) || isNear(own, sum / count), 0.9);
}

/** Tests whether most of a column's numbers could be marks like those of the others. */
function rangeTest(table: Table, others: readonly number[], kind: MarkKind): (column: number) => boolean {
  const valuesIn = (column: number): number[] => table.profile(column).numbers.filter(Number.isFinite);
  const most = others.flatMap(valuesIn).reduce((a, b) => Math.max(a, b), others.length + 1);
  return (column) => mostly(valuesIn(column), (value) => value <= Math.max(kind === 'ranks' ? 0 : 10, 2 * most), 0.5);
}

/** With a voter in each row. "Duration" may be an alternative, or the seconds that a voter took: its numbers tell. */
export function alternativesAmong(possible: readonly number[], columns: Columns, kind: MarkKind): number[] {
  const { table } = columns;
  const isSuspect = (column: number): boolean =>
    table.says(column, 'circumstance') || table.title(column).endsWith('?');
  const isAlike = rangeTest(
    table,
    possible.filter((column) => !isSuspect(column)),
    kind,
  );
  const hasOrdinals = possible.filter((column) => table.profile(column).hasOrdinals).length > 1;
  const data = without(
    possible,
    columns,
    IS_SUMMARY,
    (column) => table.says(column, 'total', 'statistic') || sumsUp(table, possible, column),
  );
  return without(data, columns, 'The numbers there are unlike the marks.', (column) => {
    const { texts, distinct, isNumeric, numbers } = table.profile(column);
    const isConstant = texts.length > 4 && distinct.size === 1;
    const numbersRows =
      column === 0 &&
      table.headerRows !== 0 &&
      numbers.length > Math.max(3, possible.length) &&
      numbers.slice(0, 12).every((value, row) => value === row + numbers[0]);
    return (
      table.parts.filters.includes(column) ||
      numbersRows ||
      (isSuspect(column) && (!isAlike(column) || isConstant)) ||
      (hasOrdinals && isNumeric)
    );
  });
}

/** Warns of the other columns whose numbers are like the marks. */
export function doubtLikeMarks(columns: Columns, possible: readonly number[], kind: MarkKind): void {
  const isAlike = rangeTest(columns.table, columns.allOf('values'), kind);
  for (const column of columns.chosen ? [] : possible) {
    if (!columns.table.says(column, 'circumstance') && isAlike(column))
      columns.doubt(column, `The numbers there could be marks too. ${PUT_BACK}`);
  }
}

/** With an alternative in each row: the columns that are voters, tasks or races. */
export function votersAmong(possible: readonly number[], columns: Columns, kind: MarkKind): number[] {
  const { table } = columns;
  const filled = possible.filter((column) => table.hasCells(column));
  const headed = (...meanings: Meaning[]): number[] => {
    const found = filled.filter((column) => table.mentions(column, ...meanings));
    // Where most headers have such a word, it is the measure: "Judge 1 rank", "MMLU (mean)".
    return found.length > Math.max(2, filled.length / 2) ? [] : found;
  };
  const totals =
    filled.length > (kind === 'ranks' ? 1 : 3) ? filled.filter((column) => table.says(column, 'points', 'score')) : [];
  // One other column leaves nothing to sum up, so beside it "mean error" is a measure.
  const sums = headed('total', 'statistic', 'summary').filter(
    (column) => filled.length > 2 || table.says(column, 'total', 'statistic', 'summary'),
  );
  const summaries = new Set([
    ...sums,
    ...filled.filter((column) => table.says(column, 'total', 'statistic')),
    ...headed('rank', 'placing'),
    ...(totals.length > 2 ? [] : totals),
  ]);
  const data = without(
    possible,
    columns,
    IS_SUMMARY,
    (column) => summaries.has(column) || sumsUp(table, filled, column),
  );
  const traits = new Set([...headed('trait'), ...table.parts.filters]);
  return without(
    data,
    columns,
    'A description is not a result.',
    (column) => traits.has(column) || (kind === 'scores' && filled.length > 2 && table.profile(column).isCounter),
  );
}

/** The column of names in a table with an alternative in each row: the first, unless that numbers or flags the rows. */
export function namesColumn(columns: Columns): number | undefined {
  const { table } = columns;
  const [first, ...others] = columns.forLabels.filter((column) => table.hasCells(column));
  if (first === undefined) return undefined;
  const { hasMarks, hasWords, isUnique, texts } = table.profile(first);
  const names = others.filter((column) => table.profile(column).hasWords && table.profile(column).isUnique);
  const named = columns.saying(['entrant', 'alternative', 'name'], names).at(0);
  const isCounter =
    hasMarks &&
    (table.title(first) === '' ||
      table.says(first, 'index', 'rank', 'placing') ||
      /^(#|no\.?|nr\.?|unnamed: 0)$/i.test(table.title(first)));
  if (!isUnique || isCounter || mostly(texts, (text) => !/[\p{L}\p{N}]/u.test(text)))
    return named ?? names.at(0) ?? first;
  return hasWords || isLabel(table, first) || table.says(first, 'entrant', 'alternative', 'name')
    ? first
    : (named ?? first);
}
