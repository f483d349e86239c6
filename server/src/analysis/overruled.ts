import { fromTicks } from '../problem/decimal';
import { findArc } from '../problem/digraph';
import { type Arc, type Order, placesIn, type Problem } from '../problem/problem';
import type { Link, Overruled } from '../result/types';
import { columnOfEntry, marginOf, type PairTable, valueAt } from './pairTable';

/** Arcs that the searches for chains may follow in all. The majorities after that get none. */
const EFFORT = 1_000_000;
/** Looking up a margin takes as long as following this many. */
const LOOK_UP_EFFORT = 8;
/** Links in all chains together, so that the result stays a message of a sensible size. */
const MOST_LINKS = 20_000;

/**
 * Adds to overruled majorities, which weigh their margins, the weight against them and, given the order, what forces it
 * to overrule them. `weights` has no jobs.
 */
export function withCauses(
  problem: Problem,
  weights: PairTable,
  order: Order | undefined,
  majorities: readonly Arc[],
): Overruled[] {
  const finder = order && new ChainFinder(problem, weights, placesIn(order));
  let links = 0;
  return majorities.map(({ from, to, weight: margin }) => {
    const against = fromTicks(valueAt(weights, to, from), problem.scale);
    const chain = links < MOST_LINKS ? finder?.chain(to, from, margin) : undefined;
    links += chain?.length ?? 0;
    return { from, to, margin, against, ...(chain && { chain }) };
  });
}

/** Breadth-first search along the rules and the majorities that an order keeps. */
class ChainFinder {
  private effort = 0;
  /** By vertex: the one before it on its chain or -1, the chain's length, and its least margin. */
  private readonly parent: Int32Array;
  private readonly length: Int32Array;
  private readonly width: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly weights: PairTable,
    private readonly places: Int32Array,
  ) {
    this.parent = new Int32Array(problem.size).fill(-1);
    this.length = new Int32Array(problem.size);
    this.width = new Float64Array(problem.size);
  }

  /** The most convincing chain: of rules alone, or else of majorities no smaller than `margin`, or else of any. */
  chain(start: number, end: number, margin: number): Link[] | undefined {
    const byRules = this.problem.before.targets.length > 0 ? this.shortest(start, end, Infinity) : undefined;
    return byRules ?? this.shortest(start, end, margin) ?? this.shortest(start, end, Number.MIN_VALUE);
  }

  /** A rule counts as an infinite margin. */
  private marginOf(from: number, to: number): number {
    const { problem, weights } = this;
    this.effort += LOOK_UP_EFFORT;
    if (findArc(problem.before, from, to) >= 0) return Infinity;
    return fromTicks(marginOf(problem, valueAt(weights, from, to), valueAt(weights, to, from)), problem.scale);
  }

  /** Among the shortest chains of margins from `least` up, one whose least margin is largest. */
  private shortest(start: number, end: number, least: number): Link[] | undefined {
    const { parent, length, width } = this;
    const reached = [start];
    const offer = (from: number, to: number): void => {
      if (parent[to] >= 0 && length[to] <= length[from]) return;
      const narrowest = Math.min(width[from], this.marginOf(from, to));
      if (narrowest < least || (parent[to] >= 0 && narrowest <= width[to])) return;
      if (parent[to] < 0) reached.push(to);
      parent[to] = from;
      length[to] = length[from] + 1;
      width[to] = narrowest;
    };
    [parent[start], length[start], width[start]] = [start, 0, Infinity];
    for (let next = 0; next < reached.length && parent[end] < 0 && this.effort < EFFORT;) {
      const level = reached.slice(next);
      next = reached.length;
      for (const vertex of level) offer(vertex, end);
      if (parent[end] < 0) for (const vertex of level) this.forEachBetween(vertex, end, least < Infinity, offer);
    }
    const chain = parent[end] < 0 ? undefined : this.linksTo(end);
    for (const vertex of reached) parent[vertex] = -1;
    return chain;
  }

  /** Visits the rules, and if wanted the arcs, that lead from a vertex down the order but not as far as `end`. */
  private forEachBetween(
    from: number,
    end: number,
    withArcs: boolean,
    visit: (from: number, to: number) => void,
  ): void {
    const { places, weights } = this;
    const { before } = this.problem;
    const follow = (to: number): void => {
      this.effort++;
      if (places[to] > places[from] && places[to] < places[end]) visit(from, to);
    };
    for (let rule = before.starts[from]; rule < before.starts[from + 1]; rule++) follow(before.targets[rule]);
    if (!withArcs) return;
    for (let entry = weights.starts[from]; entry < weights.starts[from + 1]; entry++)
      follow(columnOfEntry(weights, from, entry));
  }

  private linksTo(end: number): Link[] {
    const links: Link[] = [];
    for (let to = end; this.parent[to] !== to; to = this.parent[to]) {
      const margin = this.marginOf(this.parent[to], to);
      links.push({ from: this.parent[to], to, margin: margin === Infinity ? null : margin });
    }
    return links.reverse();
  }
}
