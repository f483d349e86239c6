/** Reads the result that a panel saved. */
import { impliedEvidence } from '../../../server/src/language/provenance';
import { SETTING_VALUES } from '../../../server/src/language/syntax';
import { isRecord } from '../../../server/src/formats/text/json';
import type { SolveResult } from '../../../server/src/protocol';
import { fields, flag, list, number, oneOf, or, soundFields, type Test, text } from './shapes';

/** The digits of a cost that a proof in format 1 is trusted for. */
const TRUSTED_DIGITS = 9;

/** Null unless all that every view needs is sound. An optional part that is not sound is left out by itself. */
export function readResult(value: unknown): SolveResult | null {
  if (!isRecord(value) || !Array.isArray(value.names) || !Array.isArray(value.order)) return null;
  const size = value.names.length;
  const { required, optional } = testsFor(size);
  if (!fields(required)(value) || new Set(value.order).size !== size) return null;
  const result = soundFields(value, { ...required, ...optional }) as unknown as SolveResult;
  const evidence = result.evidence ?? impliedEvidence(result.reading);
  return evidence ? { ...result, evidence } : result;
}

/**
 * Format 1 has no `tolerance`, though its proofs of very long costs were not exact. It has no `coverSolved` either,
 * and gives a cover even where none was solved: only a repair step, or a method that has no other way, vouches for one.
 */
export function fromFormat1(result: unknown): unknown {
  if (!isRecord(result) || typeof result.cost !== 'number') return result;
  const { status, cost, method, ending, repair } = result;
  const isShort = cost < 10 ** TRUSTED_DIGITS && Number(cost.toPrecision(TRUSTED_DIGITS)) === cost;
  const hasRepaired = isRecord(repair) && (repair.steps !== 0 || repair.fallback === true);
  const hadToCover = ending === 'finished' && oneOf('primal-dual', 'lp-round', 'packing')(method);
  return {
    tolerance: status !== 'optimal' || isShort ? 0 : cost / 10 ** TRUSTED_DIGITS,
    ...((hasRepaired || hadToCover) && { coverSolved: true }),
    ...result,
  };
}

function testsFor(size: number): Record<'required' | 'optional', Record<string, Test>> {
  const vertex: Test = (entry) => typeof entry === 'number' && Number.isInteger(entry) && entry >= 0 && entry < size;
  const listed = (test: Test): Test => fields({ items: list(test), count: number });
  const ends = { from: vertex, to: vertex };
  const arcs = listed(fields({ ...ends, weight: number }));
  const chain = list(fields({ ...ends, margin: or(number, null) }));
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
  const required = {
    uri: text,
    fingerprint: text,
    version: number,
    names: list(text),
    has: fields({ arcs: flag, ballots: flag, jobs: flag, rules: flag }),
    order: list(vertex, size),
    cost: number,
    lowerBound: number,
    status: oneOf('optimal', 'feasible'),
    tolerance: number,
    method: text,
    guarantee: or(number, null),
    seconds: number,
    ending: oneOf('finished', 'time-limit', 'stopped', 'fault'),
    brokenArcs: arcs,
    arcs,
    rules: listed(fields({ first: vertex, second: vertex })),
    totals: fields({ out: byVertex, in: byVertex, broken: byVertex }),
    timetable: list(fields({ job: vertex, start: number, completion: number, weight: number })),
    history: list(fields({ seconds: number, cost: number, lowerBound: number })),
  };
  const optional: Record<Exclude<keyof SolveResult, keyof typeof required>, Test> = {
    reading: fields({ format: text, shape: text, summary: text }),
    evidence: oneOf(...SETTING_VALUES.evidence),
    engine: text,
    overruled: listed(fields({ ...ends, margin: number, against: number, chain: or(chain, undefined) })),
    netArcs: arcs,
    groups: list(vertex, size),
    sample: (entry) => fields({ voters: number, results: number })(entry) || fields({ whyNot: text })(entry),
    cover: fields({ value: number, rows: number }),
    repair: fields({ steps: number, log: list(step), fallback: or(flag, undefined) }),
    coverSolved: flag,
  };
  return { required, optional };
}
