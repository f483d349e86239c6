import { parentPort } from 'node:worker_threads';
import type { Highs } from 'highs';
import { loadSolver } from '../solver/highs';
import { MethodRefused, type SolveContext } from '../solver/types';
import type { Assignment, FromThread, Notice, Reply } from './messages';

/** WebAssembly memory never shrinks, and an idle thread collects no garbage, so past this it is better replaced. */
const MOST_IDLE_BYTES = 192 * 2 ** 20;

/** Its `report` does nothing and it has no helpers, unless the task adds them. */
export interface TaskContext extends SolveContext {
  notify(notice: Notice): void;
}

type Task = (input: never, context: TaskContext, sendPart: (...values: unknown[]) => void) => unknown;

/** Makes this thread run the tasks that it is sent, one at a time. Its first message is HiGHS, compiled. */
export async function serve(tasks: Record<string, Task>): Promise<void> {
  const compiled = await new Promise<WebAssembly.Module>((resolve) => parentPort?.once('message', resolve));
  const highs = await loadSolver(compiled);
  parentPort?.on('message', async (assignment: Assignment) => send(await perform(tasks, assignment, highs)));
  send({ kind: 'ready' });
}

function send(message: FromThread): void {
  parentPort?.postMessage(message);
}

async function perform(tasks: Record<string, Task>, assignment: Assignment, highs: Highs): Promise<Reply> {
  const context = contextOf(assignment, highs);
  try {
    const { name, input } = assignment;
    const value = await tasks[name](input as never, context, (...values) => send({ kind: 'part', values }));
    const { heapTotal, external } = process.memoryUsage();
    return { kind: 'done', value, cutShort: context.shouldStop(), bloated: heapTotal + external > MOST_IDLE_BYTES };
  } catch (error) {
    if (error instanceof MethodRefused) return { kind: 'refused', message: error.message };
    return { kind: 'threw', error: error instanceof Error ? error : String(error) };
  }
}

function contextOf({ secondsLeft, stopFlag }: Assignment, highs: Highs): TaskContext {
  // The thread watches the clock itself too, since the main thread may be busy when time runs out.
  const endsAt = performance.now() + secondsLeft * 1000;
  return {
    highs,
    shouldStop: () => Atomics.load(stopFlag, 0) !== 0 || performance.now() >= endsAt,
    secondsLeft: () => Math.max(0, endsAt - performance.now()) / 1000,
    report: () => undefined,
    helpers: 0,
    startHelpers: () => undefined,
    notify: send,
  };
}
