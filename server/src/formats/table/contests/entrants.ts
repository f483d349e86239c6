import type { Draft } from '../../draft';
import { shown } from '../../text/fields';
import { type Cell, isBlank, nameIn } from '../cells';

const NOBODY = /^(|tb[acd]|to be (announced|confirmed|decided|determined)|\(?bye\)?)$/i;

/** Whether a cell only holds a place for a name. In a team, `-` and `NA` do too. */
export function namesNobody(cell: Cell, isOptional: boolean): boolean {
  return NOBODY.test(cell.text) || (isOptional && isBlank(cell));
}

/** College sports put a team's place in that week's poll before its name. */
function withoutRanking(cell: Cell, draft: Draft): string {
  const written = nameIn(cell);
  const name = written.startsWith('(') ? written.replace(/^\(\d{1,2}\) (?=\p{L})/u, '') : written;
  if (name !== written)
    draft.note(cell, 'warning', 'ignored-data', `${shown(written)} is read as ${shown(name)}.`, 'ranking');
  return name;
}

/** The vertices of a table that may have an id beside each name. The id then says who is who. */
export class Entrants {
  private readonly byId = new Map<string, { vertex: number; name: string }>();
  private readonly byText = new Map<string, number>();
  private readonly claimed = new Set<string>();

  constructor(private readonly draft: Draft) {}

  vertex(cell: Cell, id?: Cell): number {
    const { draft } = this;
    if (!id || isBlank(id)) {
      let vertex = this.byText.get(cell.text);
      if (vertex === undefined) this.byText.set(cell.text, (vertex = draft.vertex(withoutRanking(cell, draft), cell)));
      return vertex;
    }
    const name = withoutRanking(cell, draft);
    const known = this.byId.get(id.text);
    if (known) {
      const message = `${shown(name)} has the id of ${shown(known.name)}, so they count as one.`;
      if (known.name !== name) draft.note(cell, 'warning', 'similar-name', message, 'renamed');
      return known.vertex;
    }
    const own = this.claimed.has(name) ? `${name} (${id.text})` : name;
    const message = `Two ids have the name ${shown(name)}, so the later is called ${shown(own)}.`;
    if (own !== name) draft.note(cell, 'warning', 'similar-name', message, 'namesake');
    const vertex = draft.vertex(own, cell);
    this.claimed.add(name);
    this.byId.set(id.text, { vertex, name });
    return vertex;
  }
}
