import { Draft } from '../formats/draft';
import { ImportError } from '../formats/importError';
import { decode } from '../formats/text/decode';
import { type Field, FILE_START, linesOf } from '../formats/text/fields';
import { showName } from '../language/names';
import { formatCount } from '../language/report';
import { findingOf, Refusal } from './failure';
import { bytesOf, labelOf, VertexFinder } from './input';

const MOST_MISSING_SHOWN = 10;

/** Reads a file with a name on each line as an order of all the vertices. */
export async function loadOrder(file: string, names: readonly string[]): Promise<number[]> {
  const bytes = await bytesOf(file);
  const draft = new Draft();
  const finder = new VertexFinder(names);
  const lineOf = new Map<number, Field>();
  try {
    for (const line of linesOf(decode(bytes).text)) draft.recovering(() => place(line, finder, lineOf));
    if (!draft.hasErrors) checkComplete(names, lineOf);
  } catch (error) {
    draft.record(error);
  }
  if (draft.hasErrors) throw new Refusal(draft.diagnostics.map((diagnostic) => findingOf(labelOf(file), diagnostic)));
  return [...lineOf.keys()];
}

function place(line: Field, finder: VertexFinder, lineOf: Map<number, Field>): void {
  const vertex = finder.find(line.text);
  if (vertex === undefined) {
    if (line.text.startsWith('#')) return;
    throw new ImportError(line, 'unknown-vertex', finder.complaintAbout(line.text));
  }
  const earlier = lineOf.get(vertex);
  if (earlier) throw new ImportError(line, 'duplicate', `${showName(line.text)} is on line ${earlier.line + 1} too.`);
  lineOf.set(vertex, line);
}

function checkComplete(names: readonly string[], lineOf: Map<number, Field>): void {
  const missing = names.filter((_, vertex) => !lineOf.has(vertex));
  if (missing.length === 0) return;
  const rest = missing.length - MOST_MISSING_SHOWN;
  const list = missing.slice(0, MOST_MISSING_SHOWN).map(showName).join(', ');
  const message = `The order must have every vertex. It lacks ${list}${rest > 0 ? ` and ${formatCount(rest)} more` : ''}.`;
  throw new ImportError([...lineOf.values()].at(-1) ?? FILE_START, 'syntax', message);
}
