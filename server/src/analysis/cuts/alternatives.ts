/**
 * The different cheapest sets of cuts of a tangle, by Lawler's partition ("A procedure for computing the K best
 * solutions to discrete optimization problems and its application to the shortest path problem", 1972). Any other
 * cheapest set spares some cut of a known one, so it lies in one cell: it spares the i-th and makes all before that.
 */
import { costOf } from '../../problem/cost';
import { digraphOf, topologicalOrder } from '../../problem/digraph';
import { exactEquivalent, toleranceAt } from '../../problem/exactness';
import { type Arc, identityOrder, type Order, placesIn, type Problem } from '../../problem/problem';
import type { Cut, Tangle } from '../../result/cuts';
import { solveProblem } from '../../solver/solve';
import type { SolveContext, SolveOptions } from '../../solver/types';
import { withRules } from '../rules';
import { listArcs, cutsOfTangle, tangleProblemOf } from './tangles';

export interface Alternatives {
  /** The tangle's own cuts first. */
  readonly sets: readonly (readonly Cut[])[];
  readonly complete: boolean;
}

export interface AlternativesQuestion {
  /** From `asGraph`. */
  readonly problem: Problem;
  /** Their cuts must be proven cheapest. */
  readonly tangles: readonly Tangle[];
  /** The most sets for one tangle. */
  readonly max: number;
  readonly options: SolveOptions;
}

/** The sets that make all of `made` and none of `spared`. */
interface Cell {
  readonly made: readonly Arc[];
  readonly spared: readonly Arc[];
}

/** Small tangles go first, so that a large one cannot take their time. Each finding is passed on at once. */
export function findOtherCuts(
  { problem: graph, tangles, max, options }: AlternativesQuestion,
  context: SolveContext,
  onFound: (tangle: number, found: readonly Cut[] | 'complete') => void,
): void {
  for (const index of [...tangles.keys()].sort((a, b) => tangles[a].arcCount - tangles[b].arcCount)) {
    if (context.shouldStop()) return;
    const part = tangleProblemOf(graph, tangles[index].vertices);
    const orders = ordersWithOtherCuts(exactEquivalent(part.problem, tangles[index].cost), options, context);
    for (let count = 1; ; count++) {
      const next = orders.next();
      if (next.done && next.value) onFound(index, 'complete');
      if (next.done || count >= max) break;
      onFound(index, cutsOfTangle(part, next.value).cuts);
    }
  }
}

/** Yields an order for each set besides the one that the vertices' own order cuts, and returns whether that is all. */
function* ordersWithOtherCuts(
  problem: Problem,
  options: SolveOptions,
  context: SolveContext,
): Generator<Order, boolean> {
  const arcs = listArcs(problem);
  const first = identityOrder(problem.size);
  const least = costOf(problem, first);
  const cutsOf = (order: Order): Arc[] => {
    const places = placesIn(order);
    return arcs.filter(({ from, to }) => places[from] > places[to]);
  };
  const known: (Cell & { cuts: Arc[] })[] = [{ made: [], spared: [], cuts: cutsOf(first) }];
  let isComplete = true;
  for (const { made, spared, cuts } of known) {
    const free = cuts.filter((cut) => !made.includes(cut));
    for (const [index, cut] of free.entries()) {
      if (context.shouldStop()) return false;
      const cell = { made: [...made, ...free.slice(0, index)], spared: [...spared, cut] };
      const within = problemOf(problem, arcs, cell);
      if (!topologicalOrder(within.before)) continue;
      const { order, status } = solveProblem(within, options, context);
      const found = cutsOf(order);
      const ties = costOf(problem, order) <= least + toleranceAt(problem, least);
      if (ties && cell.made.every((arc) => found.includes(arc))) {
        known.push({ ...cell, cuts: found });
        yield order;
      } else if (status !== 'optimal') isComplete = false;
    }
  }
  return isComplete;
}

function problemOf(problem: Problem, arcs: readonly Arc[], { made, spared }: Cell): Problem {
  const gone = new Set(made);
  const left = arcs.filter((arc) => !gone.has(arc));
  const column = (key: keyof Arc): number[] => left.map((arc) => arc[key]);
  const rules = spared.map(({ from, to }) => ({ first: from, second: to }));
  return withRules(
    { ...problem, arcs: digraphOf(problem.size, column('from'), column('to'), column('weight')) },
    rules,
  );
}
