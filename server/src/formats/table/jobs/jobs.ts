import { counted } from '../../../language/report';
import { LIMITS } from '../../../problem/limits';
import { ImportError } from '../../importError';
import { shown } from '../../text/fields';
import { type Cell, cellAt, isBlank, isFilled, mostly, nameIn, type Row, widthOf } from '../cells';
import { type Columns, skipsAsTotal, weightIn } from '../columns';
import { isIdHeader } from '../headers';
import type { Table } from '../table';
import { brief, listed, countIfAny } from '../wording';
import { Durations } from './durations';
import { doubtOthers } from './doubts';
import { Links } from './links';
import { outlineEnds } from './outline';

/** A list with a row for each link has many more rows than jobs. */
const MOST_ROWS = 100_000;

/** A row of the table: a job, or a summary of the rows that follow it. */
interface Task {
  readonly row: Row;
  readonly name: string;
  /** As a planning tool numbers its rows, the empty ones included. */
  readonly number: number;
  /** The later rows of a list that has one for each of a job's links. */
  readonly more: Row[];
}

/**
 * Reads a table with a job in each row: name, time, and perhaps a weight and the jobs that it comes after or before.
 */
export function readJobs(columns: Columns): string[] {
  const { table } = columns;
  const name = columns.of('name') ?? 0;
  table.draft.markDense();
  const tasks = withoutRepeats(tasksIn(columns, name), columns);
  const hasKeys = keyColumns(columns).length > 0;
  const { links, idOf } = linksAmong(tasks, columns);
  const ends = outlineEnds(
    tasks.map(({ row }) => row),
    columns,
  );
  const summaries = tasks.filter((_, index) => ends[index] > index + 1);
  warnOf(summaries, name, 'A summary task is not a job, and its links go to its parts', table);
  const { amounts, times } = timesOf(
    tasks.filter((_, index) => ends[index] === index + 1),
    hasKeys,
    columns,
  );
  const jobs = new Map<Task, number>();
  for (const [task, time] of amounts) {
    table.draft.recovering(() => {
      const weight = weightIn(task.row, columns.of('weight'), table);
      const vertex = declare(task, idOf(task), cellAt(task.row, name), table);
      table.draft.builder.addJob(vertex, time, weight);
      jobs.set(task, vertex);
    });
  }
  const partsOf = (index: number): number[] => tasks.slice(index, ends[index]).flatMap((task) => jobs.get(task) ?? []);
  const rules = addRules(tasks, links, partsOf, columns);
  doubtOthers(columns, (column) => {
    const filled = [...tasks.keys()].filter((index) => !isBlank(cellAt(tasks[index].row, column))).slice(0, 200);
    return mostly(
      filled,
      (index) => links.peek(cellAt(tasks[index].row, column))?.some((other) => other !== index) ?? false,
    );
  });
  const linkColumns = new Map(
    [...columns.allOf('after'), ...columns.allOf('before')].map((column) => [table.title(column), column] as const),
  );
  return [
    `${counted(jobs.size, 'job')} from ${columns.spelled(name)}, ${times}`,
    ...(columns.of('weight') === undefined ? [] : [`weights from ${columns.spelled(columns.of('weight'))}`]),
    ...(linkColumns.size > 0
      ? [
          `${counted(rules, 'rule')} from ${columns.spelled(...[...linkColumns.values()].filter((column, index) => index === 0 || table.title(column) !== ''))}`,
        ]
      : []),
    ...countIfAny(summaries.length, 'summary task left out', 'summary tasks left out'),
  ];
}

function warnOf(tasks: readonly Task[], column: number, fact: string, { draft }: Table): void {
  if (tasks.length === 0) return;
  const names = listed(tasks.map((task) => shown(task.name)));
  draft.note(cellAt(tasks[0].row, column), 'warning', 'ignored-data', `${fact}: ${names}.`);
}

/** The time of each job, and the words that say where the times are from. A job with an error there is left out. */
function timesOf(
  tasks: readonly Task[],
  hasKeys: boolean,
  columns: Columns,
): { amounts: Map<Task, number>; times: string } {
  const { table } = columns;
  const { draft } = table;
  const estimates = columns.allOf('time');
  if (estimates.length === 0) {
    draft.note(columns.cell(0), 'warning', 'ambiguous', 'No column has times, so every job takes 1.');
    return { amounts: new Map(tasks.map((task) => [task, 1])), times: 'each with the time 1' };
  }
  if (estimates.length !== 1 && estimates.length !== 3) {
    throw new ImportError(
      columns.cell(estimates[1]),
      'bad-option',
      '--column: a time is one column, or three estimates.',
    );
  }
  const durations = new Durations(table, table.title(estimates[0]));
  const cellsOf = ({ row }: Task): Cell[] => estimates.map((column) => table.values.cellFor(cellAt(row, column)));
  const times = new Map<Task, () => number>();
  const read = (task: Task): void => draft.recovering(() => times.set(task, durations.add(cellsOf(task))));
  const untimed = new Set(tasks.filter((task) => cellsOf(task).every(isBlank)));
  tasks.filter((task) => !untimed.has(task)).forEach(read);
  // A planning tool leaves a time empty for a milestone, or until it is known. In a table written by hand it is a slip.
  const isMeant = ({ row }: Task): boolean =>
    table.values.meaningOf(cellAt(row, estimates[0]).text) === 'none' ||
    (times.size > 0 && (hasKeys || durations.hasUnits));
  const milestones = [...untimed].filter(isMeant);
  [...untimed].filter((task) => !milestones.includes(task)).forEach(read);
  warnOf(milestones, estimates[0], 'A job without a time counts as taking none, which puts it early', table);
  for (const task of milestones) times.set(task, () => 0);
  const source = `with times${durations.close()} from ${columns.spelled(...estimates)}`;
  return {
    amounts: new Map(tasks.flatMap((task) => (times.has(task) ? [[task, times.get(task)?.() ?? 0] as const] : []))),
    times: [source, ...countIfAny(milestones.length, 'without one', 'without one')].join(', '),
  };
}

function tasksIn(columns: Columns, name: number): Task[] {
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
function keyColumns(columns: Columns): number[] {
  return columns.isGiven('id')
    ? columns.allOf('id')
    : columns.free.filter((column) => isKeyHeader(columns.table, column));
}

/** A row that repeats a job, with its id and its time, adds its links to it. */
function withoutRepeats(tasks: readonly Task[], columns: Columns): Task[] {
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

/** Jobs of one name are told apart by their ids. */
function declare({ name }: Task, id: string, cell: Cell, { draft }: Table): number {
  if (draft.builder.find(name) === undefined) return draft.vertex(name, cell);
  const own = `${name} (${id})`;
  if (id === '' || draft.builder.find(own) !== undefined)
    throw new ImportError(cell, 'duplicate', `The job ${shown(name)} is given twice.`);
  draft.note(
    cell,
    'warning',
    'similar-name',
    `Two jobs have the name ${shown(name)}, so the later is called ${shown(own)}.`,
    'namesake',
  );
  return draft.vertex(own, cell);
}

/** A way to tell which task a link means. */
interface Keying {
  readonly links: Links<number>;
  idOf(task: Task): string;
}

/** Links name jobs, or use a column of ids, or else the rows' numbers: whichever explains the most of them. */
function linksAmong(tasks: readonly Task[], columns: Columns): Keying {
  const { draft, options } = columns.table;
  const cells = [...columns.allOf('after'), ...columns.allOf('before')].flatMap((column) =>
    tasks.map(({ row }) => cellAt(row, column)).filter(isFilled),
  );
  const trial = (idOf: (task: Task) => string, column?: number): Keying & { column?: number; known: number } => {
    const links = new Links<number>(draft);
    tasks.forEach((task, index) => links.add(index, task.name, idOf(task)));
    return { links, idOf, column, known: cells.filter((cell) => links.peek(cell)).length };
  };
  const byKey = (column: number): ReturnType<typeof trial> => trial(({ row }) => cellAt(row, column).text, column);
  const headed = keyColumns(columns).slice(0, 10).map(byKey);
  const unheaded = columns.isGiven('id')
    ? []
    : columns.free.slice(0, 20).filter((column) => columns.table.profile(column).isUnique);
  const first = headed.sort((a, b) => b.known - a.known).at(0) ?? trial(() => '');
  const [best] = [first, ...(first.known < cells.length ? unheaded.map(byKey) : [])].sort((a, b) => b.known - a.known);
  const areNumbers = tasks.some((task) => /^\d+$/.test(task.name) || /^\d+$/.test(best.idOf(task)));
  const isSettled = best.known === cells.length || areNumbers || options.where !== undefined || columns.isGiven('id');
  const byNumber = isSettled ? undefined : trial(({ number }) => String(number));
  if (byNumber?.known !== cells.length) {
    columns.assign('id', best.column === undefined ? [] : [best.column]);
    return best;
  }
  const unknown = cells.find((cell) => !best.links.peek(cell)) ?? cells[0];
  draft.note(
    unknown,
    'warning',
    'ambiguous',
    `No column has ids, so ${shown(unknown.text)} is taken to count rows, with ${brief(tasks[0].name)} as 1.`,
  );
  return byNumber;
}

function addRules(
  tasks: readonly Task[],
  links: Links<number>,
  partsOf: (index: number) => number[],
  columns: Columns,
): number {
  const { draft, options } = columns.table;
  const id = columns.of('id');
  // An export from an issue tracker links to issues that it does not hold.
  const isIssueKey = (text: string): boolean => /^[A-Z][A-Z\d_]*-\d+$/i.test(text);
  const isTracker =
    id !== undefined && /key/i.test(columns.table.title(id)) && mostly(columns.table.texts(id), isIssueKey);
  const isElsewhere = (item: string): boolean =>
    options.where !== undefined || columns.table.isSample || (isTracker && isIssueKey(item));
  const added = new Set<number>();
  const link = (firsts: number[], seconds: number[], cell: Cell): void => {
    for (const first of firsts) {
      for (const second of seconds) {
        const pair = first * tasks.length + second;
        if (!added.has(pair)) draft.before(first, second, cell);
        added.add(pair);
      }
    }
  };
  const lists = (['after', 'before'] as const).flatMap((role) =>
    columns.allOf(role).map((column) => ({ role, column })),
  );
  tasks.forEach(({ row, more }, index) => {
    for (const { role, cell } of [row, ...more].flatMap((each) =>
      lists.map(({ role, column }) => ({ role, cell: cellAt(each, column) })),
    )) {
      if (columns.table.values.meaningOf(cell.text) === 'none') continue;
      draft.recovering(() => {
        for (const other of new Set(links.read(cell, isElsewhere))) {
          if (other === index)
            throw new ImportError(cell, 'precedence-cycle', `${shown(tasks[index].name)} is linked to itself.`);
          if (role === 'after') link(partsOf(other), partsOf(index), cell);
          else link(partsOf(index), partsOf(other), cell);
        }
      });
    }
  });
  return added.size;
}
