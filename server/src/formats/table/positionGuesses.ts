import { isNumber } from '../text/numbers';
import { cellAt, isBlank, mostly } from './cells';
import { Columns } from './columns';
import { says } from './headers';
import { hasLinks } from './jobs/layout';
import { isMark } from './markCells';
import { isLabelled } from './matrix';
import type { TableOptions } from './shapes';
import { arePeers } from './peers';
import type { Table } from './table';
import { isBallotsHeader } from './votes/ballots';
import { questionsAmong } from './votes/questions';

/** Plausible readings in the shapes that need no header. */
export function positionGuesses(table: Table): TableOptions[] {
  const columns = new Columns(table);
  // The words under "How good? [Ann]" are not names.
  if (questionsAmong(columns.all, columns).length > 0) return [];
  const isBare = columns.all.every((column) => isNumber(table.title(column)) || isBlank(columns.cell(column)));
  const mayList = !hasLinks(table.header);
  const guesses: TableOptions[] = arcGuesses(table, isBare);
  if (mayList && !columns.says(0, 'rank', 'placing') && listNames(table, isBare)) guesses.push({ shape: 'ballots' });
  if (mayList && !isBallotsHeader(table.header) && listNamesDown(table))
    guesses.push({ shape: 'ballots', transpose: true });
  if (isLabelled(table.head) || isSquare(columns, isBare)) guesses.push({ shape: 'matrix' });
  return guesses;
}

function holdsNumbers(table: Table, column: number): boolean {
  return mostly(table.texts(column), isNumber, 1);
}

function arcGuesses(table: Table, isBare: boolean): TableOptions[] {
  const { width, body } = table;
  const [first, second, third] = [0, 1, 2].map((column) => holdsNumbers(table, column));
  if ((width !== 2 && !(width === 3 && third)) || says(table.title(0), 'label', 'voter')) return [];
  const hasEnds = body.length < 2 || arePeers(table, 0, 1) || (width === 2 && !first && !second);
  if (!hasEnds || (second && !isBare && !(width === 2 && first))) return [];
  const comesAgain = body.some((row) => row.some(({ text }) => text === table.title(0) || text === table.title(1)));
  const hasHeader = width === 2 && body.length > 2 && table.headerRows === undefined && !comesAgain;
  return [hasHeader ? { shape: 'arcs', headerRows: 1 } : { shape: 'arcs' }];
}

/** Whether the numbers make a square with nothing on its diagonal. */
function isSquare({ table, all }: Columns, isBare: boolean): boolean {
  const rows = isBare && table.headerRows !== 0 ? table.head : table.body;
  return (
    Math.abs(table.width - table.body.length) <= 1 &&
    all.slice(1).every((column) => holdsNumbers(table, column)) &&
    rows.every((row, index) => !(Number(cellAt(row, index).text) > 0))
  );
}

/** Whether the lines draw on one pool of names, which change places, and hardly a line has a name twice. */
function areOrders(lines: readonly (readonly string[])[]): boolean {
  const places = new Map<string, Set<number>>();
  for (const line of lines) line.forEach((text, place) => places.set(text, (places.get(text) ?? new Set()).add(place)));
  const moves = mostly(
    lines.flatMap((line) => line.slice(1)),
    (text) => (places.get(text)?.size ?? 0) > 1,
    0.5,
  );
  return moves && mostly(lines, (line) => new Set(line).size === line.length);
}

function listNames({ head, body }: Table, isBare: boolean): boolean {
  const lines = (body.length > 5 ? body : head).map((row) =>
    row.filter((cell) => !isBlank(cell)).map((cell) => cell.text),
  );
  const cells = body.flatMap((row) => row.slice(1).filter((cell) => !isBlank(cell)));
  const areWhole = isBare && cells.every(({ text }) => /^\d+$/.test(text));
  const firstComesAgain = new Set(lines.slice(1).flat());
  return (
    (areWhole || mostly(cells, ({ text }) => !isMark(text))) &&
    areOrders(lines[0]?.some((text) => firstComesAgain.has(text)) ? lines : lines.slice(1))
  );
}

function listNamesDown({ body, width }: Table): boolean {
  const lines = Array.from({ length: Math.min(width, 200) }, (_, column) =>
    body
      .map((row) => cellAt(row, column))
      .filter((cell) => !isBlank(cell))
      .map((cell) => cell.text),
  );
  return mostly(lines.slice(1).flat(), (text) => !isMark(text)) && areOrders(lines);
}
