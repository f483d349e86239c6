import { setTimeout as sleep } from 'node:timers/promises';
import type { FinishedSolve } from '../analysis/run';
import type { Problem } from '../problem/problem';
import type { Ending } from '../result/types';
import { MethodRefused, type SolveOptions } from '../solver/types';
import { Deadline, type Limits } from './deadline';
import { endingOf, type SolveControl, SolveSupervisor } from './solveRun';
import type { PartListener, TaskInput, TaskName, TaskOutput } from './tasks';
import { Threads } from './threads';

const OTHERS_AFTER_MILLISECONDS = 50;

interface TaskRun<Value> {
  /** Undefined when the task was stopped before it began, or had to be ended. */
  readonly value: Value | undefined;
  readonly ending: Ending;
}

/**
 * Runs the solver's tasks on worker threads, any number at once. Every task ends within a second of its time limit
 * and half a second of Stop. All reject with `MethodRefused` when a method does not apply. When a thread fails, a
 * solve answers with the best order so far and the fault; the other tasks reject with `WorkerFault`.
 */
export class SolverPool extends Threads {
  solve(problem: Problem, options: SolveOptions, control: SolveControl = {}): Promise<FinishedSolve> {
    return new SolveSupervisor(this, problem, options, control).run();
  }

  /** Any task in the table of tasks.ts. */
  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    limits: Limits,
    onPart?: PartListener<Name>,
  ): Promise<TaskRun<TaskOutput<Name>>> {
    const deadline = new Deadline(limits);
    return this.runUntil(deadline, name, input, onPart).finally(() => deadline.stop('stopped'));
  }

  /**
   * Runs a task on several threads, which share out its work through its input. The others start only if the first is
   * still busy after a moment. When one fails, all stop.
   */
  async runOnAll<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    limits: Limits,
    threads: number,
    onPart?: PartListener<Name>,
  ): Promise<Ending> {
    const deadline = new Deadline(limits);
    const runOne = async (): Promise<Ending> => (await this.runUntil(deadline, name, input, onPart)).ending;
    try {
      const first = runOne();
      const isDone = await Promise.race([first, sleep(OTHERS_AFTER_MILLISECONDS, undefined, { ref: false })]);
      const endings = await Promise.all([first, ...Array.from({ length: isDone ? 0 : threads - 1 }, runOne)]);
      return endings.find((ending) => ending !== 'finished') ?? 'finished';
    } finally {
      deadline.stop('stopped');
    }
  }

  private async runUntil<Name extends TaskName>(
    deadline: Deadline,
    name: Name,
    input: TaskInput<Name>,
    onPart?: PartListener<Name>,
  ): Promise<TaskRun<TaskOutput<Name>>> {
    const result = await this.perform(name, input, deadline, (notice) => {
      if (notice.kind === 'part' && onPart) Reflect.apply(onPart, undefined, notice.values);
    });
    if (result.kind === 'refused') throw new MethodRefused(result.message);
    if (result.kind === 'fault') throw result.fault;
    return { value: result.kind === 'done' ? result.value : undefined, ending: endingOf(result, deadline) };
  }
}
