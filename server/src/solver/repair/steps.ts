import type { Instance } from '../instance';
import type { OrderedPair } from '../repairStep';
import type { Cover } from './cover';

/** Drops M_v and reverses S_v or E_v, which leaves a cover (Lemma 2.3). */
export interface Step {
  readonly vertex: number;
  readonly set: 'S' | 'E';
  readonly triple: readonly [number, number, number];
  readonly dropped: readonly OrderedPair[];
  readonly reversed: readonly OrderedPair[];
}

/** The cheapest step for a minimal cover; by Lemma 2.4 it adds nothing to the cost. Undefined when told to stop. */
export function cheapestStep(instance: Instance, cover: Cover, shouldStop: () => boolean): Step | undefined {
  const { size, w } = instance;
  const droppingM = new Float64Array(size);
  const reversing = { S: new Float64Array(size), E: new Float64Array(size) };
  const { S, E } = reversing;
  const isInTriple = new Uint8Array(size);
  const finished = forEachBasicTriple(size, cover, shouldStop, (a, c, b) => {
    S[a] += w[b * size + c] - w[c * size + b];
    droppingM[c] -= w[b * size + a];
    E[b] += w[c * size + a] - w[a * size + c];
    isInTriple[a] = isInTriple[c] = isInTriple[b] = 1;
  });
  if (!finished) return undefined;

  let best: { vertex: number; set: 'S' | 'E'; change: number } = { vertex: -1, set: 'S', change: Infinity };
  for (let vertex = 0; vertex < size; vertex++) {
    // The step of a vertex in no triple changes nothing, and would be taken for ever.
    if (!isInTriple[vertex]) continue;
    for (const set of ['S', 'E'] as const) {
      const change = droppingM[vertex] + reversing[set][vertex];
      if (change < best.change) best = { vertex, set, change };
    }
  }
  return stepAt(size, cover, best.vertex, best.set, shouldStop);
}

/** The sets (4), (5) and (6). */
function stepAt(size: number, cover: Cover, v: number, set: 'S' | 'E', shouldStop: () => boolean): Step | undefined {
  const dropped: OrderedPair[] = [];
  const reversed: OrderedPair[] = [];
  let triple: Step['triple'] | undefined;
  const finished = forEachBasicTriple(size, cover, shouldStop, (a, c, b) => {
    if (c === v) dropped.push([b, a]);
    else if (set === 'S' && a === v) reversed.push([c, b]);
    else if (set === 'E' && b === v) reversed.push([a, c]);
    else return;
    triple ??= [a, c, b];
  });
  return finished && triple ? { vertex: v, set, triple, dropped, reversed } : undefined;
}

/**
 * A basic triple (a, c, b) has a settled ahead of c and c ahead of b, while a and b are contradicting. In a minimal
 * cover every contradicting pair is in one, each way round (Lemma 2.2). False when told to stop first.
 */
function forEachBasicTriple(
  size: number,
  cover: Cover,
  shouldStop: () => boolean,
  visit: (a: number, c: number, b: number) => void,
): boolean {
  const between = new Int32Array(size);
  return cover.forEachContradicting(shouldStop, (a, b) => {
    const count = cover.behind.common(a, cover.ahead, b, between);
    for (let index = 0; index < count; index++) visit(a, between[index], b);
  });
}
