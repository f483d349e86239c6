import type { Resampling } from '../../result/answers';

/** What an interval leaves out at each end. */
const TAIL = 0.025;

export interface SolvedResample {
  /** By vertex. */
  readonly places: Int32Array;
  readonly isProven: boolean;
}

/** What the resamples say of each vertex. Their order does not matter. */
export function intervalsOf(resamples: readonly SolvedResample[], wanted: number): Resampling {
  const done = resamples.length;
  const [low, high, median, firstShare]: number[][] = [[], [], [], []];
  const places = new Int32Array(done);
  const tail = Math.floor(done * TAIL);
  for (let vertex = 0; done > 0 && vertex < resamples[0].places.length; vertex++) {
    for (let index = 0; index < done; index++) places[index] = resamples[index].places[vertex];
    places.sort();
    low.push(places[tail]);
    high.push(places[done - 1 - tail]);
    median.push(places[(done - 1) >> 1]);
    firstShare.push((places.lastIndexOf(0) + 1) / done);
  }
  const unproven = resamples.filter(({ isProven }) => !isProven).length;
  return { wanted, done, unproven, low, high, median, firstShare };
}
