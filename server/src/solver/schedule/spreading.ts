/**
 * A bound for a Sidney block whose precedences form an expander, from multicommodity flow.
 *
 * Tom Leighton and Satish Rao, "Multicommodity Max-Flow Min-Cut Theorems and Their Use in Designing Approximation
 * Algorithms", 1999.
 */
import { Sum } from '../../problem/decimal';
import { orderByKeys } from '../../problem/sorting';
import type { Random } from '../random';
import { sidneyBlocks } from './decompose';
import { type OrderedJobs, total } from './jobSet';
import { FlowRouter } from './routing';

/** Covers the rounding of all sums below, relative to time × weight. */
const SAFETY = 1e-9;
/** The step of the first round, and the number of rounds after which it is halved. */
const FIRST_STEP = 1;
const HALVING_ROUNDS = 10;
/** The shortest jobs, up to this fraction of the time, only receive flow. */
const SHORT_FRACTION = 0.15;
const SOURCES_PER_STEP = 6;
/** How many of the router's lengths make up the whole schedule. */
const RESOLUTION = 500;
/** How the multiplier answers when paths are too long or short: for one round, and for good. */
const PROPORTIONAL_GAIN = 0.2;
const INTEGRAL_GAIN = 0.06;
/** The average counts round k with about this power of k. */
const RECENCY = 2;
/** A job is left out of the set when it lies this many times as far from the others as is usual. */
const TOO_REMOTE = 1.35;
/** The first multiplier makes the flow take up this fraction of the weight. */
const FIRST_LOAD = 0.35;
/** How far from the middle the jobs start, at most. */
const FIRST_OFFSET = 0.05;
/** The average overloads some precedences, less so as rounds go by. It is scaled down by this over √rounds. */
const CAUTION = 0.3;

/**
 * Time and weight are counted as fractions of the block's, and a job's position is the middle of its run. Jobs do not
 * overlap, so over the ordered pairs of any set, time × time × distance sums to at least (T³ − Σ time³) / 3, where T is
 * the set's time. No distance exceeds the length of a path of precedences between the two jobs. So if each pair sends
 * time × time along any path, Σ load × length over the precedences is at least that much too.
 *
 * That inequality is linear in the positions. Taking a multiple of it off the cost only shifts weight from the later
 * end of each precedence to the earlier, and Sidney's decomposition bounds what remains. This is true of any paths and
 * any multiple; good ones come from a stochastic subgradient method on the positions, averaged over its rounds.
 */
export class SpreadingBound {
  work = 0;
  rounds = 0;
  private readonly router: FlowRouter;
  private readonly positions: Positions;
  private readonly time: Float64Array;
  /** 0 for the jobs that are left out of the set, because they lie too far from the others to help. */
  private demands: Float64Array;
  private multiplier = 0;
  private steadyMultiplier = 0;
  /** The average inequality, times its multiplier: Σ load × length ≥ spread. */
  private readonly loads: Float64Array;
  private spread = 0;

  constructor(
    private readonly jobs: OrderedJobs,
    private readonly random: Random,
  ) {
    this.router = new FlowRouter(jobs);
    this.time = this.demands = fractions(jobs.time);
    this.positions = new Positions(this.time, fractions(jobs.weight), this.router);
    this.loads = new Float64Array(this.router.ahead.length);
  }

  /** Routes every pair once. A round that is stopped does not count. */
  improve(shouldStop: () => boolean): void {
    const { router, positions, time } = this;
    const { sources, received, spread } = commodities(this.demands);
    if (spread <= 0) {
      this.rounds++;
      return;
    }
    const step = FIRST_STEP / (1 + this.rounds / HALVING_ROUNDS);
    const loads = new Float64Array(this.loads.length);
    const batch = new Float64Array(loads.length);
    const remoteness = new Float64Array(time.length);
    let routed = 0;
    this.random.shuffle(sources);
    for (let first = 0; first < sources.length; first += SOURCES_PER_STEP) {
      if (shouldStop()) return;
      const some = sources.subarray(first, first + SOURCES_PER_STEP);
      const fraction = some.length / sources.length;
      positions.measure();
      batch.fill(0);
      for (const source of some) {
        router.route(source, time[source], received, batch);
        addTo(remoteness, time[source], router.distance);
      }
      addTo(loads, 1, batch);
      routed += positions.lengthOf(batch);
      if (this.multiplier === 0) this.multiplier = this.steadyMultiplier = (FIRST_LOAD * fraction) / total(batch);
      positions.move(step * fraction, this.multiplier / fraction, batch);
    }
    this.work += sources.length * (time.length + loads.length);
    this.average(loads, spread);
    this.adapt(routed / spread, remoteness);
  }

  /** The bound from the rounds so far. Undefined when stopped. */
  value(shouldStop: () => boolean): number | undefined {
    const { jobs, router } = this;
    const scale = 1 - CAUTION / Math.sqrt(Math.max(1, this.rounds));
    const weight = fractions(jobs.weight);
    this.loads.forEach((load, arc) => {
      weight[router.ahead[arc]] += scale * load;
      weight[router.behind[arc]] -= scale * load;
    });
    const blocks = sidneyBlocks({ ...jobs, weight }, shouldStop);
    if (!blocks) return undefined;
    const clock = new Sum();
    const cost = new Sum();
    for (const block of blocks) {
      cost.add(total(block.weight) * (clock.value + total(block.time) / 2));
      clock.add(total(block.time));
    }
    cost.add(clock.value * (scale * this.spread - SAFETY * (1 + total(this.loads))));
    return cost.value * total(jobs.weight) + total(jobs.time.map((own, job) => own * jobs.weight[job])) / 2;
  }

  private average(loads: Float64Array, spread: number): void {
    const fraction = (RECENCY + 1) / (RECENCY + ++this.rounds);
    this.loads.forEach((load, arc) => (this.loads[arc] += fraction * (this.multiplier * loads[arc] - load)));
    this.spread += fraction * (this.multiplier * spread - this.spread);
  }

  /** `stretch` is the length of the paths over what the inequality asks for. */
  private adapt(stretch: number, remoteness: Float64Array): void {
    const { time, demands } = this;
    const excess = Math.max(1 / 4, Math.min(4, stretch));
    this.steadyMultiplier *= excess ** -INTEGRAL_GAIN;
    const usual = total(remoteness.map((own, job) => own * demands[job])) / total(demands);
    this.demands = time.map((own, job) => (remoteness[job] > (TOO_REMOTE * usual) / Math.min(1, stretch) ? 0 : own));
    this.multiplier = (this.steadyMultiplier * excess ** -PROPORTIONAL_GAIN) / total(this.demands);
  }
}

function fractions(values: Float64Array): Float64Array {
  const sum = total(values);
  return values.map((value) => value / sum);
}

function addTo(sums: Float64Array, factor: number, values: Float64Array | Int32Array): void {
  for (let index = 0; index < sums.length; index++) sums[index] += factor * values[index];
}

/**
 * Who sends, how much each job receives, and the least that the flow's length can be. A short job receives twice
 * instead of sending; the pairs of short jobs are left out, and lie at most half the schedule apart on average.
 */
function commodities(demands: Float64Array): { sources: Int32Array; received: Float64Array; spread: number } {
  const all = total(demands);
  const order = orderByKeys(demands);
  const received = demands.slice();
  let short = 0;
  let count = 0;
  for (; count < order.length && short + demands[order[count]] <= SHORT_FRACTION * all; count++) {
    short += demands[order[count]];
    received[order[count]] *= 2;
  }
  const spread = (all ** 3 - total(demands.map((own) => own ** 3))) / 3 - short ** 2 / 2 - SAFETY;
  return { sources: order.subarray(count), received, spread };
}

/** Positions between 0 and 1 that keep near to the precedences and to a mean of 1/2, and may overlap. */
class Positions {
  private readonly at: Float64Array;
  /** Jobs with much time or weight carry much flow, and move less for it. */
  private readonly mobility: Float64Array;
  private readonly force: Float64Array;
  /** The multipliers of the precedences, and of the mean. */
  private readonly pressure: Float64Array;
  private lift = 1;
  private readonly inertia: number;

  constructor(
    private readonly time: Float64Array,
    private readonly weight: Float64Array,
    private readonly router: FlowRouter,
  ) {
    this.mobility = time.map((own, job) => 1 / (own + weight[job] + 1 / (3 * time.length)));
    this.at = time.map((own, job) => 1 / 2 + FIRST_OFFSET * (weight[job] - own) * this.mobility[job]);
    this.force = new Float64Array(time.length);
    this.pressure = new Float64Array(router.ahead.length);
    this.inertia = total(time.map((own, job) => own * own * this.mobility[job]));
  }

  /** Sets the router's lengths. */
  measure(): void {
    const { at } = this;
    const { ahead, behind, lengths } = this.router;
    for (let arc = 0; arc < lengths.length; arc++) {
      lengths[arc] = Math.max(1, Math.min(255, 1 + RESOLUTION * (at[behind[arc]] - at[ahead[arc]])));
    }
  }

  lengthOf(loads: Float64Array): number {
    const { at } = this;
    const { ahead, behind } = this.router;
    let sum = 0;
    for (let arc = 0; arc < loads.length; arc++) sum += loads[arc] * Math.abs(at[behind[arc]] - at[ahead[arc]]);
    return sum;
  }

  /** Weight pulls a job forward, time pushes it back, and a load drives the ends of its precedence apart. */
  move(step: number, multiplier: number, loads: Float64Array): void {
    const { time, weight, at, mobility, force, pressure } = this;
    const { ahead, behind } = this.router;
    for (let job = 0; job < at.length; job++) force[job] = this.lift * time[job] - weight[job];
    for (let arc = 0; arc < loads.length; arc++) {
      const push = multiplier * loads[arc] + pressure[arc];
      force[ahead[arc]] -= push;
      force[behind[arc]] += push;
    }
    let mean = 0;
    for (let job = 0; job < at.length; job++) {
      at[job] = Math.max(0, Math.min(1, at[job] + step * mobility[job] * force[job]));
      mean += time[job] * at[job];
    }
    const shift = (1 / 2 - mean) / this.inertia;
    this.lift += shift / step / 10;
    for (let job = 0; job < at.length; job++) at[job] += shift * time[job] * mobility[job];
    this.separate(step);
  }

  /** One sweep of Hildreth's projection on the precedences. */
  private separate(step: number): void {
    const { at, mobility, pressure } = this;
    const { ahead, behind } = this.router;
    for (let arc = 0; arc < pressure.length; arc++) {
      const i = ahead[arc];
      const j = behind[arc];
      if (at[j] >= at[i] && pressure[arc] === 0) continue;
      const change = Math.max(-pressure[arc], (at[i] - at[j]) / (step * (mobility[i] + mobility[j])));
      pressure[arc] += change;
      at[i] -= step * mobility[i] * change;
      at[j] += step * mobility[j] * change;
    }
  }
}
