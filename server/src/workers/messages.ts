import type { HelperJob } from '../solver/helperJobs';
import type { MethodName } from '../solver/types';

/** What a thread is asked to do. `name` is a key of the table in tasks.ts. */
export interface Assignment {
  readonly name: string;
  readonly input: unknown;
  readonly secondsLeft: number;
  /** One number in shared memory, which is no longer 0 once the task should stop. */
  readonly stopFlag: Int32Array;
}

/** What a task may send while it runs. */
export type Notice =
  | { readonly kind: 'method'; readonly method: MethodName }
  | { readonly kind: 'first-order' }
  | { readonly kind: 'helper-job'; readonly job: HelperJob }
  /** A part of the answer, which is kept even if the task does not finish. */
  | { readonly kind: 'part'; readonly values: readonly unknown[] };

/** A thread's final message on a task. `bloated` says that it holds much memory, which is freed only by ending it. */
export type Reply<Value = unknown> =
  /** `cutShort` says that the task had been asked to stop, or was out of time, when it answered. */
  | { readonly kind: 'done'; readonly value: Value; readonly cutShort: boolean; readonly bloated?: boolean }
  | { readonly kind: 'refused'; readonly message: string }
  | { readonly kind: 'threw'; readonly error: unknown };

export type FromThread = { readonly kind: 'ready' } | Notice | Reply;
