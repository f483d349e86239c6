import { MethodRefused } from '../solver/types';
import { StartFailure } from '../workers/fault';
import { contextFor, type LiveProgress, type QuestionContext } from './context';
import { inputOf, type ProblemSource } from './data';
import { inputError } from './errors';
import { type Progress, type QuestionName, QUESTIONS, type Settings } from './questions';
import type { Input } from './read';
import { type CheckedSettings, checkSettings } from './settings';

const NO_THREAD = 'No thread could start from worker.js. If you use a bundler, leave the package fas external.';

type SettingsOf<Name extends QuestionName> = CheckedSettings<(typeof QUESTIONS)[Name]['settings']>;

/**
 * What every function of the library does around its own work: it checks the problem and the settings, turns a refusal
 * into an `InputError`, and rejects with the error of a callback that throws.
 */
export async function answerQuestion<Name extends QuestionName, Answer>(
  name: Name,
  problem: ProblemSource,
  given: object,
  work: (context: QuestionContext, input: Input, settings: SettingsOf<Name>) => Promise<Answer>,
): Promise<Answer> {
  const input = inputOf(problem);
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const callbackErrors: unknown[] = [];
  const call = async (callback: (...values: unknown[]) => unknown, values: unknown[]): Promise<void> => {
    try {
      if (callbackErrors.length === 0) await callback(...values);
    } catch (error) {
      callbackErrors.push(error);
      stop();
    }
  };
  const settings: Record<string, unknown> = checkSettings(name, QUESTIONS[name].settings, given);
  for (const [key, value] of Object.entries(settings)) {
    if (typeof value === 'function') settings[key] = (...values: unknown[]) => call(value as () => unknown, values);
  }
  const { signal, onProgress, onFault }: Settings = settings;
  const context = {
    ...contextFor(input.problem, settings, stopper.signal),
    onProgress: onProgress && withNames(input, onProgress),
    onFault: onFault ?? throwIfNothingRan,
  };
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    const answer = await work(context, input, settings as SettingsOf<Name>);
    if (callbackErrors.length > 0) throw callbackErrors[0];
    return answer;
  } catch (error) {
    if (callbackErrors.length > 0) throw callbackErrors[0];
    if (error instanceof StartFailure && !onFault) throw new Error(`${NO_THREAD} ${error.message}`, { cause: error });
    throw error instanceof MethodRefused ? inputError(input.name, 'method', error.message) : error;
  } finally {
    signal?.removeEventListener('abort', stop);
    // After a failure, other work for this question may still be running.
    stop();
  }
}

/** Without a thread, the "best order so far" is an arbitrary one. A caller who is not told of faults must not get it. */
function throwIfNothingRan(fault: Error, isFatal: boolean): void {
  if (isFatal && fault instanceof StartFailure) throw fault;
}

function withNames({ names }: Input, onProgress: (progress: Progress) => void): (live: LiveProgress) => void {
  let last: { order: LiveProgress['order']; named: string[] } | undefined;
  return (live) => {
    const { order } = live;
    if (last?.order !== order) last = { order, named: Array.from(order, (vertex) => names[vertex]) };
    onProgress({ ...live, order: last.named });
  };
}
