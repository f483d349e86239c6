/** Reads the tables in which each row lists names, best first. */
import { counted } from '../../../language/report';
import { shown } from '../../text/fields';
import { type Cell, cellAt } from '../cells';
import type { Columns } from '../columns';
import { marksOfChoices } from './choices';
import { Poll } from './poll';

/** `choices` has a column for each place. */
export function readPlaces(choices: readonly number[], columns: Columns): string[] {
  const { table } = columns;
  const known = new Set(choices.flatMap((column) => table.texts(column)));
  const poll = new Poll(columns);
  const tidied = tidier(known, columns);
  columns.forEachRow((row) => {
    poll.castRow(
      marksOfChoices(
        choices.map((column) => tidied(cellAt(row, column))),
        poll,
        table,
      ),
      row,
    );
  });
  const range = `${columns.spelled(choices[0])} to ${columns.spelled(choices.at(-1))}`;
  return poll.close(`from ${counted(choices.length, 'column')} of choices, ${range}`);
}

/**
 * Tabulators join the names of an overvote with "|", and ES&S puts a candidate's id after the name in some cells only.
 */
function tidier(known: ReadonlySet<string>, { table }: Columns): (cell: Cell) => Cell {
  const isMachineRecord = /^cast vote record$/i.test(table.title(0));
  return (cell) => {
    const { text } = cell;
    if (text.includes('|') && text.split('|').some((name) => known.has(name.trim())))
      return { ...cell, text: 'overvote' };
    const name = text.endsWith(')') ? text.replace(/ \(\d+\)$/, '') : text;
    if (name === text || !(known.has(name) || table.draft.builder.find(name) !== undefined)) return cell;
    const isSame = isMachineRecord && known.has(name);
    const message = `${shown(text)} and ${shown(name)} ${isSame ? 'count as one' : 'look alike, but are two vertices'}.`;
    table.draft.note(cell, 'warning', 'similar-name', message, 'numbered name');
    return isSame ? { ...cell, text: name } : cell;
  };
}

export function readByPosition(columns: Columns): string[] {
  const { table } = columns;
  const poll = new Poll(columns);
  // Further down, a ballot may be longer than any in the first rows.
  const isChoice = (_: Cell, column: number): boolean =>
    column < table.width ? columns.roleOf(column) === 'values' : !columns.chosen;
  table.forEachRow((row) => poll.castRow(marksOfChoices(row.filter(isChoice), poll, table), row));
  return poll.close('each a row of names, best first');
}
