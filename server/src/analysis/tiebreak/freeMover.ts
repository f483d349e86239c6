import { jobTicks } from '../../problem/cost';
import { type Digraph, reversed } from '../../problem/digraph';
import { type Order, placesIn, type Problem } from '../../problem/problem';
import type { PairTable } from '../pairTable';

/** Pairs that may be looked at in all. */
const EFFORT = 12_000_000;
/** This many pairs are looked at even after Stop, since that takes hardly any time. */
const LEAST_EFFORT = 1_000_000;
/** A vertex looks no further than lets the effort cover this many sweeps. */
const LEAST_SWEEPS = 3;
/** Reading a row in sequence is this much quicker than looking up its entries. */
const ENTRIES_PER_PAIR = 4;
const POLL_EVERY = 256;

/** Moves one vertex at a time to where it costs the same, breaks no rule and is nearest to the target. */
export class FreeMover {
  private effort = 0;
  private readonly reach: number;
  private readonly jobs: { time: Float64Array; weight: Float64Array } | undefined;
  private readonly rules: readonly Digraph[];
  /** The margins of the vertex being moved over each other, and NaN for those that a rule keeps it from passing. */
  private readonly row: Float64Array;

  constructor(
    { size, before, jobs, scale }: Problem,
    /** Without the jobs, whose margins need no table. */
    private readonly margins: PairTable,
    private readonly ranks: Int32Array,
  ) {
    this.reach = Math.ceil(EFFORT / (2 * LEAST_SWEEPS * size));
    this.rules = before.targets.length > 0 ? [before, reversed(before)] : [];
    this.jobs = jobs && jobTicks(jobs, scale);
    this.row = new Float64Array(size);
  }

  get isSpent(): boolean {
    return this.effort >= EFFORT;
  }

  /** In place, until no move helps. */
  improve(order: Order, shouldStop: () => boolean): Order {
    const places = placesIn(order);
    for (let hasMoved = true; hasMoved && !this.isSpent;) {
      hasMoved = false;
      for (let vertex = 0; vertex < order.length; vertex++) {
        if (vertex % POLL_EVERY === 0 && this.effort > LEAST_EFFORT && shouldStop()) return order;
        const from = places[vertex];
        const to = this.bestPlace(order, from);
        if (to === from) continue;
        const step = Math.sign(to - from);
        for (let place = from; place !== to; place += step) places[(order[place] = order[place + step])] = place;
        places[(order[to] = vertex)] = to;
        hasMoved = true;
      }
      this.effort += this.margins.values.length / ENTRIES_PER_PAIR;
    }
    return order;
  }

  private bestPlace(order: Order, from: number): number {
    const { row, ranks, reach, jobs } = this;
    const vertex = order[from];
    const rank = ranks[vertex];
    let best = from;
    let bestGain = 0;
    this.loadRow(vertex, true);
    for (let step = -1; step <= 1; step += 2) {
      const end = step < 0 ? Math.max(-1, from - reach - 1) : Math.min(order.length, from + reach + 1);
      let to = from + step;
      for (let change = 0, gain = 0; to !== end; to += step) {
        const other = order[to];
        let margin = row[other];
        if (jobs) margin += jobs.weight[vertex] * jobs.time[other] - jobs.weight[other] * jobs.time[vertex];
        if (margin !== 0) {
          const sum = change + margin;
          // A sum that was rounded could pass for 0. A rule's NaN ends the walk here too.
          if (sum - change !== margin || sum - margin !== change) break;
          change = sum;
        }
        gain -= step * (((ranks[other] - rank) >> 31) | 1);
        if (change !== 0 || gain <= bestGain) continue;
        best = to;
        bestGain = gain;
      }
      this.effort += Math.abs(to - from);
    }
    this.loadRow(vertex, false);
    return best;
  }

  /** Fills the row, or empties it again. */
  private loadRow(vertex: number, fills: boolean): void {
    const { row } = this;
    const { starts, targets, values } = this.margins;
    if (targets) {
      for (let entry = starts[vertex]; entry < starts[vertex + 1]; entry++)
        row[targets[entry]] = fills ? values[entry] : 0;
    } else if (fills) {
      row.set(values.subarray(starts[vertex], starts[vertex + 1]));
    }
    for (const rules of this.rules) {
      for (let rule = rules.starts[vertex]; rule < rules.starts[vertex + 1]; rule++)
        row[rules.targets[rule]] = fills ? NaN : 0;
    }
  }
}
