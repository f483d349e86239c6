import { cellAt, isBlank, mostly } from '../cells';
import type { Columns } from '../columns';
import { isIdHeader } from '../headers';

/** Gives these columns the votes, and adds those that say who voted and how many did. */
export function withVotesIn(given: Columns, values: readonly number[]): Columns {
  const columns = given.with({ values });
  const { table } = columns;
  const countsMarks = (column: number): boolean =>
    table.profile(column).distinct.size > 2 &&
    mostly(
      table.body,
      (row) => Number(cellAt(row, column).text) === values.filter((each) => !isBlank(cellAt(row, each))).length,
    );
  const headed = columns.free.filter(
    (column) => table.says(column, 'count', 'weight') && table.profile(column).mayHoldMarks,
  );
  for (const column of headed.filter(countsMarks)) {
    columns.doubt(column, 'It counts the marks in its row. If it counts voters, add --column count=HEADER.');
  }
  const counts = columns.saying(
    ['count', 'weight'],
    headed.filter((column) => !countsMarks(column)),
  );
  columns.assign('count', columns.choices('count', counts.slice(0, 1)));
  if (columns.isGiven('voter')) return columns;
  const filled = columns.forLabels.filter((column) => table.hasCells(column));
  const { distinct, texts, isNumeric } = table.profile(0);
  const isLabel =
    table.title(0) === '' ||
    table.says(0, 'label', 'index') ||
    isIdHeader(table.title(0)) ||
    (distinct.size === texts.length && !isNumeric);
  const voters = [...columns.saying(['voter', 'name', 'record'], filled), ...(filled[0] === 0 && isLabel ? [0] : [])];
  columns.assign('voter', voters.slice(0, 1));
  return columns;
}
