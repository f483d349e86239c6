import { strongComponents } from '../../../problem/components';
import { costOf } from '../../../problem/cost';
import { fromTicks } from '../../../problem/decimal';
import { findArc } from '../../../problem/digraph';
import { type Order, placesIn, type Problem } from '../../../problem/problem';
import { nextCooling } from '../../common/cooling';
import { createSharedNumber, loadNumber } from '../../common/sharedNumber';
import { Random } from '../../random';
import type { MethodOutcome, SolveContext } from '../../types';
import { Effort } from '../effort';
import { GreedyPacking } from '../greedyPacking';
import { HeatBath } from './heatBath';
import { orderByPotential } from './potentials';

const CROWDED = { arcs: 300_000, perVertex: 8 };
/** An order that breaks this fraction of so many arcs cannot be proven, unless they fall apart. */
const NOISY = 0.1;
const SAMPLED_VERTICES = 300;
/** Temperatures, in mean weights. */
const HEAT = { first: 0.6, last: 0.12 };
const FIRST_SWEEPS = 3;
const COLD_SWEEPS = 2;
/** The last cooling ends at this fraction of the time that is left. */
const USABLE_TIME = 0.96;
/** Sorting, costing and reporting an order take about this long. A cooling is worth them only if it is much longer. */
const CLOSING_SECONDS_PER_ARC = 1e-7;
/** Without another thread, the packing gets so many steps for each of a sweep's arcs. */
const PACKING_STEPS = 1;

/** Whether there are so many arcs that reducing the graph takes seconds, and so many at a vertex that it gains little. */
export function isCrowded({ size, arcs, before }: Problem): boolean {
  return arcs.targets.length >= Math.max(CROWDED.arcs, CROWDED.perVertex * size) && before.targets.length === 0;
}

/** Anneals a crowded graph and packs its cycles, on the graph as it is. */
export class HugeGraphSolver {
  /** The order before annealing. Neighbours are closer together in it, which suits the packing's use of the cache. */
  private readonly rough: Order;
  private order: Order;
  private cost = Infinity;
  private packing: GreedyPacking | undefined;
  private readonly helpersBound = createSharedNumber();
  private readonly effort: Effort;
  private readonly bath: HeatBath;

  constructor(
    private readonly problem: Problem,
    seed: number,
    private readonly context: SolveContext,
  ) {
    this.effort = new Effort(() => context.shouldStop());
    this.bath = new HeatBath(problem.arcs, new Random(seed), this.effort);
    this.order = this.rough = orderByPotential(this.bath.neighbours, this.effort);
    this.bath.load(this.order);
  }

  get outcome(): MethodOutcome {
    const lowerBound = fromTicks(this.packing?.bound ?? loadNumber(this.helpersBound), this.problem.scale);
    const prover = lowerBound > 0 ? 'cycle packing' : undefined;
    return { order: this.order, lowerBound, engines: { finder: 'simulated annealing', prover } };
  }

  /** A few sweeps, which gain the most. They are counted, so a proof may build on their order. */
  start(): void {
    for (let done = 0; done < FIRST_SWEEPS; done++) this.bath.sweep(heatAt(done / (FIRST_SWEEPS - 1)));
    this.offer(this.bath.order());
  }

  /** Whether the reductions would leave one part that is far too tangled to prove. */
  isBeyondProof(): boolean {
    return this.brokenFraction() >= NOISY && hasCrowdedPart(this.problem);
  }

  /** Anneals for all the time that is left. */
  finish(): void {
    const { problem, context, effort, rough: order } = this;
    const { arcs: graph, scale } = problem;
    if (context.helpers > 0) context.startHelpers({ kind: 'packing', graph, scale, order, bound: this.helpersBound });
    else if (!effort.poll()) this.packing = new GreedyPacking(graph, scale, order, effort);
    const closing = CLOSING_SECONDS_PER_ARC * graph.targets.length;
    for (let seconds = closing; !effort.poll();) {
      seconds = nextCooling(seconds, USABLE_TIME * context.secondsLeft() - closing);
      this.cool(seconds);
    }
  }

  /** About how much the order breaks of the weight that is left when opposite arcs have cancelled. */
  private brokenFraction(): number {
    const { arcs } = this.problem;
    const places = placesIn(this.order);
    let [net, broken] = [Number.MIN_VALUE, 0];
    for (let v = 0; v < arcs.size; v += Math.ceil(arcs.size / SAMPLED_VERTICES)) {
      for (let arc = arcs.starts[v]; arc < arcs.starts[v + 1]; arc++) {
        const opposite = findArc(arcs, arcs.targets[arc], v);
        const margin = Math.max(0, arcs.weights[arc] - (opposite < 0 ? 0 : arcs.weights[opposite]));
        net += margin;
        if (places[arcs.targets[arc]] < places[v]) broken += margin;
      }
    }
    return broken / net;
  }

  /** Sweeps from hot to cold in about so many seconds. */
  private cool(seconds: number): void {
    const { bath, effort, context } = this;
    const began = performance.now();
    for (let done = 0, progress = 0; progress < 1 && !effort.stopped;) {
      this.packing?.advance(PACKING_STEPS * this.problem.arcs.targets.length);
      context.report({ ...this.outcome, order: undefined });
      bath.sweep(heatAt(progress));
      const elapsed = (performance.now() - began) / 1000;
      progress = elapsed / Math.max(0, seconds - (COLD_SWEEPS * elapsed) / ++done);
    }
    for (let done = 0; done < COLD_SWEEPS; done++) bath.sweep(0);
    if (!effort.stopped) this.offer(bath.order());
  }

  private offer(order: Order): void {
    const cost = costOf(this.problem, order);
    if (cost < this.cost) [this.order, this.cost] = [order, cost];
    this.context.report(this.outcome);
  }
}

/** `progress` runs from 0 to 1. */
function heatAt(progress: number): number {
  return HEAT.first * (HEAT.last / HEAT.first) ** progress;
}

function hasCrowdedPart({ arcs }: Problem): boolean {
  const { size, starts, targets } = arcs;
  const { count, componentOf } = strongComponents(arcs);
  const within = new Int32Array(count);
  for (let v = 0; v < size; v++) {
    const component = componentOf[v];
    for (let arc = starts[v]; arc < starts[v + 1]; arc++)
      if (componentOf[targets[arc]] === component) within[component]++;
    if (within[component] >= CROWDED.arcs) return true;
  }
  return false;
}
