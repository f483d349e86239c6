import { counted } from '../../../language/report';
import { type Cell, isBlank } from '../cells';
import type { Columns } from '../columns';
import { isFailure, isNoMark, isSpoilt, plainMark } from '../markCells';
import { listed } from '../wording';
import type { MarkKind } from './direction';
import { faultIn, type Mark, Poll } from './poll';

/** Whether a header says outright that less is better. */
export function saysLower(header: string): boolean {
  return /[↓⬇▼]|(lower|less|smaller) is better/i.test(header);
}

/** Turns the cells of ranks or scores into ballots. */
export class MarkReader {
  readonly poll: Poll;
  private firstMissing: Cell | undefined;
  private failures = 0;
  /** Marks are few and cells many, so each is worked out once. */
  private readonly ranks = new Map<string, number>();

  constructor(
    private readonly columns: Columns,
    private readonly kind: MarkKind,
  ) {
    this.poll = new Poll(columns);
  }

  /** One mark, or none where the cell has none. */
  read(written: Cell, vertex: number, isLower = false): Mark[] {
    const { table } = this.columns;
    const cell = table.values.cellFor(written);
    const { text } = cell;
    const rank = this.ranks.get(text);
    if (rank && !cell.stored) return [{ vertex, cell, value: rank }];
    // -99 is how Qualtrics writes an unanswered question, but it may be a score.
    if (isBlank(cell) || (isNoMark(text) && (text !== '-99' || this.kind === 'ranks')))
      return this.missing(cell, vertex);
    if (this.kind === 'scores') {
      // Accountants write a negative number in brackets, so a score may not have any.
      const score = table.signedNumber(text.startsWith('(') ? cell : plainMark(cell));
      return [{ vertex, cell, value: isLower ? score : -score }];
    }
    const value = table.amount(plainMark(cell));
    const message = 'A rank of 0 is read as better than 1. If it means "not ranked", add --value 0=none.';
    if (!/[.,]/.test(text) && this.ranks.size < 1000) this.ranks.set(text, value);
    if (value === 0) table.draft.note(cell, 'warning', 'ambiguous', message);
    return [{ vertex, cell, value }];
  }

  /** Whoever did not finish is behind all who did, even where missing results are not compared. */
  private missing(cell: Cell, vertex: number): Mark[] {
    this.firstMissing ??= cell;
    if (isSpoilt(cell.text)) this.poll.passOver(faultIn(cell.text), cell);
    if (!isFailure(cell.text)) return [];
    this.failures++;
    return this.columns.table.options.unranked === 'ignored' ? [{ vertex, cell, value: Infinity }] : [];
  }

  /** Percentages are compared by the number in front of the sign, so they cannot be mixed with fractions. */
  checked(marks: Mark[]): Mark[] {
    const plain = marks.find(({ cell, value }) => !cell.text.includes('%') && value !== 0 && Math.abs(value) <= 1);
    if (plain && marks.some(({ cell }) => cell.text.includes('%'))) {
      const message = 'This number is compared with percentages as if it had a "%" too.';
      this.columns.table.draft.note(plain.cell, 'warning', 'ambiguous', message);
    }
    return marks;
  }

  /** Warns that the highest score is taken for the best under these names, unless the user has seen to it. */
  warnOfDirection(names: readonly string[], place: Cell): void {
    const { draft, options } = this.columns.table;
    if (names.length === 0 || options.lowerBetter) return;
    const message = `The highest is taken for the best in ${listed(names)}. Where the lowest is, give that name to --lower-better.`;
    draft.note(place, 'warning', 'ambiguous', message);
  }

  /** Where the marks are results rather than votes, a missing one seldom means "worst", so that gets a warning. */
  close(source: string, areResults: boolean): string[] {
    const { draft, options } = this.columns.table;
    const missing = this.poll.omissions - this.failures;
    if (areResults && missing > 0 && options.unranked === undefined && !draft.hasErrors) {
      const message = `${counted(missing, 'missing result counts', 'missing results count')} as last. With --unranked ignored, only the results that are there are compared.`;
      draft.note(this.firstMissing ?? this.columns.cell(0), 'warning', 'ambiguous', message);
    }
    const best = this.kind === 'ranks' ? 'ranks (lowest is best)' : 'scores (highest is best)';
    const failures =
      this.failures > 0
        ? [`${counted(this.failures, 'failure to finish counts', 'failures to finish count')} as last`]
        : [];
    return [...this.poll.close(`from the ${best} ${source}`), ...failures];
  }
}
