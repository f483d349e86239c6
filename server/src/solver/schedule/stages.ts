import { identityOrder, type Order } from '../../problem/problem';
import { type Finder, furthest, type Prover } from '../engines';
import type { Random } from '../random';
import { BlockMoves } from './blockMoves';
import { decompose, seriesParts, sidneyBound } from './decompose';
import { dominantPairs } from './dominance';
import { ExpanderSearch } from './expander';
import { branchingPair, roundedOrder } from './halfIntegral';
import { IdealBound } from './idealBound';
import { IteratedScheduleSearch } from './iteratedSearch';
import { constrained, depths, freePairs, type JobSet, type OrderedJobs, withPoset } from './jobSet';
import { tightened } from './overtaking';
import { type Optimum, relax } from './pairCut';
import { repairTournament } from './repair';
import { moduleChains } from './seriesParallel';
import { Subproblem } from './subproblem';

/** What a job costs to copy into a subproblem and decompose, in steps of a minimum cut. */
const WORK_PER_JOB = 500;
/** The local search on a block starts with this much work for each pair of jobs. */
const SEARCH_WORK_PER_PAIR = 100;
/** A descent is cut short after about this much, since the LP gives a better start than it would reach. */
const DESCENT_WORK = 20_000_000;
/** On a smaller block the LP and the branching come first, since they may prove it. */
const SMALLEST_EXPANDER = 200;
/** Precedences are deep when they have a chain of more jobs than this. */
const DEEP = 200;
/** Another round of tightening follows when less than this fraction of the free pairs is left, unless they are few. */
const TIGHTENING = 0.9;
const FEW_PAIRS_PER_JOB = 20;
const SEARCH_FRACTION = 0.3;
const SEARCH_BATCH = 200_000;
/** A step of the cheaper bound copies a job or an arc, which is worth many steps of the local search. */
const BOUND_STEP_COST = 30;

/**
 * What is done to a set of jobs: decompose it; in each block descend to a good order, then solve the LP; repair a whole
 * optimum, or else fix the persistent pairs and decompose again; and branch on a pair when nothing else helps.
 * Deep precedences are tightened first, and an expander is annealed and bounded by flows before its LP.
 */
export class ScheduleStages {
  /** The rows of (3b) in all the LPs so far. */
  rows = 0;
  /** Whether some LP gave a whole cover, which was repaired. */
  hasRepaired = false;
  finder: Finder = "Smith's rule";
  prover: Prover = "Smith's rule";

  constructor(
    private readonly random: Random,
    private readonly shouldStop: () => boolean,
  ) {}

  /** `isBranch` says that a branching decision lies above, so that these jobs may not be worth a long search. */
  open(jobs: JobSet, isBranch: boolean): Subproblem {
    const subproblem = new Subproblem(jobs);
    subproblem.task = () => this.split(subproblem, jobs, isBranch);
    return subproblem;
  }

  private split(subproblem: Subproblem, jobs: JobSet, isBranch: boolean): void {
    const chained = isDeep(jobs) ? constrained(jobs, moduleChains(withPoset(jobs), this.shouldStop)) : jobs;
    const blocks = decompose(chained, this.shouldStop);
    if (blocks) this.divide(subproblem, blocks, isBranch);
  }

  private divide(subproblem: Subproblem, blocks: JobSet[], isBranch: boolean): void {
    this.prover = furthest(this.prover, 'Sidney decomposition');
    if (this.finder === "Smith's rule") this.finder = 'Sidney decomposition';
    subproblem.work += subproblem.plan.vertices.length * WORK_PER_JOB;
    const parts = blocks.map((block) => {
      const part = new Subproblem(block);
      part.task = () => {
        if (isDeep(block) && !isBranch) this.tighten(part, withPoset(block));
        else this.search(part, withPoset(block), isBranch);
      };
      part.raiseBound(sidneyBound(block));
      return part;
    });
    subproblem.divideInSequence(parts);
  }

  /** Adds the precedences that ratios decide, forwards and backwards, for as long as that settles many pairs. */
  private tighten(block: Subproblem, jobs: OrderedJobs, known: OrderedJobs = jobs): void {
    const tighter = tightened(jobs, known, this.shouldStop);
    const [before, after] = [freePairs(known), freePairs(tighter)];
    const hasHelped = after < TIGHTENING * before;
    block.work += before;
    block.offer(tighter, identityOrder(jobs.size));
    block.task = () => {
      if (hasHelped && after > FEW_PAIRS_PER_JOB * jobs.size) this.tighten(block, jobs, tighter);
      else if (hasHelped || known !== jobs) this.split(block, tighter, false);
      else this.search(block, jobs, false);
    };
  }

  private search(block: Subproblem, jobs: OrderedJobs, isBranch: boolean): void {
    if (seriesParts(jobs).length > 1) return this.split(block, jobs, isBranch);
    const order = this.descend(block, jobs, identityOrder(jobs.size));
    const isLarge = !isBranch && jobs.size >= SMALLEST_EXPANDER;
    block.task = () => (isLarge ? this.spread(block, jobs, order) : this.cut(block, jobs, order, isBranch));
  }

  /** Puts off the LP for as long as annealing and the bound from flows do better than it can. */
  private spread(block: Subproblem, jobs: OrderedJobs, order: Order): void {
    const search = new ExpanderSearch(jobs, order, this.random, this.shouldStop);
    block.task = () => {
      if (!search.isPromising) return this.cut(block, jobs, search.order, false);
      block.work += search.advance();
      if (search.order !== order) this.finder = 'simulated annealing';
      if (search.bound > block.bound) this.prover = furthest(this.prover, 'multicommodity flow');
      block.offer(jobs, search.order);
      block.raiseBound(search.bound);
    };
  }

  private descend(block: Subproblem, jobs: OrderedJobs, order: Order): Order {
    this.finder = 'local search over block moves';
    const moves = new BlockMoves(jobs);
    moves.descend(order, this.shouldStop, Math.ceil(DESCENT_WORK / jobs.size ** 2));
    block.work += moves.work;
    block.offer(jobs, order);
    return order;
  }

  private cut(block: Subproblem, original: OrderedJobs, order: Order, isBranch: boolean): void {
    const jobs = withPoset(constrained(original, dominantPairs(original, this.shouldStop), order));
    const relaxation = relax(jobs, this.shouldStop);
    if (!relaxation) return this.estimate(block, original, order);
    const { bound, optimum } = relaxation;
    this.prover = furthest(this.prover, 'minimum cuts');
    this.rows += relaxation.rows;
    block.work += relaxation.work;
    if (optimum && !optimum.doubled.includes(1)) {
      const repaired = repairTournament(jobs, optimum.doubled, this.shouldStop);
      this.hasRepaired ||= repaired !== undefined;
      if (repaired) block.offer(jobs, repaired.order, repaired.reversals);
      block.raiseBound(repaired ? block.plan.cost : bound);
      return;
    }
    const rounded = optimum && this.descend(block, jobs, roundedOrder(jobs, optimum.doubled));
    block.raiseBound(bound);
    if (rounded) block.task = () => this.narrow(block, jobs, optimum, rounded, isBranch);
  }

  private narrow(
    block: Subproblem,
    jobs: OrderedJobs,
    { doubled, persistent }: Optimum,
    order: Order,
    isBranch: boolean,
  ): void {
    const narrowed = constrained(jobs, persistent, order);
    const blocks = decompose(narrowed, this.shouldStop);
    if (!blocks) return;
    if (blocks.length > 1) return this.divide(block, blocks, isBranch);
    this.prover = 'branch and bound with minimum cuts';
    const [i, j] = branchingPair(jobs, doubled);
    const branch = (ahead: number, behind: number): Subproblem => {
      const decided = { ahead: [...persistent.ahead, ahead], behind: [...persistent.behind, behind] };
      return this.open(constrained(jobs, decided, order), true);
    };
    const branches = [branch(i, j), branch(j, i)];
    block.divideByChoice(order.indexOf(i) < order.indexOf(j) ? branches : branches.reverse());
    if (!isBranch) block.sideTask = this.improveWhenDue(block, withPoset(narrowed));
  }

  /** For a block that is too large for the LP: the cheaper bound and the local search, by turns. */
  private estimate(block: Subproblem, jobs: OrderedJobs, order: Order): void {
    const bound = new IdealBound(jobs);
    const improver = new IteratedScheduleSearch(jobs, order, this.random);
    let boundWork = 0;
    block.task = () => {
      if (bound.isComplete || boundWork > improver.work) return this.improve(block, improver);
      const work = bound.raise(this.shouldStop);
      this.prover = furthest(this.prover, 'minimum cuts');
      boundWork += work * BOUND_STEP_COST;
      block.work += work;
      block.raiseBound(bound.value);
    };
  }

  /**
   * Local search beside the branching: for as long again as its last success took, and a fraction of all other work.
   */
  private improveWhenDue(block: Subproblem, jobs: OrderedJobs): () => boolean {
    const improver = new IteratedScheduleSearch(jobs, identityOrder(jobs.size), this.random);
    let allowance = SEARCH_WORK_PER_PAIR * jobs.size ** 2;
    return () => {
      if (improver.work > allowance + SEARCH_FRACTION * block.work) return false;
      const costBefore = block.plan.cost;
      this.improve(block, improver);
      if (block.plan.cost < costBefore) allowance = Math.max(allowance, 2 * improver.work);
      return true;
    };
  }

  private improve(block: Subproblem, improver: IteratedScheduleSearch): void {
    const workBefore = improver.work;
    while (improver.work < workBefore + SEARCH_BATCH && !this.shouldStop()) improver.vary(this.shouldStop);
    block.offer(improver.jobs, improver.order);
    block.work += improver.work - workBefore;
  }
}

function isDeep(jobs: JobSet): boolean {
  return jobs.size > DEEP && depths(jobs).includes(DEEP);
}
