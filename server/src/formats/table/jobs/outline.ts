/** Finds the summary tasks of a task list: the rows that only sum up the rows below them. */
import { cellAt, type Row } from '../cells';
import type { Columns } from '../columns';
import { roughValue } from '../markCells';
import { dateReader } from '../where';

/** Whether one row is a part of an earlier one. */
type Nesting = (row: number, earlier: number) => boolean;

/** For each row, the end of the run of rows that it sums up: the next row, unless it is a summary task. */
export function outlineEnds(rows: readonly Row[], columns: Columns): number[] {
  const { table } = columns;
  const textsOf = (column: number): string[] =>
    rows.map((row) =>
      cellAt(row, column)
        .text.normalize('NFKC')
        .replace(/(\.0)?\.?$/, ''),
    );
  const [time, name] = [columns.of('time'), columns.of('name') ?? 0];
  const times = rows.map((row) =>
    time === undefined ? NaN : roughValue(cellAt(row, time).text.replace(/ ?\p{L}+\.?\??$/u, '')),
  );
  const stated = [
    ...columns.allOf('level'),
    ...columns.free.filter((column) => table.says(column, 'level') && /outline|indent/i.test(table.title(column))),
  ];
  const others = [...columns.allOf('id'), ...columns.free.slice(0, 40)];
  // Each way that a list may show its outline. Those that no header vouches for must also fit the times.
  const ways: (readonly [column: number | undefined, nesting: Nesting | undefined, isStated: boolean])[] = [
    ...stated.map((column) => [column, byLevel(textsOf(column)) ?? byCode(textsOf(column)), true] as const),
    ...others.map((column) => [column, byCode(textsOf(column)), table.mentions(column, 'key')] as const),
    ...others
      .filter((column) => table.says(column, 'level'))
      .map((column) => [column, byLevel(textsOf(column)), false] as const),
    [undefined, byCode(textsOf(name).map((text) => /^\d[\d.]*?(?=\.? )/.exec(text)?.[0] ?? text)), false],
    [undefined, byLevel(rows.map((row) => String(cellAt(row, name).indent ?? 0))), false],
    [
      undefined,
      columns.allOf('after', 'before').length > 0
        ? undefined
        : byDates(others.filter((column) => table.profile(column).hasDates).map(textsOf)),
      false,
    ],
  ];
  for (const [column, nesting, isStated] of ways) {
    const ends = nesting ? endsOf(rows.length, nesting) : [];
    const summaries = [...ends.keys()].filter((row) => ends[row] > row + 1);
    const isShorter = (row: number): boolean =>
      times[row] > 0 && times.slice(row + 1, ends[row]).some((part) => part > times[row]);
    if (!isStated && (summaries.length === 0 || summaries.filter(isShorter).length > summaries.length / 5)) continue;
    if (!nesting) continue;
    if (column !== undefined && columns.roleOf(column) === 'unused') columns.assign('level', [column]);
    return ends;
  }
  return rows.map((_, row) => row + 1);
}

function endsOf(count: number, isPart: Nesting): number[] {
  const ends = new Array<number>(count).fill(count);
  const open: number[] = [];
  for (let row = 0; row < count; row++) {
    while (open.length > 0 && !isPart(row, open[open.length - 1])) ends[open.pop() ?? 0] = row;
    open.push(row);
  }
  return ends;
}

function byLevel(texts: readonly string[]): Nesting | undefined {
  const levels = texts.map((text) => (text === '' ? NaN : Number(text)));
  return levels.every(Number.isInteger) ? (row, earlier) => levels[row] > levels[earlier] : undefined;
}

/** Codes such as 1.2 under 1. Where many tasks share a code, it is that of their group. */
function byCode(texts: readonly string[]): Nesting | undefined {
  const areCodes =
    new Set(texts).size === texts.length &&
    texts.some((text) => /^\w*\d\.1$/.test(text) || /\d\.\d+\.\d/.test(text)) &&
    !texts.some((text) => /^\d\d\.\d\d\.\d{2,4}$/.test(text));
  return areCodes ? (row, earlier) => texts[row].startsWith(`${texts[earlier]}.`) : undefined;
}

/** A phase starts with the next row, and ends with the last of two or more rows that all lie within it. */
function byDates([starts, ends]: readonly string[][]): Nesting | undefined {
  if (!ends) return undefined;
  const dateIn = dateReader([...starts, ...ends]);
  const [first, last] = [starts, ends].map((texts) =>
    texts.map((text) => dateIn(text)?.reduce((sum, part) => sum * 32 + part) ?? NaN),
  );
  const runEnds = first.map((start, row) => {
    let end = row + 1;
    while (first[end] >= start && last[end] <= last[row] && (first[end] > start || last[end] < last[row])) end++;
    return end > row + 2 && first[row + 1] === start && Math.max(...last.slice(row + 1, end)) === last[row]
      ? end
      : row + 1;
  });
  // One such row may be a task that runs beside the others.
  return runEnds.filter((end, row) => end > row + 1).length > 1 ? (row, earlier) => row < runEnds[earlier] : undefined;
}
