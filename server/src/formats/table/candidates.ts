import { formatCount } from '../../language/report';
import { Draft } from '../draft';
import { ImportError } from '../importError';
import { spelledFlags } from '../options';
import type { ReadOptions } from '../types';
import type { Grid } from './cells';
import { guessesFor } from './guesses';
import type { TableOptions } from './shapes';
import type { Candidate } from './reading';
import { TableReader } from './readTable';
import { firstRows, MOST_COLUMNS } from './tableIn';
import { Unclear } from './unclear';

/** A reading is tried on no more of the table than this. */
const TRIED_ROWS = 3000;
const TRIED_CELLS = 200_000;
const MOST_TRIALS = 30;
/** A trial of a wide table takes long, so it gets fewer: together they have about this many columns. */
const TRIED_COLUMNS = 20_000;

/** Tries readings of a grid, to offer only those that fit its cells. */
export class Trials {
  /** The likeliest reading that did not fit, and why. */
  obstacle: string | undefined;
  private readonly grid: Grid;
  private readonly mostTrials: number;
  /** The number of rows that are tried, if they are not all. */
  private readonly cutAt: number | undefined;

  constructor(
    grid: Grid,
    private readonly options: ReadOptions,
  ) {
    const rows = firstRows((visit) => grid.scan(visit, 0), TRIED_ROWS, TRIED_CELLS);
    this.mostTrials = Math.min(MOST_TRIALS, 1 + TRIED_COLUMNS / Math.max(1, ...rows.map((row) => row.length)));
    let count = 0;
    grid.scan(() => ++count <= rows.length, 0);
    const scan: Grid['scan'] = (visit, firstLine) => void rows.every((row) => row[0].line < firstLine || visit(row));
    // The rows that a condition keeps may be anywhere.
    const isWhole = count > rows.length && options.where !== undefined;
    this.grid = isWhole ? grid : { ...grid, scan };
    this.cutAt = count > rows.length && !isWhole ? rows.length : undefined;
  }

  /** Those of the suggestions that fit, each added to the options given. */
  following(suggestions: readonly TableOptions[]): Candidate[] {
    return this.fitting(this.options, suggestions);
  }

  /** The readings that fit, whatever the options say of the shape and of the roles. */
  afresh(): Candidate[] {
    return this.guessed({
      ...this.options,
      shape: undefined,
      transpose: undefined,
      column: undefined,
      columns: undefined,
      skipColumns: undefined,
    });
  }

  /** The readings that fit, with the options given. */
  guessed(options = this.options): Candidate[] {
    try {
      const { table } = new TableReader(this.grid, options, new Draft(options)).find();
      if (table.width > MOST_COLUMNS) return [];
      const guesses = guessesFor(table).map((guess) => (options.columns ? { ...guess, columns: undefined } : guess));
      return this.fitting(options, options.transpose ? guesses.filter(({ transpose }) => transpose) : guesses);
    } catch (error) {
      if (error instanceof ImportError) return [];
      throw error;
    }
  }

  private fitting(given: ReadOptions, suggestions: readonly TableOptions[]): Candidate[] {
    const bySummary = new Map<string, Candidate>();
    const waiting = [...suggestions];
    for (
      let trials = 0, added = waiting.shift();
      added && trials < this.mostTrials;
      trials++, added = waiting.shift()
    ) {
      const options = merged(given, added);
      const draft = new Draft(options);
      try {
        const { summary: whole } = new TableReader(this.grid, options, draft, this.cutAt !== undefined).read();
        const summary = this.cutAt ? `${whole.slice(0, -1)} (in the first ${formatCount(this.cutAt)} rows).` : whole;
        const fits = !draft.hasErrors && draft.builder.size > 1 && !bySummary.has(summary);
        if (fits) bySummary.set(summary, { options, flags: spelledFlags(added), summary });
      } catch (error) {
        if (!(error instanceof ImportError)) throw error;
        const first = added;
        if (!(error instanceof Unclear)) draft.record(error);
        if (error instanceof Unclear) waiting.unshift(...error.suggestions.map((next) => merged(first, next)));
      }
      if (this.obstacle === undefined && draft.hasErrors) {
        const [{ span, message }] = draft.diagnostics.filter(({ severity }) => severity === 'error');
        this.obstacle = `${spelledFlags(added)} would stop at line ${span.line + 1}: ${message}`;
      }
    }
    return [...bySummary.values()];
  }
}

/** Roles add up, unless the shape changes; any other option is replaced. */
function merged<Options extends TableOptions>(given: Options, added: TableOptions): Options {
  const isSameShape = added.shape === undefined || added.shape === (given.shape ?? added.shape);
  const column = [...((isSameShape ? given.column : undefined) ?? []), ...(added.column ?? [])];
  const entries = [...Object.entries(given), ...Object.entries(added)].filter(
    ([key, value]) => value !== undefined && key !== 'column',
  );
  return Object.fromEntries(column.length > 0 ? [...entries, ['column', column]] : entries) as Options;
}
