import loadHighs from 'highs';
import type { ProgressReport, SolveContext } from '../solver/types';

const highs = await loadHighs();

/** A context on this thread alone, with no time limit. It says stop after `polls` questions, and keeps all reports. */
export function testContext(polls = Infinity): SolveContext & { reports: ProgressReport[] } {
  const reports: ProgressReport[] = [];
  return {
    highs,
    reports,
    shouldStop: () => polls-- <= 0,
    secondsLeft: () => Infinity,
    report: (progress) => reports.push({ ...progress, order: progress.order?.slice() }),
    helpers: 0,
    startHelpers: () => undefined,
  };
}
