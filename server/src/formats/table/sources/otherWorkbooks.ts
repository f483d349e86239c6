/** Excel 97-2003 (.xls) and OpenDocument (.ods) workbooks, through SheetJS. */
import { type CellObject, read, set_cptable, utils, type WorkBook, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import type { Cell } from '../cells';
import { clockOf, clockText } from './dates';
import { numberText, plainText, type SheetCells, type SheetEntry } from './sheet';

/** Undefined when the file is damaged, or has a password. This file is bundled alone, so it cannot throw our errors. */
export function otherSheets(bytes: Uint8Array, newCells: (most: number) => SheetCells): SheetEntry[] | undefined {
  set_cptable(codePages);
  let book: WorkBook;
  try {
    book = read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false });
  } catch {
    return undefined;
  }
  const isFrom1904 = book.Workbook?.WBProps?.date1904 === true;
  return book.SheetNames.map((name, index) => {
    const sheet: WorkSheet = book.Sheets[name] ?? {};
    const rows: (CellObject | undefined)[][] = sheet['!data'] ?? [];
    return {
      name,
      isHidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      hasCells: rows.some((row) => row?.some((cell) => cell?.v !== undefined)),
      read(mostCells) {
        const cells = newCells(mostCells);
        rows.forEach((row, line) =>
          row?.forEach((cell, column) => cell && cells.put(valueOf(cell, isFrom1904), line, column)),
        );
        cells.merges.push(...(sheet['!merges'] ?? []).map((range) => utils.encode_range(range)));
        return cells.finish();
      },
    };
  });
}

function valueOf(
  { t: type, v: value, z: format }: CellObject,
  isFrom1904: boolean,
): Pick<Cell, 'text' | 'stored' | 'indent'> {
  if (type === 'e') return { text: '#VALUE!' };
  if (typeof value !== 'number') return plainText(String(value ?? ''));
  const clock = typeof format === 'string' ? clockOf(0, format) : undefined;
  return clock ? { text: clockText(value, clock, isFrom1904) } : numberText(value);
}
