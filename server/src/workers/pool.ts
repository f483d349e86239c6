import { join } from 'node:path';
import { costOf, feedbackArcs } from '../problem/cost';
import type { Problem } from '../problem/problem';
import type { Ending, WeightsReport } from '../protocol';
import { MethodRefused, type SolveOptions } from '../solver/types';
import { Deadline, type Limits } from './deadline';
import { type ExplainQuestion, type ExplainRun, runExplain } from './explainRun';
import type { Notice } from './messages';
import { type OptimaQuestion, type OptimaRun, runOptima } from './optimaRun';
import { endingOf, type SolveControl, type SolveRun, SolveSupervisor } from './solveRun';
import { anyFeasibleOrder } from './standings';
import type { TaskInput, TaskName, TaskOutput } from './tasks';
import { Threads } from './threads';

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
export class SolverPool {
  private readonly threads: Threads;

  /** By default the threads run the bundle that lies beside the running one. */
  constructor(script = join(__dirname, 'worker.js')) {
    this.threads = new Threads(script);
  }

  /** Starts a thread ahead of need, such as while the input is being read. It does not keep the process alive. */
  warmUp(): void {
    this.threads.warmUp();
  }

  solve(problem: Problem, options: SolveOptions, control: SolveControl = {}): Promise<SolveRun> {
    return new SolveSupervisor(this.threads, problem, options, control).run();
  }

  /** The best order with one vertex ahead of another, and what that costs. */
  explain(
    problem: Problem,
    question: ExplainQuestion,
    options: SolveOptions,
    control: SolveControl = {},
  ): Promise<ExplainRun> {
    return runExplain(this, problem, question, options, control);
  }

  /** The optimal orders. */
  optima(
    problem: Problem,
    question: OptimaQuestion,
    options: SolveOptions,
    control: SolveControl = {},
  ): Promise<OptimaRun> {
    return runOptima(this, problem, question, options, control);
  }

  /** The covering problem alone. If its thread has to be ended, the arcs that some order breaks are still a cover. */
  async cover(
    problem: Problem,
    options: TaskInput<'cover'>['options'],
    limits: Limits = {},
  ): Promise<{ cover: TaskOutput<'cover'>; ending: Ending }> {
    const { value, ending } = await this.run('cover', { problem, options }, limits);
    if (value) return { cover: value, ending };
    const order = anyFeasibleOrder(problem);
    const arcs = feedbackArcs(problem, order, Infinity).arcs.map(({ from, to }) => ({ from, to, value: 1 }));
    return { cover: { value: costOf(problem, order), lowerBound: 0, arcs }, ending };
  }

  /** Undefined when its thread had to be ended. */
  async describeWeights(problem: Problem, limits: Limits = {}): Promise<WeightsReport | undefined> {
    return (await this.run('describeWeights', { problem }, limits)).value;
  }

  /** Any task in the table of tasks.ts. */
  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    limits: Limits,
    onNotice?: (notice: Notice) => void,
  ): Promise<TaskRun<TaskOutput<Name>>> {
    const deadline = new Deadline(limits);
    const result = await this.threads.run(name, input, deadline, onNotice);
    const ending = endingOf(result, deadline);
    deadline.stop('stopped');
    if (result.kind === 'refused') throw new MethodRefused(result.message);
    if (result.kind === 'fault') throw result.fault;
    return { value: result.kind === 'done' ? result.value : undefined, ending };
  }

  /** Ends every thread. The process can exit without this once no task is running. */
  close(): Promise<void> {
    return this.threads.close();
  }
}
