import type { Progress } from '../index';
import { shortNumber } from './layout';

/** Also the wait before the first line, so that a quick solve shows none. */
const MILLISECONDS_BETWEEN = 250;
const CLEAR_LINE = '\r\x1b[K';

interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** One line that rewrites itself while a solve runs. Nothing is written to a file or a pipe. */
export class ProgressLine {
  private shownAt = 0;
  private isShown = false;

  constructor(private readonly terminal: Terminal) {}

  show({ seconds, cost, lowerBound, method }: Omit<Progress, 'order'>): void {
    if (!this.terminal.isTTY || Math.abs(seconds - this.shownAt) * 1000 < MILLISECONDS_BETWEEN) return;
    this.shownAt = seconds;
    this.say(
      `${seconds.toFixed(1)} s  ${method ?? 'auto'}  cost ${cost}  bound ${shortNumber(lowerBound)}  (Ctrl-C keeps this order)`,
    );
  }

  say(line: string): void {
    if (!this.terminal.isTTY) return;
    this.isShown = true;
    this.terminal.write(CLEAR_LINE + line.slice(0, (this.terminal.columns || 80) - 1));
  }

  clear(): void {
    if (this.isShown) this.terminal.write(CLEAR_LINE);
    this.isShown = false;
    this.shownAt = 0;
  }
}

/** Whatever else is printed clears it first. */
export const progressLine = new ProgressLine(process.stderr);
