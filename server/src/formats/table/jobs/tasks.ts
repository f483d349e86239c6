/** Gathers the rows of a task list. */
import { LIMITS } from '../../../problem/limits';
import { cellAt, isFilled, nameIn, type Row, widthOf } from '../cells';
import { type Columns, skipsAsTotal } from '../columns';
import { isIdHeader } from '../headers';
import type { Table } from '../table';

/** A list with a row for each link has many more rows than jobs. */
const MOST_ROWS = 100_000;

/** A row of the table: a job, or a summary of the rows that follow it. */
export interface Task {
  readonly row: Row;
  readonly name: string;
  /** As a planning tool numbers its rows, the empty ones included. */
  readonly number: number;
  /** The later rows of a list that has one for each of a job's links. */
  readonly more: Row[];
}

export function tasksIn(columns: Columns, name: number): Task[] {
  const { table } = columns;
  const tasks: Task[] = [];
  const keys = keyColumns(columns);
  let [number, nextLine] = [0, Infinity];
  columns.forEachRow(
    (row) => {
      number += 1 + Math.max(0, row[0].line - nextLine);
      nextLine = row[0].line + row.reduce((lines, { text }) => lines + text.split('\n').length - 1, 1);
      const cell = cellAt(row, name);
      // "sum" and "average" are likely names for jobs, and Microsoft Project gives an empty row an id.
      const label = isFilled(cell) ? cell : row[0];
      if (/total/i.test(label.text) && skipsAsTotal(label, table)) return;
      if (
        !isFilled(cell) &&
        keys.some((column) => /^\d*$|.{30}/.test(cellAt(row, column).text)) &&
        !columns.all.some(
          (column) => columns.roleOf(column) !== 'unused' && !keys.includes(column) && isFilled(cellAt(row, column)),
        )
      )
        return;
      const id = keys.map((column) => cellAt(row, column)).find(isFilled);
      if (tasks.push({ row, name: nameIn(isFilled(cell) ? cell : (id ?? cell)), number, more: [] }) > MOST_ROWS)
        table.draft.checkSize(tasks.length, cell);
    },
    Math.max(
      table.headerRows === 0 ? table.width : widthOf(table.header),
      ...columns.allOf('after', 'before').map((column) => column + 1),
    ),
  );
  return tasks;
}

/** Whether a header is that of ids, such as `ID`, `Task no` or `WBS`. */
export function isKeyHeader(table: Table, column: number): boolean {
  const isOwn = /^(job|task|activity|issue|item|row|unique|wbs)\W?(id|#|no|nr|key|code|number)$/i.test(
    table.title(column).replace(/[_.]+/g, ' ').trim(),
  );
  return (
    isOwn ||
    (table.says(column, 'key') && !/name/i.test(table.title(column))) ||
    (table.mentions(column, 'job') && isIdHeader(table.title(column)))
  );
}

/** The columns whose headers say that rows may refer to each other by them. */
export function keyColumns(columns: Columns): number[] {
  return columns.isGiven('id')
    ? columns.allOf('id')
    : columns.free.filter((column) => isKeyHeader(columns.table, column));
}

/** A row that repeats a job, with its id and its time, adds its links to it. */
export function withoutRepeats(tasks: readonly Task[], columns: Columns): Task[] {
  const others = [0, ...columns.allOf('time', 'weight', 'level')].filter(
    (column) => !columns.allOf('after', 'before').includes(column),
  );
  const keys = keyColumns(columns);
  const firsts = new Map<string, Task>();
  const hasLinks = columns.allOf('after', 'before').length > 0;
  const kept = tasks.filter((task) => {
    const key = [task.name, ...keys.map((column) => cellAt(task.row, column).text)].join('\0');
    const first = firsts.get(key) ?? task;
    firsts.set(key, first);
    const isSame = others.every((column) =>
      ['', cellAt(first.row, column).text].includes(cellAt(task.row, column).text),
    );
    return first === task || !hasLinks || !isSame || !first.more.push(task.row);
  });
  const past = kept.at(LIMITS.denseVertices);
  if (past) columns.table.draft.checkSize(kept.length, past.row[0]);
  return kept;
}
