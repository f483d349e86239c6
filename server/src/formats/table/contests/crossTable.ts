/** A league's results grid: a score such as `2-1` for each row against each column. */
import { ImportError } from '../../importError';
import { shown } from '../../text/fields';
import { cellAt, mostly, nameIn } from '../cells';
import type { Columns } from '../columns';
import { type Proposal, STRONG } from '../proposal';
import { folded } from '../references';
import type { Table } from '../table';
import { Contests } from './contest';
import { isUnplayed, scoresIn } from './outcomes';

/** The first row of each side. A side may have more, for its second meetings. */
function sideRows({ body }: Table): Map<string, number> {
  return new Map(body.map((row, index) => [folded(row[0].text), index] as const).reverse());
}

/** For each column of results, the row of the same side: by its label, or else by position, as labels may be short. */
function opponentsIn(table: Table): Map<number, number> {
  const rows = sideRows(table);
  const labelled = table.header.slice(1).flatMap(({ text }, index) => {
    const row = text === '' ? undefined : rows.get(folded(text));
    return row === undefined ? [] : [[index + 1, row] as const];
  });
  if (labelled.length >= Math.min(rows.size, table.width - 1)) return new Map(labelled);
  return new Map(table.body.length === table.width - 1 ? table.body.map((_, row) => [row + 1, row]) : []);
}

export function proposeCrossTable(columns: Columns): Proposal[] {
  const { table } = columns;
  const opponents = [...opponentsIn(table)];
  const texts = opponents.slice(0, 30).flatMap(([column]) => table.texts(column).filter((text) => /\d/.test(text)));
  const isGrid =
    opponents.length > 1 &&
    mostly(texts, (text) => scoresIn(text) !== undefined) &&
    opponents.every(([column, row]) => !/\d/.test(cellAt(table.body[row], column).text));
  if (!isGrid) return [];
  const values = [0, ...opponents.map(([column]) => column)];
  const clues = { rowsAndColumnsAreTheSame: STRONG, cellsAreScores: STRONG, diagonalIsEmpty: STRONG };
  return [{ shape: 'matrix', columns: columns.with({ values }), clues, read: readCrossTable }];
}

function readCrossTable({ table }: Columns): string[] {
  const { draft } = table;
  const opponents = opponentsIn(table);
  const contests = new Contests(draft);
  const vertices = table.body.map(([label]) => (label.text === '' ? -1 : draft.vertex(nameIn(label), label)));
  table.forEachRow((row) => {
    const own = draft.builder.find(nameIn(row[0]));
    if (own === undefined) throw new ImportError(row[0], 'matrix-shape', 'There are more rows than columns.');
    for (const [column, other] of opponents) {
      const cell = table.values.cellFor(cellAt(row, column));
      if (vertices[other] === own || isUnplayed(cell.text)) continue;
      const scores = scoresIn(cell.text);
      const message = `Expected a score such as 2-1, found ${shown(cell.text)}.`;
      if (!scores) throw new ImportError(cell, 'bad-number', message, cell.text);
      const sides = [own, vertices[other]].map((vertex, side) => ({ names: [vertex], place: -scores[side] }));
      contests.add(sides, cell, table.options.margin ? Math.abs(scores[0] - scores[1]) : 1);
    }
  });
  draft.traits.add('matches');
  const margins = table.options.margin ? ['each win weighs its margin'] : [];
  return [...contests.clauses("one in each cell, with the row's score first"), ...margins];
}
