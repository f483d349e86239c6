import { type Order, placesIn } from '../../problem/problem';
import { VertexHeap } from '../../solver/common/heap';

/** Visits each vertex that must come after this one. The relation has no cycle. */
type Followers = (vertex: number, visit: (follower: number) => void) => void;

/** Gives each place to the earliest vertex of `preferred` that has nothing left to wait for. */
export function preferredFirst(preferred: Order, forEachFollower: Followers): Order {
  const places = placesIn(preferred);
  const waitingFor = new Int32Array(preferred.length);
  for (const vertex of preferred) forEachFollower(vertex, (follower) => waitingFor[follower]++);
  const ready = new VertexHeap(preferred.length);
  for (const vertex of preferred) if (waitingFor[vertex] === 0) ready.set(vertex, places[vertex]);
  return preferred.map(() => {
    const next = ready.pop();
    forEachFollower(next, (follower) => {
      if (--waitingFor[follower] === 0) ready.set(follower, places[follower]);
    });
    return next;
  });
}
