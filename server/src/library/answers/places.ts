import { newKnownPlaces, placesFrom } from '../../analysis/exactPlaces/ends';
import { whyCutShort } from '../../analysis/optimaRun';
import { tieTolerance } from '../../analysis/ties';
import { costOf } from '../../problem/cost';
import { type Order, placesIn } from '../../problem/problem';
import type { Places, Resampling } from '../../result/answers';
import { placesJson, type PlacesJson } from '../../result/places';
import type { Ending, Result } from '../../result/types';
import { threadCount } from '../../workers/settings';
import { answerQuestion } from '../ask';
import { exactOptions, type QuestionContext, startClock } from '../context';
import type { ProblemSource } from '../data';
import type { PlacesSettings } from '../questions';
import { findResult } from '../solving';
import { reportDuring } from './interim';
import { checkCanResample, findIntervals } from './resample';

/** With resamples, the solve and then the exact places may each take this much of the time that is left. */
const FRACTION_BEFORE_RESAMPLING = 1 / 3;
/** If the search's first half takes longer than this much of the time, the second starts without its result. */
const NARROWING_FRACTION = 2 / 3;

/** The first and last place of each vertex over all optimal orders. The time limit covers any resamples too. */
export async function places(problem: ProblemSource, settings: PlacesSettings = {}): Promise<PlacesJson> {
  const { result, ranges, resampling } = await placesInDetail(problem, settings);
  return placesJson(result, ranges, resampling);
}

/** @internal */
export function placesInDetail(
  problem: ProblemSource,
  settings: PlacesSettings,
): Promise<{ result: Result; ranges: Places; resampling?: Resampling }> {
  return answerQuestion('places', problem, settings, async (context, _, { resamples, onResample }) => {
    if (resamples) checkCanResample(context);
    const fraction = resamples ? FRACTION_BEFORE_RESAMPLING : 1;
    const withTimeLeft = startClock(context);
    const result = await findResult(withTimeLeft(fraction));
    const isProven = result.status === 'optimal';
    const ranges = isProven
      ? await findPlaces(withTimeLeft(fraction), Int32Array.from(result.order))
      : unprovenPlaces(result);
    if (!resamples) return { result, ranges };
    const resampling = await findIntervals(withTimeLeft(), resamples, onResample && (({ done }) => onResample(done)));
    return { result, ranges, resampling };
  });
}

/** Nothing is known of the optimal orders until one is proven. */
function unprovenPlaces({ order, ending }: Result): Places {
  const first = Array.from(placesIn(order));
  return { first, last: first, exact: first.map(() => false), cutShort: whyCutShort(ending) };
}

/** @internal `optimum` is proven optimal. When the search is cut short, the answer is what it has. */
export async function findPlaces(
  context: QuestionContext,
  optimum: Order,
  onInterim?: (soFar: Places) => void,
): Promise<Places> {
  const { pool, problem, threads } = context;
  const question = { problem, optimum, options: exactOptions(context), ends: newKnownPlaces(problem.size) };
  const tolerance = tieTolerance(problem, costOf(problem, optimum));
  const soFar = (): Places => ({ ...placesFrom(question.ends, optimum), tolerance });
  const search = async (): Promise<Ending> => {
    const withTimeLeft = startClock(context);
    const { value, ending } = await pool.run('narrowPlaces', question, withTimeLeft(NARROWING_FRACTION));
    if (!value || !soFar().exact.includes(false)) return ending;
    return pool.runOnAll('settlePlaces', { ...question, problem: value }, withTimeLeft(), threadCount(threads));
  };
  const ending = await reportDuring(search(), () => problem.size, onInterim && (() => onInterim(soFar())));
  const found = soFar();
  return found.exact.includes(false) ? { ...found, cutShort: whyCutShort(ending) } : found;
}
