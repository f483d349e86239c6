import type { HistoryPoint, Method } from '../result/types';
import { METHODS } from '../solver/methods';

export interface Progress extends HistoryPoint {
  /** Undefined until `auto` has chosen. */
  readonly method: Method | undefined;
  /** The best so far. */
  readonly order: readonly string[];
}

export interface Settings {
  /** `auto` by default. */
  readonly method?: Method | 'auto';
  /** In seconds, 30 by default. When they run out, the answer is the best so far. */
  readonly timeLimit?: number;
  /** A solve that ends before its time limit gives the same order for the same problem and settings. */
  readonly seed?: number;
  /** By default, or when 0, one for each core, up to 8. */
  readonly threads?: number;
  /** The accuracy of `packing`. */
  readonly epsilon?: number;
  /** Aborting it does not reject: the answer is the best so far. */
  readonly signal?: AbortSignal;
  /** Called with the first order, and then ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
  /** Told when a thread failed and there is an answer all the same. `isFatal` says that it ended the solve. */
  readonly onFault?: (fault: Error, isFatal: boolean) => void;
}

interface NumberSetting {
  readonly usual: number;
  /** Completes "Expected …". */
  readonly expected: string;
  allows(value: number): boolean;
}

function wholeFrom(least: number): Omit<NumberSetting, 'usual'> {
  return {
    expected: `a whole number from ${least} up`,
    allows: (value) => Number.isSafeInteger(value) && value >= least,
  };
}

/** The numbers that the command line, the editor and the library all take. */
export const NUMBERS = {
  timeLimit: { usual: 30, expected: 'a number of seconds above 0', allows: (value) => value > 0 },
  seed: { usual: 1, expected: 'a whole number', allows: Number.isSafeInteger },
  threads: { usual: 0, ...wholeFrom(0) },
  epsilon: { usual: 0.1, expected: 'a number above 0, at most 1', allows: (value) => value > 0 && value <= 1 },
  max: { usual: 20, ...wholeFrom(1) },
  maxCost: { usual: Infinity, expected: 'a number from 0 up', allows: (value) => value >= 0 },
  resamples: {
    usual: 1000,
    expected: 'a whole number from 1 to 100,000',
    allows: (value) => Number.isInteger(value) && value >= 1 && value <= 100_000,
  },
  maxCycle: { usual: 3, ...wholeFrom(2) },
} as const satisfies Record<string, NumberSetting>;

export type NumberName = keyof typeof NUMBERS;

export function isAllowed(name: NumberName, value: unknown): value is number {
  return typeof value === 'number' && NUMBERS[name].allows(value);
}

/** The value, or without one the default. */
export function checkedNumber(name: NumberName, value: number = NUMBERS[name].usual): number {
  if (isAllowed(name, value)) return value;
  throw new RangeError(`Expected ${name} to be ${NUMBERS[name].expected}.`);
}

export function checkedChoice<Choice extends string>(name: string, choices: readonly Choice[], value: Choice): Choice {
  if (choices.includes(value)) return value;
  throw new RangeError(`Expected ${name} to be one of ${choices.join(', ')}.`);
}

export const METHOD_NAMES = METHODS.map(({ name }) => name);
