import type { Settings } from '../../protocol';
import type { SolveOptions } from '../../solver/types';
import { DEFAULTS } from '../../workers/settings';

/** A settings file can hold anything, so whatever is not a number in range takes its default. */
export function readSettings(settings: Settings): { options: SolveOptions; timeLimit: number; threads: number } {
  const epsilon = numberOr(DEFAULTS.epsilon, settings.epsilon, (value) => value > 0 && value <= 1);
  return {
    options: { method: 'auto', seed: numberOr(DEFAULTS.seed, settings.seed, Number.isSafeInteger), epsilon },
    timeLimit: numberOr(DEFAULTS.timeLimit, settings.timeLimit, (value) => value > 0),
    threads: numberOr(0, settings.threads, (value) => value >= 1),
  };
}

export function numberOr(fallback: number, value: unknown, isInRange: (value: number) => boolean): number {
  return typeof value === 'number' && isInRange(value) ? value : fallback;
}
