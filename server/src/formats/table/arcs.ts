import { ImportError } from '../importError';
import { shown } from '../text/fields';
import { isNumber } from '../text/numbers';
import { cellAt, checkWidth, isFilled, nameIn, type Row, RULE_WEIGHT, widthOf } from './cells';
import { columnOf, hasHeaders, noteUnusedColumns, requiredColumn, skipsAsTotal, weightIn } from './columns';
import type { Table } from './table';

interface Layout {
  readonly hasHeader: boolean;
  readonly width: number;
  readonly from: number;
  readonly to: number;
  readonly weight: number | undefined;
  /** Gephi's column for `Directed` or `Undirected`, or -1. */
  readonly type: number;
}

export function isArcsHeader(row: Row): boolean {
  return hasHeaders(row, ['from'], ['to']);
}

/** Reads a table with an arc in each row. */
export function readArcs(table: Table): void {
  const { draft } = table;
  const layout = isArcsHeader(table.head[0]) ? layoutByHeader(table) : layoutByPosition(table);
  table.forEachRow(layout.hasHeader, (row) => {
    checkWidth(row, layout.width);
    const [tail, head] = [cellAt(row, layout.from), cellAt(row, layout.to)];
    if (!isFilled(head) && skipsAsTotal(tail, draft)) return;
    const direction = layout.type < 0 ? undefined : cellAt(row, layout.type);
    if (direction?.text.toLowerCase() === 'undirected') {
      throw new ImportError(
        direction,
        'syntax',
        'An undirected edge says nothing about order. Remove it, or direct it.',
      );
    }
    const from = draft.vertex(nameIn(tail), tail);
    const to = draft.vertex(nameIn(head), head);
    const isRule = layout.weight !== undefined && cellAt(row, layout.weight).text.toLowerCase() === RULE_WEIGHT;
    if (isRule) draft.before(from, to, tail);
    else draft.arc(from, to, weightIn(row, layout.weight, table), tail);
  });
}

function layoutByHeader(table: Table): Layout {
  const [header] = table.head;
  const from = requiredColumn(header, 'from');
  const to = requiredColumn(header, 'to');
  const weight = columnOf(header, 'weight', 'count');
  noteUnusedColumns(table, [from, to, weight], weight === undefined);
  const type = header.findIndex(({ text }) => text.toLowerCase() === 'type');
  return { hasHeader: true, width: widthOf(header), from, to, weight, type };
}

/** From, to and weight, in that order, under a header of other words or none. */
function layoutByPosition({ head, draft }: Table): Layout {
  const [first, ...rest] = head;
  const third = cellAt(first, 2);
  const hasHeader = isFilled(third) && !isNumber(third.text) && third.text.toLowerCase() !== RULE_WEIGHT;
  const comesAgain = rest.some((row) => row.some(({ text }) => text === first[0].text || text === first[1]?.text));
  if (!isFilled(third) && !comesAgain && rest.length > 0) {
    const message = `The row of ${shown(first[0].text)} is read as an arc. If it is a header, call the columns "from" and "to".`;
    draft.note(first[0], 'warning', 'ambiguous', message);
  }
  const hasWeights = head.some((row) => widthOf(row) > 2);
  return { hasHeader, width: hasWeights ? 3 : 2, from: 0, to: 1, weight: hasWeights ? 2 : undefined, type: -1 };
}
