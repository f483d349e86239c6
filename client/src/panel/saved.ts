/** What a panel keeps across a window reload. It may have been written by another version, so nothing is trusted. */
import type { SolveResult } from '../../../server/src/protocol';

/** Raise it whenever `Saved` or `SolveResult` changes shape. */
export const FORMAT = 1;

/** What the user chose in the page. Vertices go by name, so that the choices outlive a new solve. */
export interface Choices {
  readonly view: string | null;
  readonly ownOrder: readonly string[] | null;
}

export const NO_CHOICES: Choices = { view: null, ownOrder: null };

export interface Saved {
  readonly format: typeof FORMAT;
  readonly uri: string;
  readonly result: SolveResult | null;
  readonly choices: Choices;
}

/** Keeps what is sound: a panel whose result is unreadable still knows its document, and offers to solve it. */
export function readSaved(value: unknown): Saved | undefined {
  if (!isRecord(value) || typeof value.uri !== 'string') return undefined;
  const known = value.format === FORMAT;
  return {
    format: FORMAT,
    uri: value.uri,
    result: known && isResult(value.result) ? value.result : null,
    choices: known && isChoices(value.choices) ? value.choices : NO_CHOICES,
  };
}

type Test = (value: unknown) => boolean;

const text: Test = (value) => typeof value === 'string';
const flag: Test = (value) => typeof value === 'boolean';
const number: Test = Number.isFinite;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function fields(tests: Record<string, Test>): Test {
  const entries = Object.entries(tests);
  return (value) => isRecord(value) && entries.every(([name, test]) => test(value[name]));
}

function list(test: Test, length?: number): Test {
  return (value) => Array.isArray(value) && value.length === (length ?? value.length) && value.every(test);
}

function or(test: Test, absent: null | undefined): Test {
  return (value) => value === absent || test(value);
}

function oneOf(...words: string[]): Test {
  return (value) => words.some((word) => word === value);
}

function isChoices(value: unknown): value is Choices {
  return fields({ view: or(text, null), ownOrder: or(list(text), null) })(value);
}

function isResult(value: unknown): value is SolveResult {
  if (!isRecord(value) || !Array.isArray(value.names) || !Array.isArray(value.order)) return false;
  const size = value.names.length;
  const vertex: Test = (entry) => typeof entry === 'number' && Number.isInteger(entry) && entry >= 0 && entry < size;
  const listed = (test: Test): Test => fields({ items: list(test), count: number });
  const arcs = listed(fields({ from: vertex, to: vertex, weight: number }));
  const byVertex = list(number, size);
  const pairs = list(list(vertex, 2));
  const step = fields({
    vertex,
    triple: list(vertex, 3),
    set: oneOf('S', 'E', 'opposite'),
    contradicting: pairs,
    contradictionsBefore: number,
    contradictionsAfter: number,
    dropped: pairs,
    reversed: pairs,
    costBefore: number,
    costAfter: number,
  });
  const hasShape = fields({
    uri: text,
    fingerprint: text,
    version: number,
    names: list(text),
    has: fields({ arcs: flag, ballots: flag, jobs: flag, rules: flag }),
    order: list(vertex, size),
    cost: number,
    lowerBound: number,
    status: oneOf('optimal', 'feasible'),
    method: text,
    guarantee: or(number, null),
    seconds: number,
    ending: oneOf('finished', 'time-limit', 'stopped', 'fault'),
    brokenArcs: arcs,
    arcs,
    rules: listed(fields({ first: vertex, second: vertex })),
    totals: fields({ out: byVertex, in: byVertex, broken: byVertex }),
    timetable: list(fields({ job: vertex, start: number, completion: number, weight: number })),
    cover: or(fields({ value: number, rows: number }), undefined),
    repair: or(fields({ steps: number, log: list(step), fallback: or(flag, undefined) }), undefined),
    history: list(fields({ seconds: number, cost: number, lowerBound: number })),
  });
  return hasShape(value) && new Set(value.order).size === size;
}
