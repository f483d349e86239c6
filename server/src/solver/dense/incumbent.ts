import { identityOrder, type Order } from '../../problem/problem';
import { pivotSort } from '../common/pivotSort';
import { type Instance, orderCost } from '../instance';
import type { Random } from '../random';
import { InsertionSearch } from '../search/insertion';
import { iterate } from '../search/iterated';
import { nearestFeasibleOrder, orderByKey } from '../search/quickOrder';
import type { SolveContext } from '../types';

/** The best order that a proof has found for its instance, which is numbered along a good order to begin with. */
export class DenseIncumbent {
  order: Order;
  cost: number;
  private search: InsertionSearch | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly random: Random,
    private readonly context: SolveContext,
  ) {
    this.order = identityOrder(instance.size);
    this.cost = orderCost(instance, this.order);
  }

  offer(order: Order): void {
    const cost = orderCost(this.instance, order);
    if (cost < this.cost) [this.order, this.cost] = [order.slice(), cost];
  }

  /** Searches on from an order that obeys the precedences. */
  offerImproved(order: Order, rounds: number): void {
    const search = (this.search ??= new InsertionSearch(this.instance, this.random, this.context));
    this.offer(order);
    search.adopt(order);
    iterate(search, rounds, this.random, this.context);
    this.offer(search.order);
  }

  /** Rounds a fractional solution, given as in `TriangleAscent`, in two ways, and searches on from each. */
  offerRounded(flips: Float64Array, rounds: number): void {
    const { instance } = this;
    this.offerImproved(orderByKey(instance, expectedPlaces(flips, instance.size)), rounds);
    this.offerImproved(nearestFeasibleOrder(instance, pivotOrder(flips, instance.size, this.random)), rounds);
  }
}

function expectedPlaces(flips: Float64Array, size: number): Float64Array {
  const places = new Float64Array(size);
  for (let a = 0; a < size; a++) {
    for (let b = a + 1; b < size; b++) {
      places[a] += flips[a * size + b];
      places[b] += 1 - flips[a * size + b];
    }
  }
  return places;
}

/** Quicksort with random pivots and thresholds. Unlike averaging, it can pick one order out of a blend of several. */
function pivotOrder(flips: Float64Array, size: number, random: Random): Order {
  let threshold = 0;
  const pivotOf = (group: readonly number[]): number => {
    const pivot = group[random.below(group.length)];
    threshold = 0.2 + 0.6 * random.next();
    return pivot;
  };
  return pivotSort(
    size,
    pivotOf,
    (v, pivot) => (v < pivot ? 1 - flips[v * size + pivot] : flips[pivot * size + v]) > threshold,
  );
}
