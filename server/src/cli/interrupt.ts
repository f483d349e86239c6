import { EXIT } from './failure';

/** npm passes on the Ctrl-C that the terminal has already sent us, so a second one this soon is the same one. */
const ECHO_MILLISECONDS = 1000;

/** Runs work whose signal Ctrl-C aborts. Pressing it again, later, ends the process at once. */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  let firstAt: number | undefined;
  const onInterrupt = (): void => {
    firstAt ??= performance.now();
    if (performance.now() - firstAt > ECHO_MILLISECONDS) process.exit(EXIT.interrupted);
    controller.abort();
  };
  process.on('SIGINT', onInterrupt);
  try {
    return await work(controller.signal);
  } finally {
    if (!controller.signal.aborted) process.off('SIGINT', onInterrupt);
  }
}
