/**
 * Simulated annealing.
 *
 * Scott Kirkpatrick, C. Daniel Gelatt and Mario P. Vecchi, "Optimization by Simulated Annealing", 1983.
 */
import { Sum } from '../../problem/decimal';
import { identityOrder, type Order } from '../../problem/problem';
import type { Random } from '../random';
import type { Effort } from './effort';
import { type Graph, HARD } from './graph';

/** A place that costs this many temperatures more than the best one is never drawn. */
const OUT_OF_REACH = 10;
/** Looking at a neighbour takes about as long as this many plain steps. */
const STEPS_PER_NEIGHBOUR = 2;

/** About the work of one sweep. */
export function sweepSteps({ size, targets }: Graph): number {
  return STEPS_PER_NEIGHBOUR * (2 * targets.length + 3 * size) + 3 * targets.length;
}

/**
 * Simulated annealing over insertion moves, for a graph without opposite arcs. The order is held as a real label on
 * each vertex, and the cost of a vertex depends only on the gap between its neighbours that it is in. So all its
 * places are evaluated, and one is taken, in time that goes with its degree.
 */
export class GraphAnnealer {
  /** The cost of the present order, up to rounding. */
  cost = 0;
  private readonly labels: Float64Array;
  /** The neighbours of v are at `starts[v] .. starts[v + 1]`, sorted by their labels when v last moved. */
  private readonly starts: Int32Array;
  private readonly neighbours: Int32Array;
  /** What v pays for passing from ahead of that neighbour to behind it: negative for an arc into v. */
  private readonly tolls: Float64Array;
  private readonly fences: Float64Array;
  private readonly gapCosts: Float64Array;
  private readonly odds: Float64Array;
  private readonly roots: Int32Array;
  private readonly cursors: Int32Array;
  private readonly path: Int32Array;
  private readonly shuffled: Order;

  constructor(
    private readonly graph: Graph,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {
    const { size, sources, targets, weights } = graph;
    this.starts = graph.starts.map((start, v) => start + graph.incomingStarts[v]);
    this.neighbours = new Int32Array(2 * targets.length);
    this.tolls = new Float64Array(2 * targets.length);
    this.cursors = this.starts.slice();
    for (let arc = 0; arc < targets.length; arc++) {
      this.neighbours[this.cursors[sources[arc]]] = targets[arc];
      this.tolls[this.cursors[sources[arc]]++] = weights[arc];
      this.neighbours[this.cursors[targets[arc]]] = sources[arc];
      this.tolls[this.cursors[targets[arc]]++] = -weights[arc];
    }
    this.labels = new Float64Array(size);
    this.fences = new Float64Array(size + 1);
    this.gapCosts = new Float64Array(size);
    this.odds = new Float64Array(size);
    this.roots = identityOrder(size);
    this.path = new Int32Array(size);
    this.shuffled = new Int32Array(size);
  }

  /** Starts from an order that obeys the hard arcs. */
  load(order: Order): void {
    const { labels } = this;
    const { sources, targets, weights } = this.graph;
    for (let place = 0; place < order.length; place++) labels[order[place]] = (place + 1) / (order.length + 1);
    const cost = new Sum();
    for (let arc = 0; arc < targets.length; arc++)
      if (labels[targets[arc]] < labels[sources[arc]]) cost.add(weights[arc]);
    this.cost = cost.value;
    this.effort.steps += targets.length;
  }

  /** Gives each vertex one move; at temperature 0 none does harm. The order returned holds until the next sweep. */
  sweep(temperature: number): Order {
    for (let v = 0; v < this.graph.size && !this.effort.stopped; v++) this.move(v, temperature);
    return this.shuffle();
  }

  /**
   * Jumps to a random order that keeps every arc which the present one keeps.
   * Single moves would need very long to carry a long path past another. It also spreads the labels evenly again.
   */
  private shuffle(): Order {
    const { starts, neighbours, tolls, labels, cursors, path, shuffled } = this;
    const direction = this.random.next() < 0.5 ? 1 : -1;
    let place = direction > 0 ? shuffled.length - 1 : 0;
    cursors.fill(-1);
    for (const root of this.random.shuffle(this.roots)) {
      if (cursors[root] >= 0) continue;
      cursors[root] = starts[root];
      path[0] = root;
      for (let top = 0; top >= 0;) {
        const v = path[top];
        const slot = cursors[v]++;
        if (slot === starts[v + 1]) {
          shuffled[place] = v;
          place -= direction;
          top--;
        } else if (tolls[slot] * direction > 0) {
          const next = neighbours[slot];
          if (cursors[next] >= 0 || (labels[next] - labels[v]) * direction < 0) continue;
          cursors[next] = starts[next];
          path[++top] = next;
        }
      }
    }
    this.effort.steps += neighbours.length;
    this.load(shuffled);
    return shuffled;
  }

  /** Draws a gap for v among those that its hard arcs allow, the cheaper the likelier. */
  private move(v: number, temperature: number): void {
    const { tolls, fences, gapCosts, labels } = this;
    const start = this.starts[v];
    const degree = this.starts[v + 1] - start;
    this.effort.steps += STEPS_PER_NEIGHBOUR * (degree + 3);
    this.sortNeighbours(start, degree);
    let present = 0;
    while (present < degree && fences[present + 1] < labels[v]) present++;

    let least = (gapCosts[present] = 0);
    let first = present;
    for (; first > 0 && tolls[start + first - 1] !== -HARD; first--) {
      const cost = (gapCosts[first - 1] = gapCosts[first] - tolls[start + first - 1]);
      if (cost < least) least = cost;
    }
    let last = present;
    for (; last < degree && tolls[start + last] !== HARD; last++) {
      const cost = (gapCosts[last + 1] = gapCosts[last] + tolls[start + last]);
      if (cost < least) least = cost;
    }

    const gap = this.drawGap(first, last, least, temperature);
    const label = fences[gap] + this.random.next() * (fences[gap + 1] - fences[gap]);
    if (label <= fences[gap] || label >= fences[gap + 1]) return;
    labels[v] = label;
    this.cost += gapCosts[gap];
  }

  private drawGap(first: number, last: number, least: number, temperature: number): number {
    const { gapCosts, odds } = this;
    let total = 0;
    for (let gap = first; gap <= last; gap++) {
      const excess = gapCosts[gap] - least;
      if (excess === 0) total += 1;
      else if (excess < OUT_OF_REACH * temperature) total += Math.exp(-excess / temperature);
      odds[gap] = total;
    }
    const drawn = this.random.next() * total;
    let gap = first;
    while (gap < last && odds[gap] <= drawn) gap++;
    return gap;
  }

  /** Leaves gap g between `fences[g]` and `fences[g + 1]`. Shell's sort: short lists get plain insertion. */
  private sortNeighbours(start: number, degree: number): void {
    const { neighbours, tolls, fences, labels } = this;
    for (let i = 0; i < degree; i++) fences[i + 1] = labels[neighbours[start + i]];
    fences[degree + 1] = 1;
    let stride = 1;
    while (stride * 24 < degree) stride = 3 * stride + 1;
    for (; stride > 0; stride = (stride / 3) | 0) {
      for (let i = stride; i < degree; i++) {
        const label = fences[i + 1];
        if (fences[i + 1 - stride] <= label) continue;
        const neighbour = neighbours[start + i];
        const toll = tolls[start + i];
        let slot = i;
        for (; slot >= stride && fences[slot + 1 - stride] > label; slot -= stride) {
          fences[slot + 1] = fences[slot + 1 - stride];
          neighbours[start + slot] = neighbours[start + slot - stride];
          tolls[start + slot] = tolls[start + slot - stride];
        }
        fences[slot + 1] = label;
        neighbours[start + slot] = neighbour;
        tolls[start + slot] = toll;
      }
    }
  }
}
