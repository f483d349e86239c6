/** The second half of the search for places: a solve for each end that is still open, on as little as decides it. */
import { ArcList } from '../../problem/arcList';
import { type Components, strongComponents } from '../../problem/components';
import { type Digraph, reversed } from '../../problem/digraph';
import { identityOrder, type Order, type Problem } from '../../problem/problem';
import type { SolveContext, SolveOptions } from '../../solver/types';
import { otherOptima } from '../optima';
import type { KnownPlaces } from './ends';
import { canMagnify, forEachEdge, fromArcList, isAsCheap, mirrored, rulesWith } from './marginGraph';
import { reachedFrom } from './reach';
import { solveUntil } from './solveUntil';

export interface EndsQuestion {
  /** The margin graph that `narrowMarginGraph` left. */
  readonly problem: Problem;
  readonly options: SolveOptions;
  readonly ends: KnownPlaces;
}

/** The earliest place that was found, and whether no optimal order has an earlier one. */
interface Earliest {
  readonly place: number;
  readonly isProven: boolean;
}

/** Takes up end after end, from the top of the order down. Any number of threads may do so at once. */
export function settleEnds({ problem, options, ends }: EndsQuestion, context: SolveContext): void {
  const { size } = problem;
  const finders = [problem, mirrored(problem)].map((graph) => new EarliestFinder(graph, options, context));
  for (let end; !context.shouldStop() && (end = Atomics.add(ends.taken, 0, 1)) < 2 * size;) {
    const side = end % 2;
    const vertex = side === 0 ? end >> 1 : size - 1 - (end >> 1);
    const { fewest, isSettled } = ends.sides[side];
    if (isSettled[vertex]) continue;
    const { place, isProven } = finders[side].earliest(vertex);
    fewest[vertex] = Math.min(fewest[vertex], place);
    if (isProven) Atomics.store(isSettled, vertex, 1);
  }
}

class EarliestFinder {
  private readonly rulesInto: Digraph;
  private readonly allInto: Digraph;
  private readonly components: Components;

  constructor(
    private readonly graph: Problem,
    private readonly options: SolveOptions,
    private readonly context: SolveContext,
  ) {
    this.rulesInto = reversed(graph.before);
    this.allInto = reversed(rulesWith(graph, () => true));
    this.components = strongComponents(this.allInto);
  }

  /**
   * What has no path to the vertex can go behind it, and what the rules put ahead of it must stay there. Each strongly
   * connected component has its own optimal orders, so only those with a vertex of neither kind need be solved.
   */
  earliest(vertex: number): Earliest {
    const { componentOf } = this.components;
    const forced = reachedFrom(this.rulesInto, vertex);
    const ancestors = [...reachedFrom(this.allInto, vertex)];
    if (ancestors.length === forced.size) return { place: forced.size - 1, isProven: true };
    const open = new Set(
      ancestors.filter((each) => each === vertex || !forced.has(each)).map((each) => componentOf[each]),
    );
    const members = ancestors.filter((each) => open.has(componentOf[each])).sort((a, b) => a - b);
    const part = this.partOn(members, vertex, forced);
    const search = canMagnify(part, part.size) ? bySecondObjective : byListing;
    const { place, isProven } = search(part, members.indexOf(vertex), this.options, this.context);
    return { place: place + forced.size - members.filter((each) => forced.has(each)).length, isProven };
  }

  private partOn(members: readonly number[], vertex: number, forced: ReadonlySet<number>): Problem {
    const { arcs, before, scale } = this.graph;
    const numbers = new Map(members.map((member, number) => [member, number]));
    const [partArcs, partRules] = [new ArcList(), new ArcList()];
    const copy = (from: number, to: number, weight: number, list: ArcList): void => {
      const [first, second] = [numbers.get(from), numbers.get(to)];
      if (first !== undefined && second !== undefined && first !== second) list.add(first, second, weight);
    };
    for (const from of members) {
      for (let arc = arcs.starts[from]; arc < arcs.starts[from + 1]; arc++)
        copy(from, arcs.targets[arc], arcs.weights[arc], partArcs);
      for (let rule = before.starts[from]; rule < before.starts[from + 1]; rule++)
        copy(from, before.targets[rule], 1, partRules);
      if (forced.has(from)) copy(from, vertex, 1, partRules);
    }
    return fromArcList(partArcs, partRules.toDigraph(members.length), scale);
  }
}

/** Charges 1 for each vertex ahead, after magnifying all weights until their smallest step outweighs all charges. */
function bySecondObjective(part: Problem, vertex: number, options: SolveOptions, context: SolveContext): Earliest {
  const { size, arcs } = part;
  const tilted = new ArcList();
  forEachEdge(arcs, (from, to, arc) => tilted.add(from, to, arcs.weights[arc] * size));
  for (let other = 0; other < size; other++) if (other !== vertex) tilted.add(vertex, other, 1);
  const forced = reachedFrom(reversed(part.before), vertex).size - 1;
  const isEarliest = (order: Order): boolean => order[forced] === vertex && isAsCheap(part, order);
  const { order, isEnough, isOptimal } = solveUntil(
    { ...part, arcs: tilted.toDigraph(size) },
    isEarliest,
    options,
    context,
  );
  if (!isAsCheap(part, order)) return { place: vertex, isProven: false };
  return { place: order.indexOf(vertex), isProven: isEnough || isOptimal };
}

/** For weights too large or too finely divided to be magnified: goes through all optimal orders. */
function byListing(part: Problem, vertex: number, options: SolveOptions, context: SolveContext): Earliest {
  const orders = otherOptima(part, identityOrder(part.size), options, context);
  let place = vertex;
  for (let next = orders.next(); ; next = orders.next()) {
    if (next.done || !isAsCheap(part, next.value)) return { place, isProven: next.value === true };
    place = Math.min(place, next.value.indexOf(vertex));
  }
}
