import { digraphOf, findArc, sourcesOf } from '../../problem/digraph';
import type { JobSet } from './jobSet';

const NONE = -1;
/** Lengths are bytes, so no job waits further ahead than this in the ring of buckets. */
const BUCKETS = 256;

/**
 * Shortest paths along the precedences, taken in either direction.
 *
 * Robert B. Dial, "Algorithm 360: Shortest-Path Forest with Topological Ordering", 1969.
 */
export class FlowRouter {
  /** The two ends of each precedence. */
  readonly ahead: Int32Array;
  readonly behind: Int32Array;
  /** By precedence; the caller sets them. */
  readonly lengths: Uint8Array;
  /** From the last source. */
  readonly distance: Int32Array;
  /** The precedences at each job, and their other ends. */
  private readonly starts: Int32Array;
  private readonly arcs: Int32Array;
  private readonly neighbours: Int32Array;
  private readonly arcTo: Int32Array;
  private readonly reached: Int32Array;
  private readonly carried: Float64Array;
  private readonly firstEntry = new Int32Array(BUCKETS).fill(NONE);
  /** An entry is a place in `neighbours`. */
  private readonly nextEntry: Int32Array;

  /** The precedences must connect all the jobs, as those of a Sidney block do. */
  constructor({ size, successors }: JobSet) {
    const ahead = (this.ahead = sourcesOf(successors));
    const behind = (this.behind = successors.targets);
    const { starts, targets } = digraphOf(size, [...ahead, ...behind], [...behind, ...ahead]);
    this.starts = starts;
    this.neighbours = targets;
    this.arcs = sourcesOf({ size, starts, targets }).map((job, entry) =>
      findArc(successors, Math.min(job, targets[entry]), Math.max(job, targets[entry])),
    );
    this.lengths = new Uint8Array(ahead.length);
    this.distance = new Int32Array(size);
    this.arcTo = new Int32Array(size);
    this.reached = new Int32Array(size);
    this.carried = new Float64Array(size);
    this.nextEntry = new Int32Array(targets.length);
  }

  /** Sends `factor` × its demand from the source to every job, and adds what each precedence carries to `loads`. */
  route(source: number, factor: number, demands: Float64Array, loads: Float64Array): void {
    const { ahead, behind, arcTo, reached, carried } = this;
    this.search(source);
    carried.set(demands);
    for (let index = reached.length - 1; index > 0; index--) {
      const job = reached[index];
      const arc = arcTo[job];
      carried[ahead[arc] + behind[arc] - job] += carried[job];
      loads[arc] += factor * carried[job];
    }
  }

  private search(source: number): void {
    const { starts, arcs, neighbours, lengths, distance, arcTo, reached, firstEntry, nextEntry } = this;
    distance.fill(2 ** 30)[source] = 0;
    firstEntry.fill(NONE);
    reached[0] = source;
    for (let count = 1, job = source, now = 0; count < reached.length; reached[count++] = job) {
      for (let entry = starts[job], end = starts[job + 1]; entry < end; entry++) {
        const arrival = now + lengths[arcs[entry]];
        if (arrival >= distance[neighbours[entry]]) continue;
        distance[neighbours[entry]] = arrival;
        nextEntry[entry] = firstEntry[arrival & (BUCKETS - 1)];
        firstEntry[arrival & (BUCKETS - 1)] = entry;
      }
      let entry: number;
      do {
        while ((entry = firstEntry[now & (BUCKETS - 1)]) === NONE) now++;
        firstEntry[now & (BUCKETS - 1)] = nextEntry[entry];
        job = neighbours[entry];
      } while (distance[job] !== now);
      arcTo[job] = arcs[entry];
    }
  }
}
