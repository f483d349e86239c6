import { costOf } from '../../problem/cost';
import { isExact } from '../../problem/exactness';
import { identityOrder, type Order, placesIn, type Problem } from '../../problem/problem';
import { marginTable, type PairTable, weightTable } from '../pairTable';
import { strengthOrder } from '../strength';
import { FreeMover } from './freeMover';
import { resorted } from './resort';
import { nearestBySubsets } from './subsets';

/** Visits to the table of weights that the strengths may take. Most files need far fewer. */
const STRENGTH_EFFORT = 3_000_000;
const MOST_HURRIED_VERTICES = 10;
/** In a larger matrix, sorting takes longer than all the moves and adds little to them. */
const MOST_RESORTED_IN_MATRIX = 1_000;

export interface TieQuestion {
  readonly problem: Problem;
  /** Obeys the rules. */
  readonly order: Order;
  /** What to stay near; by default the `preferredOrder`. */
  readonly target?: Order;
  /** For one of many solves: leaves out the exact search where it would take as long as the solve did. */
  readonly isHurried?: boolean;
}

/** The order that decides between equal costs: by strength and then as in the file, or with jobs as in the file. */
export function preferredOrder(problem: Problem, shouldStop: () => boolean, weights: PairTable): Order {
  if (problem.jobs) return identityOrder(problem.size);
  return strengthOrder(problem, weights, { effort: STRENGTH_EFFORT, shouldStop });
}

/**
 * An order that obeys the rules, costs the same as the given one, and reverses as few pairs of the target as can be
 * found. Its effort is counted, not timed, so it repeats unless it is stopped.
 */
export function breakTies({ problem, order, target, isHurried }: TieQuestion, shouldStop: () => boolean): Order {
  const weights = weightTable({ ...problem, jobs: undefined });
  target ??= preferredOrder(problem, shouldStop, weights);
  const ranks = placesIn(target);
  const triesExact = !isHurried || problem.size <= MOST_HURRIED_VERTICES;
  const exact = triesExact ? nearestBySubsets(problem, order, ranks) : undefined;
  const nearest = exact ?? nearestByMoves(problem, marginTable(problem, weights), order, ranks, shouldStop);
  // Whole ticks add up alike in any order, but floating-point weights need not.
  const cost = costOf(problem, order);
  return isExact(problem, cost) || costOf(problem, nearest) === cost ? nearest : order;
}

function nearestByMoves(
  problem: Problem,
  margins: PairTable,
  order: Order,
  ranks: Int32Array,
  shouldStop: () => boolean,
): Order {
  const mover = new FreeMover(problem, margins, ranks);
  if (problem.jobs || (!margins.targets && problem.size > MOST_RESORTED_IN_MATRIX))
    return mover.improve(order.slice(), shouldStop);
  // Single moves cannot carry a chain of vertices along, nor reach far in a large graph. Sorting afresh can.
  const sorted = resorted(problem, margins, order, ranks);
  let nearest = mover.improve(
    displacement(ranks, sorted) < displacement(ranks, order) ? sorted : order.slice(),
    shouldStop,
  );
  while (!mover.isSpent && !shouldStop()) {
    const next = mover.improve(resorted(problem, margins, nearest, ranks), shouldStop);
    if (distanceFrom(ranks, next) >= distanceFrom(ranks, nearest)) break;
    nearest = next;
  }
  return nearest;
}

/** How far the vertices are from their ranks in all. It is within twice the distance, and much quicker to find. */
function displacement(ranks: Int32Array, order: Order): number {
  let sum = 0;
  for (let place = 0; place < order.length; place++) sum += Math.abs(ranks[order[place]] - place);
  return sum;
}

/** The pairs that an order has against their ranks, which is Kendall's distance, by a Fenwick tree of the ranks behind. */
function distanceFrom(ranks: Int32Array, order: Order): number {
  const tree = new Int32Array(order.length + 1);
  let distance = 0;
  for (let place = order.length - 1; place >= 0; place--) {
    const rank = ranks[order[place]];
    for (let i = rank; i > 0; i -= i & -i) distance += tree[i];
    for (let i = rank + 1; i < tree.length; i += i & -i) tree[i]++;
  }
  return distance;
}
