/** Which costs are exact, and how to get exact ones where a few weights that no best order pays stand in the way. */
import { ArcList } from './arcList';
import { strongComponents } from './components';
import { fromTicks, largest, mostDecimals, scaleFor } from './decimal';
import { type Digraph, sourcesOf } from './digraph';
import { jobDecimals, type Problem } from './problem';

/**
 * Weights are not negative, so a sum of ticks that ends below 2^53 was exact all the way. Decimals need two more bits
 * to come back from a division, and so do jobs, whose bounds are worked out in halves of twice the cost.
 */
const MOST_EXACT_TICKS = { whole: 9e15, other: 2e15 };
const RELATIVE_TOLERANCE = 1e-12;

/** Whether costs up to this one are worked out without rounding. */
export function isExact({ scale, jobs }: Problem, cost: number): boolean {
  return scale > 0 && cost * scale <= (scale === 1 && !jobs ? MOST_EXACT_TICKS.whole : MOST_EXACT_TICKS.other);
}

/** How far another cost may be from this one and still count as the same. */
export function toleranceAt(problem: Problem, cost: number): number {
  return isExact(problem, cost) ? 0 : Number((cost * RELATIVE_TOLERANCE).toPrecision(2));
}

/**
 * A problem with the same best orders and the same least cost, in coarser ticks; or this one, if there is none.
 * No best order pays an arc that is on no cycle, nor a weight above `knownCost`, the cost of some feasible order. Such
 * weights give way to others that deter as well, and are neither too long nor too large to be counted in ticks.
 */
export function exactEquivalent(problem: Problem, knownCost: number): Problem {
  if (isExact(problem, knownCost)) return problem;
  const { arcs, ballots, jobs } = problem;
  const isOnCycle = arcsOnCycles(problem);
  const payable = arcs.weights.filter((weight, arc) => isOnCycle[arc] && weight <= knownCost);
  const payableCounts = ballots.map(({ count }) => count).filter((count) => count <= knownCost);
  const decimals = Math.max(mostDecimals(payable), mostDecimals(payableCounts), jobDecimals(jobs));
  const scale = scaleFor(decimals, largest(payable));
  if (scale === 0 || (problem.scale > 0 && scale >= problem.scale)) return problem;

  const ceiling = fromTicks(Math.ceil(knownCost * scale * (1 + RELATIVE_TOLERANCE)) + 1, scale);
  const capped = (weight: number): number => (weight <= knownCost ? weight : ceiling);
  const idle = largest(payable) || fromTicks(1, scale);
  const cappedBallots = ballots.map((ballot) => ({ ...ballot, count: capped(ballot.count) }));
  // Counts are also taken off again (see `WeightRows`), so unlike any other sum theirs must always be exact.
  const voters = cappedBallots.reduce((sum, { count }) => sum + count, 0);
  if (scaleFor(decimals, voters) === 0) return problem;
  const weights = arcs.weights.map((weight, arc) => (isOnCycle[arc] ? capped(weight) : idle));
  return { ...problem, arcs: { ...arcs, weights }, ballots: cappedBallots, scale };
}

/** Marks the written arcs that may be on a cycle of weights and precedences. */
function arcsOnCycles(problem: Problem): Uint8Array {
  const { size, starts, targets } = problem.arcs;
  const { componentOf } = strongComponents(allLinks(problem));
  const isOnCycle = new Uint8Array(targets.length);
  for (let from = 0; from < size; from++) {
    for (let arc = starts[from]; arc < starts[from + 1]; arc++) {
      if (componentOf[from] === componentOf[targets[arc]]) isOnCycle[arc] = 1;
    }
  }
  return isOnCycle;
}

/** The arcs and precedences. With ballots or jobs, one more vertex joins all that those weigh against each other. */
export function allLinks({ size, arcs, before, ballots, unranked, jobs }: Problem): Digraph {
  const isGraph = ballots.length === 0 && !jobs;
  if (isGraph && before.targets.length === 0) return arcs;
  const list = new ArcList(arcs.targets.length + before.targets.length + 2 * size);
  for (const graph of [arcs, before]) sourcesOf(graph).forEach((from, arc) => list.add(from, graph.targets[arc], 1));
  if (isGraph) return list.toDigraph(size);
  const isWeighed = jobs?.isJob.slice() ?? new Uint8Array(size);
  if (ballots.length > 0 && unranked === 'last') isWeighed.fill(1);
  for (const { vertices } of ballots) for (const vertex of vertices) isWeighed[vertex] = 1;
  for (let vertex = 0; vertex < size; vertex++) {
    if (!isWeighed[vertex]) continue;
    list.add(vertex, size, 1);
    list.add(size, vertex, 1);
  }
  return list.toDigraph(size + 1);
}
