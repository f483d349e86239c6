import { decimalsOf, fromTicks, mostDecimals, scaleFor, Sum, toTicks } from './decimal';
import type { WeightedDigraph } from './digraph';
import { isExact } from './exactness';
import { HeaviestArcs } from './heaviest';
import { type Arc, type Ballot, jobDecimals, type Jobs, placesIn, type Problem, type Unranked } from './problem';
import { forEachArc } from './weights';

/** The cost of an order, straight from the statements. It does not check the precedences. */
export function costOf(problem: Problem, order: ArrayLike<number>): number {
  const cost = costInScale(problem, order, problem.scale);
  if (isExact(problem, cost)) return cost;
  const scale = scaleOfPaid(problem, placesIn(order), cost);
  return scale > 0 && scale !== problem.scale ? costInScale(problem, order, scale) : cost;
}

/** The scale for the weights that an order pays, whatever the others are. */
function scaleOfPaid({ size, arcs, ballots, unranked, jobs }: Problem, places: Int32Array, cost: number): number {
  let decimals = jobDecimals(jobs);
  const fits = (weight: number): boolean => scaleFor((decimals = Math.max(decimals, decimalsOf(weight))), cost) > 0;
  for (let from = 0; from < size; from++) {
    for (let arc = arcs.starts[from]; arc < arcs.starts[from + 1]; arc++) {
      if (places[arcs.targets[arc]] < places[from] && !fits(arcs.weights[arc])) return 0;
    }
  }
  const distance = ballotDistances(unranked, places);
  return ballots.every((ballot) => distance(ballot) === 0 || fits(ballot.count)) ? scaleFor(decimals, cost) : 0;
}

function costInScale(problem: Problem, order: ArrayLike<number>, scale: number): number {
  const { size, arcs, jobs } = problem;
  const places = placesIn(order);
  const ticks = new Sum();
  ticks.add(brokenTicks(arcs, places, scale));
  const distance = ballotDistances(problem.unranked, places);
  for (const ballot of problem.ballots) ticks.add(toTicks(ballot.count, scale) * distance(ballot));
  if (jobs) {
    const { time, weight } = jobTicks(jobs, scale);
    const clock = new Sum();
    for (let place = 0; place < size; place++) {
      clock.add(time[order[place]]);
      ticks.add(clock.value * weight[order[place]]);
    }
  }
  return fromTicks(ticks.value, scale);
}

/** The weight of the arcs that point backwards. */
export function brokenTicks(
  { size, starts, targets, weights }: WeightedDigraph,
  places: Int32Array,
  scale: number,
): number {
  const ticks = new Sum();
  const broken = new Int32Array(size);
  for (let from = 0; from < size; from++) {
    // Listed without a branch, which in a noisy graph the processor would often guess wrong.
    let count = 0;
    for (let arc = starts[from], end = starts[from + 1], place = places[from]; arc < end; arc++) {
      broken[count] = arc;
      count += (places[targets[arc]] - place) >>> 31;
    }
    for (let i = 0; i < count; i++) ticks.add(toTicks(weights[broken[i]], scale));
  }
  return ticks.value;
}

/** Times and weights as whole numbers (when the scale is not 0), such that their products are in ticks. */
export function jobTicks(jobs: Jobs, scale: number): { time: Float64Array; weight: Float64Array; timeScale: number } {
  const timeScale = scale > 1 ? Number(`1e${mostDecimals(jobs.time)}`) : 1;
  return {
    time: jobs.time.map((time) => toTicks(time, timeScale)),
    weight: jobs.weight.map((weight) => toTicks(weight, Math.round(scale / timeScale))),
    timeScale,
  };
}

/** Returns a function that counts the pairs which a ballot ranks one way and the order with these places the other. */
export function ballotDistances(unranked: Unranked, places: Int32Array): (ballot: Ballot) => number {
  // A Fenwick tree over places, holding the ballot's vertices from better ranks.
  const tree = new Int32Array(places.length + 1);
  const add = (vertex: number, amount: number): void => {
    for (let i = places[vertex] + 1; i < tree.length; i += i & -i) tree[i] += amount;
  };
  const countAhead = (vertex: number): number => {
    let count = 0;
    for (let i = places[vertex]; i > 0; i -= i & -i) count += tree[i];
    return count;
  };
  return ({ vertices, ranks }) => {
    let pairs = 0;
    let better = 0;
    for (let i = 0; i < vertices.length; i++) {
      while (ranks[better] < ranks[i]) add(vertices[better++], 1);
      pairs += better - countAhead(vertices[i]);
    }
    for (let i = 0; i < better; i++) add(vertices[i], -1);
    if (unranked === 'ignored') return pairs;
    // The places of the ranked vertices add up to the pairs among them, plus each unranked vertex ahead of one.
    const placeSum = vertices.reduce((sum, vertex) => sum + places[vertex], 0);
    return pairs + placeSum - (vertices.length * (vertices.length - 1)) / 2;
  };
}

/** The heaviest `limit` of the arcs that an order breaks, and how many it breaks. */
export function feedbackArcs(
  problem: Problem,
  order: ArrayLike<number>,
  limit: number,
): { arcs: Arc[]; count: number } {
  const places = placesIn(order);
  const broken = new HeaviestArcs(limit);
  forEachArc(problem, (from, to, weight) => {
    if (places[to] < places[from]) broken.add(from, to, weight);
  });
  return { arcs: broken.arcs, count: broken.count };
}

/** The written `before` pairs that an order has the wrong way round. */
export function brokenRules(problem: Problem, order: ArrayLike<number>): { first: number; second: number }[] {
  const { starts, targets } = problem.before;
  const places = placesIn(order);
  const broken = [];
  for (let first = 0; first < problem.size; first++) {
    for (let rule = starts[first]; rule < starts[first + 1]; rule++) {
      if (places[targets[rule]] <= places[first]) broken.push({ first, second: targets[rule] });
    }
  }
  return broken;
}

/** When each job starts and ends under an order, in that order. */
export function timetable(
  problem: Problem,
  order: ArrayLike<number>,
): { job: number; start: number; completion: number }[] {
  const { jobs, scale } = problem;
  if (!jobs) return [];
  const { time, timeScale } = jobTicks(jobs, scale);
  let clock = 0;
  return Array.from(order)
    .filter((vertex) => jobs.isJob[vertex])
    .map((job) => ({ job, start: clock / timeScale, completion: (clock += time[job]) / timeScale }));
}
