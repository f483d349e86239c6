import { Sum, toTicks } from '../../problem/decimal';
import type { WeightedDigraph } from '../../problem/digraph';
import { type Order, placesIn } from '../../problem/problem';
import type { Effort } from './effort';

/** Far above what the subtractions from inexact weights can lose. */
const MARGIN = 1e-9;

/** The arcs that leave each vertex, or those that enter it, and a breadth-first tree along them. */
class Side {
  /** The arcs of v that may have weight left are at `starts[v] .. ends[v]`, each as its other end and its number. */
  readonly ends: Int32Array;
  /** By vertex: the number of the last search that reached it, and from which vertex by which arc. */
  readonly reachedIn: Int32Array;
  readonly parents: Int32Array;
  readonly parentArcs: Int32Array;

  constructor(
    readonly starts: Int32Array,
    readonly entries: Int32Array,
  ) {
    this.ends = starts.slice(1);
    [this.reachedIn, this.parents, this.parentArcs] = [0, 1, 2].map(() => new Int32Array(this.ends.length));
  }

  dropSpent(v: number, isSpent: Uint8Array): void {
    const { entries } = this;
    let kept = this.starts[v];
    for (let i = kept, end = this.ends[v]; i < end; i += 2) {
      entries[kept] = entries[i];
      entries[kept + 1] = entries[i + 1];
      kept += 2 - 2 * isSpent[entries[i + 1]];
    }
    this.ends[v] = kept;
  }
}

/**
 * A bound for graphs of very many arcs. It takes cycles one at a time, short ones first, and takes the least weight
 * that is left on each off all its arcs. Every order breaks each cycle, so it pays at least the sum of those.
 */
export class GreedyPacking {
  /** Set when no cycle is left. */
  isComplete = false;
  private readonly packed = new Sum();
  private readonly left: Float64Array;
  private readonly isSpent: Uint8Array;
  private readonly out: Side;
  private readonly into: Side;
  private readonly queue: Int32Array;
  private searches = 0;
  /** The most arcs of the cycles that are now looked for, and the next vertex to look through. */
  private length = 2;
  private root = 0;
  private mayHaveMissed = false;

  /** `order` is any in which neighbours are close, so that one search finds in the cache what the last one read. */
  constructor(
    graph: WeightedDigraph,
    private readonly scale: number,
    order: Order,
    private readonly effort: Effort,
  ) {
    const { out, ticks } = renumbered(graph, scale, order);
    [this.out, this.into, this.left] = [out, otherSide(out), ticks];
    this.isSpent = new Uint8Array(this.left.length);
    this.queue = new Int32Array(graph.size);
  }

  /** In ticks. */
  get bound(): number {
    const { value } = this.packed;
    return this.scale > 0 && value <= Number.MAX_SAFE_INTEGER ? value : value * (1 - MARGIN);
  }

  /** Works for about so many steps. */
  advance(steps: number): void {
    const { effort, queue } = this;
    for (const end = effort.steps + steps; effort.steps < end && !this.isComplete && !effort.stopped;) {
      this.packThrough(this.root);
      if (++this.root < queue.length) continue;
      this.isComplete = !this.mayHaveMissed;
      [this.root, this.length, this.mayHaveMissed] = [0, Math.ceil(1.2 * this.length), false];
    }
  }

  private packThrough(root: number): void {
    const { out, into, length } = this;
    this.searches++;
    out.dropSpent(root, this.isSpent);
    into.dropSpent(root, this.isSpent);
    this.effort.steps++;
    if (out.ends[root] === out.starts[root] || into.ends[root] === into.starts[root]) return;
    this.search(root, into, Math.floor(length / 2));
    const isForwardCut = this.search(root, out, Math.ceil(length / 2));
    this.mayHaveMissed ||= isForwardCut;
  }

  /** Grows a tree to some depth, and returns whether it could have gone on. Forwards, it packs where it meets the other. */
  private search(root: number, side: Side, depth: number): boolean {
    const { queue, searches, isSpent } = this;
    const { starts, ends, entries, reachedIn, parents, parentArcs } = side;
    const leadsBack = this.into.reachedIn;
    const isForward = side === this.out;
    let reached = 0;
    let head = 0;
    reachedIn[(queue[reached++] = root)] = searches;
    let level = 0;
    for (; level < depth && head < reached; level++) {
      const isLast = isForward && level === depth - 1;
      for (const levelEnd = reached; head < levelEnd; head++) {
        const v = queue[head];
        if (v !== root && isSpent[parentArcs[v]]) continue;
        this.effort.steps += ends[v] - starts[v] + 4;
        for (let i = starts[v], end = ends[v]; i < end; i += 2) {
          const next = entries[i];
          if (leadsBack[next] === searches) {
            if (isForward && !isSpent[entries[i + 1]] && !this.pack(root, v, entries[i + 1], next)) break;
          } else if (!isLast && reachedIn[next] !== searches && !isSpent[entries[i + 1]]) {
            reachedIn[(queue[reached++] = next)] = searches;
            parents[next] = v;
            parentArcs[next] = entries[i + 1];
          }
        }
      }
    }
    return level === depth;
  }

  /**
   * Packs the cycle from the root down the forward tree to `tail`, by an arc to `head`, and up the other tree. The trees
   * share only the root, so no arc comes twice. Returns whether weight is left on the way to `tail`.
   */
  private pack(root: number, tail: number, arc: number, head: number): boolean {
    const { out, into } = this;
    const ahead = this.leastLeft(out, tail, root);
    const amount = Math.min(ahead, this.left[arc], this.leastLeft(into, head, root));
    this.mayHaveMissed = true;
    if (amount > 0) {
      this.packed.add(amount);
      this.take(arc, amount);
      for (let v = tail; v !== root; v = out.parents[v]) this.take(out.parentArcs[v], amount);
      for (let v = head; v !== root; v = into.parents[v]) this.take(into.parentArcs[v], amount);
    }
    return ahead > amount;
  }

  private leastLeft({ parents, parentArcs }: Side, from: number, root: number): number {
    let least = Infinity;
    for (let v = from; v !== root && least > 0; v = parents[v]) least = Math.min(least, this.left[parentArcs[v]]);
    return least;
  }

  private take(arc: number, amount: number): void {
    if ((this.left[arc] -= amount) === 0) this.isSpent[arc] = 1;
  }
}

/** With the vertices numbered along the order, and the arcs by their tails. */
function renumbered(graph: WeightedDigraph, scale: number, order: Order): { out: Side; ticks: Float64Array } {
  const { size, starts, targets, weights } = graph;
  const places = placesIn(order);
  const out = { starts: new Int32Array(size + 1), entries: new Int32Array(2 * targets.length) };
  const ticks = new Float64Array(targets.length);
  for (let place = 0, arc = 0; place < size; place++) {
    for (let old = starts[order[place]], end = starts[order[place] + 1]; old < end; old++, arc++) {
      out.entries[2 * arc] = places[targets[old]];
      out.entries[2 * arc + 1] = arc;
      ticks[arc] = toTicks(weights[old], scale);
    }
    out.starts[place + 1] = 2 * arc;
  }
  return { out: new Side(out.starts, out.entries), ticks };
}

function otherSide({ starts, ends, entries }: Side): Side {
  const into = { starts: new Int32Array(starts.length), entries: new Int32Array(entries.length) };
  for (let i = 0; i < entries.length; i += 2) into.starts[entries[i] + 1] += 2;
  for (let v = 0; v < ends.length; v++) into.starts[v + 1] += into.starts[v];
  const next = into.starts.slice();
  for (let v = 0; v < ends.length; v++) {
    for (let i = starts[v]; i < ends[v]; i += 2) {
      into.entries[next[entries[i]]++] = v;
      into.entries[next[entries[i]]++] = entries[i + 1];
    }
  }
  return new Side(into.starts, into.entries);
}
