/**
 * The options for reading a file. Flags, help, checks and the preview's controls all come from the table here. It
 * imports only data, so that the preview can bundle it.
 */
import type { Unranked } from '../problem/problem';
import { type Format, FORMAT_NAMES, FORMATS } from './catalog';
import { type Shape, SHAPE_NAMES, SHAPES } from './table/shapes';
import type { Trait } from './traits';

/**
 * Overrides any part of the reading that detection proposes. Plain JSON. A header is a column's text, in any case, or
 * `#3` for the third column. A glob has `*` and `?`; for columns it may also be `#3` or `#3-7`.
 */
export interface ReadOptions {
  readonly format?: Format;
  /** For text in a legacy encoding. */
  readonly encoding?: string;
  /** The name of a workbook's sheet; by default the first that holds a table. */
  readonly sheet?: string;
  /** Between the cells of a text table. */
  readonly separator?: string;
  /** The number of rows above the table, not counting empty ones. */
  readonly skipRows?: number;
  /** The number of rows of headers; 0 for none. */
  readonly headerRows?: number;
  readonly shape?: Shape;
  /** Exchanges rows and columns. */
  readonly transpose?: boolean;
  /** Each `ROLE=HEADER`. */
  readonly column?: readonly string[];
  /** Globs of the columns that hold marks or choices. */
  readonly columns?: readonly string[];
  /** Globs of the columns to leave out. The column of labels stays, unless it is given by its number. */
  readonly skipColumns?: readonly string[];
  /** Each `HEADER=VALUE`, or with `!=`, `<`, `<=`, `>` or `>=`. */
  readonly where?: readonly string[];
  /** Each `TEXT=MEANING`, where a meaning is a number, `none`, `last`, `a`, `b` or `draw`. */
  readonly value?: readonly string[];
  /** Leaves out the rows that have an error. */
  readonly skipBadRows?: boolean;
  /** A match weighs its difference in score. */
  readonly margin?: boolean;
  /** Globs of the columns of scores in which the lowest is best. */
  readonly lowerBetter?: readonly string[];
  /** For imported ballots. */
  readonly unranked?: Unranked;
  /** Names the vertices of a graph by their labels. */
  readonly labels?: boolean;
  readonly skipTypeImports?: boolean;
  /** Every arc of the file weighs 1. */
  readonly unweighted?: boolean;
  /** Each `OLD=NEW`. Names that become the same are one vertex. */
  readonly rename?: readonly string[];
  /** Globs of the vertices to leave out, before grouping. */
  readonly exclude?: readonly string[];
  /** Cuts names to this many parts. */
  readonly group?: number;
  /** Turns every arc round. */
  readonly reverse?: boolean;
}
export type OptionName = keyof ReadOptions;

/** The groups of options, with their titles in the preview and in the help. */
export const OPTION_GROUPS = {
  table: { title: 'Table', help: 'Reading a table (a header is its text, or #3 for the third column):' },
  evidence: { title: 'What counts', help: 'Choosing what counts (a glob has * and ?):' },
  graph: { title: 'Arcs', help: 'Reading a graph:' },
  file: { title: 'File', help: 'Reading a file:' },
} as const;

export type OptionValue =
  | { readonly kind: 'switch' }
  | { readonly kind: 'count'; readonly argument: string; readonly least: number }
  | { readonly kind: 'text'; readonly argument: string }
  | { readonly kind: 'choice'; readonly argument: string; readonly titles: Readonly<Record<string, string>> }
  /** The flag can be repeated, and each text must match the pattern. */
  | { readonly kind: 'list'; readonly argument: string; readonly pattern: RegExp };

export interface OptionDescription {
  readonly value: OptionValue;
  readonly group: keyof typeof OPTION_GROUPS;
  /** For the command line. */
  readonly help: string;
  /** For the preview. An option without one has a control of its own kind. */
  readonly label?: string;
  readonly needs?: Trait;
  /** Says that the preview offers it only for the links of a graph, though it works on all arcs. */
  readonly isForLinks?: boolean;
  /** The options that lose their meaning when this one is changed in the preview. */
  readonly resets?: readonly OptionName[];
}

const SWITCH = { kind: 'switch' } as const;
const GLOBS = { kind: 'list', argument: 'glob', pattern: /./ } as const;
const OF_ROLES = ['column', 'columns', 'skipColumns'] as const;
const OF_SHAPE = [...OF_ROLES, 'margin', 'lowerBetter'] as const;
const OF_SHEET = [...OF_SHAPE, 'shape', 'transpose', 'where', 'skipRows', 'headerRows'] as const;

function titlesOf<Name extends string>(names: Name[], table: Record<Name, { title: string }>): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, table[name].title]));
}

/** In the order in which flags are spelled. */
export const OPTIONS: Record<OptionName, OptionDescription> = {
  format: {
    value: { kind: 'choice', argument: 'format', titles: titlesOf(FORMAT_NAMES, FORMATS) },
    group: 'file',
    help: 'by default it is told from name and content',
    label: 'Format',
    resets: [...OF_SHEET, 'sheet'],
  },
  encoding: {
    value: { kind: 'text', argument: 'name' },
    group: 'file',
    help: 'the encoding of text that is not Unicode, such as windows-1251',
    label: 'Encoding',
    needs: 'text',
  },
  sheet: {
    value: { kind: 'text', argument: 'name' },
    group: 'table',
    help: 'the sheet of a workbook (default: the first with a table)',
    label: 'Sheet',
    needs: 'workbook',
    resets: OF_SHEET,
  },
  separator: {
    value: { kind: 'text', argument: 'text' },
    group: 'file',
    help: 'the separator of a text table; "tab" and "space" can be given as words',
    label: 'Separator',
    needs: 'textTable',
    resets: OF_SHEET,
  },
  skipRows: {
    value: { kind: 'count', argument: 'n', least: 0 },
    group: 'table',
    help: 'the number of rows above the table, not counting empty ones',
    label: 'Rows above the table',
    needs: 'table',
    resets: OF_ROLES,
  },
  headerRows: {
    value: { kind: 'count', argument: 'n', least: 0 },
    group: 'table',
    help: 'the number of rows of headers; 0 for none',
    label: 'Header rows',
    needs: 'table',
    resets: OF_ROLES,
  },
  shape: {
    value: { kind: 'choice', argument: 'shape', titles: titlesOf(SHAPE_NAMES, SHAPES) },
    group: 'table',
    help: 'what each row of the table is',
    label: 'Shape',
    needs: 'table',
    resets: OF_SHAPE,
  },
  transpose: {
    value: SWITCH,
    group: 'table',
    help: 'exchange rows and columns, for a table with a voter in each column',
    label: 'A voter in each column',
    needs: 'table',
    resets: OF_ROLES,
  },
  column: {
    value: { kind: 'list', argument: 'role=header', pattern: /^[^=]+=/ },
    group: 'table',
    help: 'give a column its role, such as winner=Result',
    needs: 'table',
  },
  columns: {
    value: GLOBS,
    group: 'evidence',
    help: 'the columns that hold marks or choices',
    label: 'Only the columns',
    needs: 'values',
  },
  skipColumns: {
    value: GLOBS,
    group: 'evidence',
    help: 'columns to leave out',
    label: 'Leave out the columns',
    needs: 'table',
  },
  where: {
    value: { kind: 'list', argument: 'header=value', pattern: /^.+[=<>]/s },
    group: 'evidence',
    help: 'only the rows with this value; also !=, and <, <=, >, >= for numbers and dates',
    label: 'Only rows where',
    needs: 'table',
  },
  value: {
    value: { kind: 'list', argument: 'text=meaning', pattern: /=./s },
    group: 'evidence',
    help: 'what a cell with this text means: a number, none, last, or for a match a, b or draw',
    needs: 'table',
  },
  skipBadRows: {
    value: SWITCH,
    group: 'evidence',
    help: 'leave out the rows that have an error',
    label: 'Leave out rows with an error',
    needs: 'table',
  },
  margin: {
    value: SWITCH,
    group: 'evidence',
    help: 'a match weighs its difference in score instead of 1',
    label: 'A match weighs its difference in score',
    needs: 'matches',
  },
  lowerBetter: {
    value: GLOBS,
    group: 'evidence',
    help: 'columns of scores in which the lowest is best',
    label: 'The lowest is best in',
    needs: 'scores',
  },
  unranked: {
    value: { kind: 'choice', argument: 'rule', titles: { last: 'Count as last', ignored: 'Are not compared' } },
    group: 'evidence',
    help: 'what an imported ballot says of the names that it omits',
    label: 'Names that a ballot omits',
    needs: 'ballots',
  },
  labels: {
    value: SWITCH,
    group: 'graph',
    help: 'name vertices by their labels instead of their ids',
    label: 'Name vertices by their labels',
    needs: 'labels',
  },
  skipTypeImports: {
    value: SWITCH,
    group: 'graph',
    help: 'leave out imports that the file marks as type-only',
    label: 'Leave out type-only imports',
    needs: 'typeImports',
  },
  unweighted: {
    value: SWITCH,
    group: 'graph',
    help: 'every arc of the file weighs 1',
    label: 'Every arc weighs 1',
    needs: 'arcs',
    isForLinks: true,
  },
  rename: {
    value: { kind: 'list', argument: 'old=new', pattern: /^.+=./s },
    group: 'evidence',
    help: 'rename a vertex; names that become the same are one',
  },
  exclude: {
    value: GLOBS,
    group: 'evidence',
    help: 'leave out these vertices, before grouping',
    label: 'Leave out the names',
  },
  group: {
    value: { kind: 'count', argument: 'depth', least: 1 },
    group: 'graph',
    help: 'cut names to their first parts, and add up their arcs',
    label: 'Group by folder, to depth',
    needs: 'arcs',
    isForLinks: true,
  },
  reverse: {
    value: SWITCH,
    group: 'graph',
    help: 'turn every arc round, so that what is depended on comes first',
    label: 'Turn every arc round',
    needs: 'arcs',
    isForLinks: true,
  },
};

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

/** The options that are given. One that is null, false or an empty list is not. */
export function givenOptions(options: ReadOptions): OptionName[] {
  return OPTION_NAMES.filter((name) => {
    const value = options[name] ?? false;
    return Array.isArray(value) ? value.length > 0 : value !== false;
  });
}

/** Just the options for reading, out of a command's flags or a caller's settings. */
export function readOptionsOf(settings: ReadOptions): ReadOptions {
  return Object.fromEntries(givenOptions(settings).map((name) => [name, settings[name]]));
}

/** As on the command line: lists add up, and any other option is replaced. */
export function withOptions(given: ReadOptions, added: ReadOptions): ReadOptions {
  const merged = Object.entries(added).map(([name, value]) => [
    name,
    Array.isArray(value) ? [given[name as OptionName] ?? [], value].flat() : value,
  ]);
  return readOptionsOf({ ...given, ...Object.fromEntries(merged) });
}

export function isForTables(name: OptionName): boolean {
  return /^(table|textTable|matches|scores|values)$/.test(OPTIONS[name].needs ?? '');
}

/** Whether an option is given that only a table can have. */
export function asksForTable(options: ReadOptions): boolean {
  return givenOptions(options).some(isForTables);
}

export function flagFor(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** The arguments that give these options on the command line. */
export function flagsFor(options: ReadOptions): string[] {
  return givenOptions(options).flatMap((name) =>
    [options[name]].flat().flatMap((value) => (value === true ? [flagFor(name)] : [flagFor(name), String(value)])),
  );
}

/** The same as one line, quoted for a POSIX shell. All advice that holds a user's text goes through here. */
export function spelledFlags(options: ReadOptions): string {
  return flagsFor(options)
    .map((word) => (/^[\p{L}\p{N}_=./:,@+-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}
