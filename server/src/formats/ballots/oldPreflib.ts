import { declareVertices } from '../declare';
import type { Draft } from '../draft';
import { ImportError } from '../importError';
import { type Field, linesOf, partOf, piecesOf, take } from '../text/fields';
import { wholeNumber } from '../text/numbers';
import { preflibEdge, readRanking } from './preflibLines';

/** `n`, or `n,edges` for a graph. */
const COUNTS = /^(\d+)(?:\s*,\s*(\d+))?$/;
const ALTERNATIVE = /^(\d+)\s*,/;

/** Whether a text starts with a count and the names of the first alternatives, as PrefLib's did before 2022. */
export function isOldPreflib(lines: readonly Field[]): boolean {
  const size = Number(COUNTS.exec(lines[0]?.text ?? '')?.[1]);
  const names = lines.slice(1, size + 1);
  const totals = lines.at(size + 1)?.text;
  const areNumbered = names.every(({ text }, index) => Number(ALTERNATIVE.exec(text)?.[1]) === index + 1);
  if (names.length === 0 || !areNumbered) return false;
  // The lines may end before the names do. Numbers alone are then more likely a table of arcs.
  return totals ? /^\d+\s*,\s*\d+\s*,\s*[\d.]+$/.test(totals) : names.some(({ text }) => /\p{L}/u.test(text));
}

export function startsWithCounts(text: string): boolean {
  return COUNTS.test(take(linesOf(text), 1)[0]?.text ?? '');
}

/** Reads PrefLib's layout before 2022: a count, the names, `voters,votes,orders`, then `count,first,second`. */
export function readOldPreflib(text: string, draft: Draft): void {
  draft.source = "PrefLib's layout before 2022";
  const lines = linesOf(text);
  const head = lines.next().value as Field;
  const [count, edges] = take(piecesOf(head, /\d+/g), 2);
  if (!edges) draft.markDense();
  draft.checkSize(wholeNumber(count), count);
  const declarations = Array.from({ length: wholeNumber(count) }, (_, index) => {
    const line = lines.next().value ?? head;
    const number = line === head ? null : ALTERNATIVE.exec(line.text);
    if (Number(number?.[1]) === index + 1)
      return { id: String(index + 1), name: partOf(line, line.text.indexOf(',') + 1).text, span: line };
    throw new ImportError(
      line,
      'syntax',
      `Expected "${index + 1},name", for alternative ${index + 1} of ${count.text}.`,
    );
  });
  declareVertices(declarations, draft);
  if (edges) readEdges(text, declarations.at(-1)?.span ?? head, edges, draft);
  else readBallots(lines, head, draft);
}

function readBallots(lines: Generator<Field, void>, head: Field, draft: Draft): void {
  const totalsLine = lines.next().value ?? head;
  const totals = take(piecesOf(totalsLine, /[^,\s]+/g), 4);
  if (totals.length !== 3)
    throw new ImportError(totalsLine, 'syntax', 'Expected "voters,votes,orders" after the names.');
  let votes = 0;
  for (const line of lines) {
    draft.recovering(() => (votes += readRanking(line, line.text.search(/,|$/), false, draft)));
  }
  draft.checkCount(totals[1], votes, 'votes');
}

/** The names count from 1, but the edges of PrefLib's own files count from 0. */
function readEdges(text: string, lastName: Field, stated: Field, draft: Draft): void {
  const isAnEnd = (number: number): boolean =>
    new RegExp(`^[ \\t]*(${number} *, *\\d+|\\d+ *, *${number}) *,`, 'm').test(text);
  const first = isAnEnd(draft.builder.size) && !isAnEnd(0) ? 1 : 0;
  if (first === 0 && !isAnEnd(0)) {
    draft.note(stated, 'warning', 'ambiguous', "The edges are taken to count from 0, as in PrefLib's own files.");
  }
  let edges = 0;
  for (const line of linesOf(text)) {
    if (line.line <= lastName.line) continue;
    edges++;
    draft.recovering(() => {
      const [from, to, weight] = preflibEdge(line);
      draft.arc(draft.numbered(from, first), draft.numbered(to, first), draft.weight(weight), line);
    });
  }
  draft.checkCount(stated, edges, 'edges');
}
