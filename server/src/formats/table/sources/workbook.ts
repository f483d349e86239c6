import { ImportError } from '../../importError';
import { IMPORT_LIMITS } from '../../limits';
import { FILE_START, shown } from '../../text/fields';
import { type Grid, isFilled } from '../cells';
import { folded } from '../references';
import { listed } from '../wording';
import { SheetCells, type SheetEntry } from './sheet';
import { checkedOpenDocument, damaged, isXlsx, xlsxSheets } from './xlsx';

/** A workbook of any kind. A cell's place is its row and its column's number. */
export interface Workbook {
  /** Those with cells; a chart sheet has none. */
  readonly sheets: readonly { readonly name: string; readonly isHidden: boolean }[];
  /** The sheet with this name, or else those that hold a table, the visible ones first. */
  grids(name: string | undefined): Iterable<Grid>;
}

export async function openWorkbook(bytes: Uint8Array): Promise<Workbook> {
  const entries = isXlsx(bytes) ? xlsxSheets(bytes) : await sheetsOfOther(bytes);
  return { sheets: entries.map(({ name, isHidden }) => ({ name, isHidden })), grids: (name) => gridsOf(entries, name) };
}

async function sheetsOfOther(bytes: Uint8Array): Promise<SheetEntry[]> {
  const content = bytes[0] === 'P'.charCodeAt(0) ? checkedOpenDocument(bytes) : bytes;
  // The library for these is large, so the build keeps it in a file of its own.
  const entries = (await import('./otherWorkbooks')).otherSheets(content, (most) => new SheetCells(most));
  if (!entries) throw damaged();
  return entries;
}

function* gridsOf(entries: readonly SheetEntry[], name: string | undefined): Generator<Grid> {
  const filled = entries.filter(({ hasCells }) => hasCells);
  const names = listed(
    filled.map((entry) => shown(entry.name) + (entry.isHidden ? ' (hidden)' : '')),
    20,
  );
  const named =
    entries.find((entry) => entry.name === name) ??
    entries.find((entry) => name !== undefined && folded(entry.name) === folded(name));
  if (name !== undefined && !named) {
    throw new ImportError(FILE_START, 'unreadable', `There is no sheet ${shown(name)}. The sheets are ${names}.`);
  }
  const covers: Grid[] = [];
  let cells = 0;
  for (const entry of named ? [named] : filled.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden))) {
    const { rows, warnings } = entry.read(IMPORT_LIMITS.heldCells - cells);
    const message = `Of the sheets ${names}, only ${shown(entry.name)} is read. --sheet chooses another.`;
    const grid: Grid = {
      scan: (visit, firstLine) => void rows.every((row) => row[0].line < firstLine || visit(row)),
      locate: (span) => span,
      usualMark: (mark) => (mark === '.' ? mark : undefined),
      sheet: entry.name,
      warnings: [...(!named && filled.length > 1 ? [{ span: FILE_START, message }] : []), ...warnings],
    };
    cells += rows.length * (rows.at(0)?.length ?? 0);
    // A cover sheet has a column of notes at most.
    if (rows.some((row) => row.filter(isFilled).length > 1)) yield grid;
    else covers.push(grid);
  }
  yield* covers.slice(0, 1);
}
