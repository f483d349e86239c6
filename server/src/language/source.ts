import type { Span } from './diagnostic';
import { IntList } from './intList';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** A text and where its lines start. An offset counts UTF-16 code units from the start of the text. */
export class Source {
  private readonly lineStarts = new IntList();

  constructor(readonly text: string) {
    this.lineStarts.push(0);
    for (let offset = 0; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code > CARRIAGE_RETURN) continue;
      if (code === LINE_FEED || (code === CARRIAGE_RETURN && text.charCodeAt(offset + 1) !== LINE_FEED)) {
        this.lineStarts.push(offset + 1);
      }
    }
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  /** The line ending that the text uses first. */
  get lineEnding(): string {
    return this.lineCount > 1 ? this.text.slice(this.endOf(0), this.startOf(1)) : '\n';
  }

  startOf(line: number): number {
    return line < this.lineCount ? this.lineStarts.get(line) : this.text.length;
  }

  /** Where the line's ending begins. */
  endOf(line: number): number {
    if (line + 1 >= this.lineCount) return this.text.length;
    const last = this.lineStarts.get(line + 1) - 1;
    const isPair = this.text.charCodeAt(last) === LINE_FEED && this.text.charCodeAt(last - 1) === CARRIAGE_RETURN;
    return isPair ? last - 1 : last;
  }

  lineText(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }

  lineAt(offset: number): number {
    return this.lineStarts.countUpTo(offset) - 1;
  }

  /** The span between two offsets on one line. */
  span(start: number, end: number): Span {
    const line = this.lineAt(start);
    return { line, start: start - this.startOf(line), end: end - this.startOf(line) };
  }

  textOf({ line, start, end }: Span): string {
    return this.text.slice(this.startOf(line) + start, this.startOf(line) + end);
  }
}
