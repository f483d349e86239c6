import type { Span } from '../../../language/diagnostic';
import { ImportError, tooLarge } from '../../importError';
import { IMPORT_LIMITS } from '../../limits';
import { FILE_START, linesOf, spanAtOffset } from '../../text/fields';
import { isRecord } from '../../text/json';
import { type Cell, type Grid, isFilled } from '../cells';

type Fields = Record<string, unknown>;
/** The keys and indices that lead to a value. */
type Path = readonly (string | number)[];

/** Deeper objects are not opened. */
const MAX_DEPTH = 4;

interface Records {
  /** Visits each record, until `visit` returns false. */
  scan(visit: (record: unknown, index: number) => boolean): void;
  spanOf(index: number): Span;
  /** For records that are lists. */
  readonly header?: readonly unknown[];
}

/** JSON or JSON Lines as a table: a row for each record, and a column for each key. A nested key is `home.name`. */
export function recordsGrid(text: string, format: 'json' | 'jsonl'): Grid {
  const records = recordsIn(text, format === 'jsonl');
  const keys = new Map<string, number>();
  records.scan((record, index) => {
    forEachField(record, (key) => keys.has(key) || keys.set(key, keys.size));
    // Records that each have keys of their own would make a table of mostly empty cells.
    if (keys.size * (index + 1) <= Math.max(IMPORT_LIMITS.heldCells, text.length)) return true;
    throw tooLarge(records.spanOf(index), IMPORT_LIMITS.heldCells, 'cells in a table of records');
  });
  const header = records.header ?? [...keys.keys()];
  const areLists = !records.header && header.every((key, column) => key === `#${column + 1}`);
  return {
    scan(visit, firstLine) {
      if (!areLists && firstLine === 0 && !visit(header.map((key, column) => cellOf(key, 0, column)))) return;
      records.scan((record, index) => {
        const values = new Array<unknown>(keys.size).fill(null);
        forEachField(record, (key, value) => (values[keys.get(key) ?? 0] = value));
        const row = values.map((value, column) => cellOf(value, index + 1, column));
        return index + 1 < firstLine || !row.some(isFilled) || visit(row);
      });
    },
    locate: ({ line }) => records.spanOf(Math.max(0, line - 1)),
    usualMark: (mark) => (mark === '.' ? mark : undefined),
    headerRows: areLists || keys.size === 0 ? undefined : 1,
  };
}

function forEachField(record: unknown, visit: (key: string, value: unknown) => unknown, prefix = '', depth = 1): void {
  if (Array.isArray(record)) return record.forEach((value, index) => visit(`#${index + 1}`, value));
  for (const [key, value] of Object.entries(isRecord(record) ? record : { '#1': record })) {
    if (isRecord(value) && depth < MAX_DEPTH) forEachField(value, visit, `${prefix}${key}.`, depth + 1);
    else visit(prefix + key, value);
  }
}

function cellOf(value: unknown, line: number, column: number): Cell {
  const place = { line, start: column, end: column + 1 };
  return typeof value === 'number'
    ? { text: String(value), ...place, stored: 'number' }
    : { text: textOf(value), ...place };
}

/** A list of plain values is joined, as a spreadsheet would have it. Anything deeper shows only that it is there. */
function textOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value ?? '').trim();
  if (!Array.isArray(value)) return '{…}';
  return value.every((item) => typeof item !== 'object') ? value.join('; ') : '[…]';
}

function recordsIn(text: string, mayBeOne: boolean): Records {
  const [first, second] = linesOf(text.slice(0, IMPORT_LIMITS.rowLength));
  if (second !== undefined && isJson(first.text)) return lineRecords(text);
  const value = parsed(text, 0);
  if (mayBeOne && second === undefined && isRecord(value)) return lineRecords(text);
  const found = columnsIn(value) ?? listIn(value, []) ?? namedRecordsIn(value);
  if (found)
    return {
      ...found,
      scan: (visit) => void found.list.every(visit),
      spanOf: (index) => spanOfPath(text, found.pathOf(index)),
    };
  throw new ImportError(FILE_START, 'syntax', 'This JSON has no list of records to read as a table.');
}

function isJson(text: string): boolean {
  try {
    parsed(text, 0);
    return true;
  } catch {
    return false;
  }
}

function parsed(text: string, firstLine: number): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // Python writes NaN for a missing number.
    const mended = text.includes('NaN')
      ? text.replace(/"(?:[^"\\]+|\\.)*"?|NaN/g, (token) => (token === 'NaN' ? 'null' : token))
      : text;
    if (mended !== text) return parsed(mended, firstLine);
    const { message } = error as Error;
    const span = spanAtOffset(
      text,
      Number(/position (\d+)/.exec(message)?.[1] ?? (/end of/i.test(message) ? text.trimEnd().length : 0)),
    );
    const cause = message.replace(/ in JSON at position.*| at position.*|, (\.\.\.)?".*/s, '');
    throw new ImportError({ ...span, line: firstLine + span.line }, 'syntax', `This is not valid JSON: ${cause}.`);
  }
}

function lineRecords(text: string): Records {
  return {
    scan(visit) {
      for (const { text: record, line } of linesOf(text)) if (!visit(parsed(record, line), line)) return;
    },
    spanOf: (line) => ({ line, start: 0, end: 1 }),
  };
}

interface List {
  readonly list: readonly unknown[];
  readonly header?: readonly unknown[];
  pathOf(index: number): Path;
}

/** The longest list of records: the value itself, or one inside it, as in `{ "matches": [...] }`. */
function listIn(value: unknown, path: Path): List | undefined {
  if (Array.isArray(value)) {
    const areRecords = value.length > 0 && (path.length === 0 || value.every((item) => typeof item === 'object'));
    return areRecords ? { list: value, pathOf: (index) => [...path, index] } : undefined;
  }
  if (!isRecord(value) || path.length >= MAX_DEPTH) return undefined;
  // The "split" layout of pandas.
  const { columns, data } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    return { list: data, header: columns, pathOf: (index) => [...path, 'data', index] };
  }
  const lists = Object.entries(value).flatMap(([key, inner]) => listIn(inner, [...path, key]) ?? []);
  return lists.sort((a, b) => b.list.length - a.list.length).at(0);
}

function objectsIn(value: unknown): [string, Fields][] {
  const entries = isRecord(value) ? Object.entries(value) : [];
  return entries.every((entry): entry is [string, Fields] => typeof entry[1] === 'object' && entry[1] !== null)
    ? entries
    : [];
}

/** An object of columns, as pandas writes by default. A column that is a list has plain values. */
function columnsIn(value: unknown): List | undefined {
  const entries = objectsIn(value);
  const indices = Object.keys(entries.at(0)?.[1] ?? {});
  const isColumn = (inner: Fields): boolean =>
    Object.keys(inner).join() === indices.join() &&
    !(Array.isArray(inner) && inner.some((item) => item && typeof item === 'object'));
  if (
    indices.length === 0 ||
    !indices.every((key) => /^\d+$/.test(key)) ||
    !entries.every(([, inner]) => isColumn(inner))
  )
    return undefined;
  const list = indices.map((index) => Object.fromEntries(entries.map(([key, column]) => [key, column[index]])));
  return { list, pathOf: () => [] };
}

function namedRecordsIn(value: unknown): List | undefined {
  const entries = objectsIn(value);
  const list = entries.map(([name, inner]) => (Array.isArray(inner) ? [name, ...inner] : { '': name, ...inner }));
  return list.length > 0 ? { list, pathOf: (index) => [entries[index]?.[0] ?? ''] } : undefined;
}

/** Where the value at a path starts, in text that is known to be JSON. */
function spanOfPath(text: string, wanted: Path): Span {
  const path: (string | number | undefined)[] = [];
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]+|\\.)*"|[[\]{},]|[^\s"[\]{},:]+/g)) {
    const last = path.length - 1;
    const step = path[last];
    if (token === ']' || token === '}') path.pop();
    else if (token === ',') path[last] = typeof step === 'number' ? step + 1 : undefined;
    else if (last >= 0 && step === undefined) path[last] = last < wanted.length ? (JSON.parse(token) as string) : '';
    else if (path.length === wanted.length && path.every((each, depth) => each === wanted[depth]))
      return spanAtOffset(text, index);
    else if (token === '[' || token === '{') path.push(token === '[' ? 0 : undefined);
  }
  return FILE_START;
}
