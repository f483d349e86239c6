import type { Draft } from '../../draft';
import { ImportError } from '../../importError';
import { shown } from '../../text/fields';
import { type Cell, isBlank, nameIn, unquoted } from '../cells';

/** From the most cautious split to the boldest, so that a name may hold a comma or a space. `BC` may be B and C. */
const LIST_ITEMS = [
  /.+/gs,
  / *"(?:[^"\\]|\\.)*"|[^;\n]+/g,
  /[^;,|\n]+/g,
  /[^;,|\s]+/g,
  /[^-–+/&;,|\s]+/g,
  /\p{Lu}|[^\p{Lu}]+/gu,
];
const LAG = String.raw`\d[\d.,]{0,9} ?[\p{L}%]{0,9}\.?\??`;
/** The type of a link, also in German, French and Spanish, and its lag: `FS+2 days`, `: SS 2`, or `+1d` alone. */
const SUFFIX = new RegExp(
  String.raw`[ :(]{0,2}(?:-?(FS|SS|FF|SF|EA|AA|EE|AE|FD|DD|DF|FC|CC|CF)( ?(?:[+ -] ?|[=>]P-?)${LAG})?|([+-] ?${LAG}))\)?$`,
  'iu',
);
const FINISH_TO_START = /^(FS|EA|FD|FC)$/i;

interface TaskLink<Task> {
  readonly task: Task;
  readonly type?: string;
  readonly lag?: string;
}

/** Finds the tasks that a cell lists by their names or ids. */
export class Links<Task> {
  private readonly byName = new Map<string, Task | 'repeated'>();
  private readonly byId = new Map<string, Task | 'repeated'>();

  constructor(private readonly draft: Draft) {}

  add(task: Task, name: string, id: string): void {
    this.byName.set(name, this.byName.has(name) ? 'repeated' : task);
    if (id !== '') this.byId.set(id, this.byId.has(id) ? 'repeated' : task);
  }

  private called(item: Cell): Task | undefined {
    const named = this.byName.get(unquoted(item.text) ?? nameIn(item));
    const keyed = this.byId.get(item.text) ?? named;
    if (keyed !== 'repeated' && (named === undefined || named === keyed)) return keyed;
    throw new ImportError(item, 'ambiguous', `${shown(item.text)} is the name or the ID of more than one job.`);
  }

  private linkIn(item: Cell): TaskLink<Task> | undefined {
    const task = this.called(item);
    if (task !== undefined) return { task };
    const [suffix = '', type, typedLag, lag = typedLag] = SUFFIX.exec(item.text.slice(-40)) ?? [];
    // Without a type, "YARD-2" is an id and "1-3" may be a range.
    const isLink =
      suffix !== '' && suffix.length < item.text.length && (type !== undefined || /^\+|\p{L}|%/u.test(lag ?? ''));
    const linked = isLink ? this.called({ ...item, text: item.text.slice(0, -suffix.length).trim() }) : undefined;
    return linked === undefined ? undefined : { task: linked, type, lag };
  }

  private splitsOf({ text }: Cell): string[][] {
    // Python writes a list as ['a', 'b'].
    const bare = /^\[.*\]$/s.test(text) ? [text.slice(1, -1).replace(/['"]/g, '')] : [];
    return [text, ...bare].flatMap((list) =>
      LIST_ITEMS.map((pattern) => (list.match(pattern) ?? []).map((item) => item.trim()).filter(Boolean)),
    );
  }

  /** Undefined when the cell lists something that is not a task. */
  private linksIn(cell: Cell): TaskLink<Task>[] | undefined {
    for (const items of this.splitsOf(cell)) {
      const links = items.map((text) => this.linkIn({ ...cell, text }));
      if (links.length > 0 && links.every((link) => link !== undefined)) return links;
    }
    return isBlank(cell) ||
      /^(none|nil|start|0|0\.0|\[\]|[-–—_]+|ningun[ao]|nenhum[a]?|aucune?|keine?r?|nessun[ao]|нет|无|なし)$/i.test(
        cell.text,
      )
      ? []
      : undefined;
  }

  /** The tasks in a cell, or undefined when it holds anything else. It reports nothing. */
  peek(cell: Cell): Task[] | undefined {
    try {
      return this.linksIn(cell)?.map(({ task }) => task);
    } catch (error) {
      if (error instanceof ImportError) return undefined;
      throw error;
    }
  }

  /**
   * The tasks in a cell. One that is unknown is an error, unless `isElsewhere` says that the table need not have it.
   */
  read(cell: Cell, isElsewhere: (item: string) => boolean): Task[] {
    const links =
      this.linksIn(cell) ??
      this.splitsOf(cell)[2].flatMap((text) => {
        const link = this.linkIn({ ...cell, text });
        if (link) return link;
        if (!isElsewhere(text))
          throw new ImportError(
            cell,
            'unknown-vertex',
            `There is no job ${shown(text)}.`,
            text === cell.text ? text : undefined,
          );
        this.draft.note(
          cell,
          'warning',
          'ignored-data',
          `${shown(text)} is not among the jobs, so the link to it is not counted.`,
          'link',
        );
        return [];
      });
    if (links.some(({ lag }) => /[1-9]/.test(lag ?? ''))) {
      const message = `The lag in ${shown(cell.text)} is not counted: each job starts when the one before it ends.`;
      this.draft.note(cell, 'warning', 'ignored-data', message, 'lag');
    }
    if (links.some(({ type }) => type !== undefined && !FINISH_TO_START.test(type))) {
      const message = `${shown(cell.text)} is read as finish-to-start, since one machine does one job at a time.`;
      this.draft.note(cell, 'warning', 'ignored-data', message, 'link type');
    }
    return links.map(({ task }) => task);
  }
}
