import { digraphOf, sourcesOf } from '../problem/digraph';
import { placesIn, type Problem } from '../problem/problem';

const WORD_BITS = 32;

/**
 * The written arcs whose head the rules put ahead of their tail, given an order that obeys the rules. Only an arc
 * that points backwards in that order can be one. Their tails are taken a machine word at a time, and each bit is
 * spread to the tail's predecessors, as far back as the earliest head. So no closure is ever held.
 */
export function* forcedArcs({ size, arcs, before }: Problem, order: Int32Array): Generator<[from: number, to: number]> {
  const places = placesIn(order);
  const placeOf = (vertex: number): number => places[vertex];
  const predecessors = digraphOf(size, before.targets.map(placeOf), sourcesOf(before).map(placeOf));
  const headsOf = (tail: number): Int32Array => arcs.targets.subarray(arcs.starts[tail], arcs.starts[tail + 1]);

  const earliestHead = Int32Array.from(places);
  for (let tail = 0; tail < size; tail++) {
    if (predecessors.starts[places[tail]] === predecessors.starts[places[tail] + 1]) continue;
    for (let arc = arcs.starts[tail]; arc < arcs.starts[tail + 1]; arc++) {
      const head = arcs.targets[arc];
      const hasSuccessor = before.starts[head] < before.starts[head + 1];
      if (hasSuccessor) earliestHead[tail] = Math.min(earliestHead[tail], places[head]);
    }
  }
  const suspects = order.filter((tail) => earliestHead[tail] < places[tail]);

  // By place: the tails of the batch that this place must be ahead of.
  const aheadOf = new Int32Array(size);
  const spread = (low: number, high: number): void => {
    const { starts, targets } = predecessors;
    for (let place = high; place > low; place--) {
      const bits = aheadOf[place];
      if (bits === 0) continue;
      for (let rule = starts[place + 1] - 1; rule >= starts[place] && targets[rule] >= low; rule--) {
        aheadOf[targets[rule]] |= bits;
      }
    }
  };
  for (let first = 0; first < suspects.length; first += WORD_BITS) {
    const tails = suspects.subarray(first, first + WORD_BITS);
    const low = tails.reduce((least, tail) => Math.min(least, earliestHead[tail]), size);
    const high = places[tails[tails.length - 1]];
    tails.forEach((tail, bit) => (aheadOf[places[tail]] = 1 << bit));
    spread(low, high);
    for (const [bit, tail] of tails.entries()) {
      for (const head of headsOf(tail)) if ((aheadOf[places[head]] >>> bit) & 1) yield [tail, head];
    }
    aheadOf.fill(0, low, high + 1);
  }
}
