/** Turns the links of a task list into rules. */
import { ImportError } from '../../importError';
import { shown } from '../../text/fields';
import { type Cell, cellAt, isFilled, mostly } from '../cells';
import { type Columns } from '../columns';
import { brief } from '../wording';
import { Links } from './links';
import { keyColumns, type Task } from './tasks';

/** A way to tell which task a link means. */
interface Keying {
  readonly links: Links<number>;
  idOf(task: Task): string;
}

/** Links name jobs, or use a column of ids, or else the rows' numbers: whichever explains the most of them. */
export function linksAmong(tasks: readonly Task[], columns: Columns): Keying {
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

export function addRules(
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
