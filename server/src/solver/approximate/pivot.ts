/**
 * Pivot rounding.
 *
 * Nir Ailon, "Aggregation of Partial Rankings, p-Ratings and Top-m Lists", 2010.
 * Anke van Zuylen and David P. Williamson, "Deterministic Pivoting Algorithms for Constrained Ranking and Clustering
 * Problems", 2009.
 */
import { identityOrder, type Order, placesIn } from '../../problem/problem';
import { pivotSort } from '../common/pivotSort';
import { type Instance, orderCost } from '../instance';
import type { Random } from '../random';
import { type PairValues, lpObjective } from '../repair/pairValues';
import { nearestFeasibleOrder } from '../search/quickOrder';

/** Random pivoting keeps the best of this many tries at least; the upper limit only rules out a hang. */
const FEWEST_TRIES = 16;
const MOST_TRIES = 10_000;

/** Rounds a solution of the LP of (1) to an order within 3/2 of its value, or 2 with precedences. */
export function roundByPivots(instance: Instance, x: PairValues, random: Random, shouldStop: () => boolean): Order {
  return instance.poset.isEmpty
    ? pivotAtRandom(instance, x, random, shouldStop)
    : pivotOnTournament(instance, x, random, shouldStop);
}

/** Ailon's rounding. Its ratio holds in expectation, so it is repeated until it is met. */
function pivotAtRandom(instance: Instance, x: PairValues, random: Random, shouldStop: () => boolean): Order {
  const { size } = instance;
  const target = 1.5 * lpObjective(instance, x);
  let best = { order: identityOrder(size), cost: Infinity };
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    const order = pivotSort(
      size,
      (group) => group[random.below(group.length)],
      // As a chance, this is 0 for a value up to 1/6 and 1 from 5/6 on.
      (v, pivot) => random.next() < 1.5 * x[v * size + pivot] - 0.25,
    );
    const cost = orderCost(instance, order);
    if (cost < best.cost) best = { order, cost };
    if ((tries >= FEWEST_TRIES && best.cost <= target) || shouldStop()) break;
  }
  return best.order;
}

/**
 * Van Zuylen and Williamson's rounding. A pair placed as in the tournament of x rounded at 1/2 costs at most twice its
 * cost in the LP, and some pivot does as well on the pairs that it reverses. Ties follow one linear extension, so no
 * pivot can part a precedence the wrong way.
 */
function pivotOnTournament(instance: Instance, x: PairValues, random: Random, shouldStop: () => boolean): Order {
  const { size, w } = instance;
  const places = placesIn(nearestFeasibleOrder(instance, identityOrder(size)));
  const beats = (a: number, b: number): boolean =>
    x[a * size + b] === 0.5 ? places[a] < places[b] : x[a * size + b] > 0.5;

  const reversalRatio = (group: readonly number[], pivot: number): number => {
    const behind = group.filter((v) => beats(pivot, v));
    let cost = 0;
    let lpCost = 0;
    for (const a of group.filter((v) => beats(v, pivot))) {
      for (const b of behind) {
        if (!beats(b, a)) continue;
        cost += w[a * size + b];
        lpCost += w[a * size + b] * x[a * size + b] + w[b * size + a] * x[b * size + a];
      }
    }
    return cost === 0 ? 0 : cost / lpCost;
  };

  const bestPivot = (group: readonly number[]): number => {
    let best = { pivot: group[0], ratio: Infinity };
    for (const pivot of random.shuffle([...group])) {
      // A pivot that pays no more than the LP is good enough, and saves trying the rest.
      if (best.ratio <= 1 || shouldStop()) break;
      const ratio = reversalRatio(group, pivot);
      if (ratio < best.ratio) best = { pivot, ratio };
    }
    return best.pivot;
  };
  return pivotSort(size, bestPivot, beats);
}
