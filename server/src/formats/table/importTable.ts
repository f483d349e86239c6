import { checkCycles } from '../cycles';
import { Draft } from '../draft';
import { ImportError } from '../importError';
import { type ReadOptions, spelledFlags, withOptions } from '../options';
import { cellAt, widthOf } from './cells';
import { Chooser, fits } from './choose';
import { Columns } from './columns';
import type { Candidate, ColumnRole, TablePreview, TableReading, TableSource } from './reading';
import { readProposed } from './readTable';
import { type Shape, SHAPES } from './shapes';
import { delimitedGrid } from './sources/delimited';
import { recordsGrid } from './sources/records';
import { Table } from './table';
import type { Weighed } from './weigh';
import { listed } from './wording';

const PREVIEW = { rows: 20, characters: 200, values: 12 };
const MOST_UNKNOWN_TEXTS = 6;
const MOST_SHEETS = 6;

/** Of a workbook, the sheet that the options name, or else the first in which some reading fits. */
async function open(
  source: TableSource,
  options: ReadOptions,
  onSheets?: (sheets: TablePreview['sheets']) => void,
): Promise<Chooser> {
  if ('text' in source) {
    return new Chooser(
      source.format === 'csv' ? delimitedGrid(source.text, options.separator) : recordsGrid(source.text, source.format),
    );
  }
  const workbook = await (await import('./sources/workbook')).openWorkbook(source.bytes);
  onSheets?.(workbook.sheets);
  let first: Chooser | undefined;
  let tried = 0;
  for (const grid of workbook.grids(options.sheet)) {
    const chooser = new Chooser(grid);
    first ??= chooser;
    if (workbook.sheets.length === 1 || options.sheet !== undefined || hasReading(chooser, options)) return chooser;
    if (++tried === MOST_SHEETS) break;
  }
  return first ?? new Chooser(delimitedGrid(''));
}

function hasReading(chooser: Chooser, options: ReadOptions): boolean {
  return orElse(
    false,
    () =>
      chooser.clearWinner(options) !== undefined ||
      chooser.ranked(options).some((each) => fits(each) && each.points > 1),
  );
}

function orElse<Value>(fallback: Value, attempt: () => Value): Value {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof ImportError) return fallback;
    throw error;
  }
}

/** Reads a table into the draft. Where it is not clear how, or rows have errors, the error offers the ways out. */
export async function importTable(source: TableSource, draft: Draft): Promise<TableReading | undefined> {
  if (source.format === 'csv') draft.traits.add('textTable');
  return readOrOffer(await open(source, draft.options), draft).reading;
}

function readOrOffer(chooser: Chooser, draft: Draft): { winner?: Weighed; reading?: TableReading } {
  const { options } = draft;
  draft.locate = chooser.grid.locate;
  const winner = chooser.clearWinner(options);
  if (!winner) {
    draft.record(question(chooser, draft));
    return {};
  }
  const { proposal, objection } = winner;
  draft.options = { ...options, ...proposal.adds };
  if (objection) draft.note(proposal.columns.cell(proposal.columns.used[0] ?? 0), 'warning', 'ambiguous', objection);
  try {
    const reading = readProposed(proposal, chooser.sourceFor(options), draft);
    if (!draft.hasErrors) return { winner, reading };
  } catch (error) {
    draft.record(error);
  }
  if (draft.diagnostics.every(({ code }) => code !== 'too-large')) {
    const others = winner.isReadable ? [] : chooser.candidates(options);
    draft.offer([...remedies(winner, chooser, options), ...others], 'To get past this:');
  }
  return { winner };
}

/** The error for a table whose reading is not clear. It asks no more than is in doubt. */
function question(chooser: Chooser, draft: Draft): ImportError {
  const { options } = draft;
  const { header, body } = chooser.sourceFor(options).parts;
  const { separator } = chooser.grid;
  const own = chooser.candidates(options);
  const candidates = own.length > 0 ? own : candidatesAfresh(chooser, options);
  const shapes = [...new Set(candidates.flatMap((each) => each.options.shape ?? []))];
  for (const trait of options.shape ? SHAPES[options.shape].traits : []) draft.traits.add(trait);
  if (!options.shape) draft.shapes = [...new Set<Shape>([...shapes, ...(Object.keys(SHAPES) as Shape[])])];
  if (candidates.length > 0) {
    draft.offer(candidates, candidates.length === 1 ? 'This reading fits the cells:' : 'These readings fit the cells:');
    const sameBut = ({ added }: Candidate): string => JSON.stringify({ ...added, shape: undefined });
    const isDirection =
      own.length === 2 && shapes.toSorted().join() === 'ranks,scores' && sameBut(own[0]) === sameBut(own[1]);
    const doubt =
      own.length === 0
        ? 'The table does not fit these options.'
        : isDirection
          ? 'It is not certain whether the highest or the lowest number is best.'
          : 'It is not certain how to read this table.';
    return new ImportError(header[0], 'ambiguous', doubt);
  }
  if ([header, ...body].every((row) => widthOf(row) === 1)) {
    const advice = separator
      ? ' Separate its cells with commas, semicolons or tabs, or name another separator with --separator.'
      : '';
    return new ImportError(header[0], 'syntax', `The table has only one column.${advice}`);
  }
  const [nearest] = chooser.ranked(options, true);
  const flags = nearest && spelledFlags({ shape: nearest.proposal.shape, ...nearest.proposal.adds });
  const cause = nearest?.objection
    ? ` With ${flags}: ${nearest.objection}`
    : nearest?.obstacle
      ? ` ${flags} would stop at ${nearest.obstacle}`
      : '';
  const advice = options.shape
    ? `--column ROLE=HEADER gives a column one of the roles ${listed(SHAPES[options.shape].roles, 20)}.`
    : '--shape states one, and --column the roles of the columns.';
  return new ImportError(
    header[0],
    'ambiguous',
    `No reading ${options.shape ? `as ${options.shape} ` : ''}fits the cells.${cause} ${advice}`,
  );
}

/** The readings that fit, whatever the options say of the shape and the roles. */
function candidatesAfresh(chooser: Chooser, options: ReadOptions): Candidate[] {
  const { shape, transpose, column, columns, skipColumns, ...rest } = options;
  return (shape ?? transpose ?? column ?? columns ?? skipColumns) ? orElse([], () => chooser.candidates(rest)) : [];
}

/** What would get a reading past its bad rows: meanings for a few unknown texts, or leaving those rows out. */
function remedies({ proposal, leaders }: Weighed, chooser: Chooser, options: ReadOptions): Candidate[] {
  const attempt = (added: ReadOptions): { draft: Draft; offers: Candidate[] } => {
    const all = withOptions(options, added);
    // A meaning may change what the columns look like.
    const own = chooser.clearWinner(all)?.proposal;
    const draft = new Draft({ ...all, ...(own ?? proposal).adds });
    const summary = orElse(undefined, () => readProposed(own ?? proposal, chooser.sourceFor(options), draft).summary);
    checkCycles(draft.builder.build(), draft);
    const isSound =
      summary !== undefined && own?.shape === proposal.shape && !draft.hasErrors && draft.builder.size > 1;
    return { draft, offers: isSound ? [{ options: all, added, flags: spelledFlags(added), summary, leaders }] : [] };
  };
  const skipping = attempt({ skipBadRows: true });
  const texts = [...skipping.draft.badRows.unknownTexts];
  const mayMean = texts.length > 0 && texts.length <= MOST_UNKNOWN_TEXTS && texts.every((text) => text.length < 40);
  const meanings = mayMean ? ['none', ...(proposal.shape === 'ranks' ? ['last'] : [])] : [];
  return [
    ...meanings.flatMap((meaning) => attempt({ value: texts.map((text) => `${text}=${meaning}`) }).offers),
    ...skipping.offers,
  ];
}

/** What a dialog shows of a table and its reading. Bad input gives diagnostics, never an exception. */
export async function previewTable(source: TableSource, options: ReadOptions): Promise<TablePreview> {
  const draft = new Draft(options);
  let sheets: TablePreview['sheets'] = [];
  let chooser: Chooser | undefined;
  let found: ReturnType<typeof readOrOffer> = {};
  try {
    chooser = await open(source, options, (names) => (sheets = names));
    found = readOrOffer(chooser, draft);
  } catch (error) {
    draft.record(error);
  }
  const { winner, reading } = found;
  const frame = orElse(undefined, () => chooser?.sourceFor(options));
  const given = (own: ReadOptions): Columns | undefined => frame && new Columns(new Table(frame.parts, own, draft));
  const columns =
    winner?.proposal.unturned ?? winner?.proposal.columns ?? orElse(undefined, () => given(options)) ?? given({});
  const shape = winner?.proposal.shape ?? options.shape;
  const others =
    frame && chooser ? [...orElse([], () => chooser.candidates(options)), ...candidatesAfresh(chooser, options)] : [];
  const all = [...draft.candidates, ...others];
  return {
    sheets,
    sheet: chooser?.grid.sheet,
    skipRows: frame?.skipRows ?? 0,
    headerRows: columns?.table.headerRows ?? 1,
    shape,
    columns:
      reading?.columns ??
      columns?.all.map((column) => ({ header: columns.table.title(column), role: columns.roleOf(column) })) ??
      [],
    rows:
      columns?.table.body
        .slice(0, PREVIEW.rows)
        .map((row) => columns.all.map((column) => cellAt(row, column).text.slice(0, PREVIEW.characters))) ?? [],
    roles: shape ? rolesFor(shape, draft.options) : ['unused'],
    words: columns ? wordsIn(columns, draft) : [],
    candidates: all.filter(({ summary }, index) => all.findIndex((other) => other.summary === summary) === index),
    reading,
    diagnostics: draft.plainDiagnostics,
  };
}

/** The texts that `value` could give a meaning: those that stopped the reading, and the few words of a column of marks. */
function wordsIn(columns: Columns, draft: Draft): string[] {
  const { table } = columns;
  const marks = [
    ...columns.allOf('mark', 'winner', 'weight', 'time'),
    ...(draft.traits.has('values') ? columns.offered : []),
  ];
  const names = new Set(columns.allOf('a', 'b', 'player').flatMap((column) => table.texts(column)));
  const words = marks.slice(0, 200).flatMap((column) => {
    const { distinct, hasWords, isUnique } = table.profile(column);
    return hasWords && !isUnique && distinct.size <= PREVIEW.values
      ? [...distinct].filter((text) => !names.has(text))
      : [];
  });
  return [...new Set([...draft.badRows.unknownTexts, ...words])].slice(0, PREVIEW.values);
}

function rolesFor(shape: Shape, { transpose }: ReadOptions): ColumnRole[] {
  const hasMarks = shape === 'ranks' || shape === 'scores';
  if (transpose) return hasMarks ? ['candidate', 'values', 'unused'] : ['values', 'unused'];
  const values: ColumnRole[] = hasMarks || shape === 'ballots' || shape === 'matrix' ? ['values'] : [];
  return [...values, ...SHAPES[shape].roles, 'unused'];
}
