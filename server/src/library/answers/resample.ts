import { type SolvedResample, intervalsOf } from '../../analysis/resample/intervals';
import { sampleOf } from '../../analysis/resample/sample';
import type { Resampling } from '../../result/answers';
import { MethodRefused } from '../../solver/types';
import { threadCount } from '../../workers/settings';
import { exactOptions, type QuestionContext } from '../context';
import { reportDuring } from './interim';

/** Refuses evidence that cannot be counted. A caller that solves first checks this before it spends that time. */
export function checkCanResample({ problem }: QuestionContext): void {
  const sample = sampleOf(problem);
  if ('whyNot' in sample) throw new MethodRefused(sample.whyNot);
}

/** The intervals of the places over `wanted` resamples, or over those that are solved in time. */
export async function findIntervals(
  context: QuestionContext,
  wanted: number,
  onInterim?: (soFar: Resampling) => void,
): Promise<Resampling> {
  checkCanResample(context);
  const { pool, problem } = context;
  const threads = Math.min(wanted, threadCount(context.threads));
  const begun = new Int32Array(new SharedArrayBuffer(4));
  const question = { problem, options: exactOptions(context), wanted, begun, threads };
  const solved: SolvedResample[] = [];
  const soFar = (): Resampling => intervalsOf(solved, wanted);
  const ending = await reportDuring(
    pool.runOnAll('resample', question, context, threads, (each) => solved.push(each)),
    () => problem.size * Math.max(1, solved.length / 10),
    onInterim && (() => onInterim(soFar())),
  );
  return solved.length === wanted ? soFar() : { ...soFar(), cutShort: ending === 'stopped' ? ending : 'time-limit' };
}
