import { costOf } from '../../problem/cost';
import { Sum } from '../../problem/decimal';
import { LIMITS } from '../../problem/limits';
import type { Order, Problem } from '../../problem/problem';
import type { Comparison, Opinion, RankingMethod } from '../../result/answers';
import { RANKING_METHODS } from '../../result/comparison';
import { showNumber, WHY_CUT_SHORT } from '../../result/wording';
import { marginTable, type PairTable, weightTable } from '../pairTable';
import { strengthOrder } from '../strength';
import { majoritiesBySize } from './chains';
import { preferredFirst } from './preferredFirst';
import { rankedPairs } from './rankedPairs';
import { schulze } from './schulze';

const STRENGTH_EFFORT = 60_000_000;
/** These hold something for every pair of vertices. */
const DENSE_METHODS: readonly RankingMethod[] = ['schulze', 'ranked-pairs'];

/** The other ranking methods' orders, the quickest first. Where one ties, strength decides, or with jobs the file's order. */
export function* opinionsOn(problem: Problem, shouldStop: () => boolean): Generator<Opinion> {
  const weights = weightTable(problem);
  const byStrength = strengthOrder(problem, weights, { effort: STRENGTH_EFFORT, shouldStop });
  if (shouldStop()) return;
  yield opinionOf(problem, 'bradley-terry', byStrength);
  const margins = marginTable(problem, weights);
  const tieOrder = problem.jobs ? byStrength.toSorted() : byStrength;
  const byScore = (scores: Float64Array): Order => tieOrder.toSorted((a, b) => scores[b] - scores[a]);
  yield opinionOf(problem, 'borda', byScore(rowSums(margins, (margin) => margin)));
  yield opinionOf(problem, 'copeland', byScore(rowSums(margins, Math.sign)));
  if (problem.size > LIMITS.denseVertices) return;
  const majorities = majoritiesBySize(margins, tieOrder);
  const locked = rankedPairs(problem.before, majorities, tieOrder, shouldStop);
  if (locked) yield opinionOf(problem, 'ranked-pairs', locked);
  const byChains = schulze(majorities, tieOrder, shouldStop);
  if (byChains) yield opinionOf(problem, 'schulze', byChains);
}

/** Sets the opinions that there are beside the given order, and says why any is missing. */
export function comparisonOf(
  problem: Problem,
  best: Order,
  opinions: readonly Opinion[],
  wasStopped: boolean,
): Comparison {
  const known = [opinionOf(problem, 'optimal', best), ...opinions];
  const all = Object.keys(RANKING_METHODS) as RankingMethod[];
  const whyNot = (rule: RankingMethod): string =>
    DENSE_METHODS.includes(rule) && problem.size > LIMITS.denseVertices
      ? `it takes at most ${showNumber(LIMITS.denseVertices)} vertices`
      : WHY_CUT_SHORT[wasStopped ? 'stopped' : 'time-limit'];
  return {
    rules: all.flatMap((rule) => known.filter((opinion) => opinion.rule === rule)),
    skipped: all
      .filter((rule) => known.every((opinion) => opinion.rule !== rule))
      .map((rule) => ({ rule, reason: `${RANKING_METHODS[rule].title} is left out: ${whyNot(rule)}.` })),
  };
}

/** A vertex that a `before` holds back waits until it is free, so that every order is one that could be used. */
function opinionOf(problem: Problem, rule: RankingMethod, ranking: Order): Opinion {
  const { starts, targets } = problem.before;
  const order = preferredFirst(ranking, (vertex, visit) =>
    targets.subarray(starts[vertex], starts[vertex + 1]).forEach(visit),
  );
  return { rule, order: Array.from(order), cost: costOf(problem, order) };
}

function rowSums({ size, starts, values }: PairTable, term: (value: number) => number): Float64Array {
  return new Float64Array(size).map((_, row) => {
    const sum = new Sum();
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) sum.add(term(values[entry]));
    return sum.value;
  });
}
