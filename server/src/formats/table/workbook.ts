import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import type { Draft } from '../draft';
import { ImportError, tooLarge } from '../importError';
import { IMPORT_LIMITS } from '../limits';
import { withPlainSpaces } from '../text/decode';
import { FILE_START, shown } from '../text/fields';
import { type Grid, rowOf } from './cells';

type Parts = Record<string, Uint8Array>;

interface Sheet {
  readonly sheet: string;
  readonly data: unknown[][];
}

/** One sheet of an .xlsx workbook. A cell's place is its row and its column's number. */
export async function workbookGrid(bytes: Uint8Array, sheetName: string | undefined, draft: Draft): Promise<Grid> {
  const sheets = await readSheets(bytes);
  const filled = sheets.filter(({ data }) => data.length > 0);
  const chosen =
    sheetName === undefined ? (filled.find(isTable) ?? filled.at(0)) : sheets.find(({ sheet }) => sheet === sheetName);
  const names = filled.map(({ sheet }) => shown(sheet)).join(', ');
  if (!chosen && sheetName !== undefined) {
    throw new ImportError(FILE_START, 'unreadable', `There is no sheet ${shown(sheetName)}. The sheets are ${names}.`);
  }
  if (chosen && sheetName === undefined && filled.length > 1) {
    const message = `Of the sheets ${names}, only ${shown(chosen.sheet)} is read. On the command line, --sheet chooses another.`;
    draft.note(FILE_START, 'warning', 'ignored-data', message);
  }
  const rows = chosen?.data ?? [];
  return {
    scan(visit, firstLine) {
      for (let line = firstLine; line < rows.length; line++) {
        const row = rowOf(rows[line].map(textOf), line);
        if (row && !visit(row)) return;
      }
    },
    locate: (span) => span,
    usualMark: (mark) => (mark === '.' ? mark : undefined),
  };
}

/** A cover sheet has a column of notes at most. */
function isTable({ data }: Sheet): boolean {
  return data.some((row) => row.filter((cell) => cell !== null).length > 1);
}

/** Numbers get the 15 digits that a spreadsheet shows, so that a computed 0.1 + 0.2 is 0.3. */
function textOf(value: unknown): string {
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '') ?? '#VALUE!';
  return withPlainSpaces(String(value ?? ''));
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    // The library takes an archive, so it gets the checked parts packed again, uncompressed.
    return await readWorkbook(new Uint8Array(zipSync(checkedParts(unpack(bytes)), { level: 0 })).buffer);
  } catch (error) {
    if (error instanceof ImportError) throw error;
    const message =
      'This is not an .xlsx workbook that can be read: it is damaged, has a password, or is .xls or .ods. ' +
      'Save it as .xlsx or CSV.';
    throw new ImportError(FILE_START, 'unreadable', message);
  }
}

/** A part never gets more room than its stated size, so a false size cannot take more memory. */
function unpack(bytes: Uint8Array): Parts {
  const isNeeded = (name: string): boolean => /\.xml(\.rels)?$/.test(name);
  let total = 0;
  unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (isNeeded(name)) total += Math.max(size, originalSize);
      return false;
    },
  });
  if (total > IMPORT_LIMITS.workbookBytes) {
    throw tooLarge(FILE_START, IMPORT_LIMITS.workbookBytes, 'bytes in an unpacked workbook');
  }
  return unzipSync(bytes, { filter: ({ name }) => isNeeded(name) });
}

function checkedParts(parts: Parts): Parts {
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString();
    if (!xml.includes('sheetData')) continue;
    cells += areaOf(xml);
    if (cells > IMPORT_LIMITS.heldCells) throw tooLarge(FILE_START, IMPORT_LIMITS.heldCells, 'cells in a workbook');
    if (
      /(<\/(\w+:)?f>|<(\w+:)?f\b[^<>]*\/>)\s*(<(\w+:)?v\s*(\/>|><\/(\w+:)?v>)\s*)?<\/(\w+:)?c>/.test(numberCells(xml))
    ) {
      const message = 'A formula has no stored value. Open the workbook in a spreadsheet program and save it again.';
      throw new ImportError(FILE_START, 'unreadable', message);
    }
    // The library makes #DIV/0! and its kin empty cells, which would pass for "no value". As text they are reported.
    parts[name] = Buffer.from(xml.replace(/(<(?:\w+:)?c\s[^<>]*\bt=["'])e(?=["'])/g, '$1str'));
  }
  return parts;
}

/** Without the formulas that give text, whose value may well be empty. */
function numberCells(xml: string): string {
  return xml.replace(/\bt=["']str["'][^<>]*><(\w+:)?f\b[^<>]*>([^<>]*<\/(\w+:)?f>)?/g, '>');
}

/** Rows times columns: the library fills that whole rectangle, however few cells the sheet stores. */
function areaOf(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [tag] of xml.matchAll(/<(?:\w+:)?(?:c|row)\s[^<>]*>/g)) {
    const [, letters = '', digits = '1'] = /\sr\s*=\s*["']([A-Z]*)([^"']*)/.exec(tag) ?? [];
    rows = Math.max(rows, Number(digits) || Infinity);
    const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
    // A cell that only has a style does not widen the sheet.
    if (!tag.endsWith('/>')) columns = Math.max(columns, column);
  }
  return rows * columns;
}
