/**
 * The repair of a whole cover.
 *
 * Monaldo Mastrolilli, "The Feedback Arc Set Problem with Triangle Inequality is a Vertex Cover Problem", 2011.
 */
import type { Order } from '../../problem/problem';
import type { PairColumns } from '../covering/pairColumns';
import type { Instance } from '../instance';
import type { OrderedPair, RepairStep } from '../repairStep';
import type { RepairReport } from '../types';
import { valueOf } from '../units';
import { Cover } from './cover';
import { cheapestStep, type Step } from './steps';

/** The most steps in a log, and the most pairs in each list of a step. */
const LOG_LIMIT = 200;

/**
 * Turns a whole solution x of (3) into an order that costs no more, given the triangle inequality (Mastrolilli,
 * Theorem 1.1). When told to stop, it returns an order that obeys the precedences but may cost more.
 */
export function repair(
  instance: Instance,
  columns: PairColumns,
  x: Float64Array,
  shouldStop: () => boolean,
): { order: Order; report: RepairReport } {
  const cover = new Cover(instance, columns, x);
  const log: RepairStep[] = [];
  let steps = 0;
  let isMinimal = cover.makeMinimal(shouldStop);
  while (isMinimal && cover.contradicting.length > 0 && !shouldStop()) {
    const step = cheapestStep(instance, cover, shouldStop);
    if (!step) break;
    const contradictions = cover.contradicting.length;
    const record = log.length < LOG_LIMIT ? startRecord(instance, cover, step) : undefined;
    for (const [i, j] of step.dropped) cover.drop(i, j);
    for (const [i, j] of step.reversed) cover.reverse(i, j);
    isMinimal = cover.makeMinimal(shouldStop); // Lemmas 2.2 and 2.3 hold only for minimal covers.
    if (isMinimal && cover.contradicting.length >= contradictions) throw new Error('The repair was not given a cover.');
    if (record) log.push(record());
    steps++;
  }
  return { order: cover.toOrder(), report: { steps, log } };
}

/** Notes the cover as it stands before a step, and returns a function that completes the record after it. */
function startRecord({ size, units }: Instance, cover: Cover, step: Step): () => RepairStep {
  const contradicting: OrderedPair[] = [];
  for (const cell of cover.contradicting) {
    const pair: OrderedPair = [(cell / size) | 0, cell % size];
    if (pair[0] < pair[1] && contradicting.push(pair) === LOG_LIMIT) break;
  }
  const contradictionsBefore = cover.contradicting.length / 2;
  const costBefore = valueOf(units, cover.value());
  const dropped: OrderedPair[] = [];
  cover.onDrop = (i, j) => {
    if (dropped.length < LOG_LIMIT) dropped.push([i, j]);
  };
  return () => {
    cover.onDrop = undefined;
    return {
      ...step,
      contradicting,
      contradictionsBefore,
      contradictionsAfter: cover.contradicting.length / 2,
      dropped,
      reversed: step.reversed.slice(0, LOG_LIMIT),
      costBefore,
      costAfter: valueOf(units, cover.value()),
    };
  };
}
