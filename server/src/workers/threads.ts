import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Deadline } from './deadline';
import { StartFailure } from './fault';
import type { Notice } from './messages';
import { shareable } from './sharedProblem';
import type { TaskInput, TaskName, TaskOutput } from './tasks';
import { type Settled, Thread } from './thread';

/** Idle threads past this many are ended when they have not been needed for a while. */
const KEPT_WARM = 2;
const IDLE_MILLISECONDS = 30_000;

export type TaskResult<Value> =
  | Settled<Value>
  /** It was stopped before it began, or did not stop in time and was ended. */
  | { readonly kind: 'unanswered' };

/** Runs a task without a thread, or gives undefined. `began` is by `performance.now`. */
export type Trial = (
  name: TaskName,
  input: TaskInput<TaskName>,
  secondsLeft: number,
  warmUp: () => void,
) => Promise<{ began: number; notices: readonly Notice[]; result: TaskResult<unknown> } | undefined>;

/** Starts threads when they are needed, keeps healthy ones for the next task, and ends the rest. */
export class Threads {
  /** Used until a task needs a thread, since after that one is at hand. */
  trial: Trial | undefined;
  private readonly all = new Set<Thread>();
  private readonly idle: Thread[] = [];
  private trimTimer: NodeJS.Timeout | undefined;
  private closed = false;
  private highs: WebAssembly.Module | undefined;

  /** By default the threads run the bundle that lies beside the running one. */
  constructor(private readonly script = join(__dirname, 'worker.js')) {}

  /** Runs a task on a thread of its own. Never rejects, and answers by the time the deadline is overdue. */
  async perform<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    deadline: Deadline,
    onNotice: (notice: Notice) => void = () => undefined,
  ): Promise<TaskResult<TaskOutput<Name>>> {
    if (deadline.reason || this.closed) return { kind: 'unanswered' };
    const tried = this.trial && (await this.trial(name, input, deadline.secondsLeft, () => this.warmUp()));
    if (tried) {
      deadline.start(tried.began);
      tried.notices.forEach(onNotice);
      return tried.result as TaskResult<TaskOutput<Name>>;
    }
    this.trial = undefined;
    let thread: Thread;
    try {
      thread = this.take();
    } catch (error) {
      return { kind: 'fault', fault: new StartFailure(error) };
    }
    await Promise.race([thread.ready, deadline.asked]);
    if (deadline.reason) {
      this.release(thread, true);
      return { kind: 'unanswered' };
    }
    deadline.start();
    const sent = 'problem' in input ? { ...input, problem: shareable(input.problem) } : input;
    const assignment = { name, input: sent, secondsLeft: deadline.secondsLeft, stopFlag: deadline.flag };
    const settled: Settled | undefined = await Promise.race([
      thread.run(assignment, onNotice),
      deadline.overdue.then(() => undefined),
    ]);
    this.release(thread, settled?.kind === 'refused' || (settled?.kind === 'done' && !settled.bloated));
    return (settled as TaskResult<TaskOutput<Name>> | undefined) ?? { kind: 'unanswered' };
  }

  /** Makes sure that a thread is waiting, so that the next task starts at once. It does not keep the process alive. */
  warmUp(): void {
    if (!this.closed) this.release(this.take(), true);
  }

  /** Ends every thread. The process can exit without this once no task is running. */
  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.trimTimer);
    await Promise.all([...this.all].map((thread) => this.end(thread)));
  }

  private take(): Thread {
    let thread = this.idle.pop();
    for (; thread && !thread.isAlive; thread = this.idle.pop()) this.all.delete(thread);
    thread ??= new Thread(this.script, () => this.compileHighs());
    this.all.add(thread);
    thread.setBusy(true);
    return thread;
  }

  /** Done here, while the first thread is still starting, and once for all threads. */
  private async compileHighs(): Promise<WebAssembly.Module> {
    return (this.highs ??= await WebAssembly.compile(await readFile(join(dirname(this.script), 'highs.wasm'))));
  }

  private release(thread: Thread, isSound: boolean): void {
    if (!isSound || this.closed) return void this.end(thread);
    thread.setBusy(false);
    this.idle.push(thread);
    clearTimeout(this.trimTimer);
    this.trimTimer = setTimeout(() => this.trim(), IDLE_MILLISECONDS).unref();
  }

  private trim(): void {
    for (const thread of this.idle.splice(0, this.idle.length - KEPT_WARM)) void this.end(thread);
  }

  private end(thread: Thread): Promise<void> {
    this.all.delete(thread);
    return thread.end();
  }
}
