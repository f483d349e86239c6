import { setImmediate } from 'node:timers/promises';
import type { Steps } from '../problem/triangleScan';

/** How long a message can have to wait for work in the background. */
const SLICE_MILLISECONDS = 8;

/** Does long work between the server's messages. Gives undefined once `isCancelled` says so. */
export async function runInSlices<Result>(
  steps: Steps<Result>,
  isCancelled: () => boolean,
): Promise<Result | undefined> {
  while (!isCancelled()) {
    for (const end = performance.now() + SLICE_MILLISECONDS; performance.now() < end;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
    await setImmediate();
  }
  return undefined;
}
