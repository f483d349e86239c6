import { type Order, placesIn } from '../problem/problem';

/** By vertex, the first and the last place that it takes in one or more orders. */
export function placeRanges(orders: readonly Order[]): { first: number[]; last: number[] } {
  const first = Array.from(placesIn(orders[0]));
  const last = first.slice();
  for (const order of orders) {
    order.forEach((vertex, place) => {
      first[vertex] = Math.min(first[vertex], place);
      last[vertex] = Math.max(last[vertex], place);
    });
  }
  return { first, last };
}
