import { identityOrder, placesIn, type Problem } from '../../problem/problem';
import { Random } from '../../solver/random';
import { solveProblem } from '../../solver/solve';
import type { SolveContext, SolveOptions } from '../../solver/types';
import { breakTies } from '../tiebreak/nearest';
import type { SolvedResample } from './intervals';
import { resampleOf } from './sample';

/** While most are proven, a resample may take this many times its even share of the time, or an eighth of it all. */
const PATIENCE = 8;
/** With less, a resample's order would be little better than a guess. */
const LEAST_SECONDS = 0.1;

export interface ResampleTask {
  readonly problem: Problem;
  readonly options: SolveOptions;
  readonly wanted: number;
  /** One number in shared memory: the resamples that the threads have begun. */
  readonly begun: Int32Array;
  readonly threads: number;
}

/** Solves resamples until none is left. Each depends only on the seed and its number, not on its thread. */
export function solveResamples(task: ResampleTask, context: SolveContext, report: (one: SolvedResample) => void): void {
  const { problem, options, wanted, begun, threads } = task;
  const seeder = new Random(options.seed);
  const seeds = Array.from({ length: wanted }, () => seeder.next() * 2 ** 32);
  let surplusOfProofs = 0;
  for (let index; !context.shouldStop() && (index = Atomics.add(begun, 0, 1)) < wanted;) {
    const random = new Random(seeds[index]);
    // Shuffling the vertices makes chance decide the ties that the file's order would decide.
    const numbers = random.shuffle(identityOrder(problem.size));
    const resample = resampleOf(problem, numbers, random);
    const turns = Math.ceil((wanted - index) / threads);
    const fraction = surplusOfProofs < 0 ? 1 / (turns + 1) : Math.max(1 / PATIENCE, PATIENCE / (turns + PATIENCE));
    const seconds = Math.max(LEAST_SECONDS, fraction * context.secondsLeft());
    const { order, status } = solveProblem(resample, options, limited(context, seconds));
    const places = placesIn(breakTies({ problem: resample, order, isHurried: true }, context.shouldStop));
    if (context.shouldStop()) return;
    surplusOfProofs += status === 'optimal' ? 1 : -1;
    report({ places: numbers.map((number) => places[number]), isProven: status === 'optimal' });
  }
}

function limited(context: SolveContext, seconds: number): SolveContext {
  const endsAt = performance.now() + seconds * 1000;
  return {
    ...context,
    shouldStop: () => performance.now() >= endsAt || context.shouldStop(),
    secondsLeft: () => Math.max(0, endsAt - performance.now()) / 1000,
  };
}
