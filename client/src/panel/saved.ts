/** What a panel keeps across a window reload. It may have been written by another version, so nothing is trusted. */
import { isRecord } from '../../../server/src/formats/text/json';
import type { SolveResult } from '../../../server/src/protocol';
import { fromFormat1, readResult } from './savedResult';
import { flag, list, soundFields, text } from './shapes';

/** Raise it, and migrate, when a saved field changes its meaning or a new one is required. */
export const FORMAT = 2;

/** What the user chose in the page. Vertices go by name, so that the choices outlive a new solve. */
export interface Choices {
  readonly view: string | null;
  readonly ownOrder: readonly string[] | null;
  /** Whether every arc is shown, instead of net margins. */
  readonly allArcs: boolean | null;
}

export const NO_CHOICES: Choices = { view: null, ownOrder: null, allArcs: null };

export interface Saved {
  readonly format: typeof FORMAT;
  readonly uri: string;
  readonly result: SolveResult | null;
  readonly choices: Choices;
}

/** Keeps each part that is sound, whatever the format. A panel that loses its result offers to solve again. */
export function readSaved(value: unknown): Saved | undefined {
  if (!isRecord(value) || typeof value.uri !== 'string') return undefined;
  return {
    format: FORMAT,
    uri: value.uri,
    result: readResult(value.format === 1 ? fromFormat1(value.result) : value.result),
    choices: { ...NO_CHOICES, ...soundFields(value.choices, { view: text, ownOrder: list(text), allArcs: flag }) },
  };
}
