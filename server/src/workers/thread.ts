import { Worker } from 'node:worker_threads';
import { asWorkerFault, StartFailure, WorkerFault } from './fault';
import type { Assignment, FromThread, Notice, Reply } from './messages';

const START_UP_MILLISECONDS = 30_000;

export type Settled<Value = unknown> = Exclude<Reply<Value>, { kind: 'threw' }> | { kind: 'fault'; fault: WorkerFault };

/** One worker thread, which runs one task at a time. However it dies, its task is answered. */
export class Thread {
  /** Resolves once the thread can take a task, or has died trying. */
  readonly ready: Promise<void>;
  private readonly worker: Worker;
  private hasStarted = false;
  private death: WorkerFault | undefined;
  private task: { settle(settled: Settled): void; onNotice(notice: Notice): void } | undefined;

  constructor(script: string, compileHighs: () => Promise<WebAssembly.Module>) {
    // Its standard output is kept apart, because ours carries results or LSP messages. The flags of a program that
    // uses the library, such as --input-type, are not meant for it.
    const worker = (this.worker = new Worker(script, { stdout: true, execArgv: [] }));
    compileHighs().then(
      (compiled) => worker.postMessage(compiled),
      (error: unknown) => this.end(error),
    );
    this.ready = new Promise((resolve) => {
      const giveUp = (): void => void this.end(new WorkerFault('The solver did not start.'));
      const timer = setTimeout(giveUp, START_UP_MILLISECONDS).unref();
      const started = (): void => {
        clearTimeout(timer);
        resolve();
      };
      worker.on('message', (message: FromThread) => {
        if (message.kind !== 'ready') return this.receive(message);
        this.hasStarted = true;
        started();
      });
      worker.on('messageerror', (error) => void this.end(error));
      worker.on('error', (error) => this.die(error));
      // Node delivers a thread's last messages before this event, but not always before `error`.
      worker.on('exit', (code) => {
        void this.end(new WorkerFault(`The solver ended unexpectedly, with status ${code}.`));
        started();
      });
    });
  }

  get isAlive(): boolean {
    return this.death === undefined;
  }

  /** Whether the thread keeps the process from exiting. */
  setBusy(busy: boolean): void {
    if (busy) this.worker.ref();
    else this.worker.unref();
  }

  run(assignment: Assignment, onNotice: (notice: Notice) => void): Promise<Settled> {
    return new Promise((settle) => {
      if (this.death) return settle({ kind: 'fault', fault: this.death });
      this.task = { settle, onNotice };
      try {
        this.worker.postMessage(assignment);
      } catch (error) {
        void this.end(error);
      }
    });
  }

  /** Ends the thread wherever it is. A task that is still running is answered with `reason` at once. */
  async end(reason: unknown = new WorkerFault('The solver was shut down.')): Promise<void> {
    this.settle({ kind: 'fault', fault: this.die(reason) });
    await this.worker.terminate();
  }

  /** The first cause of death is the one that counts. */
  private die(cause: unknown): WorkerFault {
    return (this.death ??= this.hasStarted ? asWorkerFault(cause) : new StartFailure(cause));
  }

  private receive(message: Notice | Reply): void {
    // After an exception the WebAssembly memory may be in any state.
    if (message.kind === 'threw') void this.end(message.error);
    else if (message.kind === 'done' || message.kind === 'refused') this.settle(message);
    else this.task?.onNotice(message);
  }

  private settle(settled: Settled): void {
    this.task?.settle(settled);
    this.task = undefined;
  }
}
