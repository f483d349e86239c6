import { isFeasibleOrder } from '../analysis/score';
import { costOf } from '../problem/cost';
import type { Order, Problem } from '../problem/problem';
import { storeNumber } from '../solver/common/sharedNumber';
import type { MethodName, ProgressReport } from '../solver/types';
import { type SharedBest, readSlot, writeEngines, writeSlot } from './sharedBest';
import type { Notice } from './messages';

/** Costing reported orders may take this fraction of a thread's time. */
const COSTING_FRACTION = 0.03;
/** The first few are costed whatever it takes: they improve most, and the user is waiting to see them. */
const ALWAYS_COSTED = 3;

/** Puts a solving thread's reports in shared memory, at a cost that stays small however often they come. */
export class Reporter {
  private readonly startedAt = performance.now();
  private costingMilliseconds = 0;
  private costed = 0;
  private hasUncosted = false;
  private cost = Infinity;
  private bound = 0;
  private method: MethodName | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly shared: SharedBest,
    private readonly notify: (notice: Notice) => void,
  ) {}

  report({ method, engines, order, lowerBound = 0 }: ProgressReport): void {
    if (method && method !== this.method) this.notify({ kind: 'method', method: (this.method = method) });
    if (engines) writeEngines(this.shared, engines);
    if (lowerBound > this.bound) storeNumber(this.shared.bound, (this.bound = lowerBound));
    if (!order) return;
    this.catchUp();
    if (this.mayCost()) return this.offer(order);
    writeSlot(this.shared.uncosted, order);
    this.hasUncosted = true;
  }

  /** Costs the order that had to wait, if there is time for it now. */
  catchUp(): void {
    if (!this.hasUncosted || !this.mayCost()) return;
    this.hasUncosted = false;
    const waiting = readSlot(this.shared.uncosted);
    if (waiting) this.offer(waiting.order);
  }

  private mayCost(): boolean {
    return this.costingMilliseconds <= (performance.now() - this.startedAt) * COSTING_FRACTION;
  }

  private offer(order: Order): void {
    const began = performance.now();
    const cost = costOf(this.problem, checked(this.problem, order));
    if (cost < this.cost) {
      writeSlot(this.shared.best, order, cost);
      if (this.cost === Infinity) this.notify({ kind: 'first-order' });
      this.cost = cost;
    }
    if (++this.costed > ALWAYS_COSTED) this.costingMilliseconds += performance.now() - began;
  }
}

/** A defect in a method must show as a fault, never as an answer. */
export function checked(problem: Problem, order: Order): Order {
  if (!isFeasibleOrder(problem, order)) throw new Error('it gave an order that misses a vertex or breaks a rule');
  return order;
}
