/**
 * Möbius ladders, separated as shortest odd cycles.
 *
 * Martin Grötschel, Michael Jünger and Gerhard Reinelt, "On the Acyclic Subgraph Polytope", 1985.
 * Alberto Caprara and Matteo Fischetti, "{0, 1/2}-Chvátal-Gomory Cuts", 1996.
 */
import { identityOrder } from '../../../problem/problem';
import type { Random } from '../../random';
import type { Effort } from '../effort';
import { type PathDistances, LANES, ONE } from './distances';
import { OddRings } from './oddRings';
import type { RowPool } from './rowPool';

const FRACTIONAL = 0.05;
const LONGEST_LINK = Math.floor(0.35 * ONE);
const LONGEST_RING = Math.floor(0.95 * ONE);
/** Added to each link, so that rings of few links win. */
const LINK_TOLL = Math.floor(0.01 * ONE);
/** A rung this close to one that has no ring is not tried. */
const NEAR = Math.floor(0.15 * ONE);
/** A rung that is on this many new cutting planes does not start a search for another. */
const USES = 2;
const LEAST_VIOLATION = 0.02;
const MOST_RUNGS = 4000;

/** Shortest paths of fractional length, sorted by their tails. */
interface Rungs {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
}

/**
 * Adds rows that every order meets and `values` does not, searching for about so many steps.
 *
 * Take a ring of k cycles, k odd, in which each shares a path, a rung, with the next. Their rows add up to k, and count
 * each rung twice, so half the sum can be rounded up to (k + 1) / 2. That cuts `values` off when the slack of the
 * cycles, and their length off the rungs, add up to less than 1. So the cutting planes are short odd rings in a graph
 * with a node for each rung, and a link for the shortest cycle through two of them.
 */
export function addLadders(
  distances: PathDistances,
  values: Float64Array,
  pool: RowPool,
  steps: number,
  random: Random,
  effort: Effort,
): void {
  const rungs = rungsOf(distances, values, pool, random);
  const count = rungs.tails.length;
  const rings = new OddRings(count, linksOf(rungs, distances, effort), effort);
  const ladder = new Ladder(rungs, distances);
  const uses = new Int32Array(count);
  const giveUp = (rung: number): number => (uses[rung] = USES);
  const end = effort.steps + steps;
  effort.steps += 2 * pool.entryCount + 50 * count;
  for (const source of random.shuffle(identityOrder(count))) {
    if (effort.steps > end || effort.stopped) break;
    if (uses[source] >= USES) continue;
    const ring = rings.near(source, LONGEST_RING);
    if (!ring) rings.forEachWithin(NEAR, giveUp);
    else if (ladder.addIfViolated(ring, values, pool)) for (const rung of ring) uses[rung]++;
  }
}

/** The fractional arcs, and the paths from one to the next along a cycle that has a multiplier. */
function rungsOf(distances: PathDistances, values: Float64Array, pool: RowPool, random: Random): Rungs {
  const { tails, heads, size } = distances;
  const { starts, entries, needs, multipliers } = pool;
  const isFractional = (value: number): boolean => value > FRACTIONAL && value < 1 - FRACTIONAL;
  const pairs = new Set<number>();
  const offer = (tail: number, head: number): void => {
    if (isFractional(distances.between(tail, head) / ONE)) pairs.add(tail * size + head);
  };
  for (let arc = 0; arc < values.length; arc++) if (isFractional(values[arc])) offer(tails[arc], heads[arc]);
  const arcs = new Int32Array(size);
  for (let row = 0; row < pool.count; row++) {
    if (needs[row] > 1 || multipliers[row] === 0) continue;
    let count = 0;
    for (let i = starts[row]; i < starts[row + 1] && count < size; i++)
      if (isFractional(values[entries[i]])) arcs[count++] = entries[i];
    // A cycle's row lists its arcs backwards.
    if (count > 2) for (let i = 0; i < count; i++) offer(tails[arcs[(i + 1) % count]], heads[arcs[i]]);
  }
  const chosen = random.shuffle(Int32Array.from(pairs)).subarray(0, MOST_RUNGS).sort();
  return { tails: chosen.map((pair) => pair / size), heads: chosen.map((pair) => pair % size) };
}

/** In the form that `OddRings` takes. */
function linksOf({ tails, heads }: Rungs, distances: PathDistances, effort: Effort): number[] {
  const { table } = distances;
  const lengths = tails.map((tail, rung) => distances.between(tail, heads[rung]));
  const offsets = heads.map((head) => distances.offsetOf(head));
  const links: number[] = [];
  const reaching = new Int32Array(3 * tails.length);
  for (let first = 0, end = 0; first < tails.length && !effort.stopped; first = end) {
    while (end < tails.length && tails[end] === tails[first]) end++;
    const count = listReaching(table, LANES * tails[first], offsets, tails, end, reaching);
    for (let rung = first; rung < end; rung++) link(table, offsets[rung], rung, lengths, reaching, count, links);
    effort.steps += tails.length - end + (count >> 1) * (end - first);
  }
  return links;
}

/**
 * Lists the rungs from `first` on whose heads are near one vertex, each with its tail's place in the table and that
 * distance. Returns where the list ends.
 */
function listReaching(
  table: Uint16Array,
  place: number,
  offsets: Int32Array,
  tails: Int32Array,
  first: number,
  list: Int32Array,
): number {
  let end = 0;
  for (let rung = first; rung < tails.length; rung++) {
    const distance = table[offsets[rung] + place];
    list[end] = rung;
    list[end + 1] = LANES * tails[rung];
    list[end + 2] = distance;
    end += ((distance - LONGEST_LINK) >> 31) & 3;
  }
  return end;
}

/** Links a rung with those of a list from `listReaching`, where the cycle through both is nearly tight. */
function link(
  table: Uint16Array,
  offset: number,
  rung: number,
  lengths: Int32Array,
  list: Int32Array,
  end: number,
  links: number[],
): void {
  const rest = lengths[rung] - ONE;
  for (let i = 0; i < end; i += 3) {
    const sides = table[offset + list[i + 1]] + list[i + 2];
    if (sides >= LONGEST_LINK) continue;
    const length = 2 * sides + rest + lengths[list[i]];
    if (length < LONGEST_LINK) links.push(rung, list[i], Math.max(sides, length) + LINK_TOLL);
  }
}

/** Turns rings of rungs into rows. */
class Ladder {
  private readonly path: Int32Array;
  /** How often each arc is on the cycles of the ring, and the arcs that are. */
  private readonly counts: Int32Array;
  private readonly arcs: number[] = [];

  constructor(
    private readonly rungs: Rungs,
    private readonly distances: PathDistances,
  ) {
    this.path = new Int32Array(distances.size);
    this.counts = new Int32Array(distances.tails.length);
  }

  /** Returns whether the row was violated and new. */
  addIfViolated(ring: readonly number[], values: Float64Array, pool: RowPool): boolean {
    const { counts, arcs } = this;
    const { tails, heads } = this.rungs;
    for (let i = 0; i < ring.length; i++) {
      const rung = ring[i];
      const next = ring[(i + 1) % ring.length];
      this.countPath(tails[rung], heads[rung], 2);
      this.countPath(heads[rung], tails[next], 1);
      this.countPath(heads[next], tails[rung], 1);
    }
    const need = Math.ceil(ring.length / 2);
    const columns: number[] = [];
    let met = 0;
    for (const arc of arcs) {
      for (let times = Math.min(need, (counts[arc] + 1) >> 1); times > 0; times--) {
        columns.push(arc);
        met += values[arc];
      }
      counts[arc] = 0;
    }
    arcs.length = 0;
    return need - met > LEAST_VIOLATION && pool.add(new Int32Array(columns), columns.length, need);
  }

  private countPath(from: number, to: number, times: number): void {
    const { path, counts, arcs } = this;
    for (let i = this.distances.writePath(from, to, path, 0) - 1; i >= 0; i--) {
      if (counts[path[i]] === 0) arcs.push(path[i]);
      counts[path[i]] += times;
    }
  }
}
