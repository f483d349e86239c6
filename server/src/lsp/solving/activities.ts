import type { CancellationToken } from 'vscode-languageserver';
import { asWorkerFault } from '../../library/context';
import type { Cancelled, FaultResponse, Refused } from '../../protocol';
import { MethodRefused } from '../../solver/types';

export const CANCELLED: Cancelled = { kind: 'cancelled' };

export function refused(message: string): Refused {
  return { kind: 'refused', message };
}

export const NOT_OPEN = refused('The document is not open.');

export function faultResponse(error: unknown): FaultResponse {
  const { message, detail } = asWorkerFault(error);
  return { kind: 'fault', message, detail };
}

/** One request that is being worked on. After Stop it answers with what it has; after cancellation, with nothing. */
export class Activity {
  private readonly stopper = new AbortController();
  private readonly canceller = new AbortController();
  /** Aborted by Stop and by cancellation. */
  readonly stopped = this.stopper.signal;
  /** Aborted by cancellation alone. */
  readonly cancelled = this.canceller.signal;

  constructor(
    readonly uri: string | undefined,
    readonly kind: string | undefined,
  ) {}

  stop(): void {
    this.stopper.abort();
  }

  cancel(): void {
    this.canceller.abort();
    this.stop();
  }
}

/** The requests in progress, so that a newer one, a Stop or a closed document can end them. */
export class Activities {
  private readonly running = new Set<Activity>();

  /** Cancels the document's request of the same kind, if it has a kind, and turns what `work` throws into an answer. */
  async run<Response>(
    { uri, kind }: { uri?: string; kind?: string },
    token: CancellationToken,
    work: (activity: Activity) => Promise<Response> | Response,
  ): Promise<Response | Refused | FaultResponse | Cancelled> {
    if (token.isCancellationRequested) return CANCELLED;
    for (const older of this.of(uri)) if (kind && older.kind === kind) older.cancel();
    const activity = new Activity(uri, kind);
    const subscription = token.onCancellationRequested(() => activity.cancel());
    this.running.add(activity);
    try {
      const response = await work(activity);
      return activity.cancelled.aborted ? CANCELLED : response;
    } catch (error) {
      if (activity.cancelled.aborted) return CANCELLED;
      return error instanceof MethodRefused ? refused(error.message) : faultResponse(error);
    } finally {
      subscription.dispose();
      this.running.delete(activity);
    }
  }

  cancelAll(): void {
    for (const activity of this.running) activity.cancel();
  }

  of(uri: string | undefined): Activity[] {
    return [...this.running].filter((activity) => activity.uri === uri);
  }
}
