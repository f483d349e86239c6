import type { Order } from '../../problem/problem';

/** Where the parts of a dense problem lie in its order. */
export interface PartLayout {
  /** An order of the whole problem, in which the parts' stretches are to be overwritten. */
  readonly frame: Order;
  /** Vertex v of a part is `frame[offset + v]`. */
  readonly stretches: readonly { readonly offset: number; readonly size: number }[];
}

/** The whole order, from an order for each part. */
export function assemble({ frame, stretches }: PartLayout, orders: readonly Order[]): Order {
  const whole = frame.slice();
  stretches.forEach(({ offset }, part) => {
    orders[part].forEach((vertex, place) => (whole[offset + place] = frame[offset + vertex]));
  });
  return whole;
}
