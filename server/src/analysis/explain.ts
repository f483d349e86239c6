import { costOf } from '../problem/cost';
import { tidy } from '../problem/decimal';
import { type Digraph, findArc, reversed, topologicalOrder } from '../problem/digraph';
import { type Order, placesIn, type Problem } from '../problem/problem';
import { arcWeight } from '../problem/weights';
import type { Evidence, Move } from '../result/answers';

/** What is paid for this pair alone when `ahead` is not ahead of `behind`. */
export function evidenceFor(problem: Problem, ahead: number, behind: number): Evidence {
  const { scale } = problem;
  const written = findArc(problem.arcs, ahead, behind);
  const arcs = written < 0 ? 0 : problem.arcs.weights[written];
  const both = arcWeight(problem, ahead, behind);
  const jobs = problem.jobs ? tidy(problem.jobs.weight[ahead] * problem.jobs.time[behind], scale) : 0;
  return { arcs, ballots: tidy(both - arcs, scale), jobs, total: tidy(both + jobs, scale) };
}

/** Every vertex whose place differs, in the new order. */
export function movesBetween(old: Order, changed: Order): Move[] {
  const oldPlaces = placesIn(old);
  return Array.from(changed, (vertex, to) => ({ vertex, from: oldPlaces[vertex], to })).filter(
    ({ from, to }) => from !== to,
  );
}

/** The two orders that fit a graph with no cycle and follow `baseline` otherwise: by moving vertices back, or forward. */
export function ordersFittingGraph(graph: Digraph, baseline: Order): Order[] {
  const movedBack = topologicalOrder(graph, baseline);
  const movedForward = topologicalOrder(reversed(graph), baseline.toReversed())?.reverse();
  return movedBack && movedForward ? [movedBack, movedForward] : [];
}

/** The cheapest of some orders, and among those the one that strays least from `baseline`. */
export function cheapestAndNearest(problem: Problem, orders: readonly Order[], baseline: Order): Order {
  const places = placesIn(baseline);
  const straying = (order: Order): number => order.reduce((sum, vertex, to) => sum + Math.abs(to - places[vertex]), 0);
  const rated = orders.map((order) => ({ order, cost: costOf(problem, order), straying: straying(order) }));
  return rated.sort((a, b) => a.cost - b.cost || a.straying - b.straying)[0].order;
}
