import { cellAt, checkCalculated, isFilled, mostly, nameIn } from '../cells';
import type { Columns } from '../columns';
import { placeWithin } from '../places';
import { brief } from '../wording';
import { type Mark, Poll } from './poll';
import { type Group, groupsOf } from './questions';

/** A column of 0 and 1 that says whether a voter filled the oval of one candidate at one place. */
interface Oval {
  readonly contest: string;
  readonly name: string;
  readonly place: number;
}

function ovalOf({ table }: Columns, column: number): Oval | undefined {
  const titles = table.titles[column].slice(1).filter((title) => title.length < 1000);
  // Clear Ballot: "Choice_6_1:Mayor:2:Number of Winners 1:Ann Lee:NON".
  const fields = titles[0]?.split(':') ?? [];
  if (/^Choice_/i.test(fields[0]) && fields.length >= 5 && /^\d+$/.test(fields[2])) {
    return { contest: fields[1], name: fields[4], place: Number(fields[2]) };
  }
  // Dominion: "Ann Lee(2)" under the contest.
  for (const [row, title] of titles.entries()) {
    const [, name, place] = /^(.*\S) ?\((\d{1,3})\)$/s.exec(title) ?? [];
    if (name && !placeWithin(name)) return { contest: titles[row - 1] ?? '', name, place: Number(place) };
  }
  // "Ann Lee" under "Mayor 2nd Choice".
  const above = titles.length > 1 && titles[1] !== '' ? placeWithin(titles[0]) : undefined;
  return above && { ...above, name: titles[1] };
}

/** Dominion keeps spreadsheets from reading a cell by writing `="1"`. */
function bare(text: string): string {
  return text.startsWith('=') ? text.replace(/^="(.*)"$/, '$1') : text;
}

/** The contests that have a column for each candidate at each place. */
export function ovalContests(columns: Columns): Group[] {
  const isOval = (column: number): boolean => {
    const texts = columns.table.texts(column);
    return texts.length === 0 || mostly(texts, (text) => /^[01]$/.test(bare(text)), 0.5);
  };
  const ovals = columns.all.map((column) => ovalOf(columns, column));
  return groupsOf(columns.offered, (column) =>
    ovals[column] && isOval(column) ? ovals[column].contest : undefined,
  ).filter((group) => {
    const count = (key: keyof Oval): number => new Set(group.columns.map((column) => ovals[column]?.[key])).size;
    return count('place') > 1 && count('name') > 1 && count('name') < group.columns.length;
  });
}

export function readOvals(contest: Group, columns: Columns): string[] {
  const { table } = columns;
  const poll = new Poll(columns);
  const ovals = contest.columns.flatMap((column) => {
    const oval = ovalOf(columns, column);
    const cell = columns.cell(column);
    return oval
      ? { column, value: oval.place, vertex: table.draft.vertex(nameIn({ ...cell, text: oval.name }), cell) }
      : [];
  });
  columns.forEachRow((row) => {
    const filled = ovals.filter(({ column }) => column < row.length && isFilled(row[column]));
    filled.forEach(({ column }) => checkCalculated(row[column]));
    const marks: Mark[] = filled
      .filter(({ column }) => bare(row[column].text) !== '0')
      .map(({ column, value, vertex }) => ({ vertex, value, cell: cellAt(row, column) }));
    const odd = marks.find(({ cell }) => bare(cell.text) !== '1');
    if (odd) return poll.passOver('unreadable', odd.cell);
    const byPlace = new Map<number, Mark[]>();
    for (const mark of marks) if (!byPlace.get(mark.value)?.push(mark)) byPlace.set(mark.value, [mark]);
    for (const [first, second] of byPlace.values()) if (second) poll.passOver('overvote', first.cell);
    // The contest was not on this voter's paper.
    if (filled.length > 0)
      poll.castRow(
        marks.filter(({ value }) => byPlace.get(value)?.length === 1),
        row,
      );
  }, table.width);
  return poll.close(`from a column for each name at each place${contest.title && ` in ${brief(contest.title)}`}`);
}
