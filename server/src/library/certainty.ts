import { sampleOf } from '../analysis/resample/sample';
import { placesIn } from '../problem/problem';
import type { Places, Resampling } from '../result/answers';
import { comparisonJson, type ComparisonJson, placesJson, type PlacesJson } from '../result/certaintyJson';
import type { Result } from '../result/types';
import { MethodRefused } from '../solver/types';
import { asking, delivered } from './asking';
import { type Control, core } from './core';
import type { ProblemData } from './data';
import type { Input } from './read';
import { checkedNumber, type Settings } from './settings';

/** With resamples, the solve and then the exact places may each take this much of the time that is left. */
const FRACTION_BEFORE_DRAWS = 1 / 3;

export interface PlacesSettings extends Settings {
  /** Also draws the voters or the single results again so many times, and solves each draw. */
  readonly resamples?: number;
  /** Told now and then how many draws are done. */
  readonly onResample?: (done: number) => void;
}

/** The first and last place of each vertex over all optimal orders. The time limit covers any resamples too. */
export async function places(problem: Input | ProblemData, settings: PlacesSettings = {}): Promise<PlacesJson> {
  const { result, ...found } = await placesInDetail(problem, settings);
  return placesJson(result, found.places, found.resampling);
}

/** @internal */
export function placesInDetail(
  problem: Input | ProblemData,
  settings: PlacesSettings,
): Promise<{ result: Result; places: Places; resampling?: Resampling }> {
  return asking(problem, settings, async (input, control) => {
    const wanted = resamplesFor(input, settings.resamples);
    const fraction = wanted ? FRACTION_BEFORE_DRAWS : 1;
    const endsAt = performance.now() + 1000 * control.timeLimit;
    const within = (part: number): Control => ({ ...control, timeLimit: (part * (endsAt - performance.now())) / 1000 });
    const result = delivered(await core.solve(input.problem, within(fraction)), input, settings);
    const ranges =
      result.status === 'optimal'
        ? await core.places(input.problem, Int32Array.from(result.order), within(fraction))
        : unprovenPlaces(result);
    if (!wanted) return { result, places: ranges };
    const { onResample } = settings;
    const resampling = await core.resample(
      input.problem,
      wanted,
      within(1),
      onResample && (({ done }) => onResample(done)),
    );
    return { result, places: ranges, resampling };
  });
}

/** @internal Refuses what cannot be resampled before any time is spent on it. */
export function resamplesFor(input: Input, resamples: number | undefined): number | undefined {
  if (resamples === undefined) return undefined;
  const wanted = checkedNumber('resamples', resamples);
  const sample = sampleOf(input.problem);
  if ('whyNot' in sample) throw new MethodRefused(sample.whyNot);
  return wanted;
}

/** Nothing is known of the optimal orders until one is proven. */
function unprovenPlaces({ order, ending }: Result): Places {
  const first = Array.from(placesIn(order));
  const cutShort = ending === 'time-limit' || ending === 'stopped' ? ending : 'unproven';
  return { first, last: first, exact: first.map(() => false), cutShort };
}

/** The best order beside those of Borda, Copeland, Schulze, ranked pairs and Bradley-Terry, each with its cost. */
export function compare(problem: Input | ProblemData, settings: Settings = {}): Promise<ComparisonJson> {
  return asking(problem, settings, async (input, control) => {
    // Side by side, so that a solve which takes the whole time limit leaves the others theirs.
    const solving = core.solve(input.problem, control).then((solved) => delivered(solved, input, settings));
    const best = solving.then(({ order }) => Int32Array.from(order));
    const comparison = await core.compare(input.problem, best, control);
    return comparisonJson(await solving, comparison);
  });
}
