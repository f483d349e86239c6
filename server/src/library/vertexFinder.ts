import { unquoted } from '../formats/table/cells';
import { showName } from '../language/names';
import { Speller } from '../language/spelling';
import type { Order } from '../problem/problem';
import { listOf } from '../result/wording';
import { inputError } from './errors';
import type { Input } from './read';

/** Finds vertices by names that the user gave: as they are, in quotes as in a .fas file, or by a survey's whole header. */
export class VertexFinder {
  private readonly vertices: Map<string, number>;
  private speller: Speller | undefined;

  constructor(private readonly input: Input) {
    this.vertices = new Map(input.names.map((name, vertex) => [name, vertex]));
    for (const { alias, name } of input.reading?.aliases ?? []) {
      const vertex = this.vertices.get(name);
      if (vertex !== undefined && !this.vertices.has(alias)) this.vertices.set(alias, vertex);
    }
  }

  find(text: string): number | undefined {
    const name = text.normalize('NFC');
    return this.vertices.get(name) ?? this.vertices.get(unquoted(name) ?? name.replaceAll('\u00a0', ' '));
  }

  /** Like `find`, but an unknown name is an `InputError`. */
  get(text: string): number {
    const vertex = this.find(text);
    if (vertex === undefined) throw inputError(this.input.name, 'unknown-vertex', this.messageForUnknown(text));
    return vertex;
  }

  messageForUnknown(text: string): string {
    const { names } = this.input;
    const closest = (this.speller ??= new Speller(names)).closest(text);
    return `There is no vertex ${showName(text)}.${closest === undefined ? '' : ` Did you mean ${showName(names[closest])}?`}`;
  }

  /** The error for an order that has only these vertices; undefined when it has them all. */
  messageForMissing(present: { has(vertex: number): boolean }): string | undefined {
    const missing = this.input.names.filter((_, vertex) => !present.has(vertex));
    return missing.length > 0
      ? `The order must have every vertex. It lacks ${listOf(missing, showName, 10)}.`
      : undefined;
  }
}

/** Throws an `InputError` unless the names are those of all the vertices, each once. */
export function orderOfNames(input: Input, names: readonly string[]): Order {
  const finder = new VertexFinder(input);
  const vertices = new Set<number>();
  for (const name of names) {
    const vertex = finder.get(name);
    if (vertices.has(vertex)) throw inputError(input.name, 'duplicate', `${showName(name)} is in the order twice.`);
    vertices.add(vertex);
  }
  const message = finder.messageForMissing(vertices);
  if (message) throw inputError(input.name, 'syntax', message);
  return Int32Array.from(vertices);
}
