import { LineParser } from './parser';
import { Source } from './source';
import type { Statement } from './syntax';

const INDENT = '  ';
/** Padding a larger matrix, or to a wider cell, would only make the file larger. */
const MOST_ALIGNED_ROWS = 100;
const WIDEST_ALIGNED_CELL = 40;
/** A statement longer than this does not push its neighbours' comments to the right. */
const WIDEST_ALIGNED_STATEMENT = 80;
const BYTE_ORDER_MARK = '\ufeff';

interface Line {
  readonly number: number;
  readonly kind: Statement['kind'];
  code: string;
  readonly comment: string;
}

/**
 * The text in the standard layout. Only white space changes: tokens and comments stay as they are, and so does every
 * line that does not parse.
 */
export function formatFas(text: string): string {
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const source = new Source(text.slice(mark.length));
  const split = splitter(source);
  const lines: Line[] = [];
  for (let number = 0; number < source.lineCount; number++) {
    const { kind, words, comment } = split(number);
    const line = { number, kind, code: kind === 'broken' ? source.lineText(number) : words.join(' '), comment };
    if (!isEmpty(line) || !isEmpty(lines.at(-1))) lines.push(line);
  }
  if (isEmpty(lines.at(-1))) lines.pop();
  for (const rows of matricesIn(lines)) {
    const laidOut = layOutRows(rows.length, (index) => split(rows[index].number).words);
    rows.forEach((row, index) => (row.code = laidOut[index]));
  }
  const { lineEnding } = source;
  return mark + (lines.length > 0 ? withComments(lines).join(lineEnding) + lineEnding : '');
}

function isEmpty(line: Line | undefined): boolean {
  return !line || (line.kind === 'blank' && line.comment === '');
}

/** Returns a function that splits a line into its comment, and the words that get one space between them. */
function splitter(source: Source): (line: number) => { kind: Line['kind']; words: string[]; comment: string } {
  let words: string[] = [];
  let comment = '';
  const parser = new LineParser(source, (kind, start, end) => {
    const token = source.text.slice(start, end);
    if (kind === 'comment') comment = token.trimEnd();
    else if (kind === 'punctuation' && parser.opening !== 'arcs' && parser.opening !== 'draw')
      words[words.length - 1] += token;
    else words.push(token);
  });
  return (line) => {
    [words, comment] = [[], ''];
    const { kind } = parser.parse(line);
    return { kind, words, comment };
  };
}

/** The rows under each `matrix` line. */
function matricesIn(lines: readonly Line[]): Line[][] {
  const matrices: Line[][] = [[]];
  for (const line of lines) {
    if (line.kind === 'matrix') matrices.push([]);
    else if (line.kind === 'row') matrices[matrices.length - 1].push(line);
  }
  return matrices;
}

/** Indents the rows of a matrix and lines up their columns. A row is its label, with the colon, and its cells. */
export function layOutRows(count: number, rowAt: (index: number) => readonly string[]): string[] {
  if (count > MOST_ALIGNED_ROWS) return Array.from({ length: count }, (_, index) => INDENT + rowAt(index).join(' '));
  const rows = Array.from({ length: count }, (_, index) => rowAt(index));
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(({ length }, column) => {
      widths[column] = Math.max(widths[column] ?? 0, length <= WIDEST_ALIGNED_CELL ? length : 0);
    });
  }
  return rows.map((row) => (INDENT + row.map((cell, column) => cell.padEnd(widths[column])).join(' ')).trimEnd());
}

/** Comments that end neighbouring lines start in one column. A comment above a matrix row is indented like it. */
function withComments(lines: readonly Line[]): string[] {
  const texts: string[] = [];
  while (texts.length < lines.length) {
    const start = texts.length;
    const { kind, code, comment } = lines[start];
    if (comment === '') {
      texts.push(code);
      continue;
    }
    let end = start;
    while (end < lines.length && lines[end].comment !== '' && (lines[end].kind === 'blank') === (kind === 'blank'))
      end++;
    const run = lines.slice(start, end);
    const width = run.reduce(
      (most, { code: { length } }) => (length <= WIDEST_ALIGNED_STATEMENT ? Math.max(most, length) : most),
      0,
    );
    const gap = kind !== 'blank' || lines.at(end)?.kind === 'row' ? INDENT : '';
    for (const line of run) texts.push(line.code.padEnd(width) + gap + line.comment);
  }
  return texts;
}
