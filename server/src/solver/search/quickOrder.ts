import { topologicalOrder } from '../../problem/digraph';
import { identityOrder, type Order } from '../../problem/problem';
import { orderByKeys } from '../../problem/sorting';
import type { Instance } from '../instance';
import type { Random } from '../random';
import type { ThreadContext } from '../threadContext';
import { InsertionSearch } from './insertion';
import { iterate } from './iterated';

/** The nearest order to `preferred` that obeys the precedences. */
export function nearestFeasibleOrder({ poset }: Instance, preferred: Order): Order {
  return poset.isEmpty ? preferred : (topologicalOrder(poset.graph, preferred) as Order);
}

/** The vertices by ascending key, as far as the precedences allow. */
export function orderByKey(instance: Instance, keys: Float64Array): Order {
  return nearestFeasibleOrder(instance, orderByKeys(keys));
}

/** Borda's order: first the vertex that saves most by being ahead of all the others. */
export function bordaOrder(instance: Instance): Order {
  const { size, w } = instance;
  const keys = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      keys[i] += w[i * size + j];
      keys[j] -= w[i * size + j];
    }
  }
  return orderByKey(instance, keys);
}

/** How many rounds of iterated search are worth their time before a bound is tried. */
export function quickRounds(size: number): number {
  return Math.min(2 * size, Math.ceil(1e7 / size ** 2));
}

/** A good order that obeys the precedences, from a bounded amount of search. */
export function quickOrder(instance: Instance, random: Random, context: ThreadContext): Order {
  if (instance.size < 2) return identityOrder(instance.size);
  const search = new InsertionSearch(instance, random, context);
  search.adopt(bordaOrder(instance));
  iterate(search, quickRounds(instance.size), random, context);
  return search.order.slice();
}
