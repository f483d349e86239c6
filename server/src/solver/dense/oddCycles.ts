/**
 * Zero-half cuts, separated as shortest odd cycles.
 *
 * Alberto Caprara and Matteo Fischetti, "{0, 1/2}-Chvátal-Gomory Cuts", 1996.
 */
import type { Random } from '../random';
import { VertexHeap } from '../common/heap';

/**
 * Cutting planes for the triangle LP: Möbius ladders, found as zero-half cuts.
 *
 * Take a ring of triangle rows, each sharing a fractional pair with the next. In their sum the shared pairs count an
 * even number of times; the bounds 0 <= z <= 1 make the others even too. If the right-hand side is then odd, half the
 * sum can be rounded up. That cuts z off when the slack of all the rows used is below 1, so the cutting planes are
 * short odd cycles in a graph with a node for each fractional pair and a link for each nearly tight triangle.
 */

const FRACTIONAL = 0.03;
const MAX_LINK_SLACK = 0.3;
const MAX_RING_SLACK = 0.9;
/** Added to each link, so that short rings win. */
const LINK_LENGTH = 0.02;
/** A pair that is on this many new cutting planes does not start a search for another. */
const USES = 2;

interface Cut {
  readonly entries: number[];
  readonly need: number;
}

/** `flips` is as in `TriangleAscent`. Looks at about `effort` links, and says how many it did look at. */
export function oddCycleCuts(
  flips: Float64Array,
  size: number,
  effort: number,
  random: Random,
): { cuts: Cut[]; work: number } {
  const graph = new LinkGraph(flips, size, effort, random);
  const uses = new Int32Array(graph.pairs.length);
  const cuts = new Map<string, Cut>();
  for (const source of random.shuffle([...graph.pairs.keys()])) {
    if (graph.work > 2 * effort) break;
    if (uses[source] >= USES) continue;
    const ring = graph.shortestOddRing(source);
    const cut =
      ring &&
      halve(
        ring.flatMap((link) => graph.rowOf(link)),
        ring.length,
        flips,
      );
    if (!cut) continue;
    for (const link of ring) uses[graph.heads[link]]++;
    cuts.set(cut.entries.join(), cut);
  }
  return { cuts: [...cuts.values()], work: graph.work };
}

/** Half the sum of `rowCount` rows with these entries, rounded up; undefined when rounding gains nothing. */
function halve(entries: number[], rowCount: number, flips: Float64Array): Cut | undefined {
  const coefficients = new Map<number, number>();
  let need = rowCount;
  for (const entry of entries) {
    const pair = entry < 0 ? ~entry : entry;
    coefficients.set(pair, (coefficients.get(pair) ?? 0) + (entry < 0 ? -1 : 1));
    if (entry < 0) need--;
  }
  const halved: number[] = [];
  for (const [pair, sum] of coefficients) {
    let coefficient = sum;
    if (sum % 2 !== 0 && flips[pair] > 0.5) [coefficient, need] = [sum - 1, need - 1];
    else if (sum % 2 !== 0) coefficient++;
    for (let i = 0; i < Math.abs(coefficient); i += 2) halved.push(coefficient < 0 ? ~pair : pair);
    if (coefficient < 0) need -= coefficient;
  }
  return need % 2 === 1 ? { entries: halved.sort((a, b) => a - b), need: (need + 1) / 2 } : undefined;
}

class LinkGraph {
  /** The column of each node. */
  readonly pairs: number[] = [];
  /** Links come in twos: the opposite of link l is `l ^ 1`. */
  readonly heads: number[] = [];
  work = 0;
  private readonly linksOf: number[][] = [];
  private readonly lengths: number[] = [];
  private readonly parities: number[] = [];
  /** For each two links, the three vertices of their directed cycle. */
  private readonly cycles: number[] = [];
  /** By state: twice a node, plus the parity of the path to it. */
  private readonly distances: Float64Array;
  private readonly arrivedBy: Int32Array;
  private readonly heap: VertexHeap;

  constructor(
    private readonly flips: Float64Array,
    private readonly size: number,
    effort: number,
    random: Random,
  ) {
    const around = Array.from({ length: size }, (): { vertex: number; node: number }[] => []);
    for (let a = 0; a < size; a++) {
      for (let b = a + 1; b < size; b++) {
        if (Math.abs(flips[a * size + b] - 0.5) > 0.5 - FRACTIONAL) continue;
        const node = this.pairs.push(a * size + b) - 1;
        this.linksOf.push([]);
        around[a].push({ vertex: b, node });
        around[b].push({ vertex: a, node });
      }
    }
    for (const b of random.shuffle([...around.keys()])) {
      if (this.work > effort) break;
      this.work += around[b].length ** 2;
      for (const a of around[b])
        for (const c of around[b]) if (a !== c) this.link(a.node, c.node, a.vertex, b, c.vertex);
    }
    this.distances = new Float64Array(2 * this.pairs.length).fill(Infinity);
    this.arrivedBy = new Int32Array(this.distances.length);
    this.heap = new VertexHeap(this.distances.length);
  }

  /** The entries of a link's triangle row. */
  rowOf(link: number): number[] {
    const [a, b, c] = this.cycles.slice(3 * (link >> 1), 3 * (link >> 1) + 3);
    return [this.entry(a, b), this.entry(b, c), this.entry(c, a)];
  }

  /** Dijkstra's algorithm, until two paths of unlike parity meet and nothing shorter can. */
  shortestOddRing(source: number): number[] | undefined {
    const { distances, arrivedBy, heap, heads, lengths, parities } = this;
    const reached = [2 * source];
    let shortest = MAX_RING_SLACK;
    let meeting = -1;
    heap.set(2 * source, (distances[2 * source] = 0));
    while (heap.leastKey < shortest / 2) {
      const state = heap.pop();
      const links = this.linksOf[state >> 1];
      this.work += 10 + links.length;
      for (const link of links) {
        const next = 2 * heads[link] + ((state & 1) ^ parities[link >> 1]);
        const distance = distances[state] + lengths[link >> 1];
        if (distance >= distances[next]) continue;
        if (distances[next] === Infinity) reached.push(next);
        heap.set(next, (distances[next] = distance));
        arrivedBy[next] = link;
        if (distance + distances[next ^ 1] < shortest) [shortest, meeting] = [distance + distances[next ^ 1], next];
      }
    }
    heap.clear();
    for (const state of reached) distances[state] = Infinity;
    return meeting < 0 ? undefined : [...this.pathTo(meeting, source), ...this.pathTo(meeting ^ 1, source)];
  }

  private pathTo(end: number, source: number): number[] {
    const path = [];
    for (let state = end; state !== 2 * source;) {
      const link = this.arrivedBy[state];
      path.push(link);
      state = 2 * this.heads[link ^ 1] + ((state & 1) ^ this.parities[link >> 1]);
    }
    return path;
  }

  /** Links the pairs {a, b} and {b, c} if the row of the cycle a, b, c is nearly tight without its third pair. */
  private link(from: number, to: number, a: number, b: number, c: number): void {
    const third = this.ahead(c, a);
    const slack = this.ahead(a, b) + this.ahead(b, c) + 2 * third - 1;
    if (slack > MAX_LINK_SLACK || third >= 0.5) return;
    this.linksOf[from].push(this.heads.push(to) - 1);
    this.linksOf[to].push(this.heads.push(from) - 1);
    this.lengths.push(Math.max(0, slack) + LINK_LENGTH);
    // The right-hand side in terms of z is 1, less 1 for each complement; the doubled third pair adds an even amount.
    this.parities.push(1 ^ Number(a < b) ^ Number(b < c));
    this.cycles.push(a, b, c);
  }

  private ahead(a: number, b: number): number {
    return a < b ? 1 - this.flips[a * this.size + b] : this.flips[b * this.size + a];
  }

  private entry(a: number, b: number): number {
    return a < b ? ~(a * this.size + b) : b * this.size + a;
  }
}
