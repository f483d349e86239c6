import { fromTicks, toTicks } from './decimal';
import { findArc } from './digraph';
import type { Problem } from './problem';
import { scanDense, scanSparse, type Steps } from './triangleScan';
import { WeightRows } from './weights';

/** Three arcs and their weights: `direct` is from -> to, `first` is from -> via and `second` is via -> to. */
export interface Triangle {
  readonly from: number;
  readonly via: number;
  readonly to: number;
  readonly direct: number;
  readonly first: number;
  readonly second: number;
}

/** A triangle with direct > first + second. */
export type ViolatedTriangle = Triangle;

interface Violations {
  /** One triangle for each of the worst arcs, worst first. */
  readonly worst: readonly ViolatedTriangle[];
  /** How many arcs violate the inequality. */
  readonly count: number;
}

/** Without whole ticks, sums carry rounding noise, which must not count as a violation. */
function toleranceOf(problem: Problem): number {
  return problem.scale === 0 ? 1 - 1e-14 : 1;
}

export function isViolated(problem: Problem, { direct, first, second }: Triangle): boolean {
  const { scale } = problem;
  return toTicks(first, scale) + toTicks(second, scale) < toTicks(direct, scale) * toleranceOf(problem);
}

/** A ballot that places every vertex satisfies the inequality, and so does a sum of such ballots. */
export function ballotsAreComplete({ ballots, unranked, size }: Problem): boolean {
  return unranked === 'last' || ballots.every((ballot) => ballot.vertices.length === size);
}

function* scan(problem: Problem, found: (from: number, to: number, excess: number) => void): Steps {
  const { size, arcs, ballots } = problem;
  if (size < 3 || (arcs.targets.length === 0 && ballotsAreComplete(problem))) return;
  const isDense = ballots.length > 0 || 4 * arcs.targets.length >= size * size;
  yield* (isDense ? scanDense : scanSparse)(problem, toleranceOf(problem), found);
}

/** Some violated triangle among the weights of arcs and ballots. Jobs are not looked at. */
export function findViolatedTriangle(problem: Problem): ViolatedTriangle | undefined;
export function findViolatedTriangle(
  problem: Problem,
  shouldStop?: () => boolean,
): ViolatedTriangle | undefined | 'stopped';
export function findViolatedTriangle(
  problem: Problem,
  shouldStop?: () => boolean,
): ViolatedTriangle | undefined | 'stopped' {
  let arc: [from: number, to: number] | undefined;
  const steps = scan(problem, (from, to) => (arc ??= [from, to]));
  while (!steps.next().done && !arc) if (shouldStop?.()) return 'stopped';
  return arc && tightestTriangles(problem)(...arc);
}

/** Counts the arcs that violate the inequality, and describes the worst `limit` of them. */
export function* scanTriangles(problem: Problem, limit: number): Steps<Violations> {
  let kept: { from: number; to: number; excess: number }[] = [];
  let leastKept = 0;
  let count = 0;
  const cut = (): typeof kept => kept.sort((a, b) => b.excess - a.excess).slice(0, limit);
  yield* scan(problem, (from, to, excess) => {
    count++;
    if (excess > leastKept && kept.push({ from, to, excess }) > 2 * limit) {
      kept = cut();
      leastKept = kept[limit - 1].excess;
    }
  });
  const worst: ViolatedTriangle[] = [];
  if (count === 0) return { worst, count };
  const tightest = tightestTriangles(problem);
  for (const { from, to } of cut()) {
    worst.push(tightest(from, to) as ViolatedTriangle);
    yield;
  }
  return { worst, count };
}

/** Returns a function that finds the lightest way round an arc through one other vertex, if there is a third vertex. */
export function tightestTriangles(problem: Problem): (from: number, to: number) => Triangle | undefined {
  const { size, scale } = problem;
  const rows = new WeightRows(problem);
  const out = new Float64Array(size);
  const into = new Float64Array(size);
  return (from, to) => {
    rows.fill(from, out);
    fillColumn(problem, to, into);
    let via = -1;
    let least = Infinity;
    for (let vertex = 0; vertex < size && least > 0; vertex++) {
      if (vertex === from || vertex === to) continue;
      if (out[vertex] + into[vertex] < least) [via, least] = [vertex, out[vertex] + into[vertex]];
    }
    if (via < 0) return undefined;
    const [direct, first, second] = [out[to], out[via], into[via]].map((ticks) => fromTicks(ticks, scale));
    return { from, via, to, direct, first, second };
  };
}

/** Sets `column[from]` to the weight of `from -> to`, in ticks. */
export function fillColumn({ size, arcs, ballots, unranked, scale }: Problem, to: number, column: Float64Array): void {
  for (let from = 0; from < size; from++) {
    const arc = findArc(arcs, from, to);
    column[from] = arc < 0 ? 0 : toTicks(arcs.weights[arc], scale);
  }
  for (const { count, vertices, ranks } of ballots) {
    const place = vertices.indexOf(to);
    if (place < 0 && unranked === 'ignored') continue;
    const rank = place < 0 ? Infinity : ranks[place];
    for (let i = 0; i < vertices.length && ranks[i] < rank; i++) column[vertices[i]] += toTicks(count, scale);
  }
}
