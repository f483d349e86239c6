import { Sum } from '../../problem/decimal';
import type { Order } from '../../problem/problem';
import { VertexHeap } from '../common/heap';
import { cheaperThan, createSharedIncumbent, markProven, offer, type SharedIncumbent } from '../common/sharedIncumbent';
import { type Finder, furthest, type Prover } from '../engines';
import { Random } from '../random';
import type { SolveContext } from '../types';
import { type Units, valueOf } from '../units';
import { WasmScratch } from './cutting/scratch';
import { Dispatcher } from './cutting/taskBoard';
import { Effort } from './effort';
import { greedyOrder } from './greedy';
import { type Kernel, liftParts, partGraph, stepsBetweenReports } from './kernel';
import { KernelPart, type PartContext } from './part';

/** A problem that is still open after this much work is worth the other threads. */
const STEPS_BEFORE_HELPERS = 20_000_000;

/** Divides the work among the parts of a kernel, reports progress, and shares orders with the other threads. */
export class KernelSolver implements PartContext {
  readonly effort = new Effort(() => {
    this.inform();
    return this.context.shouldStop();
  });
  readonly random: Random;
  readonly whole: boolean;
  readonly engines: { finder: Finder; prover: Prover } = { finder: 'greedy ordering', prover: 'graph reductions' };
  readonly scratch = new WasmScratch();
  readonly dispatcher = new Dispatcher();
  private readonly parts: KernelPart[];
  private readonly shared: SharedIncumbent;
  private helpersAt: number;
  private nextReport = 0;
  private readonly unreported = { order: true, bound: true };

  constructor(
    private readonly kernel: Kernel,
    private readonly units: Units,
    readonly context: SolveContext,
    private readonly seed: number,
    readonly isExact: boolean,
  ) {
    this.random = new Random(seed);
    this.whole = units.whole;
    this.helpersAt = context.helpers > 0 ? STEPS_BEFORE_HELPERS : Infinity;
    this.parts = Array.from(kernel.partStarts.subarray(1), (_, index) => {
      const graph = partGraph(kernel, index);
      return new KernelPart(index, graph, greedyOrder(graph), this);
    });
    this.shared = createSharedIncumbent(this.parts.map(({ graph }) => graph.size));
    for (const { index, order, cost } of this.parts) offer(this.shared, index, order, cost);
  }

  /** Returns whether every part was proven. A turn goes to the part whose turn is shortest for its size. */
  takeTurns(): boolean {
    const waiting = new VertexHeap(this.parts.length);
    const enqueue = ({ index, steps, graph }: KernelPart): void =>
      waiting.set(index, steps / Math.sqrt(graph.targets.length));
    this.parts.forEach(enqueue);
    while (waiting.size > 0 && !this.effort.poll()) {
      const part = this.parts[waiting.pop()];
      part.takeTurn();
      if (part.isProven) markProven(this.shared, part.index);
      else enqueue(part);
    }
    return waiting.size === 0;
  }

  onOrder({ index, order, cost }: KernelPart): void {
    this.unreported.order = true;
    offer(this.shared, index, order, cost);
  }

  onBound(prover: Prover): void {
    this.unreported.bound = true;
    this.engines.prover = furthest(this.engines.prover, prover);
  }

  onSearch(): void {
    this.engines.finder = 'simulated annealing';
  }

  /** The other threads' orders depend on timing, so a proven result must do without them. */
  order(withHelpers: boolean): Order {
    const best = ({ index, order, cost }: KernelPart): Order =>
      (withHelpers && cheaperThan(this.shared, index, cost)) || order;
    return liftParts(this.kernel, this.parts.map(best));
  }

  lowerBound(): number {
    const bound = new Sum();
    bound.add(this.kernel.paid);
    for (const part of this.parts) bound.add(part.bound);
    return valueOf(this.units, bound.value);
  }

  private inform(): void {
    const { context, effort, unreported, kernel, shared, seed } = this;
    if (effort.steps >= this.helpersAt) {
      this.helpersAt = Infinity;
      context.startHelpers({
        kind: 'sparse-search',
        kernel,
        shared,
        seed,
        whole: this.whole,
        board: this.dispatcher.open(),
      });
    }
    if (effort.steps < this.nextReport || !(unreported.order || unreported.bound)) return;
    context.report({
      order: unreported.order ? this.order(true) : undefined,
      lowerBound: this.lowerBound(),
      engines: { ...this.engines },
    });
    unreported.order = unreported.bound = false;
    this.nextReport = effort.steps + stepsBetweenReports(kernel);
  }
}
