export interface Limits {
  /** In seconds, counted from when a thread is ready. No limit by default. */
  readonly timeLimit?: number;
  /** Aborting it is Stop: the task answers with the best it has. */
  readonly signal?: AbortSignal;
}

type StopReason = 'time-limit' | 'stopped';

/** How long a thread gets to stop by itself before it is ended. The rest of the promised delay is for the result. */
const GRACE_MILLISECONDS: Record<StopReason, number> = { 'time-limit': 300, stopped: 250 };
/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The clock and the stop flag that all threads of one task share. */
export class Deadline {
  readonly flag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  reason: StopReason | undefined;
  /** Resolves when the threads are asked to stop. */
  readonly asked: Promise<void>;
  /** Resolves when those that are still running must be ended. */
  readonly overdue: Promise<void>;
  private announceAsked = (): void => undefined;
  private announceOverdue = (): void => undefined;
  private startedAt: number | undefined;
  private timer: NodeJS.Timeout | undefined;
  private readonly onAbort = (): void => this.stop('stopped');

  constructor(private readonly limits: Limits) {
    this.asked = new Promise((resolve) => (this.announceAsked = resolve));
    this.overdue = new Promise((resolve) => (this.announceOverdue = resolve));
    if (limits.signal?.aborted) this.onAbort();
    else limits.signal?.addEventListener('abort', this.onAbort);
  }

  get seconds(): number {
    return this.startedAt === undefined ? 0 : (performance.now() - this.startedAt) / 1000;
  }

  get secondsLeft(): number {
    return (this.limits.timeLimit ?? Infinity) - this.seconds;
  }

  /** Starts the clock, unless it is running. */
  start(at = performance.now()): void {
    if (this.startedAt !== undefined) return;
    this.startedAt = at;
    const milliseconds = this.secondsLeft * 1000;
    if (milliseconds <= LONGEST_TIMER) this.timer = setTimeout(() => this.stop('time-limit'), milliseconds);
  }

  /** Must be called in the end, even when the task has finished. Only the first call counts. */
  stop(reason: StopReason): void {
    if (this.reason) return;
    this.reason = reason;
    Atomics.store(this.flag, 0, 1);
    this.limits.signal?.removeEventListener('abort', this.onAbort);
    clearTimeout(this.timer);
    // A busy thread keeps the process alive for this timer, and without one there is nothing to end.
    setTimeout(this.announceOverdue, GRACE_MILLISECONDS[reason]).unref();
    this.announceAsked();
  }
}
