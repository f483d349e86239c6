import { Draft } from '../draft';
import { ImportError } from '../importError';
import type { ReadOptions } from '../types';
import { Trials } from './candidates';
import { cellAt, type Grid } from './cells';
import { possibleShapes } from './detect';
import { type Shape, SHAPES } from './shapes';
import type { Candidate, ColumnRole, TablePreview, TableReading, TableSource } from './reading';
import { TableReader } from './readTable';
import { delimitedGrid } from './sources/delimited';
import { recordsGrid } from './sources/records';
import { Unclear } from './unclear';

const MOST_OFFERED = 8;
const PREVIEW_ROWS = 20;
const PREVIEW_CHARACTERS = 200;

/** A workbook tells of its sheets as soon as it knows them. */
async function gridOf(
  source: TableSource,
  options: ReadOptions,
  onSheets?: (sheets: TablePreview['sheets']) => void,
): Promise<Grid> {
  if (source.format !== 'xlsx')
    return source.format === 'csv' ? delimitedGrid(source.text) : recordsGrid(source.text, source.format);
  const workbook = new (await import('./sources/workbook')).Workbook(source.bytes);
  onSheets?.(workbook.sheets);
  return workbook.grid(options.sheet);
}

/** Reads a table into the draft. Where it is not clear how, the error offers the readings that fit. */
export async function importTable(source: TableSource, options: ReadOptions, draft: Draft): Promise<TableReading> {
  const grid = await gridOf(source, options);
  const reader = new TableReader(grid, options, draft);
  try {
    return reader.read();
  } catch (error) {
    if (!(error instanceof Unclear)) throw error;
    const trials = new Trials(grid, options);
    const candidates = waysOut(error, trials);
    if (!reader.shape && reader.found) {
      draft.shapes = [
        ...new Set([...candidates.flatMap((each) => each.options.shape ?? []), ...possibleShapes(reader.found.table)]),
      ];
    }
    const { span, code, message } = error.diagnostic;
    throw new ImportError(
      span,
      code,
      message + (candidates.length > 0 ? offer(candidates) : noOffer(trials, reader.shape)),
    );
  }
}

function waysOut({ suggestions }: Unclear, trials: Trials): Candidate[] {
  const candidates = suggestions.length > 0 ? trials.following(suggestions) : trials.guessed();
  return candidates.length > 0 ? candidates : trials.afresh();
}

function noOffer({ obstacle }: Trials, shape: Shape | undefined): string {
  if (obstacle) return ` No reading fits all its cells: ${obstacle}`;
  return shape ? '' : ' No reading suggests itself. --shape states one, and --column the roles of the columns.';
}

function offer(candidates: readonly Candidate[]): string {
  const lines = candidates.slice(0, MOST_OFFERED).map(({ flags, summary }) => `\n  ${flags} gives ${summary}`);
  const more = candidates.length > MOST_OFFERED ? '\n  There are more like these.' : '';
  return ` ${candidates.length === 1 ? 'This reading fits' : 'These readings fit'} the cells:${lines.join('')}${more}`;
}

/** What a dialog shows of a table and its reading. Bad input gives diagnostics, never an exception. */
export async function previewTable(source: TableSource, options: ReadOptions): Promise<TablePreview> {
  const draft = new Draft(options);
  let sheets: TablePreview['sheets'] = [];
  let grid: Grid | undefined;
  let reader: TableReader | undefined;
  let reading: TableReading | undefined;
  let unclear: Unclear | undefined;
  try {
    grid = await gridOf(source, options, (found) => (sheets = found));
    reader = new TableReader(grid, options, draft);
    reading = reader.read();
  } catch (error) {
    draft.record(error);
    if (error instanceof Unclear) unclear = error;
  }
  const trials = grid && reader?.found && new Trials(grid, options);
  const candidates = [...(trials?.following(unclear?.suggestions ?? []) ?? []), ...(trials?.afresh() ?? [])];
  const table = reader?.found?.table;
  const columns = reader?.roles ?? [];
  return {
    sheets,
    sheet: grid?.sheet,
    skipRows: reader?.found?.skipRows ?? 0,
    headerRows: table?.headerRows ?? 1,
    shape: reader?.shape,
    columns,
    rows: (table?.body ?? [])
      .slice(0, PREVIEW_ROWS)
      .map((row) => columns.map((_, column) => cellAt(row, column).text.slice(0, PREVIEW_CHARACTERS))),
    roles: reader?.shape ? rolesFor(reader.shape, options) : ['unused'],
    candidates: candidates.filter(
      ({ summary }, index) => candidates.findIndex((other) => other.summary === summary) === index,
    ),
    reading: draft.hasErrors ? undefined : reading,
    diagnostics: draft.diagnostics,
  };
}

function rolesFor(shape: Shape, { transpose }: ReadOptions): ColumnRole[] {
  const hasMarks = shape === 'ranks' || shape === 'scores';
  if (transpose) return hasMarks ? ['candidate', 'values', 'unused'] : ['values', 'unused'];
  const values: ColumnRole[] = hasMarks || shape === 'ballots' || shape === 'matrix' ? ['values'] : [];
  return [...values, ...SHAPES[shape].roles, 'unused'];
}
