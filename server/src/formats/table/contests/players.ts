/** Contests of any number of players: side by side in one row, or a row for each. */
import { ImportError } from '../../importError';
import { FILE_START, shown } from '../../text/fields';
import { type Cell, cellAt, isFilled, type Row } from '../cells';
import { type Columns, skipsAsTotal } from '../columns';
import { isFailure, isNoMark, plainMark } from '../markCells';
import { folded } from '../references';
import type { Shape } from '../shapes';
import type { Table } from '../table';
import { votersOf } from '../votes/longMarks';
import { Contests, type Side } from './contest';
import { Entrants, namesNobody } from './entrants';
import { isDraw, isUnplayed, winnerReader } from './outcomes';
import { lowestWins } from './results';

interface Entry {
  readonly cell: Cell;
  /** The lower, the better. Undefined without a result. */
  readonly place: number | undefined;
  /** Whether the others with this place are on its side, as all who "won" one match are. */
  readonly isShared?: boolean;
}

const NO_SIDES = { a: [], b: [] };
const PLACES = { a: 0, draw: 1, b: 2, unplayed: undefined };

/** Whether a column says of each row that it won or lost, as `W` and `L` do. */
export function holdsVerdicts(table: Table, column: number): boolean {
  const { hasWords, distinct } = table.profile(column);
  if (!hasWords || distinct.size > 6) return false;
  const read = winnerReader(table, column, NO_SIDES);
  const verdicts = table.body.map((row) => read(row)?.verdict);
  return verdicts.includes('a') && verdicts.includes('b') && verdicts.filter(Boolean).length >= 0.9 * verdicts.length;
}

function markReader(
  table: Table,
  column: number,
  isLowest: boolean,
  areRanks: boolean,
): (row: Row) => Omit<Entry, 'cell'> {
  const verdictIn = holdsVerdicts(table, column) ? winnerReader(table, column, NO_SIDES) : undefined;
  return (row) => {
    const verdict = verdictIn?.(row)?.verdict;
    if (verdict) return { place: PLACES[verdict], isShared: verdict !== 'draw' };
    const cell = table.values.cellFor(cellAt(row, column));
    if (isNoMark(cell.text)) return isFailure(cell.text) ? { place: Infinity, isShared: true } : { place: undefined };
    return { place: (isLowest ? 1 : -1) * table[areRanks ? 'amount' : 'signedNumber'](plainMark(cell)) };
  };
}

/** The winner is ahead of the other players, and nothing is known of their order. */
function entriesByWinner(players: readonly Cell[], winner: Cell, table: Table): Entry[] {
  const text = table.values.textFor(winner.text);
  const winners = new Set([text, ...text.split(/[,;/&+]/)].map(folded));
  const entries = players.map((cell) => ({ cell, place: Number(!winners.has(folded(cell.text))), isShared: true }));
  if (entries.some(({ place }) => place === 0)) return entries;
  if (isUnplayed(text) || isDraw(text)) return players.map((cell) => ({ cell, place: isDraw(text) ? 0 : undefined }));
  throw new ImportError(winner, 'syntax', `${shown(text)} is not one of the players of this row.`, text);
}

export function readPlayers(columns: Columns, shape: Shape): string[] {
  const { table } = columns;
  const { draft } = table;
  const [players, marks, keys] = [columns.allOf('player'), columns.allOf('mark'), votersOf(columns)];
  const winner = columns.of('winner');
  if (marks.length !== players.length && winner === undefined) {
    throw new ImportError(FILE_START, 'bad-option', '--column: each player needs a mark, unless there is a winner.');
  }
  if (table.options.margin) throw new ImportError(FILE_START, 'bad-option', '--margin is for matches of two sides.');
  const isLowest =
    shape === 'ranks' ||
    lowestWins(columns) ||
    (shape === 'matches' && marks.some((each) => table.mentions(each, 'rank', 'placing')));
  const readers = marks.map((column) =>
    markReader(table, column, isLowest, shape === 'ranks' && table.mentions(column, 'rank', 'placing')),
  );
  const [contests, entrants] = [new Contests(draft), new Entrants(draft)];
  const add = (entries: readonly Entry[]): void => {
    const sides = sidesOf(entries, entrants);
    if (sides.length > 1) contests.add(sides, entries[0].cell);
    else contests.unplayed++;
  };
  const byKey = new Map<string, Entry[]>();
  const isLong = players.length === 1;
  columns.forEachRow((row) => {
    const cells = players.map((column) => cellAt(row, column));
    if (!cells.some(isFilled) && skipsAsTotal(row[0], table)) return;
    const entries =
      winner === undefined
        ? cells.flatMap((cell, index) => (namesNobody(cell, !isLong) ? [] : { cell, ...readers[index](row) }))
        : entriesByWinner(
            cells.filter((cell) => !namesNobody(cell, true)),
            cellAt(row, winner),
            table,
          );
    if (!isLong) return add(entries);
    const key = keys.map((column) => cellAt(row, column).text).join('\0');
    if (!byKey.get(key)?.push(...entries)) byKey.set(key, entries);
  });
  for (const entries of byKey.values()) draft.recovering(() => add(entries));
  const results =
    winner === undefined
      ? `${columns.spelled(...marks)} (${isLowest ? 'lowest' : 'highest'} is best)`
      : columns.spelled(winner);
  const source = `from ${columns.spelled(...players)}, placed by ${results}${isLong && keys.length > 0 ? ` in each ${columns.spelled(...keys)}` : ''}`;
  return [...contests.clauses(source, ['contest', 'contests']), 'only those who met are compared'];
}

/** Of a name that is in one contest twice, the better place counts. */
function sidesOf(entries: readonly Entry[], entrants: Entrants): Side[] {
  const vertices = entries.map(({ cell }) => entrants.vertex(cell));
  const placed = entries.flatMap(({ place, isShared }, index) =>
    place === undefined ? [] : { place, isShared, vertex: vertices[index] },
  );
  const seen = new Set<number>();
  const sides: { names: number[]; place: number }[] = [];
  for (const { place, isShared, vertex } of placed.sort((x, y) =>
    x.place < y.place ? -1 : Number(x.place > y.place),
  )) {
    if (seen.has(vertex)) continue;
    seen.add(vertex);
    if (isShared && sides.at(-1)?.place === place) sides.at(-1)?.names.push(vertex);
    else sides.push({ names: [vertex], place });
  }
  return sides;
}
