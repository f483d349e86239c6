import { timetable } from '../problem/cost';
import { fromTicks, toTicks } from '../problem/decimal';
import { sourcesOf } from '../problem/digraph';
import { HeaviestArcs } from '../problem/heaviest';
import { type Arc, type Order, placesIn, type Problem } from '../problem/problem';
import { forEachArc } from '../problem/weights';
import type { Listed, Outline, Result } from '../result/types';
import { Groups } from './groups';
import { withCauses } from './overruled';
import { forEachRow, marginOf, weightTable } from './pairTable';
import { sampleOf } from './resample/sample';

const MOST = { brokenArcs: 10_000, arcs: 5_000, rules: 10_000, arcsOfVertex: 1_000 };

/** What a picture of an order needs to know of the problem, at a size that can be sent and drawn. */
export type Digest = Pick<
  Result,
  'brokenArcs' | 'arcs' | 'overruled' | 'netArcs' | 'groups' | 'sample' | 'rules' | 'totals' | 'timetable'
>;

export function outlineOf({ names, arcs, ballots, jobs, before, evidence }: Problem): Outline {
  const has = {
    arcs: arcs.targets.length > 0,
    ballots: ballots.length > 0,
    jobs: !!jobs,
    rules: before.targets.length > 0,
  };
  return { names, has, ...(evidence && { evidence }) };
}

/** Without `withChains`, the search for the chain behind each overruled majority is left out. */
export function digestOf(problem: Problem, order: Order, withChains = true): Digest {
  const { size, before, jobs, scale } = problem;
  const places = placesIn(order);
  const weights = weightTable({ ...problem, jobs: undefined });
  const ticks = { out: new Float64Array(size), in: new Float64Array(size), broken: new Float64Array(size) };
  const [all, net] = [new HeaviestArcs(MOST.arcs), new HeaviestArcs(MOST.arcs)];
  const [broken, overruled] = [new HeaviestArcs(MOST.brokenArcs), new HeaviestArcs(MOST.brokenArcs)];
  const groups = new Groups(size);
  forEachRow(weights, (from, opposites) => {
    // A matrix has up to 25 million entries, and this loop stands between Stop and the result.
    const { starts, targets, values } = weights;
    const { in: into, broken: brokenAt } = ticks;
    const [start, length, place] = [starts[from], starts[from + 1] - starts[from], places[from]];
    let [out, lost] = [0, 0];
    for (let index = 0; index < length; index++) {
      const weight = values[start + index];
      const to = targets ? targets[start + index] : index;
      const margin = scale > 0 ? weight - opposites[index] : marginOf(problem, weight, opposites[index]);
      const isBroken = (places[to] - place) >>> 31;
      all.add(from, to, weight);
      net.add(from, to, margin);
      broken.add(from, to, isBroken * weight);
      overruled.add(from, to, isBroken * margin);
      if (!groups.areOne && weight > 0) groups.join(from, to);
      out += weight;
      into[to] += weight;
      lost += isBroken * weight;
      brokenAt[to] += isBroken * weight;
    }
    ticks.out[from] = out;
    brokenAt[from] += lost;
  });
  const firsts = sourcesOf(before);
  firsts.forEach((first, rule) => groups.join(first, before.targets[rule]));
  const values = (sums: Float64Array): number[] => Array.from(sums, (sum) => fromTicks(sum, scale));
  const rules = Array.from(firsts.subarray(0, MOST.rules), (first, rule) => ({ first, second: before.targets[rule] }));
  return {
    brokenArcs: listed(broken, scale),
    arcs: listed(all, scale),
    overruled: {
      items: withCauses(problem, weights, withChains ? order : undefined, listed(overruled, scale).items),
      count: overruled.count,
    },
    netArcs: net.count < all.count ? listed(net, scale) : undefined,
    groups: jobs ? undefined : groups.numbered(),
    sample: sampleOf(problem),
    rules: { items: rules, count: before.targets.length },
    totals: { out: values(ticks.out), in: values(ticks.in), broken: values(ticks.broken) },
    timetable: timetable(problem, order).map((entry) => ({ ...entry, weight: jobs?.weight[entry.job] ?? 0 })),
  };
}

/** The heaviest arcs into and out of one vertex. With `net`, each pair's majority, weighing its margin. */
export function arcsOf(problem: Problem, vertex: number, net = false): Listed<Arc> {
  const { size, scale } = problem;
  const [won, lost] = [new Float64Array(size), new Float64Array(size)];
  forEachArc(problem, (from, to, weight) => {
    if (from === vertex) won[to] = toTicks(weight, scale);
    else if (to === vertex) lost[from] = toTicks(weight, scale);
  });
  const own = new HeaviestArcs(MOST.arcsOfVertex);
  const add = (from: number, to: number, weight: number, against: number): void => {
    const ticks = net ? marginOf(problem, weight, against) : weight;
    own.add(from, to, ticks);
  };
  for (let other = 0; other < size; other++) {
    add(vertex, other, won[other], lost[other]);
    add(other, vertex, lost[other], won[other]);
  }
  return listed(own, scale);
}

/** About how many steps it takes to go through every arc once. */
export function arcEffort({ size, arcs, ballots }: Problem): number {
  const byBallots = ballots.reduce((sum, { vertices }) => sum + vertices.length ** 2, 0);
  return arcs.targets.length + (ballots.length > 0 ? size * size + byBallots : size);
}

/** From arcs that are weighed in ticks. */
function listed({ arcs, count }: HeaviestArcs, scale: number): Listed<Arc> {
  return { items: arcs.map(({ from, to, weight }) => ({ from, to, weight: fromTicks(weight, scale) })), count };
}
