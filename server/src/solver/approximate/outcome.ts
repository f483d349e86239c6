import type { Order } from '../../problem/problem';
import { coverValue } from '../covering/pairColumns';
import { orderCost } from '../instance';
import type { Outcome, RepairReport } from '../types';
import { roundBound, valueOf } from '../units';
import type { CoverTask, FoundCover } from './coverTask';

/** A method's own order, however good the guide was. Only a method that was cut short falls back on the guide. */
export function outcomeOf(
  { instance, columns, guide, context }: CoverTask,
  { x, lowerBound, rows }: FoundCover,
  repaired: { order: Order; report: RepairReport } | undefined,
): Outcome {
  const { units } = instance;
  const own = repaired?.order ?? guide;
  const order = context.shouldStop() && orderCost(instance, guide) < orderCost(instance, own) ? guide : own;
  return {
    order,
    lowerBound: valueOf(units, roundBound(units.whole, lowerBound)),
    cover: x && { value: valueOf(units, coverValue(columns, x)), rows },
    repair: repaired?.report,
  };
}
