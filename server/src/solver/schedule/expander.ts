import type { Order } from '../../problem/problem';
import type { Random } from '../random';
import { ScheduleAnnealer } from './annealer';
import { BlockMoves } from './blockMoves';
import { sidneyBound } from './decompose';
import { costOfHalves } from './halfIntegral';
import { type OrderedJobs, scheduleCost } from './jobSet';
import { SpreadingBound } from './spreading';

/** The LP is solved first, unless it must leave a gap this large and at least half of the gap to Sidney's bound. */
const LEAST_GAP = 0.005;
/** The first annealing gets this much work for each pair of jobs, up to a limit, and each later one a multiple. */
const FIRST_WORK_PER_PAIR = 10;
const MOST_FIRST_WORK = 100_000_000;
const GROWTH = 3;
const ANNEALING_BATCH = 500_000;
const DESCENT_PASSES = 5;
/** A step of the bound counts for this many of annealing. */
const BOUND_STEP_COST = 1.5;
/** The bound is computed after this many rounds, and then whenever they have grown by a factor. */
const FIRST_ROUNDS = 8;
const ROUNDS_GROWTH = 1.15;
/** The bound is given up if it is not above the LP's after `TRIAL_ROUNDS`, and stops improving at the last round. */
const TRIAL_ROUNDS = 24;
const LAST_ROUND = 400;

/**
 * For a Sidney block whose precedences have no small cut, so that its LP is mostly halves and far below every order:
 * ever longer annealing and the bound from flows, by turns.
 */
export class ExpanderSearch {
  /** 0 until it is above all that the LP can prove. */
  bound = 0;
  private cost: number;
  private readonly ceilingOfLp: number;
  private spreading: SpreadingBound | undefined;
  private nextRounds = FIRST_ROUNDS;
  private annealer: ScheduleAnnealer | undefined;
  private duration: number;
  /** How much more work annealing may do before the bound has its turn. */
  private credit: number;

  constructor(
    private readonly jobs: OrderedJobs,
    public order: Order,
    private readonly random: Random,
    private readonly shouldStop: () => boolean,
  ) {
    this.cost = scheduleCost(jobs, order);
    this.ceilingOfLp = costOfHalves(jobs, shouldStop);
    this.credit = this.duration = Math.min(MOST_FIRST_WORK, FIRST_WORK_PER_PAIR * jobs.size ** 2);
  }

  get isPromising(): boolean {
    const rounds = this.spreading?.rounds ?? 0;
    const gap = Math.max(LEAST_GAP * this.cost, (this.cost - sidneyBound(this.jobs)) / 2);
    return this.cost - this.ceilingOfLp > gap && rounds < (this.bound > 0 ? LAST_ROUND : TRIAL_ROUNDS);
  }

  /** Does one step, and says how much work that took. */
  advance(): number {
    const isAnnealing = this.credit > 0;
    const work = isAnnealing ? this.anneal() : this.route();
    this.credit += isAnnealing ? -work : work;
    return work;
  }

  private anneal(): number {
    const { jobs } = this;
    const annealer = (this.annealer ??= new ScheduleAnnealer(jobs, this.order, this.duration, this.random));
    const workBefore = annealer.work;
    annealer.advance(ANNEALING_BATCH);
    const { order } = annealer;
    if (annealer.isCold) {
      new BlockMoves(jobs).descend(order, this.shouldStop, DESCENT_PASSES);
      this.annealer = undefined;
      this.duration *= GROWTH;
    }
    const cost = scheduleCost(jobs, order);
    if (cost < this.cost) [this.order, this.cost] = [order, cost];
    return annealer.work - workBefore;
  }

  private route(): number {
    const spreading = (this.spreading ??= new SpreadingBound(this.jobs, this.random));
    const workBefore = spreading.work;
    spreading.improve(this.shouldStop);
    if (spreading.rounds >= this.nextRounds) {
      this.nextRounds = spreading.rounds * ROUNDS_GROWTH;
      const value = spreading.value(this.shouldStop) ?? 0;
      if (value > this.ceilingOfLp) this.bound = Math.max(this.bound, value);
    }
    return (spreading.work - workBefore) * BOUND_STEP_COST;
  }
}
