/** Each cooling takes this many times as long as the last, so that a finished one exists whenever Stop comes. */
const GROWTH = 4;
const FIRST_SECONDS = 0.5;

/** How long to cool after a cooling of `last` seconds, or of 0. The final one is stretched to take the `usable` time. */
export function nextCooling(last: number, usable: number): number {
  const seconds = Math.max(FIRST_SECONDS, GROWTH * last);
  return usable < GROWTH * seconds ? usable : seconds;
}
