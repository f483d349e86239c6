import type { Order } from '../../problem/problem';
import { Random } from '../random';
import type { SolveContext } from '../types';
import { sweepSteps } from './anneal';
import { assemble, type Board, cheaperThan, post, stepsBetweenReports } from './board';
import { Effort } from './effort';
import { partGraph } from './kernel';
import { longestRun, Search } from './search';

const FIRST_SWEEPS = 32;
/** Runs grow by this factor from one round over the parts to the next. */
const GROWTH = 3;

export interface SparseSearchJob {
  readonly kind: 'sparse-search';
  readonly board: Board;
  readonly seed: number;
}

/** Anneals the parts that are still open, from the best order that any thread has of each, until told to stop. */
export function runSparseSearchJob({ board, seed }: SparseSearchJob, helperIndex: number, context: SolveContext): void {
  const { kernel } = board;
  const effort = new Effort(() => context.shouldStop());
  const random = new Random(seed + 7919 * (helperIndex + 1));
  const isSettled = (part: number): boolean => Atomics.load(board.isSettled, part) === 1;
  const searches = new Map<number, Search>();
  let nextReport = 0;
  let hasNews = false;

  const report = (): void => {
    if (!hasNews || effort.steps < nextReport) return;
    const orders = Array.from(board.costs, (_, part) => cheaperThan(board, part, Infinity));
    if (!orders.every((order) => order !== undefined)) return;
    context.report({ order: assemble(kernel, orders) });
    hasNews = false;
    nextReport = effort.steps + stepsBetweenReports(kernel);
  };
  const searchOf = (part: number): Search | undefined => {
    const known = searches.get(part);
    const better = cheaperThan(board, part, known?.cost ?? Infinity);
    const share = (order: Order, cost: number): void => {
      hasNews ||= cost < board.costs[part];
      post(board, part, order, cost);
      report();
    };
    if (better && known) known.offer(better);
    else if (better) searches.set(part, new Search(partGraph(kernel, part), better, random, effort, share));
    return searches.get(part);
  };

  let open = [...board.costs.keys()];
  for (let sweeps = FIRST_SWEEPS; open.length > 0 && !effort.poll();) {
    const secondsBefore = context.secondsLeft();
    for (const part of random.shuffle(open)) {
      const search = isSettled(part) || effort.stopped ? undefined : searchOf(part);
      search?.anneal(sweeps * sweepSteps(search.graph), () => isSettled(part));
      report();
    }
    open = open.filter((part) => !isSettled(part));
    sweeps = Math.min(longestRun(kernel.graph.size), nextSweeps(sweeps, secondsBefore, context.secondsLeft()));
  }
}

/** A run is worth little until it has cooled, so the last one is fitted to the time that is left. */
function nextSweeps(sweeps: number, secondsBefore: number, secondsLeft: number): number {
  const roundsLeft = (0.85 * secondsLeft) / (secondsBefore - secondsLeft);
  const growth = roundsLeft < GROWTH + GROWTH ** 2 ? roundsLeft : GROWTH;
  return Math.max(1, sweeps * growth);
}
