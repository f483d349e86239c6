type Cell = string | number | undefined;

/** Prints the heading of a Markdown table, and returns what prints its rows as they come. */
export function table(title: string, heading: readonly string[]): (...cells: Cell[]) => void {
  const row = (...cells: Cell[]): void => console.log(`| ${cells.map((cell) => cell ?? '').join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  row(...heading);
  row(...heading.map(() => '---'));
  return row;
}

/** To three significant digits, or to a whole number when it has more. */
export function short(value: number | undefined, unit = ''): string {
  if (value === undefined || Number.isNaN(value)) return '';
  return `${Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3))}${unit}`;
}

export const asPercent = (share: number | undefined): string => short(share === undefined ? share : 100 * share, '%');
export const milliseconds = (seconds: number): string => short(1000 * seconds, ' ms');

/** These four give NaN for no values, which prints as nothing and meets no target. */
export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
export const geometricMean = (values: number[]): number => Math.exp(mean(values.map(Math.log)));
export const maximum = (values: number[]): number => (values.length > 0 ? Math.max(...values) : NaN);
export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** `open` is for a run that cannot tell: a rival was skipped or capped too early, or memory was not measured. */
export type TargetVerdict = 'met' | 'missed' | 'open';

export const verdictOf = (isMet: boolean): TargetVerdict => (isMet ? 'met' : 'missed');

/** Collects what all the suites find. */
export class BenchReport {
  private readonly targets: string[][] = [];
  private readonly wrong: string[] = [];

  get hasWrongAnswer(): boolean {
    return this.wrong.length > 0;
  }

  target(input: string, target: string, measured: string, verdict: TargetVerdict): void {
    this.targets.push([input, target, measured, verdict]);
  }

  /** The target is met when the slowest of the times is within it. */
  within(input: string, limit: number, seconds: number[]): void {
    const measured = `median ${milliseconds(median(seconds))}, worst ${milliseconds(maximum(seconds))}`;
    this.target(input, `within ${milliseconds(limit)}`, measured, verdictOf(maximum(seconds) <= limit));
  }

  faults(subject: string, faults: readonly string[]): void {
    for (const fault of faults) {
      this.wrong.push(`${subject}: ${fault}`);
      console.error(`WRONG ${subject}: ${fault}`);
    }
  }

  print(): void {
    if (this.targets.length > 0) {
      const row = table('Targets', ['Input', 'Target', 'Measured', 'Verdict']);
      for (const target of this.targets) row(...target);
    }
    console.log(this.hasWrongAnswer ? '\n## Wrong answers\n' : '\nNo answer was wrong.');
    for (const line of this.wrong) console.log(`- ${line}`);
  }
}
