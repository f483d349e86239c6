/** Tests of the shape of plain JSON. */
import { isRecord } from '../../../server/src/formats/text/json';

export type Test = (value: unknown) => boolean;

export const text: Test = (value) => typeof value === 'string';
export const flag: Test = (value) => typeof value === 'boolean';
export const number: Test = Number.isFinite;

export function fields(tests: Record<string, Test>): Test {
  const entries = Object.entries(tests);
  return (value) => isRecord(value) && entries.every(([name, test]) => test(value[name]));
}

export function list(test: Test, length?: number): Test {
  return (value) => Array.isArray(value) && value.length === (length ?? value.length) && value.every(test);
}

export function or(test: Test, absent: null | undefined): Test {
  return (value) => value === absent || test(value);
}

export function oneOf(...words: string[]): Test {
  return (value) => words.some((word) => word === value);
}

/** The fields of a record that have a test and pass it. */
export function soundFields(value: unknown, tests: Record<string, Test>): Record<string, unknown> {
  if (!isRecord(value)) return {};
  const sound = Object.keys(tests).filter((name) => tests[name](value[name]));
  return Object.fromEntries(sound.map((name) => [name, value[name]]));
}
