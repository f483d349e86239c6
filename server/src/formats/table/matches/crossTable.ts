import { counted } from '../../../language/report';
import { ImportError } from '../../importError';
import { shown } from '../../text/fields';
import { cellAt, mostly, nameIn } from '../cells';
import type { Columns } from '../columns';
import { folded } from '../references';
import type { Table } from '../table';
import { tally } from '../wording';
import { isUnplayed, scoresIn } from './outcomes';

/**
 * For each column of results, the row of the same side: by its label, or else by position, as labels may be
 * abbreviated.
 */
function opponentsIn({ header, body }: Table): number[] {
  const labels = body.map((row) => folded(row[0].text));
  const rows = labels.map((_, index) => labels.indexOf(folded(cellAt(header, index + 1).text)));
  return rows.includes(-1) ? [...labels.keys()] : rows;
}

/**
 * Whether a square table has a score such as `2-1` for each row against each column, as a league's results grid does.
 */
export function isCrossTable(table: Table): boolean {
  const { body, width } = table;
  if (body.length < 2 || body.length !== width - 1) return false;
  const texts = body.flatMap((row) => row.slice(1, 30).map((cell) => cell.text)).filter((text) => /\d/.test(text));
  if (!mostly(texts, (text) => scoresIn(text) !== undefined)) return false;
  return opponentsIn(table).every((row, index) => !/\d/.test(cellAt(body[row], index + 1).text));
}

export function readCrossTable(columns: Columns): string[] {
  const { table } = columns;
  const { draft } = table;
  draft.builder.evidence = 'contests';
  const opponents = opponentsIn(table);
  columns.assignValues(columns.all);
  const vertices = table.body.map(([label]) => draft.vertex(nameIn(label), label));
  let [index, played, draws] = [0, 0, 0];
  table.forEachRow((row) => {
    const own = index++;
    if (own >= vertices.length) throw new ImportError(row[0], 'matrix-shape', 'There are more rows than columns.');
    opponents.forEach((other, column) => {
      const cell = cellAt(row, column + 1);
      if (other === own || isUnplayed(cell.text)) return;
      const scores = scoresIn(cell.text);
      if (!scores)
        throw new ImportError(cell, 'bad-number', `Expected a score such as 2-1, found ${shown(cell.text)}.`);
      played++;
      if (scores[0] === scores[1]) {
        draws++;
        draft.builder.addDraw(vertices[own], vertices[other], 1);
      } else
        draft.arc(
          vertices[scores[0] > scores[1] ? own : other],
          vertices[scores[0] > scores[1] ? other : own],
          1,
          cell,
        );
    });
  });
  const matches = `${counted(played, 'match', 'matches')} among ${counted(draft.builder.size, 'name')}`;
  return [`${matches}, one in each cell, with the row's score first`, ...tally(draws, 'draw')];
}
