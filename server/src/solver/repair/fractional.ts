/**
 * Theorem 1.1 for fractional covers. The paper omits the proof; docs/algorithms.md gives the one that this follows.
 *
 * A step takes a height h(i) for each vertex, and clamps every x(i, j) between h(i) - h(j) and h(i) - h(j) + 1. That
 * keeps any cover a cover. With h(i) = x(i, v) it drops M_v and reverses S_v by fractions; with h(i) = -x(v, i), E_v.
 * Either leaves v in no contradiction, and no later step gives v anything more to do.
 *
 * Monaldo Mastrolilli, "The Feedback Arc Set Problem with Triangle Inequality is a Vertex Cover Problem", 2011.
 */
import type { PairColumns } from '../covering/pairColumns';
import type { Instance } from '../instance';
import {
  closeUnderPaths,
  closeUnderPrecedences,
  hasContradiction,
  meetRowsExactly,
  type PairValues,
  pairValuesOf,
  lpObjective,
  solvesOrderingLp,
} from './pairValues';

/** A step may raise the cost by this fraction, for the rounding of the weights. */
const NOISE = 1e-12;

interface FractionalRepair {
  /** Checked to solve the LP of (1) and to cost no more than the cover. Undefined after a stall or Stop. */
  readonly values: PairValues | undefined;
  readonly steps: number;
}

/**
 * Repairs a fractional cover. For a cover of (3) under the triangle inequality, only the rounding of weights can stall
 * it. A cover of all cycles (16) is first closed under shortest paths, after which no step raises a value, so that
 * repair cannot stall, whatever the weights.
 */
export function repairFractional(
  instance: Instance,
  columns: PairColumns,
  cover: Float64Array,
  shouldStop: () => boolean,
  covers: 'short cycles' | 'all cycles' = 'short cycles',
): FractionalRepair {
  const x = pairValuesOf(instance, columns, cover);
  if (covers === 'all cycles') closeUnderPaths(instance, x, shouldStop);
  else closeUnderPrecedences(instance, x, shouldStop);
  const { size } = instance;
  meetRowsExactly(size, x, shouldStop);
  const valueBefore = lpObjective(instance, x);
  const noise = valueBefore * NOISE;
  // The changes of all steps add up to at most 0, so some vertex that is still waiting has a step that adds no cost.
  const waiting = Array.from({ length: size }, (_, v) => v);
  let steps = 0;
  for (let refused = 0; refused < waiting.length && hasContradiction(size, x) && !shouldStop();) {
    const [v] = waiting.splice(0, 1);
    const { heights, change } = cheaperStep(instance, x, v);
    if (change > noise) {
      waiting.push(v);
      refused++;
    } else {
      if (clamp(size, x, heights)) steps++;
      refused = 0;
    }
  }
  const isRight = solvesOrderingLp(instance, x, shouldStop) && lpObjective(instance, x) <= valueBefore + size * noise;
  return { values: isRight ? x : undefined, steps };
}

function cheaperStep(instance: Instance, x: PairValues, v: number): { heights: Float64Array; change: number } {
  const { size } = instance;
  const [reversingS, reversingE] = [(i: number) => x[i * size + v], (i: number) => -x[v * size + i]].map((heightOf) => {
    const heights = Float64Array.from({ length: size }, (_, i) => heightOf(i));
    return { heights, change: costOfClamping(instance, x, heights) };
  });
  return reversingE.change < reversingS.change ? reversingE : reversingS;
}

function costOfClamping({ size, w }: Instance, x: PairValues, heights: Float64Array): number {
  let change = 0;
  for (let i = 0, cell = 0; i < size; i++) {
    for (let j = 0; j < size; j++, cell++) change += w[cell] * shift(x[cell], heights[i] - heights[j]);
  }
  return change;
}

/** Returns whether anything moved. */
function clamp(size: number, x: PairValues, heights: Float64Array): boolean {
  let moved = false;
  for (let i = 0, cell = 0; i < size; i++) {
    for (let j = 0; j < size; j++, cell++) {
      const amount = shift(x[cell], heights[i] - heights[j]);
      x[cell] += amount;
      moved ||= amount !== 0;
    }
  }
  return moved;
}

/** What must be added to a value to bring it between `least` and `least + 1`. */
function shift(value: number, least: number): number {
  return value < least ? least - value : value > least + 1 ? least + 1 - value : 0;
}
