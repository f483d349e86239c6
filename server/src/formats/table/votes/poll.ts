import { counted } from '../../../language/report';
import { type Cell, cellAt, isFilled, type Row } from '../cells';
import type { Columns } from '../columns';
import { brief, listed, countIfAny } from '../wording';

/** A vertex, and its place on a ballot: the lower, the better. */
export interface Mark {
  readonly vertex: number;
  readonly value: number;
  readonly cell: Cell;
}

/** Why a mark does not count. */
const FAULTS = {
  undervote: ['undervote', 'undervotes'],
  overvote: ['overvote', 'overvotes'],
  skipped: ['skipped mark', 'skipped marks'],
  repeat: ['repeat of a name on one ballot', 'repeats of a name on one ballot'],
  unreadable: ['ballot that is redacted or summed', 'ballots that are redacted or summed'],
} as const;
export type SpoiltKind = keyof typeof FAULTS;

/** The fault that a voting machine's word stands for. */
export function faultIn(text: string): SpoiltKind {
  return /^under/i.test(text) ? 'undervote' : /^over/i.test(text) ? 'overvote' : 'skipped';
}

/** Collects the ballots of a table, and what there is to say about them. */
export class Poll {
  private voters = 0;
  private blanks = 0;
  private ballots = 0;
  private marks = 0;
  private readonly faults = new Map<SpoiltKind, number>();
  private firstFault: Cell | undefined;
  /** The faults of the row being read, which count once for each of its voters. */
  private latest: { line: number; faults: SpoiltKind[] } = { line: -1, faults: [] };
  private readonly count: number | undefined;
  private readonly labels: number[];

  constructor(private readonly columns: Columns) {
    columns.table.draft.markDense();
    this.count = columns.of('count');
    this.labels = columns.allOf('voter');
  }

  passOver(fault: SpoiltKind, cell: Cell): void {
    this.firstFault ??= cell;
    if (this.latest.line !== cell.line) this.latest = { line: cell.line, faults: [] };
    this.latest.faults.push(fault);
    this.addFault(fault, 1);
  }

  private addFault(fault: SpoiltKind, count: number): void {
    this.faults.set(fault, (this.faults.get(fault) ?? 0) + count);
  }

  labelOf(row: Row): string | undefined {
    const cells = this.labels.map((column) => cellAt(row, column)).filter(isFilled);
    return cells.map((cell) => cell.text).join(' ') || undefined;
  }

  /** Casts the ballot of the voters in a row. */
  castRow(marks: Mark[], row: Row): void {
    const count = this.count === undefined ? 1 : this.columns.table.amount(cellAt(row, this.count));
    this.cast(marks, count, this.labelOf(row));
    // A survey's weight is not a number of voters.
    if (this.latest.line !== row[0].line || count < 1 || !Number.isInteger(count)) return;
    for (const fault of this.latest.faults) this.addFault(fault, count - 1);
  }

  /** Equal marks are a tie. Of a name's marks, the best counts. */
  cast(marks: Mark[], count: number, label: string | undefined): void {
    const tiers: number[][] = [];
    const seen = new Set<number>();
    let last: number | undefined;
    for (const { vertex, value, cell } of marks.sort((a, b) => (a.value < b.value ? -1 : Number(a.value > b.value)))) {
      if (seen.has(vertex)) {
        this.passOver('repeat', cell);
        continue;
      }
      if (value !== last) tiers.push([]);
      tiers[tiers.length - 1].push(vertex);
      seen.add(vertex);
      last = value;
    }
    if (seen.size === 0) this.blanks += count;
    if (seen.size === 0 || count === 0) return;
    this.columns.table.draft.builder.addBallot(count, tiers, label);
    this.voters += count;
    this.ballots++;
    this.marks += seen.size;
  }

  /** The names left off ballots, over all ballots. */
  get omissions(): number {
    return this.ballots * this.columns.table.draft.builder.size - this.marks;
  }

  /** Reports the faults, and gives the clauses of the reading's sentence. `source` says where the ballots were. */
  close(source: string): string[] {
    const { draft, options } = this.columns.table;
    const faults = Object.entries(FAULTS).flatMap(([fault, [one, many]]) =>
      countIfAny(this.faults.get(fault as SpoiltKind) ?? 0, one, many),
    );
    if (this.firstFault) {
      draft.note(this.firstFault, 'warning', 'ignored-data', `Passed over, starting here: ${listed(faults)}.`);
    }
    const { names } = draft.builder;
    const examples =
      names.length > 0
        ? ` (${[...names.slice(0, 3).map((name) => (name.includes(',') ? `"${brief(name)}"` : brief(name))), ...(names.length > 3 ? ['…'] : [])].join(', ')})`
        : '';
    const rule = options.unranked === 'ignored' ? 'are not compared' : 'count as last';
    const exactly = (sum: number): number => Number(sum.toPrecision(15));
    return [
      `${counted(exactly(this.voters), 'ballot')} on ${counted(names.length, 'name')}${examples}, ${source}`,
      ...(this.count === undefined ? [] : [`counts from ${this.columns.spelled(this.count)}`]),
      ...countIfAny(exactly(this.blanks), 'more left blank', 'more left blank'),
      ...(this.omissions > 0 ? [`names left off a ballot ${rule}`] : []),
    ];
  }
}
