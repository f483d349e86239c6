/** Reads a table with one mark in each row: of a candidate, by a voter. */
import { ImportError } from '../../importError';
import { shown } from '../../text/fields';
import { globTest } from '../../text/glob';
import { cellAt, isFilled, joinedName, nameIn, type Row } from '../cells';
import { type Columns, skipsAsTotal } from '../columns';
import { mentions } from '../headers';
import { isSpoilt } from '../markCells';
import { columnsGiven, columnsMatching, folded } from '../references';
import type { Table } from '../table';
import { brief, listed } from '../wording';
import type { MarkKind } from './direction';
import { MarkReader, saysLower } from './markReader';
import { faultIn, type Mark } from './poll';

/** Drivers have shared a car, but more repeats than this mean that the voters are not told apart. */
export const MOST_REPEATS = 0.02;

/**
 * The columns that tell the voters or contests apart. In a long table the first rows may all be of one season, so a
 * column that is the same in all of them joins the others if the later rows need it.
 */
export function votersOf(columns: Columns): number[] {
  const { table } = columns;
  const isOpen = table.parts.isCut && !table.isSample && !columns.isGiven('voter');
  const possible = isOpen
    ? columns.free.filter((column) => table.says(column, 'edition', 'contest', 'season')).slice(0, 6)
    : [];
  const repeatsWith = (extra: readonly number[]): number => {
    const key = [...columns.allOf('voter', 'candidate', 'player'), ...extra];
    const seen = new Set<string>();
    let rows = 0;
    table.parts.scan((row) => (rows += Number(!!seen.add(key.map((column) => cellAt(row, column).text).join('\0')))));
    return 1 - seen.size / rows;
  };
  for (let repeats = possible.length > 0 ? repeatsWith([]) : 0; repeats > MOST_REPEATS;) {
    const [best] = possible.map((column) => ({ column, left: repeatsWith([column]) })).sort((a, b) => a.left - b.left);
    if (best.left >= repeats) break;
    columns.assign('voter', [best.column]);
    repeats = best.left;
  }
  return columns.allOf('voter');
}

interface LongBallot {
  /** The voter's first row. */
  readonly row: Row;
  readonly isLower: boolean;
  readonly marks: Mark[];
  readonly seen: Set<number>;
}

/** Where the rows are repeated runs, the nth run of each name is compared with the nth of the others. */
export function readLong(columns: Columns, kind: MarkKind, isRepeated = false): string[] {
  const { draft, options, titles } = columns.table;
  const [voters, candidate, [mark]] = [votersOf(columns), columns.allOf('candidate'), columns.allOf('mark')];
  const suggestsLower = (header: string): boolean => mentions(header, 'cost');
  const reader = new MarkReader(columns, kind);
  const globs = options.lowerBetter ?? [];
  const title = columns.table.title(mark);
  const isAllLower = saysLower(title) || globs.some((glob) => columnsMatching(glob, titles).includes(mark));
  const tests = [saysLower, ...globs.map(globTest)];
  const ballots = collect(
    columns,
    { voters, candidate, mark, isRepeated },
    reader,
    (label) => isAllLower || tests.some((test) => test(label)),
  );
  for (const { row, marks } of ballots) draft.recovering(() => reader.poll.castRow(reader.checked(marks), row));
  const [lower, higher] = [true, false].map((wanted) =>
    ballots.flatMap(({ row, isLower }) =>
      kind === 'scores' && isLower === wanted ? brief(reader.poll.labelOf(row) ?? '') : [],
    ),
  );
  // A glob that matches no voter must match a column.
  if (lower.length === 0) columnsGiven(globs, titles, '--lower-better');
  const suspect =
    higher.length > 0 && suggestsLower(title)
      ? [brief(title)]
      : [...new Set(higher)].slice(0, 200).filter(suggestsLower);
  reader.warnOfDirection(suspect, columns.cell(mark));
  const source = `in ${columns.spelled(mark)}, of each ${columns.spelled(...candidate)} for each ${columns.spelled(...voters)}${isRepeated ? ', run by run' : ''}`;
  const areResults = kind === 'scores' || !columns.table.says(voters[0], 'voter');
  const turned = isAllLower ? 'here the lowest is best' : `the lowest is best in ${listed(lower)}`;
  return [...reader.close(source, areResults), ...(lower.length > 0 ? [turned] : [])];
}

/** A task that is spelled in two ways would be two voters, each with some of the marks. */
function warnOfLookalikes(
  ballots: readonly LongBallot[],
  voters: readonly number[],
  { poll }: MarkReader,
  { draft }: Table,
): void {
  const byLook = new Map<string, string>();
  for (const { row } of ballots) {
    const label = poll.labelOf(row) ?? '';
    const look = folded(label.normalize('NFKC')).replace(/\.$/, '');
    const other = byLook.get(look) ?? label;
    const message = `${shown(label)} and ${shown(other)} look alike, but are two voters.`;
    if (other !== label) draft.note(cellAt(row, voters[0]), 'warning', 'similar-name', message, 'similar voter');
    byLook.set(look, other);
  }
}

function collect(
  columns: Columns,
  { voters, candidate, mark, isRepeated }: { voters: number[]; candidate: number[]; mark: number; isRepeated: boolean },
  reader: MarkReader,
  isLower: (label: string) => boolean,
): LongBallot[] {
  const { table } = columns;
  const ballots = new Map<string, LongBallot>();
  const runs = new Map<string, number>();
  const nextRun = (key: string): number | undefined => runs.set(key, (runs.get(key) ?? 0) + 1).get(key);
  let [rows, repeats] = [0, 0];
  let firstRepeat: Row | undefined;
  columns.forEachRow((row) => {
    const name = joinedName(row, candidate);
    if (!isFilled(name) && skipsAsTotal(row[0], table)) return;
    if (isSpoilt(name.text)) return reader.poll.passOver(faultIn(name.text), name);
    const labels = voters.map((column) => nameIn(cellAt(row, column)));
    const key = labels.join('\0') + (isRepeated ? `\0${nextRun([...labels, name.text].join('\0'))}` : '');
    const ballot = ballots.get(key) ?? { row, isLower: labels.some(isLower), marks: [], seen: new Set() };
    const marks = reader.read(cellAt(row, mark), 0, ballot.isLower);
    const vertex = table.draft.vertex(nameIn(name), name);
    ballots.set(key, ballot);
    rows++;
    for (const each of marks) {
      if (ballot.seen.has(vertex)) [firstRepeat, repeats] = [firstRepeat ?? row, repeats + 1];
      ballot.seen.add(vertex);
      ballot.marks.push({ ...each, vertex });
    }
  });
  warnOfLookalikes([...ballots.values()], voters, reader, table);
  if (!firstRepeat || repeats <= rows * MOST_REPEATS) return [...ballots.values()];
  const name = joinedName(firstRepeat, candidate);
  const fact = `${shown(name.text)} is on the ballot of ${shown(reader.poll.labelOf(firstRepeat) ?? '')} twice.`;
  throw new ImportError(
    name,
    'duplicate',
    `${fact} --where keeps some rows, and a second --column voter=HEADER tells voters apart.`,
  );
}
