import { identityOrder, placesIn, type Problem } from '../../problem/problem';
import { Random } from '../../solver/random';
import { solveProblem } from '../../solver/solve';
import type { SolveContext, SolveOptions } from '../../solver/types';
import { breakTies } from '../tiebreak/nearest';
import type { Draw } from './intervals';
import { drawnFrom } from './sample';

/** While most draws end in a proof, one may take this many times its even part of the time, or this part of it all. */
const PATIENCE = 8;
/** With less, a draw's order would be little better than a guess. */
const LEAST_SECONDS = 0.1;

export interface DrawQuestion {
  readonly problem: Problem;
  readonly options: SolveOptions;
  readonly wanted: number;
  /** One number in shared memory: the draws that the threads have begun. */
  readonly begun: Int32Array;
  readonly threads: number;
}

/** Takes draw after draw until none is left. A draw depends on the seed and its number, and not on who takes it. */
export function solveDraws(question: DrawQuestion, context: SolveContext, onDraw: (draw: Draw) => void): void {
  const { problem, options, wanted, begun, threads } = question;
  const seeder = new Random(options.seed);
  const seeds = Array.from({ length: wanted }, () => seeder.next() * 2 ** 32);
  let surplusOfProofs = 0;
  for (let index; !context.shouldStop() && (index = Atomics.add(begun, 0, 1)) < wanted;) {
    const random = new Random(seeds[index]);
    // Whatever would go by the file's order, in the solver or after it, then goes by chance.
    const numbers = random.shuffle(identityOrder(problem.size));
    const drawn = drawnFrom(problem, numbers, random);
    const turns = Math.ceil((wanted - index) / threads);
    const fraction = surplusOfProofs < 0 ? 1 / (turns + 1) : Math.max(1 / PATIENCE, PATIENCE / (turns + PATIENCE));
    const seconds = Math.max(LEAST_SECONDS, fraction * context.secondsLeft());
    const { order, status } = solveProblem(drawn, options, limited(context, seconds));
    const places = placesIn(breakTies({ problem: drawn, order, isHurried: true }, context.shouldStop));
    if (context.shouldStop()) return;
    surplusOfProofs += status === 'optimal' ? 1 : -1;
    onDraw({ places: numbers.map((number) => places[number]), isProven: status === 'optimal' });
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
