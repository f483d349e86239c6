import { ImportError } from '../importError';
import { FILE_START, shown } from '../text/fields';
import type { Cell } from './cells';
import { folded } from './references';

/** What the meanings that are no number are written as in a cell of marks. A winner's cell asks `meaningOf` instead. */
const WRITTEN: Record<string, string> = { none: '', last: 'DNF', a: '1', draw: '0.5', b: '0' };

/** What `--value` says that texts mean. */
export class GivenValues {
  private readonly meanings = new Map<string, string>();
  private readonly byText = new Map<string, string | undefined>();

  constructor(options: readonly string[] = []) {
    for (const option of options) {
      const at = option.lastIndexOf('=');
      const meaning = folded(option.slice(at + 1));
      if (!Object.hasOwn(WRITTEN, meaning) && !/^-?\d*\.?\d+$/.test(meaning)) {
        const message = `--value: ${shown(meaning)} is no meaning. Give a number, none, last, a, b or draw.`;
        throw new ImportError(FILE_START, 'bad-option', message);
      }
      this.meanings.set(folded(option.slice(0, at)), meaning);
    }
  }

  get isEmpty(): boolean {
    return this.meanings.size === 0;
  }

  /** The texts that were given a meaning, and that no cell has been asked about. */
  get unmet(): string[] {
    const met = new Set([...this.byText.keys()].map(folded));
    return [...this.meanings.keys()].filter((text) => !met.has(text));
  }

  meaningOf(text: string): string | undefined {
    if (this.isEmpty) return undefined;
    if (!this.byText.has(text)) this.byText.set(text, this.meanings.get(folded(text)));
    return this.byText.get(text);
  }

  textFor(text: string): string {
    const meaning = this.meaningOf(text);
    return meaning === undefined ? text : (WRITTEN[meaning] ?? meaning);
  }

  /** The cell as if it held what it means. */
  cellFor(cell: Cell): Cell {
    const text = this.textFor(cell.text);
    return text === cell.text ? cell : { ...cell, text, stored: 'number' };
  }
}
