/**
 * Ranking by least squares: potentials that rise along each arc by as near to 1 as possible.
 *
 * Xiaoye Jiang, Lek-Heng Lim, Yuan Yao and Yinyu Ye, "Statistical Ranking and Combinatorial Hodge Theory", 2011.
 */
import type { Order } from '../../../problem/problem';
import { orderByKeys } from '../../../problem/sorting';
import type { Effort } from '../effort';
import { type Neighbours, VERTEX_BITS, VERTEX_MASK } from './neighbours';

const SMOOTHING_PASSES = 3;
/** The slope of a component is judged from about this many of its vertices. */
const SAMPLED_VERTICES = 5_000;

/**
 * An order with the graph's large-scale direction, which single moves cannot mend later. Gauss-Seidel passes alone
 * would converge very slowly on a long graph, so they start from the best multiple of the distance from one end.
 */
export function orderByPotential(neighbours: Neighbours, effort: Effort): Order {
  const potentials = scaledLevels(neighbours);
  for (let pass = 0; pass < SMOOTHING_PASSES && !effort.poll(); pass++) smooth(neighbours, potentials);
  return orderByKeys(potentials);
}

function smooth({ size, starts, words }: Neighbours, potentials: Float64Array): void {
  for (let v = 0; v < size; v++) {
    let sum = 0;
    let weight = 0;
    for (let i = starts[v], end = starts[v + 1]; i < end; i++) {
      const toll = words[i] >> VERTEX_BITS;
      sum += Math.abs(toll) * potentials[words[i] & VERTEX_MASK] - toll;
      weight += Math.abs(toll);
    }
    if (weight > 0) potentials[v] = sum / weight;
  }
}

function scaledLevels(neighbours: Neighbours): Float64Array {
  const { size, starts, words } = neighbours;
  const [scouted, levels] = [new Int32Array(size).fill(-1), new Int32Array(size).fill(-1)];
  const queue = new Int32Array(size);
  const potentials = new Float64Array(size);
  for (let root = 0; root < size; root++) {
    if (levels[root] >= 0) continue;
    const farthest = queue[levelsFrom(root, neighbours, scouted, queue) - 1];
    const component = queue.subarray(0, levelsFrom(farthest, neighbours, levels, queue));
    let agreement = 0;
    let weight = 0;
    for (let index = 0; index < component.length; index += Math.ceil(component.length / SAMPLED_VERTICES)) {
      const v = component[index];
      for (let i = starts[v]; i < starts[v + 1]; i++) {
        const gain = (words[i] >> VERTEX_BITS) * (levels[words[i] & VERTEX_MASK] - levels[v]);
        agreement += gain;
        weight += Math.abs(gain);
      }
    }
    if (weight > 0) for (const v of component) potentials[v] = (levels[v] * agreement) / weight;
  }
  return potentials;
}

/** Breadth first, along arcs either way. Leaves the vertices reached in `queue`, and gives their number. */
function levelsFrom(root: number, { starts, words }: Neighbours, levels: Int32Array, queue: Int32Array): number {
  let reached = 0;
  levels[(queue[reached++] = root)] = 0;
  for (let head = 0; head < reached; head++) {
    const v = queue[head];
    for (let i = starts[v], end = starts[v + 1]; i < end; i++) {
      const next = words[i] & VERTEX_MASK;
      if (levels[next] < 0) levels[(queue[reached++] = next)] = levels[v] + 1;
    }
  }
  return reached;
}
