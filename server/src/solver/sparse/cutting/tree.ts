/**
 * Branch and cut on the cycles of a graph, with dual ascent in place of the simplex method.
 *
 * Martin Grötschel, Michael Jünger and Gerhard Reinelt, "A Cutting Plane Algorithm for the Linear Ordering Problem",
 * 1984.
 */
import { proves } from '../../bounds';
import { StallDetector } from '../../common/stallDetector';
import type { Prover } from '../../engines';
import type { Random } from '../../random';
import { Effort } from '../effort';
import { brokenArcs, type Graph } from '../graph';
import type { AnnealingSearch } from '../search';
import { BROKEN, KEPT, NO_ARC } from './decisions';
import { DivingHeuristic } from './diver';
import { explore, type NodeResult, type NodeTask } from './explore';
import { ResumableWork } from './resumableWork';
import { PseudoCosts } from './pseudoCosts';
import { CycleRelaxation, type RelaxationSnapshot } from './relaxation';
import type { WasmScratch } from './scratch';
import type { Dispatcher, Ticket } from './taskBoard';

/** The table of distances takes two bytes for each pair, and a pass over the arcs must not hold up Stop. */
const MOST = { vertices: 2500, arcs: 60_000 };
const LEAST_STEPS = 200_000;
/** With this many arcs the first turns of the packing prove nothing, and compiling it would only cost time. */
const TANGLED = { arcs: 2000, arcsPerVertex: 6 };
/** A gap of more typical weights than this is not closed in any time that a user would wait. */
const WIDEST_GAP = 10;
const ROOT_SWEEPS = 20;
/** A stage at the root ends when so many rounds have closed less than this fraction of the gap. */
const CYCLES_STALL = { rounds: 2, fraction: 0.1 };
const CUTS_STALL = { rounds: 8, fraction: 0.04 };
/** Where no proof is in sight, more cutting planes raise the bound further than branching does. */
const WIDE_GAP_STALL = { rounds: 30, fraction: 0.003 };
/** The tree has stalled when so many turns have closed less than this fraction of the gap. */
const TURNS_STALL = { rounds: 2, fraction: 0.02 };
/** Proving and diving alternate so often in a turn, so that the other threads do not run out of nodes during dives. */
const SLICES = 32;
const ROUNDS_PER_CUTTING = 2;
const ROUNDS_PER_ORDER = 4;
/** Dives get only this fraction of their steps once so many in a row have found nothing. */
const FRUITLESS_DIVES = { count: 3, fraction: 1 / 8 };
/** The nodes that are explored at a time: one more for each so many that have been. */
const WINDOW = { least: 2, most: 6, nodesPerStep: 8 };
/** Once the open nodes take about this much memory, the search goes depth first. */
const MOST_OPEN_BYTES = 150e6;

/** How long a turn must be for branch and cut to be worth starting: about a round of it. */
export function stepsToStart({ size, targets }: Graph): number {
  if (size > MOST.vertices || targets.length > MOST.arcs) return Infinity;
  const isTangled = targets.length >= Math.max(TANGLED.arcs, TANGLED.arcsPerVertex * size);
  return isTangled ? 0 : LEAST_STEPS + (size * (size + targets.length)) / 8;
}

/** What the trees of one solve have in common. */
export interface TreeContext {
  readonly effort: Effort;
  readonly random: Random;
  readonly whole: boolean;
  readonly scratch: WasmScratch;
  readonly dispatcher: Dispatcher;
}

interface Node {
  readonly snapshot: RelaxationSnapshot;
  /** What is decided here besides the snapshot's decisions. */
  readonly arc: number;
  readonly decision: number;
  /** True for every order that follows the decisions and beats the best one. */
  readonly bound: number;
}

/**
 * The search always goes on from the weakest bound, and leaves it to dives to find orders. A few nodes are explored at
 * a time, on any thread, and their results are taken in the sequence in which they were asked for, so that runs repeat.
 */
export class BranchAndCut {
  private readonly relaxation: CycleRelaxation;
  private readonly pseudoCosts: PseudoCosts;
  private readonly diver: DivingHeuristic;
  private readonly proving: ResumableWork;
  private readonly diving: ResumableWork;
  private open: Node[] = [];
  private readonly underWay: (Ticket & { readonly node: Node })[] = [];
  private explored = 0;
  private bound = 0;
  private readonly turns = new StallDetector(TURNS_STALL.rounds, TURNS_STALL.fraction);
  private hasStalled = false;
  /** The last stage that the root has finished. */
  private stage: 'cycles' | 'cuts' | undefined;
  /** The snapshot of the node that was last handed out. */
  private weakest: RelaxationSnapshot | undefined;

  /** `search` holds the order to beat, and gets the orders that are found. */
  constructor(
    private readonly part: number,
    private readonly search: AnnealingSearch,
    private readonly forest: TreeContext,
    private readonly onBound: (bound: number, prover: Prover) => void,
  ) {
    const { whole, scratch, random, effort } = forest;
    // Its steps are counted apart, since a node must count the same on whichever thread it is explored.
    this.relaxation = new CycleRelaxation(search.graph, search, whole, scratch, new Effort(() => effort.poll()));
    const forDives = new CycleRelaxation(search.graph, search, whole, scratch, effort);
    this.diver = new DivingHeuristic(forDives, search, random, effort);
    this.proving = new ResumableWork(this.run(), effort);
    this.diving = new ResumableWork(
      this.diver.dive(() => this.weakest ?? this.relaxation.save()),
      effort,
    );
    this.pseudoCosts = new PseudoCosts(new Float64Array(4 * search.graph.targets.length));
  }

  /** True when the order is proven, or when the ascent has run out of precision and the simplex method must finish. */
  get hasEnded(): boolean {
    return this.proving.hasEnded;
  }

  /** Whether a proof is in sight, and the bound still rises. If not, time is better spent on finding orders. */
  get isGaining(): boolean {
    return !this.isGapTooWide && !this.hasStalled;
  }

  private get isGapTooWide(): boolean {
    const { graph, order, cost } = this.search;
    return this.stage === 'cuts' && cost - this.bound > (WIDEST_GAP * cost) / brokenArcs(graph, order).length;
  }

  /** Raises the bound, and looks for better orders, each for at most about so many steps. */
  takeTurn(provingSteps: number, divingSteps: number): void {
    for (let slice = 0; slice < SLICES; slice++) {
      this.proving.advance(provingSteps / SLICES, () => false);
      const isFruitless = this.diver.fruitlessDives >= FRUITLESS_DIVES.count && this.isGaining;
      const steps = (divingSteps / SLICES) * (isFruitless ? FRUITLESS_DIVES.fraction : 1);
      if (this.stage) this.diving.advance(steps, () => this.closes(this.bound));
    }
    this.hasStalled = this.turns.stalls(this.search.cost - this.bound);
  }

  private *run(): Generator<void> {
    const { relaxation, underWay } = this;
    const { dispatcher, effort } = this.forest;
    yield* this.climb(CYCLES_STALL, false);
    this.stage = 'cycles';
    yield* this.climb(CUTS_STALL, true);
    this.stage = 'cuts';
    if (this.isGapTooWide) yield* this.climb(WIDE_GAP_STALL, true);
    if (this.closes(this.bound)) return;
    this.dispatch({ snapshot: relaxation.save(), arc: NO_ARC, decision: KEPT, bound: this.bound });
    while (underWay.length > 0) {
      const finding = dispatcher.finish(
        underWay,
        (task) => explore(relaxation, task),
        () => effort.poll(),
      );
      if (effort.poll()) return;
      effort.steps += finding.steps + this.open.length;
      const children = this.childrenOf(underWay[0].node, finding);
      if (!children) return;
      underWay.shift();
      this.open = [...this.open, ...children].filter(({ bound }) => !this.closes(bound));
      const nodes = [...this.open, ...underWay.map(({ node }) => node)];
      this.raise(
        nodes.reduce((least, { bound }) => Math.min(least, bound), this.search.cost),
        'cycle packing with branch and cut',
      );
      const window = Math.min(WINDOW.most, WINDOW.least + Math.floor(this.explored / WINDOW.nodesPerStep));
      while (underWay.length < window && this.open.length > 0) this.dispatch(this.takeWeakest());
      yield;
    }
  }

  /** Raises the bound of the root until that stalls, and rounds its values to better orders on the way. */
  private *climb(stall: { rounds: number; fraction: number }, withCuts: boolean): Generator<void> {
    const { relaxation } = this;
    const { ascent, effort } = relaxation;
    const detector = new StallDetector(stall.rounds, stall.fraction);
    for (let round = 1; !this.closes(this.bound); round++) {
      const before = effort.steps;
      relaxation.round(ROOT_SWEEPS, withCuts && (round - 1) % ROUNDS_PER_CUTTING === 0);
      if (ascent.estimate > this.bound)
        this.raise(ascent.bound(), withCuts ? 'cycle packing with zero-half cuts' : 'cycle packing');
      this.forest.effort.steps += effort.steps - before;
      if (round % ROUNDS_PER_ORDER === 0 && !this.closes(this.bound)) this.diver.round(ascent.values);
      yield;
      if (detector.stalls(relaxation.gapFrom(ascent.estimate))) return;
    }
  }

  private closes(bound: number): boolean {
    return proves(this.forest.whole, bound, this.search.cost);
  }

  private raise(bound: number, prover: Prover): void {
    this.bound = Math.max(this.bound, bound);
    this.onBound(this.bound, prover);
  }

  private takeWeakest(): Node {
    const { open } = this;
    const { entries, needs, values } = open[0].snapshot;
    let weakest = open.length - 1;
    if (open.length * (4 * entries.length + 20 * needs.length + 9 * values.length) < MOST_OPEN_BYTES) {
      for (let i = weakest; i >= 0; i--) if (open[i].bound < open[weakest].bound) weakest = i;
    }
    return open.splice(weakest, 1)[0];
  }

  private dispatch(node: Node): void {
    const { order, cost } = this.search;
    const { random, dispatcher } = this.forest;
    const task: NodeTask = {
      ...node,
      incumbent: { order, cost },
      pseudoCosts: this.pseudoCosts.table.slice(),
      seed: random.below(2 ** 31),
    };
    const ticket = { task, node };
    this.underWay.push(ticket);
    this.weakest = node.snapshot;
    // The other threads then do better to search for orders.
    if (!this.isGapTooWide) dispatcher.offer(this.part, ticket);
  }

  /** The nodes that take an explored one's place. Undefined if it can be neither closed nor split. */
  private childrenOf(node: Node, finding: NodeResult): Node[] | undefined {
    const { pseudoCosts, search } = this;
    const { snapshot, lessons, arc } = finding;
    const bound = Math.max(node.bound, finding.bound);
    this.explored++;
    for (const lesson of lessons) pseudoCosts.learn(lesson);
    if (!snapshot || this.closes(bound)) return [];
    const costBefore = search.cost;
    this.diver.round(snapshot.values);
    if (arc !== NO_ARC) return [KEPT, BROKEN].map((decision) => ({ snapshot, arc, decision, bound }));
    const isStuck = node.arc === NO_ARC && search.cost === costBefore && !this.closes(bound);
    return isStuck ? undefined : [{ snapshot, arc, decision: KEPT, bound }];
  }
}
