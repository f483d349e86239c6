import { counted } from '../../../language/report';
import { ImportError } from '../../importError';
import { shown } from '../../text/fields';
import { type Cell, cellAt, isBlank, mostly } from '../cells';
import { type Columns, weightIn } from '../columns';
import type { Table } from '../table';
import { listed, countIfAny } from '../wording';
import { Durations } from './durations';
import { doubtOthers } from './doubts';
import { outlineEnds } from './outline';
import { addRules, linksAmong } from './rules';
import { keyColumns, type Task, tasksIn, withoutRepeats } from './tasks';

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
