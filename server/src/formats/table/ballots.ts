import { BallotDraft, type Draft } from '../draft';
import { ImportError } from '../importError';
import { type Field, shown } from '../text/fields';
import { isNumber } from '../text/numbers';
import { cellAt, checkWidth, isBlank, isFilled, nameIn, type Row, widthOf } from './cells';
import { columnOf, noteUnusedColumns } from './columns';
import { isNumberedVoter, placeOf, roleOf } from './headers';
import type { Table } from './table';

interface Layout {
  readonly hasHeader: boolean;
  readonly count: number | undefined;
  /** A row's cells that hold names, best first. */
  choices(row: Row): Row;
}

/** Whether the row names the places of a ballot: `1st`, `2nd` or `Choice 1`, `Choice 2`. */
export function isBallotsHeader(row: Row): boolean {
  const places = row.map((cell) => placeOf(cell.text));
  return places.includes(1) && places.includes(2);
}

/** Reads a table in which each row lists names, best first. `a = b` in one cell is a tie. */
export function readBallots(table: Table): void {
  const { draft } = table;
  draft.markDense();
  const layout = isBallotsHeader(table.head[0]) ? layoutByHeader(table) : layoutByPosition(table);
  table.forEachRow(layout.hasHeader, (row) => {
    const ballot = new BallotDraft(draft);
    for (const cell of layout.choices(row)) {
      if (namesNobody(cell, draft)) continue;
      ballot.startTier();
      for (const text of cell.text.split(/(?<=\S) = (?=\S)/)) {
        if (/\S=\S/.test(text) && !text.startsWith("'")) {
          const message = `${shown(text)} is read as one name. A tie has spaces around its "=".`;
          draft.note(cell, 'warning', 'ambiguous', message, 'tie');
        }
        ballot.add(draft.vertex(nameIn({ ...cell, text }), cell), cell);
      }
    }
    ballot.cast(layout.count === undefined ? 1 : table.amount(cellAt(row, layout.count)));
  });
}

/** "NA" and "null" are how programs write an empty cell, but "Nan" is a name. */
function namesNobody(cell: Field, draft: Draft): boolean {
  if (!isBlank(cell) || /^[A-Z][a-z]+$/.test(cell.text)) return false;
  const message = `${shown(cell.text)} is read as an empty cell, not as a name.`;
  if (/[a-z]/i.test(cell.text)) draft.note(cell, 'warning', 'ambiguous', message);
  return true;
}

function layoutByHeader(table: Table): Layout {
  const [header] = table.head;
  const places = header.map((cell) => placeOf(cell.text) ?? 0);
  const columns = [...places.keys()].filter((column) => places[column] > 0).sort((a, b) => places[a] - places[b]);
  const repeated = columns.find((column, index) => places[column] === places[columns[index - 1]]);
  if (repeated !== undefined) {
    throw new ImportError(header[repeated], 'ambiguous', `Two columns are for place ${places[repeated]}. Keep one.`);
  }
  const count = columnOf(header, 'count', 'weight');
  noteUnusedColumns(table, [...columns, count, header.findIndex(isVoterHeader)], count === undefined);
  return {
    hasHeader: true,
    count,
    choices(row) {
      checkWidth(row, widthOf(header));
      return columns.map((column) => cellAt(row, column));
    },
  };
}

function isVoterHeader({ text }: Field): boolean {
  return text === '' || (['voter', 'label', 'name'] as unknown[]).includes(roleOf(text));
}

/** Alternatives come again from row to row. A header's cells and the voters' labels do not. */
function layoutByPosition({ head, draft }: Table): Layout {
  const [first, ...rest] = head;
  const below = new Set(rest.flatMap((row) => row.map((cell) => cell.text)));
  const isUnique = rest.length > 0 && first.filter(isFilled).every((cell) => !below.has(cell.text));
  const hasHeader = isUnique || roleOf(first[0].text) === 'voter';
  const count = hasHeader ? columnOf(first, 'count', 'weight') : undefined;
  const rows = hasHeader ? rest : head;
  const labels = rows.map((row) => row[0].text);
  const others = new Set(rows.flatMap((row) => row.slice(1).map((cell) => cell.text)));
  const areApart = rows.length > 1 && labels.every((label) => !others.has(label));
  const isNamed = (hasHeader && isVoterHeader(first[0])) || labels.every(isNumberedVoter);
  const hasVoters = count !== 0 && (isNamed || (areApart && new Set(labels).size === labels.length));
  if (count !== 0 && !isNamed && areApart && labels.every(isNumber) && ![...others].some(isNumber)) {
    const message =
      'The first column may count ballots or number voters. Add a header: "count" or "voter", "1st", "2nd".';
    throw new ImportError(rows[0][0], 'ambiguous', message);
  }
  if (hasHeader && !isNamed) {
    draft.note(first[0], 'warning', 'ambiguous', 'This row is taken for a header, as none of its cells comes again.');
  }
  if (hasVoters && !isNamed) {
    const message = "This column is taken for the voters' names, as none of its cells comes again.";
    draft.note(rows[0][0], 'warning', 'ambiguous', message);
  }
  return {
    hasHeader,
    count,
    choices: (row) => row.filter((_, column) => column !== count && !(hasVoters && column === 0)),
  };
}
