import type { Order } from '../../problem/problem';
import { bestOrders, cheaperThan, isProven, offer, type SharedIncumbent } from '../common/sharedIncumbent';
import { Random } from '../random';
import type { ThreadContext } from '../threadContext';
import { sweepSteps } from './anneal';
import { explore, type NodeResult, type NodeTask } from './cutting/explore';
import { CycleRelaxation } from './cutting/relaxation';
import { WasmScratch } from './cutting/scratch';
import { takeTask, type TaskBoard } from './cutting/taskBoard';
import { Effort } from './effort';
import { type Kernel, liftParts, partGraph, stepsBetweenReports } from './kernel';
import { longestRun, AnnealingSearch } from './search';

const FIRST_SWEEPS = 32;
/** Runs grow by this factor from one round over the parts to the next. */
const GROWTH = 3;

export interface SparseSearchJob {
  readonly kind: 'sparse-search';
  readonly kernel: Kernel;
  readonly shared: SharedIncumbent;
  readonly seed: number;
  readonly whole: boolean;
  readonly board: TaskBoard;
}

/**
 * Anneals the parts that are still open, from the best order that any thread has of each, until told to stop. It
 * breaks off whenever a search tree has nodes to explore.
 */
export function runSparseSearchJob(job: SparseSearchJob, helperIndex: number, context: ThreadContext): void {
  const { kernel, shared, seed, board } = job;
  const exploreNode = explorer(job, context);
  const effort = new Effort(() => {
    while (!context.shouldStop()) if (!takeTask(board, exploreNode)) return false;
    return true;
  });
  const random = new Random(seed + 7919 * (helperIndex + 1));
  const searches = new Map<number, AnnealingSearch>();
  let nextReport = 0;
  let hasNews = false;

  const report = (): void => {
    if (!hasNews || effort.steps < nextReport) return;
    const orders = bestOrders(shared);
    if (!orders) return;
    context.report({ order: liftParts(kernel, orders) });
    hasNews = false;
    nextReport = effort.steps + stepsBetweenReports(kernel);
  };
  const searchOf = (part: number): AnnealingSearch | undefined => {
    const known = searches.get(part);
    const better = cheaperThan(shared, part, known?.cost ?? Infinity);
    const publish = (order: Order, cost: number): void => {
      if (offer(shared, part, order, cost)) hasNews = true;
      report();
    };
    if (better && known) known.offer(better);
    else if (better) searches.set(part, new AnnealingSearch(partGraph(kernel, part), better, random, effort, publish));
    return searches.get(part);
  };

  let open = [...shared.costs.keys()];
  for (let sweeps = FIRST_SWEEPS; open.length > 0 && !effort.poll();) {
    const secondsBefore = context.secondsLeft();
    for (const part of random.shuffle(open)) {
      const search = isProven(shared, part) || effort.stopped ? undefined : searchOf(part);
      search?.anneal(sweeps * sweepSteps(search.graph), () => isProven(shared, part));
      report();
    }
    open = open.filter((part) => !isProven(shared, part));
    sweeps = Math.min(longestRun(kernel.graph.size), nextSweeps(sweeps, secondsBefore, context.secondsLeft()));
  }
}

function explorer(
  { kernel, whole }: SparseSearchJob,
  context: ThreadContext,
): (part: number, task: NodeTask) => NodeResult | undefined {
  const effort = new Effort(() => context.shouldStop());
  const scratch = new WasmScratch();
  let last: { part: number; relaxation: CycleRelaxation } | undefined;
  return (part, task) => {
    if (last?.part !== part)
      last = { part, relaxation: new CycleRelaxation(partGraph(kernel, part), task.incumbent, whole, scratch, effort) };
    const finding = explore(last.relaxation, task);
    return effort.poll() ? undefined : finding;
  };
}

/** A run is worth little until it has cooled, so the last one is fitted to the time that is left. */
function nextSweeps(sweeps: number, secondsBefore: number, secondsLeft: number): number {
  const roundsLeft = (0.85 * secondsLeft) / (secondsBefore - secondsLeft);
  const growth = roundsLeft < GROWTH + GROWTH ** 2 ? roundsLeft : GROWTH;
  return Math.max(1, sweeps * growth);
}
