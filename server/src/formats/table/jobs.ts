import type { Draft } from '../draft';
import { ImportError } from '../importError';
import { type Field, shown } from '../text/fields';
import { cellAt, checkWidth, isBlank, nameIn, type Row, unquoted, widthOf } from './cells';
import { columnOf, hasHeaders, noteUnusedColumns, requiredColumn, skipsAsTotal, weightIn } from './columns';
import { isKeyHeader, roleOf } from './headers';
import type { Table } from './table';

/** The job with each ID. */
type Keys = Map<string, number | 'repeated'>;

export function isJobsHeader(row: Row): boolean {
  return hasHeaders(row, ['name'], ['time']);
}

/** Reads a table with a job in each row: name, time, and perhaps weight and the jobs that it comes after. */
export function readJobs(table: Table): void {
  const { draft } = table;
  const [header] = table.head;
  const key = keyColumn(header);
  const name = requiredColumn(
    header.map((cell, column) => (column === key ? { ...cell, text: '' } : cell)),
    'name',
  );
  const time = requiredColumn(header, 'time');
  const weight = columnOf(header, 'weight');
  const after = columnOf(header, 'after');
  noteUnusedColumns(table, [name, time, weight, after, after === undefined ? undefined : key], weight === undefined);
  draft.markDense();
  const waits: { job: number; cell: Field }[] = [];
  const keys: Keys = new Map();
  table.forEachRow(true, (row) => {
    checkWidth(row, widthOf(header));
    const cell = cellAt(row, name);
    // "sum" and "average" are likely names for jobs.
    if (/total/i.test(cell.text) && skipsAsTotal(cell, draft)) return;
    if (draft.builder.find(nameIn(cell)) !== undefined) {
      throw new ImportError(cell, 'duplicate', `The job ${shown(nameIn(cell))} is given twice.`);
    }
    const job = draft.vertex(nameIn(cell), cell);
    draft.builder.addJob(job, table.amount(cellAt(row, time)), weightIn(row, weight, table));
    const keyText = key === undefined ? '' : cellAt(row, key).text;
    if (keyText !== '') keys.set(keyText, keys.has(keyText) ? 'repeated' : job);
    if (after !== undefined) waits.push({ job, cell: cellAt(row, after) });
  });
  for (const { job, cell } of waits) {
    draft.recovering(() => predecessorsIn(cell, keys, draft).forEach((first) => draft.before(first, job, cell)));
  }
}

/** Project planners list a task's predecessors by their IDs. Without a column of names beside them, IDs are the names. */
function keyColumn(header: Row): number | undefined {
  const key = header.findIndex(({ text }) => isKeyHeader(text));
  return key >= 0 && header.some(({ text }, column) => column !== key && roleOf(text) === 'name') ? key : undefined;
}

/** The job that a name or an ID stands for. */
function jobCalled(item: Field, keys: Keys, draft: Draft): number | undefined {
  const named = draft.builder.find(unquoted(item.text) ?? nameIn(item));
  const keyed = keys.get(item.text) ?? named;
  if (keyed !== 'repeated' && (named === undefined || named === keyed)) return keyed;
  throw new ImportError(item, 'ambiguous', `${shown(item.text)} is the name or the ID of more than one job.`);
}

/** From the most cautious split to the boldest, so that a name may hold a comma or a space. */
const LIST_ITEMS = [/.+/gs, / *"(?:[^"\\]|\\.)*"|[^;\n]+/g, /[^;,|\n]+/g, /[^;,|\s]+/g];

function predecessorsIn(cell: Field, keys: Keys, draft: Draft): number[] {
  const find = (item: string): number | undefined => jobCalled({ ...cell, text: item }, keys, draft);
  const splits = LIST_ITEMS.map((pattern) =>
    (cell.text.match(pattern) ?? []).map((item) => item.trim()).filter(Boolean),
  );
  for (const items of splits) {
    const jobs = items.map(find);
    if (jobs.every((job) => job !== undefined)) return jobs;
  }
  if (isBlank(cell) || cell.text.toLowerCase() === 'none') return [];
  const unknown = splits[2].find((item) => find(item) === undefined) ?? cell.text;
  throw new ImportError(cell, 'unknown-vertex', `There is no job ${shown(unknown)}.`);
}
