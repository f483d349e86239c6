import { costOf, jobTicks } from '../problem/cost';
import { toTicks } from '../problem/decimal';
import { digraphOf, findArc, sourcesOf } from '../problem/digraph';
import { toleranceAt } from '../problem/exactness';
import type { Order, Problem, Rule } from '../problem/problem';
import { solveProblem } from '../solver/solve';
import { MethodRefused, type SolveContext, type SolveOptions } from '../solver/types';
import { withRules } from './rules';

/** Past this many ticks in all, a single tick is too near the precision of an LP for a quick proof. */
export const MOST_MAGNIFIED_TICKS = 2 ** 44;

/** A rival is an optimal order other than the known one. `none` says that it is proven not to exist. */
type Rival = Order | 'none' | 'undecided';

/** Looks for a second optimal order. Any other order has some two neighbours of `optimum` the other way round. */
export function findRival(problem: Problem, optimum: Order, options: SolveOptions, context: SolveContext): Rival {
  const neighbours = Array.from(optimum.subarray(1), (second, place) => ({ first: optimum[place], second })).filter(
    ({ first, second }) => findArc(problem.before, first, second) < 0,
  );
  if (neighbours.length === 0) return 'none';
  const search = { problem, optimum, cost: costOf(problem, optimum), neighbours, options, context };
  const allTicks = (search.cost + costOf(problem, optimum.toReversed())) * problem.scale;
  const canMagnify = problem.scale > 0 && allTicks * (neighbours.length + 1) <= MOST_MAGNIFIED_TICKS;
  const rival = canMagnify ? byPenalties(search) : 'undecided';
  return rival === 'undecided' ? byPartition(search) : rival;
}

interface RivalSearch {
  readonly problem: Problem;
  readonly optimum: Order;
  readonly cost: number;
  /** The adjacent pairs of `optimum` that no rule holds in place. */
  readonly neighbours: readonly Rule[];
  readonly options: SolveOptions;
  readonly context: SolveContext;
}

/**
 * One solve decides. Charge 1 for each pair of neighbours that is kept, and magnify all weights until one tick
 * outweighs all charges. The best order then has the least true cost, and is `optimum` only if nothing else has.
 */
function byPenalties(search: RivalSearch): Rival {
  const { problem, optimum, neighbours, options, context } = search;
  const { order, status } = solveProblem(penalised(problem, neighbours), options, context);
  const isOther = order.some((vertex, place) => vertex !== optimum[place]);
  if (isOther && ties(search, order)) return order;
  return status === 'optimal' ? 'none' : 'undecided';
}

function penalised(problem: Problem, pairs: readonly Rule[]): Problem {
  const { size, arcs, ballots, jobs, scale } = problem;
  const factor = pairs.length + 1;
  const from = Array.from(sourcesOf(arcs)).concat(pairs.map((pair) => pair.second));
  const to = Array.from(arcs.targets).concat(pairs.map((pair) => pair.first));
  const weights = Array.from(arcs.weights, (weight) => toTicks(weight, scale) * factor).concat(pairs.map(() => 1));
  const ticks = jobs && jobTicks(jobs, scale);
  return {
    ...problem,
    arcs: digraphOf(size, from, to, weights),
    ballots: ballots.map((ballot) => ({ ...ballot, count: toTicks(ballot.count, scale) * factor })),
    jobs: jobs && ticks && { ...jobs, time: ticks.time, weight: ticks.weight.map((weight) => weight * factor) },
    scale: 1,
  };
}

/** One solve for each pair of neighbours: the orders that keep all earlier pairs and turn this one round. */
function byPartition(search: RivalSearch): Rival {
  const { problem, cost, neighbours, options, context } = search;
  const tieLimit = cost + toleranceAt(problem, cost);
  for (const [index, { first, second }] of neighbours.entries()) {
    if (context.shouldStop()) return 'undecided';
    const part = withRules(problem, [...neighbours.slice(0, index), { first: second, second: first }]);
    const { order, status, lowerBound } = solveProblem(part, options, stoppingAbove(tieLimit, context));
    if (ties(search, order)) return order;
    if (status !== 'optimal' && lowerBound <= tieLimit) return 'undecided';
  }
  return 'none';
}

/** Once a part's bound is past the least cost, its own best order is of no interest. */
function stoppingAbove(limit: number, context: SolveContext): SolveContext {
  let isAbove = false;
  return {
    ...context,
    shouldStop: () => isAbove || context.shouldStop(),
    report: ({ lowerBound = 0 }) => void (isAbove ||= lowerBound > limit),
  };
}

function ties({ problem, cost }: RivalSearch, order: Order): boolean {
  const excess = costOf(problem, order) - cost;
  const tolerance = toleranceAt(problem, cost);
  if (excess < -tolerance) throw new MethodRefused('The order to start from is not optimal. Solve again.');
  return excess <= tolerance;
}
