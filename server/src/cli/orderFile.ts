import { Draft } from '../formats/draft';
import { ImportError } from '../formats/importError';
import { decode } from '../formats/text/decode';
import { type Field, FILE_START, linesOf } from '../formats/text/fields';
import { showName } from '../language/names';
import type { Input } from '../index';
import { findingOf, InputError } from '../library/errors';
import { VertexFinder } from '../library/vertexFinder';
import { bytesOf, displayName } from './input';

/** Reads a file with a name on each line as an order of all the vertices. */
export async function loadOrder(file: string, input: Input): Promise<string[]> {
  const bytes = await bytesOf(file);
  const draft = new Draft();
  const finder = new VertexFinder(input);
  const lineOf = new Map<number, Field>();
  try {
    for (const line of linesOf(decode(bytes).text)) draft.recovering(() => place(line, finder, lineOf));
    if (!draft.hasErrors) checkComplete(finder, lineOf);
  } catch (error) {
    draft.record(error);
  }
  if (draft.hasErrors)
    throw new InputError(draft.diagnostics.map((diagnostic) => findingOf(displayName(file), diagnostic)));
  return Array.from(lineOf.keys(), (vertex) => input.names[vertex]);
}

function place(line: Field, finder: VertexFinder, lineOf: Map<number, Field>): void {
  const vertex = finder.find(line.text);
  if (vertex === undefined) {
    if (line.text.startsWith('#')) return;
    throw new ImportError(line, 'unknown-vertex', finder.messageForUnknown(line.text));
  }
  const earlier = lineOf.get(vertex);
  if (earlier) throw new ImportError(line, 'duplicate', `${showName(line.text)} is on line ${earlier.line + 1} too.`);
  lineOf.set(vertex, line);
}

function checkComplete(finder: VertexFinder, lineOf: Map<number, Field>): void {
  const message = finder.messageForMissing(lineOf);
  if (message) throw new ImportError([...lineOf.values()].at(-1) ?? FILE_START, 'syntax', message);
}
