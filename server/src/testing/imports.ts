import { strToU8, zipSync } from 'fflate';
import { readProblem } from '../formats/read';
import type { ReadOptions, ReadResult } from '../formats/types';
import type { Severity } from '../language/diagnostic';
import { printProblem } from '../language/printer';

export function read(name: string, contents: string | Uint8Array, options?: ReadOptions): Promise<ReadResult> {
  return readProblem(name, typeof contents === 'string' ? Buffer.from(contents) : contents, options);
}

/** Each diagnostic as `line:column severity code`, counting from 1. */
export async function complaints(...input: Parameters<typeof read>): Promise<string[]> {
  const { diagnostics } = await read(...input);
  return diagnostics.map(({ span, severity, code }) => `${span.line + 1}:${span.start + 1} ${severity} ${code}`);
}

/** What a file says, as lines of .fas without settings, declarations and draws. */
export async function statements(...input: Parameters<typeof read>): Promise<string[]> {
  const { problem, diagnostics } = await read(...input);
  if (!problem) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return printProblem({ ...problem, draws: undefined })
    .split('\n')
    .filter((line) => !/^($|vertex |evidence |triangle |unranked )/.test(line));
}

/** What a file says as `statements` does, but for the ballots' labels. */
export async function votes(...input: Parameters<typeof read>): Promise<string[]> {
  return (await statements(...input)).map((line) => line.replace(/^(ballot(?: [\d.]+)?) "(?:[^"\\]|\\.)*":/, '$1:'));
}

/** The messages of one severity, a line each. */
export async function messages(severity: Severity, ...input: Parameters<typeof read>): Promise<string> {
  const { diagnostics } = await read(...input);
  return diagnostics.flatMap((each) => (each.severity === severity ? each.message : [])).join('\n');
}

/** The flags of each reading that an error offers. */
export async function offers(...input: Parameters<typeof read>): Promise<string[]> {
  return [...(await messages('error', ...input)).matchAll(/^ {2}(--.*?) gives /gm)].map(([, flags]) => flags);
}

/** A cell is text, a number, empty, or the XML that follows its reference. */
type Cell = string | number | null | { xml: string };

function cellXml(cell: Cell, reference: string): string {
  if (cell === null) return '';
  if (typeof cell === 'object') return `<c r="${reference}"${cell.xml}</c>`;
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${cell.replace(/[&<]/g, (c) => `&#${c.charCodeAt(0)};`)}</t></is></c>`;
}

function sheetXml(rows: Cell[][] | string, merged: readonly string[] = []): string {
  const rowXml = (cells: Cell[], row: number): string =>
    `<row r="${row + 1}">${cells.map((cell, i) => cellXml(cell, String.fromCharCode(65 + i) + (row + 1))).join('')}</row>`;
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
  const data = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
  return `<worksheet><sheetData>${data}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
}

interface WorkbookExtras {
  readonly hidden?: readonly string[];
  /** Sheets that hold a chart instead of cells. */
  readonly charts?: readonly string[];
  /** Ranges such as `B2:C2`, on every sheet. */
  readonly merged?: readonly string[];
  /** XML for the end of the workbook's own part. */
  readonly settings?: string;
  /** Further parts, by path. */
  readonly parts?: Record<string, string>;
}

/** The least that makes an .xlsx file. A sheet is its rows, or their XML. */
export function workbook(sheets: Record<string, Cell[][] | string>, extras: WorkbookExtras = {}): Uint8Array {
  const names = Object.keys(sheets);
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const state = (name: string): string => (extras.hidden?.includes(name) ? 'hidden' : 'visible');
  const type = (name: string): string => (extras.charts?.includes(name) ? 'chartsheet' : 'worksheet');
  const list = names.map((name, i) => `<sheet name="${name}" state="${state(name)}" sheetId="${i + 1}" r:id="s${i}"/>`);
  const links = names.map(
    (name, i) => `<Relationship Id="s${i}" Type="${relations}/${type(name)}" Target="worksheets/${i}.xml"/>`,
  );
  return zipSync(
    {
      'xl/workbook.xml': strToU8(
        `<workbook xmlns:r="${relations}"><sheets>${list.join('')}</sheets>${extras.settings ?? ''}</workbook>`,
      ),
      'xl/_rels/workbook.xml.rels': strToU8(`<Relationships>${links.join('')}</Relationships>`),
      ...Object.fromEntries(
        names.map((name, i) => [`xl/worksheets/${i}.xml`, strToU8(sheetXml(sheets[name], extras.merged))]),
      ),
      ...Object.fromEntries(Object.entries(extras.parts ?? {}).map(([path, xml]) => [path, strToU8(xml)])),
    },
    { mtime: '2020-01-01' },
  );
}

/** A small sound file of each kind, by name. */
export const SOUND_FILES: Record<string, string> = {
  'vote.toi': `# TITLE: Lunch
# DATA TYPE: toi
# NUMBER ALTERNATIVES: 4
# NUMBER VOTERS: 6
# ALTERNATIVE NAME 1: Crêpe, plain
# ALTERNATIVE NAME 2: before
# ALTERNATIVE NAME 3: soup
# ALTERNATIVE NAME 4: salad
3: 1,{2,3}
2: 3,1
1: 3,1
`,
  'trade.wmd': '# DATA TYPE: wmd\n# NUMBER ALTERNATIVES: 3\n# NUMBER EDGES: 2\n1,2,1.5\n3,1,2.0\n',
  'sectors.lop': 'Three sectors\n3\n9 1 2 0\n9 3\n4 0 9\n',
  'links.edges': '# links\na b\nb c 2.5\n"New York" a 3\n',
  'gates.d': 'c gates\np gates 4 3\na 1 2 5 1\na 1 2 2 7\na 3 1 4 1\n',
  'project.sm': `*****
jobs (incl. supersource/sink ):  3
*****
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          2           2   3
   2        1          1           3
   3        1          0
*****
REQUESTS/DURATIONS:
jobnr. mode duration  R 1
-----
  1      1     0       0
  2      1     9       6
  3      1     0       0
*****
`,
  'calls.dot':
    'digraph g {\n  edge [weight=2]\n  a -> {b "c d"} -> e:p [weight=3] // note\n  subgraph s { e -> a }\n}\n',
  'games.csv': 'winner,loser,weight\n"Lee, A",Zoë,1.5\nZoë,job,2\njob,"Lee, A",3\n',
  'wins.csv': ',a,b,c\nc,4,0,-\na,-,1,2\nb,0,-,3\n',
  'plan.csv': 'job,duration,weight,after\ndig,3,2,\npour,1.5,1,dig\nroof,2,5,"dig, pour"\n',
  'poll.csv': 'voter,1st,2nd,3rd\nv1,a,b,c\nv2,c,a = b,\nv3,b,,\n',
  'league.csv': 'Home,Away,HG,AG\nAsh,Elm,2,1\nElm,Oak,0,0\nOak,Ash,,\nOak,Elm,3,1\n',
  'form.csv': 'Timestamp,Rank [tea],Rank [milk],Rank [juice]\nmon,2nd,1st,3rd\ntue,1st,,2nd\n',
  'marks.csv': 'judge,item,score\nj1,a,7\nj1,b,9\nj2,a,8.5\nj2,b,8.5\n',
};
