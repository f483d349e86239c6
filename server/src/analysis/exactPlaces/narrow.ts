/**
 * The first half of the search for places: it finds the arcs that every optimal order keeps and makes rules of them.
 * What is left to decide then falls into small parts, and most ends need no solve of their own.
 */
import { ArcList } from '../../problem/arcList';
import { strongComponents } from '../../problem/components';
import { costOf } from '../../problem/cost';
import { findArc, sourcesOf } from '../../problem/digraph';
import { LIMITS } from '../../problem/limits';
import { identityOrder, type Order, placesIn, type Problem } from '../../problem/problem';
import { solveProblem } from '../../solver/solve';
import type { SolveContext, SolveOptions } from '../../solver/types';
import { withRules } from '../rules';
import { tieTolerance } from '../ties';
import type { KnownPlaces } from './ends';
import { canMagnify, forEachEdge, fromArcList, isAsCheap, marginGraphOf, mirrored, rulesWith } from './marginGraph';
import { ancestorCounts, transitiveReduction } from './reach';
import { solveUntil } from './solveUntil';

export interface PlacesQuestion {
  readonly problem: Problem;
  /** Proven optimal. */
  readonly optimum: Order;
  readonly options: SolveOptions;
  readonly ends: KnownPlaces;
}

/** Gives the margin graph that is left. Undefined when a tie cannot be told from a near one. */
export function narrowMarginGraph(
  { problem, optimum, options, ends }: PlacesQuestion,
  context: SolveContext,
): Problem | undefined {
  const whole = marginGraphOf(problem, optimum);
  // An arc that lies on no cycle is kept by every optimal order.
  const { componentOf } = strongComponents(rulesWith(whole, () => true));
  let isSound = true;
  const graph = tightened(whole, (from, to) => {
    if (componentOf[from] === componentOf[to]) return false;
    isSound &&= from < to;
    return from < to;
  });
  if (!isSound) return undefined;
  const widen = (order: Order): void => widenBy(graph, order, ends, context);
  widen(identityOrder(graph.size));
  const isExactlyOptimal = tieTolerance(problem, costOf(problem, optimum)) === 0;
  if (isExactlyOptimal) settleForced(graph, ends, context);
  const isTooLarge = graph.size > LIMITS.denseVertices;
  const isKept = isTooLarge ? undefined : backbone(graph, options, context, widen);
  if (!isKept) return isExactlyOptimal && (isTooLarge || context.shouldStop()) ? graph : undefined;
  const rest = tightened(graph, (_from, _to, arc) => isKept[arc] === 1);
  settleForced(rest, ends, context);
  return rest;
}

/** Makes rules of some upward arcs, and drops the arcs and rules that the rules then decide. */
function tightened(graph: Problem, isSure: (from: number, to: number, arc: number) => boolean): Problem {
  const rules = rulesWith(graph, isSure);
  const { essential, orders } =
    graph.size <= LIMITS.denseVertices
      ? transitiveReduction(rules)
      : { essential: rules, orders: (from: number, to: number) => findArc(rules, from, to) >= 0 };
  const open = new ArcList();
  forEachEdge(graph.arcs, (from, to, arc) => orders(from, to) || open.add(from, to, graph.arcs.weights[arc]));
  return fromArcList(open, essential, graph.scale);
}

/** Any order that keeps the same arcs is optimal too, and one of them has only a vertex's ancestors ahead of it. */
function widenBy(graph: Problem, optimum: Order, { sides }: KnownPlaces, { shouldStop }: SolveContext): void {
  const backwards = optimum.map((vertex) => graph.size - 1 - vertex).reverse();
  [graph, mirrored(graph)].forEach((seen, side) => {
    const order = side === 0 ? optimum : backwards;
    const places = placesIn(order);
    const { fewest } = sides[side];
    const counts = ancestorCounts(
      rulesWith(seen, (from, to) => places[from] < places[to]),
      order,
      shouldStop,
    );
    counts?.forEach((count, vertex) => (fewest[vertex] = Math.min(fewest[vertex], count)));
  });
}

/** No order has fewer vertices ahead of one than the rules put there. */
function settleForced(graph: Problem, { sides }: KnownPlaces, { shouldStop }: SolveContext): void {
  [graph, mirrored(graph)].forEach(({ size, before }, side) => {
    const { fewest, isSettled } = sides[side];
    ancestorCounts(before, identityOrder(size), shouldStop)?.forEach((count, vertex) => {
      if (fewest[vertex] === count) Atomics.store(isSettled, vertex, 1);
    });
  });
}

/**
 * By arc, 1 if every optimal order keeps it. Of the arcs that all known optima keep, it is enough to test those
 * that the others do not imply. Each solve then either proves them or gives an optimum that breaks some.
 */
function backbone(
  graph: Problem,
  options: SolveOptions,
  context: SolveContext,
  onOptimum: (order: Order) => void,
): Uint8Array | undefined {
  const { arcs, before } = graph;
  const sources = sourcesOf(arcs);
  const isKept = new Uint8Array(sources.length).map((_, arc) => Number(sources[arc] < arcs.targets[arc]));
  const proven = new Set<number>();
  while (!context.shouldStop()) {
    const doubted: number[] = [];
    forEachEdge(transitiveReduction(rulesWith(graph, (_from, _to, arc) => isKept[arc] === 1)).essential, (from, to) => {
      const arc = findArc(arcs, from, to);
      if (findArc(before, from, to) < 0 && !proven.has(arc)) doubted.push(arc);
    });
    if (doubted.length === 0) return isKept;
    const isAtOnce = canMagnify(graph, doubted.length + 1);
    const rival = isAtOnce
      ? breakingAny(graph, doubted, options, context)
      : breakingOne(graph, sources[doubted[0]], arcs.targets[doubted[0]], options, context);
    if (rival === 'undecided') return undefined;
    if (rival === 'none') {
      for (const arc of isAtOnce ? doubted : [doubted[0]]) proven.add(arc);
      continue;
    }
    const places = placesIn(rival);
    forEachEdge(arcs, (from, to, arc) => places[from] > places[to] && (isKept[arc] = 0));
    onOptimum(rival);
  }
  return undefined;
}

type Rival = Order | 'none' | 'undecided';

/** Makes these arcs cheaper by 1, after magnifying all weights until that can only decide between optimal orders. */
function breakingAny(graph: Problem, doubted: readonly number[], options: SolveOptions, context: SolveContext): Rival {
  const { arcs } = graph;
  const weights = arcs.weights.map((weight) => weight * (doubted.length + 1));
  for (const arc of doubted) weights[arc]--;
  const tilted = { ...graph, arcs: { ...arcs, weights } };
  const unbroken = costOf(tilted, identityOrder(graph.size));
  const { order, isEnough, isOptimal } = solveUntil(
    tilted,
    (each) => costOf(tilted, each) < unbroken,
    options,
    context,
  );
  if (!isEnough) return isOptimal ? 'none' : 'undecided';
  return isAsCheap(graph, order) ? order : 'undecided';
}

/** For weights too large or too finely divided to be magnified. */
function breakingOne(graph: Problem, from: number, to: number, options: SolveOptions, context: SolveContext): Rival {
  const least = costOf(graph, identityOrder(graph.size));
  const turned = withRules(graph, [{ first: to, second: from }]);
  const { order, lowerBound, tolerance } = solveProblem(turned, options, context);
  if (isAsCheap(graph, order)) return order;
  return lowerBound - tolerance > least + tieTolerance(graph, least) ? 'none' : 'undecided';
}
