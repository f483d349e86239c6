import type { Columns } from '../columns';

/** Columns that belong together: one question of a survey, or one contest of an election. */
export interface Group {
  readonly title: string;
  readonly columns: readonly number[];
}

export interface SurveyQuestion extends Group {
  /** What each column asks about. */
  readonly names: ReadonlyMap<number, string>;
}

export function groupsOf(columns: readonly number[], keyOf: (column: number) => string | undefined): Group[] {
  const groups = new Map<string, number[]>();
  for (const column of columns) {
    const key = keyOf(column);
    if (key !== undefined && !groups.get(key)?.push(column)) groups.set(key, [column]);
  }
  return [...groups].map(([title, members]) => ({ title, columns: members }));
}

export function commonStart({ columns: members }: Group, { table }: Columns): string {
  return sharedStart(members.map((column) => table.title(column))).replace(/[\s[(:-]+$/, '');
}

function sharedStart(texts: readonly string[]): string {
  let { length } = texts[0];
  for (const text of texts)
    while (!text.startsWith(texts[0].slice(0, length))) length = Math.min(length - 1, text.length);
  return texts[0].slice(0, length);
}

/** Qualtrics' code for an answer, such as `Q3_2`. */
const CODE = /^(.+?)_\d+(?:_RANK)?$/i;

/** Whether Qualtrics keeps free text here, or the order in which it showed the choices. */
export function isAside({ table }: Columns, column: number): boolean {
  return /_(TEXT|DO(_\d+)?)$/i.test(table.titles[column][1] ?? '');
}

/** `Rank the trees [Alder]`, as Google Forms writes it: the question, and what is in the last brackets. */
function bracketed(header: string): [string, string] | undefined {
  if (!header.endsWith(']')) return undefined;
  for (let at = header.length - 1, depth = 0; at >= 0; at--) {
    depth += header[at] === ']' ? 1 : header[at] === '[' ? -1 : 0;
    if (depth === 0) return [header.slice(0, at).trim(), header.slice(at + 1, -1).trim()];
  }
  return undefined;
}

function questionOf({ table }: Columns, column: number, endings: readonly (string | undefined)[]): string | undefined {
  const header = table.title(column);
  const [, top = '', ...lower] = table.titles[column];
  const code = CODE.exec(top)?.[1];
  if (code !== undefined && (lower.length > 0 || /^Q\d/i.test(code))) return code;
  if (lower.length > 0 && top !== '' && header.startsWith(`${top} - `)) return top;
  // "Wine - red" may be a name. Before a dash it takes a sentence, or an ending that another question has too.
  const [start, ...rest] = header.split(/ [-–—] /);
  return (
    bracketed(header)?.[0] ??
    (rest.length > 0 &&
    (/\s.*\s|[?:.]$/s.test(start.slice(-200)) || endings.indexOf(rest[0]) !== endings.lastIndexOf(rest[0]))
      ? start
      : undefined)
  );
}

/** The questions that have two or more of these columns. */
export function questionsAmong(among: readonly number[], columns: Columns): SurveyQuestion[] {
  const endings = among.slice(0, 500).map((column) =>
    columns.table
      .title(column)
      .split(/ [-–—] /)
      .at(1),
  );
  return groupsOf(among, (column) => questionOf(columns, column, endings))
    .filter((group) => group.columns.length > 1)
    .map((group) => {
      const headers = group.columns.map((column) => columns.table.title(column));
      const shared = sharedStart(headers.map((header) => header.replace(/ [–—] /g, ' - ')));
      // Old Qualtrics exports join question and answer with a bare hyphen.
      const cut = shared.includes(' - ')
        ? shared.lastIndexOf(' - ') + 3
        : shared.length > 15
          ? shared.lastIndexOf('-') + 1
          : 0;
      const isBracketed = headers.every((header) => bracketed(header)?.[0] === group.title);
      const nameIn = (header: string): string =>
        (isBracketed ? bracketed(header)?.[1] : header.slice(cut).trim()) || header;
      const title = isBracketed || cut === 0 ? group.title : shared.slice(0, cut).replace(/ ?- ?$/, '');
      return {
        ...group,
        title,
        names: new Map(group.columns.map((column, index) => [column, nameIn(headers[index])])),
      };
    });
}
