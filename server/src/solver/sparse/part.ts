import type { Order } from '../../problem/problem';
import type { Random } from '../random';
import type { SolveContext } from '../types';
import { proves, roundBound } from '../units';
import { sweepSteps } from './anneal';
import type { Effort } from './effort';
import { coverCycles } from './exact';
import { brokenArcs, brokenWeight, type Graph } from './graph';
import { CyclePacking } from './packing';
import { Search } from './search';
import { orderBySubsets, subsetSteps } from './subsets';

const FIRST_TURN_SWEEPS = 8;
const MOST_SUBSET_VERTICES = 20;
/** The packing has converged when a turn closes less than this share of the gap. It then gets this share of a turn. */
const STALLED_GAIN = 0.01;
const STALLED_SHARE = 1 / 16;
/** Starting HiGHS is worth it only in a turn of this many steps, plus the square of the number of breakable arcs. */
const LEAST_EXACT_STEPS = 2_000_000;
const STEPS_PER_ARC_AND_POLL = 20;

/** What the parts of one solve have in common. */
export interface Workshop {
  readonly context: SolveContext;
  readonly effort: Effort;
  readonly random: Random;
  readonly whole: boolean;
  /** Whether HiGHS may be used. */
  readonly isExact: boolean;
  /** Called often. `improved` says what has changed since the last call for this part. */
  onProgress(part: Part, improved?: 'order' | 'bound'): void;
}

/** One part of the kernel on its way to a proof, in turns that double in length. */
export class Part {
  cost: number;
  bound = 0;
  /** The length of the next turn. */
  steps: number;
  private tools: { search: Search; packing: CyclePacking } | undefined;
  private packingShare = 1;
  private packingBound = 0;

  constructor(
    readonly index: number,
    readonly graph: Graph,
    public order: Order,
    private readonly workshop: Workshop,
  ) {
    this.cost = brokenWeight(graph, order);
    this.steps = FIRST_TURN_SWEEPS * sweepSteps(graph);
  }

  get isSettled(): boolean {
    return proves(this.workshop.whole, this.bound, this.cost);
  }

  /** `isAlone` says that no other part is waiting, so that HiGHS need not be broken off and started again. */
  takeTurn(isAlone: boolean): void {
    const { graph, workshop } = this;
    if (graph.size <= MOST_SUBSET_VERTICES && subsetSteps(graph) <= 16 * this.steps) {
      this.adopt(orderBySubsets(graph, workshop.effort));
      this.raiseBound(this.cost);
    } else {
      this.packAndSearch();
      const breakable = graph.weights.reduce((count, weight) => count + Number(Number.isFinite(weight)), 0);
      if (workshop.isExact && !this.isOver && this.steps >= LEAST_EXACT_STEPS + breakable ** 2) this.cover(isAlone);
    }
    if (this.isSettled) this.tools = undefined;
  }

  private get isOver(): boolean {
    return this.isSettled || this.workshop.effort.poll();
  }

  private packAndSearch(): void {
    const { search, packing } = this.openTools();
    const { graph, steps } = this;
    const slices = 4;
    const boundBefore = this.packingBound;
    if (steps <= FIRST_TURN_SWEEPS * sweepSteps(graph)) search.anneal(steps, () => this.isSettled);
    for (let slice = 0; slice < slices && !this.isOver; slice++) {
      const bound = packing.improve(brokenArcs(graph, this.order), (this.packingShare * steps) / slices);
      this.packingBound = Math.max(this.packingBound, bound);
      this.raiseBound(bound);
      if (!this.isOver) search.follow(packing.lengths(), Math.floor(steps / sweepSteps(graph) / slices / 8));
    }
    const hasStalled = this.packingBound - boundBefore < STALLED_GAIN * (this.cost - boundBefore);
    this.packingShare = hasStalled ? STALLED_SHARE : 1;
    search.anneal(steps, () => this.isSettled);
    this.steps *= 2;
  }

  /** HiGHS's work is counted by how often it asks whether to stop, which does not depend on the clock. */
  private cover(isAlone: boolean): void {
    const { context, effort, whole } = this.workshop;
    const { search, packing } = this.openTools();
    let turnEnd = effort.steps + this.steps;
    const shouldStop = (): boolean => {
      effort.steps += STEPS_PER_ARC_AND_POLL * this.graph.targets.length;
      this.workshop.onProgress(this);
      if (isAlone && effort.steps > turnEnd && !this.isOver) {
        this.packAndSearch();
        turnEnd = effort.steps + this.steps;
      }
      return this.isOver || effort.steps > turnEnd;
    };
    const covering = { search, cycles: packing.cycles, whole, onBound: (bound: number) => this.raiseBound(bound) };
    coverCycles(covering, { ...context, shouldStop }, effort);
  }

  private openTools(): { search: Search; packing: CyclePacking } {
    const { random, effort } = this.workshop;
    return (this.tools ??= {
      search: new Search(this.graph, this.order, random, effort, (order, cost) => this.adopt(order, cost)),
      packing: new CyclePacking(this.graph, random, effort),
    });
  }

  private adopt(order: Order, cost = brokenWeight(this.graph, order)): void {
    this.order = order;
    this.cost = cost;
    this.workshop.onProgress(this, 'order');
  }

  private raiseBound(bound: number): void {
    const rounded = Math.min(this.cost, roundBound(this.workshop.whole, bound));
    if (!(rounded > this.bound)) return;
    this.bound = rounded;
    this.workshop.onProgress(this, 'bound');
  }
}
