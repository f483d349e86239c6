import type { Order } from '../../problem/problem';
import { type Instance, orderCost } from '../instance';
import type { PartLayout } from '../search/layout';
import type { MethodOutcome, OrderedPair, RepairStep } from '../types';
import { valueOf } from '../units';
import type { PartSolver, DensePlan } from './partSolver';

const LOG_LIMIT = 200;

/**
 * What the cover and the repair did, over all parts. Where multipliers alone prove an order, that order is itself a
 * least cover (Theorem 1.1), and has no contradiction to repair.
 */
export function coverReport(
  instance: Instance,
  plan: DensePlan,
  layout: PartLayout,
  solvers: readonly PartSolver[],
  order: Order,
): Pick<MethodOutcome, 'cover' | 'repair' | 'coverSolved'> {
  const { units } = instance;
  const saved = solvers.map(({ simplex, proof }) =>
    simplex?.repair.steps ? simplex.coverValue - proof.incumbent.cost : 0,
  );
  const value = orderCost(instance, order) + saved.reduce((sum, each) => sum + each, 0);
  const log: RepairStep[] = [];
  let rows = 0;
  let steps = 0;
  let valueSoFar = value;
  solvers.forEach(({ simplex, proof }, index) => {
    const { size } = proof.instance;
    rows += simplex?.rows ?? (size * (size - 1)) / 2 + proof.ascent.rowCount;
    if (!simplex) return;
    const { offset } = layout.stretches[index];
    const rest = valueOf(units, valueSoFar - simplex.coverValue);
    log.push(...simplex.repair.log.map((step) => inWhole(step, layout.frame.subarray(offset), rest)));
    steps += simplex.repair.steps;
    valueSoFar -= saved[index];
  });
  const cover = { value: valueOf(units, value), rows };
  const coverSolved =
    solvers.every(({ proof }) => proof.isProven) &&
    solvers.some(({ simplex, proof }) => simplex && proof.closes(simplex.bound));
  return { cover, coverSolved, repair: plan.hemimetric ? { steps, log: log.slice(0, LOG_LIMIT) } : undefined };
}

/** A part's step in the whole problem's vertices, with the cost of the rest added. */
function inWhole(step: RepairStep, vertices: Int32Array, rest: number): RepairStep {
  const pairs = (list: readonly OrderedPair[]): OrderedPair[] => list.map(([i, j]) => [vertices[i], vertices[j]]);
  return {
    ...step,
    vertex: vertices[step.vertex],
    triple: [vertices[step.triple[0]], vertices[step.triple[1]], vertices[step.triple[2]]],
    contradicting: pairs(step.contradicting),
    dropped: pairs(step.dropped),
    reversed: pairs(step.reversed),
    costBefore: step.costBefore + rest,
    costAfter: step.costAfter + rest,
  };
}
