import { counted } from '../../language/report';
import { ImportError } from '../importError';
import { shown } from '../text/fields';
import { isNumber } from '../text/numbers';
import { cellAt, isFilled, nameIn, type Row, RULE_WEIGHT } from './cells';
import { type Columns, hasHeaders, skipsAsTotal, weightIn } from './columns';
import { peersAmong } from './peers';
import { MOST_SUGGESTIONS, Unclear } from './unclear';
import { tally } from './wording';

export function isArcsHeader(row: Row): boolean {
  return hasHeaders(row, ['from'], ['to']);
}

/** Reads a table with an arc in each row. */
export function readArcs(columns: Columns): string[] {
  const { table } = columns;
  const { draft } = table;
  if (isArcsHeader(table.header) || columns.isGiven('from', 'to')) findByHeader(columns);
  else findByPosition(columns);
  const [from, to] = [columns.require('from', ['from']), columns.require('to', ['to'])];
  const weight = columns.of('weight');
  if (/winner|loser/i.test(table.title(from) + table.title(to))) draft.builder.evidence = 'contests';
  // Gephi's column for `Directed` or `Undirected`.
  const type = columns.all.find(
    (column) => columns.roleOf(column) === 'unused' && table.title(column).toLowerCase() === 'type',
  );
  const weightOf = (row: Row): number =>
    table.options.unweighted
      ? Number(weight === undefined || cellAt(row, weight).text !== '0')
      : weightIn(row, weight, table);
  const counts = { arcs: 0, rules: 0 };
  table.forEachRow((row) => {
    table.checkWidth(row);
    const [tail, head] = [cellAt(row, from), cellAt(row, to)];
    if (!isFilled(head) && skipsAsTotal(tail, table)) return;
    if (type !== undefined && cellAt(row, type).text.toLowerCase() === 'undirected') {
      const message = 'An undirected edge says nothing about order. Remove it, or direct it.';
      throw new ImportError(cellAt(row, type), 'syntax', message);
    }
    const [first, second] = [draft.vertex(nameIn(tail), tail), draft.vertex(nameIn(head), head)];
    const isRule = weight !== undefined && cellAt(row, weight).text.toLowerCase() === RULE_WEIGHT;
    if (isRule) draft.before(first, second, tail);
    else draft.arc(first, second, weightOf(row), tail);
    counts[isRule ? 'rules' : 'arcs']++;
  });
  const evidence = [counted(counts.arcs, 'arc'), ...tally(counts.rules, 'rule')].join(' and ');
  const weights = weight === undefined || table.options.unweighted ? '' : ` : ${columns.spelled(weight)}`;
  const ends = `each row as ${columns.spelled(from)} -> ${columns.spelled(to)}`;
  return [`${evidence} among ${counted(draft.builder.size, 'name')}, ${ends}${weights}`];
}

function findByHeader(columns: Columns): void {
  const { table } = columns;
  const ends = [columns.require('from', ['from']), columns.require('to', ['to'])];
  const weight = columns.find('weight', ['weight', 'count']);
  if (!isArcsHeader(table.header)) settleHeader(columns, ends, weight);
  if (!table.options.unweighted) columns.doubtNumbers('weight');
}

/** From, to and weight, in that order, under a header of other words or none. */
function findByPosition(columns: Columns): void {
  const { table } = columns;
  const [from, to, ...rest] = columns.free;
  const weight = columns.of('weight') ?? rest.shift();
  if (to === undefined || rest.length > 0) {
    const suggestions = peersAmong(table, columns.free)
      .slice(0, MOST_SUGGESTIONS)
      .flatMap(({ a, b }) => [
        { column: [columns.option('from', a), columns.option('to', b)] },
        { column: [columns.option('from', b), columns.option('to', a)] },
      ]);
    const message = 'No header says where the arcs start and end; --column from=HEADER --column to=HEADER would.';
    throw new Unclear(columns.cell(0), message, suggestions, 'syntax');
  }
  columns.assign('from', from);
  columns.assign('to', to);
  columns.assign('weight', weight);
  settleHeader(columns, [from, to], weight);
}

/** The first row is a header if it has a word for its weight, or if the options call a column by it. */
function settleHeader({ table }: Columns, ends: readonly number[], weight: number | undefined): void {
  if (table.headerRows !== undefined || table.options.column?.some((option) => !/=#\d+$/.test(option))) return;
  const amount = weight === undefined ? '' : table.title(weight);
  if (amount !== '' && !isNumber(amount) && amount.toLowerCase() !== RULE_WEIGHT) return;
  const names = ends.map((column) => table.title(column));
  if (
    amount === '' &&
    table.body.length > 0 &&
    !table.body.some((row) => row.some(({ text }) => names.includes(text)))
  ) {
    const message = `The row of ${shown(names[0])} is read as an arc. If it is a header, add --header-rows 1.`;
    table.draft.note(table.header[0], 'warning', 'ambiguous', message);
  }
  table.lacksHeader();
}
