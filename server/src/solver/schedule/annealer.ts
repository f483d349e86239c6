import type { Order } from '../../problem/problem';
import type { Random } from '../random';
import { type OrderedJobs, smithOrder, total } from './jobSet';

/** In units of a leader's average time × weight; the first is also for each leader. */
const FIRST_TEMPERATURE = 0.08;
const LAST_TEMPERATURE = 1.5;
/** A place that costs this many temperatures more than the best is never drawn. */
const COLDEST = 7;
/** How far a leader may move: at least this many places, and up to this fraction of them all. */
const SHORTEST_REACH = 20;
const LONGEST_REACH = 0.25;
const MOVES_PER_REACH = 16;
const MOVE_WORK = 50;

/**
 * Simulated annealing for a Sidney block. A job that holds up no other has more weight for its time than the block,
 * so it is made to follow its last predecessor, and only the order of the other jobs, the leaders, is searched.
 * A move takes one leader out and draws its new place from the Boltzmann distribution.
 */
export class ScheduleAnnealer {
  work = 0;
  private readonly leaders: Int32Array;
  /** -1 for a follower. */
  private readonly placeOf: Int32Array;
  /** By place: the leader and its followers together. */
  private readonly groupTime: Float64Array;
  private readonly groupWeight: Float64Array;
  /** By place: the followers that the moving leader takes over when it passes there. */
  private readonly takenTime: Float64Array;
  private readonly takenWeight: Float64Array;
  private readonly costs: Float64Array;
  /** For a follower of the moving leader, the last of its other predecessors, or -1. */
  private readonly rival: Int32Array;

  /** It cools in the course of `duration`, which is counted like `work`. */
  constructor(
    private readonly jobs: OrderedJobs,
    start: Order,
    private readonly duration: number,
    private readonly random: Random,
  ) {
    const { starts } = jobs.successors;
    this.leaders = start.filter((job) => starts[job] < starts[job + 1]);
    this.placeOf = new Int32Array(jobs.size).fill(-1);
    this.leaders.forEach((job, place) => (this.placeOf[job] = place));
    [this.groupTime, this.groupWeight, this.takenTime, this.takenWeight, this.costs] = Array.from(
      { length: 5 },
      () => new Float64Array(this.leaders.length),
    );
    this.rival = new Int32Array(jobs.size);
    for (let job = 0; job < jobs.size; job++) this.addToGroup(this.groupOf(job), job, 1);
  }

  get isCold(): boolean {
    return this.work >= this.duration;
  }

  get order(): Order {
    const keys = this.placeOf.map((place, job) => 2 * this.groupOf(job) + (place < 0 ? 1 : 0));
    return smithOrder(this.jobs).sort((a, b) => keys[a] - keys[b]);
  }

  /** Makes moves at one temperature, for about this much work. */
  advance(work: number): void {
    const { jobs, leaders, random } = this;
    const unit = (total(jobs.time) * total(jobs.weight)) / leaders.length ** 2;
    const first = Math.max(LAST_TEMPERATURE, FIRST_TEMPERATURE * leaders.length);
    const temperature = unit * first * (LAST_TEMPERATURE / first) ** (this.work / this.duration);
    const range = Math.max(1, (LONGEST_REACH * leaders.length) / SHORTEST_REACH);
    for (const end = this.work + work; this.work < end;) {
      const reach = Math.round(SHORTEST_REACH * range ** random.next());
      for (let moves = 0; moves < MOVES_PER_REACH; moves++) this.move(random.below(leaders.length), reach, temperature);
    }
  }

  private move(from: number, reach: number, temperature: number): void {
    const { jobs, leaders, placeOf, rival, takenTime, takenWeight } = this;
    const { starts, targets } = jobs.successors;
    const leader = leaders[from];
    const low = Math.max(from - reach, this.lastPredecessorPlace(leader, -1) + 1);
    let high = Math.min(from + reach, leaders.length - 1);
    let time = jobs.time[leader];
    let weight = jobs.weight[leader];
    for (let arc = starts[leader]; arc < starts[leader + 1]; arc++) {
      const job = targets[arc];
      if (placeOf[job] >= 0) {
        high = Math.min(high, placeOf[job] - 1);
        continue;
      }
      const place = this.lastPredecessorPlace(job, leader);
      rival[job] = place < 0 ? -1 : leaders[place];
      this.addToGroup(Math.max(place, from), job, -1);
      if (place < low) {
        time += jobs.time[job];
        weight += jobs.weight[job];
      } else {
        takenTime[place] += jobs.time[job];
        takenWeight[place] += jobs.weight[job];
      }
    }
    const to = this.drawPlace(from, low, high, time, weight, temperature);
    this.shift(from, to);
    for (let arc = starts[leader]; arc < starts[leader + 1]; arc++) {
      const job = targets[arc];
      if (placeOf[job] >= 0) continue;
      const place = rival[job] < 0 ? -1 : placeOf[rival[job]];
      this.addToGroup(Math.max(place, to), job, 1);
      if (place < low) continue;
      const oldPlace = place + (place >= from && place < to ? 1 : 0) - (place > to && place <= from ? 1 : 0);
      takenTime[oldPlace] = takenWeight[oldPlace] = 0;
    }
    this.work += MOVE_WORK + high - low;
  }

  /** `time` and `weight` are those of the leader at `from` and of what would follow it at `low`. */
  private drawPlace(
    from: number,
    low: number,
    high: number,
    time: number,
    weight: number,
    temperature: number,
  ): number {
    const { groupTime, groupWeight, takenTime, takenWeight, costs } = this;
    let cost = (costs[low] = 0);
    let least = 0;
    for (let place = low; place < high; place++) {
      const passed = place < from ? place : place + 1;
      cost += weight * groupTime[passed] - time * groupWeight[passed];
      time += takenTime[passed];
      weight += takenWeight[passed];
      costs[place + 1] = cost;
      if (cost < least) least = cost;
    }
    let sum = 0;
    for (let place = low; place <= high; place++) {
      const closeness = 1 - (costs[place] - least) / (COLDEST * temperature);
      // Near enough to the exponential function, and much faster.
      if (closeness > 0) sum += closeness * closeness * closeness * closeness * closeness * closeness;
      costs[place] = sum;
    }
    const drawn = this.random.next() * sum;
    let place = low;
    while (place < high && costs[place] <= drawn) place++;
    return place;
  }

  private shift(from: number, to: number): void {
    const { jobs, leaders, placeOf, groupTime, groupWeight } = this;
    const leader = leaders[from];
    const step = Math.sign(to - from);
    for (let place = from; place !== to; place += step) {
      leaders[place] = leaders[place + step];
      groupTime[place] = groupTime[place + step];
      groupWeight[place] = groupWeight[place + step];
      placeOf[leaders[place]] = place;
    }
    leaders[to] = leader;
    groupTime[to] = jobs.time[leader];
    groupWeight[to] = jobs.weight[leader];
    placeOf[leader] = to;
  }

  private groupOf(job: number): number {
    return this.placeOf[job] >= 0 ? this.placeOf[job] : this.lastPredecessorPlace(job, -1);
  }

  /** -1 when there is none but `ignored`. */
  private lastPredecessorPlace(job: number, ignored: number): number {
    const { starts, targets } = this.jobs.predecessors;
    let last = -1;
    for (let arc = starts[job]; arc < starts[job + 1]; arc++) {
      if (targets[arc] !== ignored) last = Math.max(last, this.placeOf[targets[arc]]);
    }
    return last;
  }

  private addToGroup(place: number, job: number, sign: 1 | -1): void {
    this.groupTime[place] += sign * this.jobs.time[job];
    this.groupWeight[place] += sign * this.jobs.weight[job];
  }
}
