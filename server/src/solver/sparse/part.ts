import type { Order } from '../../problem/problem';
import { checkedBound, proves } from '../bounds';
import type { Prover } from '../engines';
import type { SolveContext } from '../types';
import { sweepSteps } from './anneal';
import { CycleCovering } from './cycleCovering';
import { BranchAndCut, type TreeContext, stepsToStart } from './cutting/tree';
import { ExactCover } from './exact';
import { brokenArcs, brokenWeight, type Graph, HARD } from './graph';
import { GreedyPacking } from './greedyPacking';
import { keepHeavyArcs } from './heavyArcs';
import { CyclePacking } from './packing';
import { AnnealingSearch } from './search';
import { orderBySubsets, subsetSteps } from './subsets';

const FIRST_TURN_SWEEPS = 8;
const MOST_SUBSET_VERTICES = 20;
/** The packing has stalled when a turn gains less than this fraction of both bound and gap. It then gets less time. */
const STALLED_GAIN = 0.01;
const STALLED_FRACTION = 1 / 16;
/** Starting HiGHS is worth it only in a turn of this many steps, plus the square of the number of breakable arcs. */
const LEAST_EXACT_STEPS = 200_000;
const EXACT_FACTOR = 2;
/** How long branch and cut, its dives and annealing each get, in turns. */
const WHILE_GAINING = { proving: 2, diving: 1, annealing: 1 / 32 };
const WHILE_STALLED = { proving: 1 / 2, diving: 1, annealing: 1 };
/** With this many arcs, short cycles abound, and the packing takes long to pass a greedy one. */
const GREEDY = { arcs: 60_000, perVertex: 6 };
const PACKING_SLICES = 4;
/** The packing's lengths say little about good orders until its bound is this fraction of the cost. */
const GUIDING_BOUND = 0.6;

/** What the parts of one solve have in common. */
export interface PartContext extends TreeContext {
  readonly context: SolveContext;
  /** Whether cutting planes, branching and HiGHS may be used. */
  readonly isExact: boolean;
  onOrder(part: KernelPart): void;
  onBound(prover: Prover): void;
  onSearch(): void;
}

interface Tools {
  readonly search: AnnealingSearch;
  readonly packing: CyclePacking;
  readonly exact: ExactCover;
  tree?: BranchAndCut;
  greedy?: GreedyPacking;
}

/** Solves one part of the kernel, in turns that double in length. */
export class KernelPart {
  cost: number;
  bound = 0;
  private turns = 0;
  private tools: Tools | undefined;
  private hasKeptHeavyArcs = false;
  private hasPackingStalled = false;
  private packingBound = 0;

  constructor(
    readonly index: number,
    readonly graph: Graph,
    public order: Order,
    private readonly workshop: PartContext,
  ) {
    this.cost = brokenWeight(graph, order);
  }

  /** The length of the next turn. */
  get steps(): number {
    return FIRST_TURN_SWEEPS * 2 ** this.turns * sweepSteps(this.graph);
  }

  get isProven(): boolean {
    return proves(this.workshop.whole, this.bound, this.cost);
  }

  takeTurn(): void {
    const { graph, workshop } = this;
    if (graph.size <= MOST_SUBSET_VERTICES && subsetSteps(graph) <= 16 * this.steps) {
      this.adopt(orderBySubsets(graph, workshop.effort));
      this.raiseBound(this.cost, 'dynamic programming over subsets');
    } else {
      const { search, packing, exact } = (this.tools ??= this.makeTools());
      const tree = this.treeOf(this.tools);
      if (this.turns === 0) search.anneal(this.steps, () => this.isProven);
      else if (!tree && !this.hasKeptHeavyArcs) this.tryHeavyArcs(search);
      if (tree) {
        this.branch(tree, search);
      } else {
        this.packGreedily(this.tools);
        this.pack(packing, search);
        search.anneal(this.steps, () => this.isProven);
        if (this.isReadyForHighs && !this.isOver) exact.advance(packing.cycles, EXACT_FACTOR * this.steps);
      }
    }
    this.turns++;
    if (this.isProven) this.tools = undefined;
  }

  private get isOver(): boolean {
    return this.isProven || this.workshop.effort.poll();
  }

  private get isReadyForHighs(): boolean {
    const breakable = this.graph.weights.reduce((count, weight) => count + Number(weight !== HARD), 0);
    return this.workshop.isExact && this.hasPackingStalled && this.steps >= LEAST_EXACT_STEPS + breakable ** 2;
  }

  /** Undefined while the turns are too short for it, and once it has run out of precision. */
  private treeOf(tools: Tools): BranchAndCut | undefined {
    if (!this.workshop.isExact || this.steps < stepsToStart(this.graph)) return undefined;
    tools.tree ??= new BranchAndCut(this.index, tools.search, this.workshop, (bound, prover) =>
      this.raiseBound(bound, prover),
    );
    return tools.tree.hasEnded ? undefined : tools.tree;
  }

  private branch(tree: BranchAndCut, search: AnnealingSearch): void {
    const fractions = tree.isGaining ? WHILE_GAINING : WHILE_STALLED;
    tree.takeTurn(this.steps * fractions.proving, this.steps * fractions.diving);
    search.anneal(this.steps * fractions.annealing, () => this.isProven);
  }

  private tryHeavyArcs(search: AnnealingSearch): void {
    const arcs = this.graph.targets.length;
    if (this.steps < arcs * Math.sqrt(arcs)) return;
    const cover = keepHeavyArcs(this.graph, this.steps, this.workshop.effort);
    this.hasKeptHeavyArcs = cover !== undefined;
    if (cover) search.follow(cover, 0);
  }

  private packGreedily(tools: Tools): void {
    const { graph, workshop } = this;
    if (graph.targets.length < Math.max(GREEDY.arcs, GREEDY.perVertex * graph.size) || this.hasPackingStalled) return;
    tools.greedy ??= new GreedyPacking(graph, workshop.whole ? 1 : 0, this.order, workshop.effort);
    tools.greedy.advance(this.steps);
    this.raiseBound(tools.greedy.bound, 'cycle packing');
  }

  /** Raises the bound, and tries the orders that the packing's lengths suggest. */
  private pack(packing: CyclePacking, search: AnnealingSearch): void {
    const { graph, packingBound } = this;
    const steps = this.steps / PACKING_SLICES;
    for (let slice = 0; slice < PACKING_SLICES && !this.isOver; slice++) {
      const bound = packing.improve(
        brokenArcs(graph, this.order),
        steps * (this.hasPackingStalled ? STALLED_FRACTION : 1),
      );
      this.packingBound = Math.max(this.packingBound, bound);
      this.raiseBound(bound, 'cycle packing');
      const isClose = this.bound >= GUIDING_BOUND * this.cost;
      if (isClose && !this.isOver) search.follow(packing.lengths(), Math.floor(steps / sweepSteps(graph) / 8));
    }
    this.hasPackingStalled =
      this.packingBound - packingBound < STALLED_GAIN * Math.min(packingBound, this.cost - packingBound);
  }

  private makeTools(): Tools {
    const { context, random, effort, whole } = this.workshop;
    this.workshop.onSearch();
    const search = new AnnealingSearch(this.graph, this.order, random, effort, (order, cost) =>
      this.adopt(order, cost),
    );
    const covering = new CycleCovering(search, whole, effort);
    return {
      search,
      packing: new CyclePacking(this.graph, random, effort),
      exact: new ExactCover(covering, context, effort, (bound, prover) => this.raiseBound(bound, prover)),
    };
  }

  private adopt(order: Order, cost = brokenWeight(this.graph, order)): void {
    this.order = order;
    this.cost = cost;
    this.bound = checkedBound(this.workshop.whole, this.bound, cost);
    this.workshop.onOrder(this);
  }

  private raiseBound(bound: number, prover: Prover): void {
    const rounded = checkedBound(this.workshop.whole, bound, this.cost);
    if (!(rounded > this.bound)) return;
    this.bound = rounded;
    this.workshop.onBound(prover);
  }
}
