/** A solver thread failed. `message` is a sentence for the user, and `detail` is for a log. */
export class WorkerFault extends Error {
  constructor(
    message: string,
    readonly detail: string = message,
  ) {
    super(message);
  }
}

/** A thread ended before it could take a task. */
export class StartFailure extends WorkerFault {
  constructor(error: unknown) {
    const { message, detail } = asWorkerFault(error);
    super(message, detail);
  }
}

/** How V8, Node and HiGHS each say that memory has run out. */
const OUT_OF_MEMORY = /out of memory|allocation failed|bad_alloc|cannot enlarge memory|\bOOM\b/i;

export function asWorkerFault(error: unknown): WorkerFault {
  if (error instanceof WorkerFault) return error;
  const cause = error instanceof Error ? error.message : String(error);
  const detail = (error instanceof Error && error.stack) || cause;
  return new WorkerFault(
    OUT_OF_MEMORY.test(cause) ? 'The solver ran out of memory.' : `The solver failed: ${cause.replace(/\.?$/, '.')}`,
    detail,
  );
}
