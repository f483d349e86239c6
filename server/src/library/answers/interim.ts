const LEAST_MILLISECONDS = 200;
/** A larger answer is sent less often, so that making it takes little of the time. */
const STEPS_PER_MILLISECOND = 100;

/** Calls `report` now and then until the work is done. `steps` says how much work one report is at present. */
export function reportDuring<Value>(work: Promise<Value>, steps: () => number, report?: () => void): Promise<Value> {
  const wait = (): NodeJS.Timeout =>
    setTimeout(reportNow, Math.max(LEAST_MILLISECONDS, steps() / STEPS_PER_MILLISECOND));
  const reportNow = (): void => {
    timer = wait();
    report?.();
  };
  let timer = report && wait();
  return work.finally(() => clearTimeout(timer));
}
