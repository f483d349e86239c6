import { type Cell, isBlank, nameIn } from '../cells';
import { shown } from '../../text/fields';
import { isSpoilt } from '../markCells';
import type { Table } from '../table';
import { faultIn, type Mark, type Poll } from './poll';

/** The marks of cells that hold names, best first. `a = b` in one cell is a tie. */
export function marksOfChoices(cells: readonly Cell[], poll: Poll, table: Table): Mark[] {
  const { draft } = table;
  const marks: Mark[] = [];
  cells.forEach((cell, value) => {
    if (isSpoilt(cell.text)) return poll.passOver(faultIn(cell.text), cell);
    if (table.values.meaningOf(cell.text) === 'none' || isEmptyChoice(cell, table)) return;
    if (!cell.text.includes('=')) return void marks.push({ vertex: draft.vertex(nameIn(cell), cell), value, cell });
    for (const text of cell.text.split(/(?<=\S) = (?=\S)/)) {
      if (/\S=\S/.test(text) && !text.startsWith("'")) {
        const message = `${shown(text)} is read as one name. A tie has spaces around its "=".`;
        draft.note(cell, 'warning', 'ambiguous', message, 'tie');
      }
      marks.push({ vertex: draft.vertex(nameIn({ ...cell, text }), cell), value, cell });
    }
  });
  return marks;
}

/** "NA" and "null" are how programs write an empty cell, but "Nan" is a name. */
function isEmptyChoice(cell: Cell, { draft }: Table): boolean {
  if (!isBlank(cell) || /^[A-Z][a-z]+$/.test(cell.text)) return false;
  const message = `${shown(cell.text)} is read as an empty cell, not as a name.`;
  if (/[a-z]/i.test(cell.text)) draft.note(cell, 'warning', 'ambiguous', message);
  return true;
}
