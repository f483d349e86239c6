/** The bootstrap: Efron, "Bootstrap Methods: Another Look at the Jackknife", 1979. */
import { ArcList } from '../../problem/arcList';
import { totalOf } from '../../problem/decimal';
import { type Digraph, digraphOf, sourcesOf } from '../../problem/digraph';
import type { Problem } from '../../problem/problem';
import type { Sample } from '../../result/types';
import type { Random } from '../../solver/random';

/** From this variance on, a binomial is sampled as a normal: they differ by less than any resampling could show. */
const NORMAL_FROM = 1000;

/** Counts the voters and single results, or says why the weights are not counts and so cannot be resampled. */
export function sampleOf({ arcs, ballots, jobs, evidence }: Problem): Sample {
  const refusal = (why: string): Sample => ({ whyNot: `Resampling needs counts of voters or results, but ${why}.` });
  if (jobs) return refusal("a job's time and weight are not counts");
  if (evidence === 'margins') return refusal('these weights are margins of victory. Read the results without margins');
  const counts = Float64Array.from(ballots, ({ count }) => count);
  if (!areWhole(counts)) return refusal("a ballot's count is not a whole number");
  if (!areWhole(arcs.weights)) return refusal("an arc's weight is not a whole number");
  const [voters, results] = [totalOf(counts), totalOf(arcs.weights)];
  if (voters + results === 0) return refusal('there are none');
  return voters + results > Number.MAX_SAFE_INTEGER
    ? refusal('the weights are too large to be counts')
    : { voters, results };
}

/**
 * As many voters and as many results as the problem has, picked from its own with replacement, under the same rules.
 * Each vertex v becomes `numbers[v]`.
 */
export function resampleOf(problem: Problem, numbers: Int32Array, random: Random): Problem {
  const { size, arcs, before } = problem;
  const renumbered = (vertex: number): number => numbers[vertex];
  const picked = new ArcList(arcs.targets.length);
  const sources = sourcesOf(arcs);
  multinomial(arcs.weights, random).forEach((weight, arc) => {
    if (weight > 0) picked.add(numbers[sources[arc]], numbers[arcs.targets[arc]], weight);
  });
  const counts = multinomial(
    Float64Array.from(problem.ballots, ({ count }) => count),
    random,
  );
  const ballots = problem.ballots.flatMap(({ vertices, ranks }, ballot) =>
    counts[ballot] > 0 ? { count: counts[ballot], vertices: vertices.map(renumbered), ranks } : [],
  );
  const names = problem.names.slice();
  problem.names.forEach((name, vertex) => (names[numbers[vertex]] = name));
  const rules: Digraph = digraphOf(size, sourcesOf(before).map(renumbered), before.targets.map(renumbered));
  return { ...problem, names, arcs: picked.toDigraph(size), draws: undefined, ballots, before: rules, scale: 1 };
}

/** A multinomial sample with the same total, in time that does not grow with it. */
function multinomial(counts: Float64Array, random: Random): Float64Array {
  let pool = totalOf(counts);
  let toPick = pool;
  return counts.map((count) => {
    const picked = count > 0 ? binomial(toPick, count / pool, random) : 0;
    pool -= count;
    toPick -= picked;
    return picked;
  });
}

function binomial(trials: number, chance: number, random: Random): number {
  if (chance > 0.5) return trials - binomial(trials, 1 - chance, random);
  if (chance === 0) return 0;
  const logOfUniform = (): number => Math.log(1 - random.next());
  const variance = trials * chance * (1 - chance);
  if (variance >= NORMAL_FROM) {
    const normal = Math.sqrt(-2 * logOfUniform()) * Math.cos(2 * Math.PI * random.next());
    return Math.round(trials * chance + normal * Math.sqrt(variance));
  }
  // The gaps between successes are geometric.
  const logOfFailure = Math.log1p(-chance);
  let successes = -1;
  for (let used = 0; used <= trials; successes++) used += Math.floor(logOfUniform() / logOfFailure) + 1;
  return successes;
}

function areWhole(counts: Float64Array): boolean {
  for (let i = 0; i < counts.length; i++) if (Math.floor(counts[i]) !== counts[i]) return false;
  return true;
}
