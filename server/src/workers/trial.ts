import type { Highs } from 'highs';
import { arcEffort } from '../analysis/digest';
import type { Problem } from '../problem/problem';
import { MethodRefused } from '../solver/types';
import type { Notice } from './messages';
import type { TaskContext } from './serve';
import type { Trial } from './threads';

/** These check often whether to stop, and can safely be started again. */
const TRIED: readonly string[] = ['solve', 'optima'];
const MOST_EFFORT = 50_000;
/** A trial may take this fraction of the time limit, within these milliseconds of the processor's time. */
const PATIENCE = { fraction: 0.1, least: 400, most: 1200 };
/** About what starting a thread takes. One is started this long before the trial would be given up. */
const WARM_UP_MILLISECONDS = 340;
/** With more vertices a task is seldom quick, unless there are few arcs for each. */
const FEW = { vertices: 100, sparseVertices: 500, arcsPerVertex: 3 };

/**
 * Tries a small task on the calling thread, which takes less time than starting another. A task that is slow, or needs
 * HiGHS, is given up and starts again on a thread; the solver is deterministic, so its answer is the same either way.
 */
export const tryOnThisThread: Trial = async (name, input, secondsLeft, warmUp) => {
  if (!TRIED.includes(name) || !('problem' in input) || !isSmall(input.problem)) return undefined;
  const { TASKS } = await import('./tasks');
  const began = performance.now();
  const elapsed = (): number => performance.now() - began;
  const usage = process.cpuUsage();
  const giveUp = (): never => {
    throw new Error('The task is left to a thread.');
  };
  const patience = Math.min(PATIENCE.most, Math.max(PATIENCE.least, PATIENCE.fraction * secondsLeft * 1000));
  const notices: Notice[] = [];
  let isWarm = false;
  const context: TaskContext = {
    highs: new Proxy({} as Highs, { get: giveUp }),
    shouldStop() {
      const { user, system } = process.cpuUsage(usage);
      const milliseconds = (user + system) / 1000;
      if (milliseconds > patience) giveUp();
      if (milliseconds > patience - WARM_UP_MILLISECONDS && !isWarm) {
        isWarm = true;
        warmUp();
      }
      return elapsed() >= secondsLeft * 1000;
    },
    secondsLeft: () => Math.max(0, secondsLeft - elapsed() / 1000),
    report: () => undefined,
    helpers: 0,
    startHelpers: () => undefined,
    notify: (notice) => void (notice.kind !== 'helper-job' && notices.push(notice)),
  };
  try {
    const value = await TASKS[name](input as never, context, (...values: unknown[]) =>
      context.notify({ kind: 'part', values }),
    );
    return { began, notices, result: { kind: 'done', value, cutShort: elapsed() >= secondsLeft * 1000 } };
  } catch (error) {
    if (error instanceof MethodRefused) return { began, notices, result: { kind: 'refused', message: error.message } };
    // A real fault is met again on the thread, where the best order so far survives it.
    return undefined;
  }
};

function isSmall(problem: Problem): boolean {
  const { size, jobs } = problem;
  const effort = arcEffort(problem);
  const isSparse = !jobs && effort - size <= FEW.arcsPerVertex * size;
  return effort <= MOST_EFFORT && size <= (isSparse ? FEW.sparseVertices : FEW.vertices);
}
