import { strongComponents } from '../../problem/components';
import { type Order, placesIn } from '../../problem/problem';
import type { Graph } from './graph';

/**
 * Combines two orders into one that costs no more than either. Without the arcs that both break, the graph falls into
 * strong components, and each can follow whichever order is cheaper there; the second, when they tie.
 */
export function crossover(graph: Graph, first: Order, second: Order): Order {
  const { size, sources, targets, weights } = graph;
  const firstPlaces = placesIn(first);
  const secondPlaces = placesIn(second);
  const breaks = (places: Int32Array, arc: number): boolean => places[targets[arc]] < places[sources[arc]];
  // An arc that both break becomes a loop, which joins nothing.
  const kept = targets.map((to, arc) => (breaks(firstPlaces, arc) && breaks(secondPlaces, arc) ? sources[arc] : to));
  const { count, componentOf, starts } = strongComponents({ size, starts: graph.starts, targets: kept });

  const savingOfFirst = new Float64Array(count);
  for (let arc = 0; arc < targets.length; arc++) {
    const component = componentOf[sources[arc]];
    if (component !== componentOf[targets[arc]] || breaks(firstPlaces, arc) === breaks(secondPlaces, arc)) continue;
    savingOfFirst[component] += breaks(secondPlaces, arc) ? weights[arc] : -weights[arc];
  }
  const child = new Int32Array(size);
  for (const v of first) if (savingOfFirst[componentOf[v]] > 0) child[starts[componentOf[v]]++] = v;
  for (const v of second) if (savingOfFirst[componentOf[v]] <= 0) child[starts[componentOf[v]]++] = v;
  return child;
}
