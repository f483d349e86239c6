import { type Order, placesIn } from '../../../problem/problem';
import { orderByKeys } from '../../../problem/sorting';
import type { Effort } from '../effort';
import type { Graph } from '../graph';

/**
 * An order that keeps arcs from the lowest key up, unless they close a cycle. It starts from `start` and moves vertices
 * only as far as each arc demands. When told to stop it gives `start`.
 */
export function keepInTurn(graph: Graph, keys: Float64Array, start: Order, effort: Effort): Order {
  const { size, starts, sources, targets } = graph;
  const order = start.slice();
  const places = placesIn(order);
  const isKept = new Uint8Array(targets.length);
  const seenAt = new Int32Array(size).fill(-1);
  const reached = new Int32Array(size);
  const arcs = orderByKeys(keys);
  effort.steps += 30 * arcs.length;
  for (const arc of arcs) {
    if (effort.stopped) return start;
    const first = places[targets[arc]];
    const last = places[sources[arc]];
    if (first < last) {
      let count = 0;
      seenAt[(reached[count++] = targets[arc])] = arc;
      for (let i = 0; i < count && seenAt[sources[arc]] !== arc; i++) {
        const v = reached[i];
        effort.steps += starts[v + 1] - starts[v];
        for (let next = starts[v]; next < starts[v + 1]; next++) {
          const to = targets[next];
          if (isKept[next] && places[to] <= last && seenAt[to] !== arc) seenAt[(reached[count++] = to)] = arc;
        }
      }
      if (seenAt[sources[arc]] === arc) continue;
      let place = first;
      count = 0;
      for (let i = first; i <= last; i++) {
        if (seenAt[order[i]] === arc) reached[count++] = order[i];
        else places[(order[place] = order[i])] = place++;
      }
      for (let i = 0; i < count; i++) places[(order[place] = reached[i])] = place++;
      effort.steps += last - first;
    }
    isKept[arc] = 1;
  }
  return order;
}
