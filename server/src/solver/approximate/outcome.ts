import type { Order } from '../../problem/problem';
import { roundBound } from '../bounds';
import { coverValue } from '../covering/pairColumns';
import type { Finder } from '../engines';
import { orderCost } from '../instance';
import type { MethodOutcome, RepairReport } from '../types';
import { valueOf } from '../units';
import type { CoverTask, FoundCover } from './coverTask';

/** The outcome has the method's own order even if the guide is cheaper, unless the method was stopped early. */
export function outcomeOf(
  { instance, columns, guide, context }: CoverTask,
  { x, lowerBound, rows, prover }: FoundCover,
  repaired: { order: Order; report: RepairReport; finder: Finder } | undefined,
): MethodOutcome {
  const { units } = instance;
  const isGuideBetter =
    repaired && context.shouldStop() && orderCost(instance, guide) < orderCost(instance, repaired.order);
  const own = isGuideBetter ? undefined : repaired;
  return {
    order: own?.order ?? guide,
    lowerBound: valueOf(units, roundBound(units.whole, lowerBound)),
    engines: { finder: own?.finder ?? 'insertion search', prover },
    coverSolved: own !== undefined,
    cover: x && { value: valueOf(units, coverValue(columns, x)), rows },
    repair: own?.report,
  };
}
