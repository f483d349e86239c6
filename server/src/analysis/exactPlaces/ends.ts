import { type Order, placesIn } from '../../problem/problem';
import type { Places } from '../../result/answers';

/** One end of each vertex's range. The vertices are counted from that end of the known optimum. */
export interface RangeEnds {
  /** The fewest vertices between it and this end that an optimal order is known to have. */
  readonly fewest: Int32Array;
  /** 1 once it is proven that no optimal order has fewer. */
  readonly isSettled: Int32Array;
}

/** What is known of the places, in memory that the threads share and that outlives them. */
export interface KnownPlaces {
  /** The front and the back. */
  readonly sides: readonly RangeEnds[];
  /** One number: the ends that the threads have taken up. */
  readonly taken: Int32Array;
}

export function newKnownPlaces(size: number): KnownPlaces {
  const shared = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));
  const side = (): RangeEnds => {
    const fewest = shared(size);
    for (let place = 0; place < size; place++) fewest[place] = place;
    return { fewest, isSettled: shared(size) };
  };
  return { sides: [side(), side()], taken: shared(1) };
}

export function placesFrom({ sides: [front, back] }: KnownPlaces, optimum: Order): Places {
  const places = Array.from(placesIn(optimum));
  const mirror = (place: number): number => places.length - 1 - place;
  // An end is settled after its value is written, so this is read first.
  const exact = places.map(
    (place) => Atomics.load(front.isSettled, place) + Atomics.load(back.isSettled, mirror(place)) === 2,
  );
  return {
    first: places.map((place) => front.fewest[place]),
    last: places.map((place) => mirror(back.fewest[mirror(place)])),
    exact,
  };
}
