import { identityOrder, type Order } from '../../problem/problem';
import { bestOrders, cheaperThan, isProven, offer, type SharedIncumbent } from '../common/sharedIncumbent';
import { type Instance, orderCost } from '../instance';
import { Random } from '../random';
import type { ThreadContext } from '../threadContext';
import { InsertionSearch } from './insertion';
import { assemble, type PartLayout } from './layout';
import { SingleOrderSearch } from './singleOrderSearch';
import { createOffspringPool, type OffspringPool, OffspringExchange } from './offspringPool';
import { Population } from './population';

/** Search on the unproven parts of a dense problem until the solve ends. */
export interface SearchJob {
  readonly kind: 'search';
  readonly layout: PartLayout;
  readonly shared: SharedIncumbent;
  /** Parallel to the layout's stretches. One without an offspring pool is searched without a population. */
  readonly parts: readonly { readonly instance: Instance; readonly pool: OffspringPool | undefined }[];
  readonly seed: number;
  /** All threads' populations start and converge together: in runs of equal length, from this `Date.now()` on. */
  readonly startedAt: number;
  readonly runSeconds: number;
}

/** The time that is left is cut into runs no longer than this. */
const LONGEST_RUN_SECONDS = 120;
/** Above this size a population cannot breed enough children, and one order is improved instead. */
const MAX_POPULATION_VERTICES = 500;
/** A thread breeds about this many children a second, divided by the square of the size. */
const BREEDING_SPEED = 8e8;
const SLICE_MILLISECONDS = 20;

export function createSearchJob(
  layout: PartLayout,
  shared: SharedIncumbent,
  instances: Instance[],
  seed: number,
  secondsLeft: number,
): SearchJob {
  const runs = Math.ceil(secondsLeft / LONGEST_RUN_SECONDS);
  const parts = instances.map((instance) => ({
    instance,
    pool: instance.size <= MAX_POPULATION_VERTICES ? createOffspringPool(instance.size) : undefined,
  }));
  return {
    kind: 'search',
    layout,
    shared,
    parts,
    seed,
    startedAt: Date.now(),
    runSeconds: secondsLeft / runs || LONGEST_RUN_SECONDS,
  };
}

export function runSearchJob(job: SearchJob, helperIndex: number, context: ThreadContext): void {
  const searcher = new Searcher(job, helperIndex + 1, context);
  while (!context.shouldStop() && searcher.work());
}

/** One thread's search. It depends on the clock, so its orders reach only the shared incumbent, never a proof. */
export class Searcher {
  private readonly searches = new Map<number, PartSearch>();
  private readonly random: Random;

  constructor(
    private readonly job: SearchJob,
    thread: number,
    private readonly context: ThreadContext,
  ) {
    this.random = new Random(job.seed + 7919 * (thread + 1));
  }

  /** Searches for a moment on one part, large ones more often. False when every part is proven. */
  work(): boolean {
    const { job, random, context } = this;
    const odds = job.parts.map(({ instance }, part) => (isProven(job.shared, part) ? 0 : instance.size ** 2));
    let ticket = random.next() * odds.reduce((sum, each) => sum + each, 0);
    const index = odds.findIndex((each) => (ticket -= each) < 0);
    if (index < 0) return false;
    const search = this.searches.get(index) ?? new PartSearch(job, index, random, context);
    this.searches.set(index, search);
    const orders = search.work(performance.now() + SLICE_MILLISECONDS) && bestOrders(job.shared);
    if (orders) context.report({ order: assemble(job.layout, orders) });
    return true;
  }
}

class PartSearch {
  private readonly search: InsertionSearch;
  private readonly offspring: OffspringExchange | undefined;
  private readonly lone: SingleOrderSearch;
  private bestScore: number;
  private run: { number: number; population: Population } | undefined;

  constructor(
    private readonly job: SearchJob,
    private readonly index: number,
    private readonly random: Random,
    private readonly context: ThreadContext,
  ) {
    const { instance, pool } = job.parts[index];
    this.offspring = pool && new OffspringExchange(pool);
    this.search = new InsertionSearch(instance, random, context);
    const bestOfAll = (): Order | undefined => cheaperThan(job.shared, index, Infinity);
    this.lone = new SingleOrderSearch(this.search, random, context, bestOfAll);
    this.search.adopt(bestOfAll() ?? identityOrder(instance.size));
    this.bestScore = this.search.score;
  }

  /** Returns whether it improved on the shared incumbent. */
  work(until: number): boolean {
    const { search, offspring } = this;
    let improved = false;
    while (performance.now() < until) {
      if (offspring) this.breed(offspring);
      else this.lone.step();
      if (search.score >= this.bestScore) continue;
      this.bestScore = search.score;
      improved = offer(this.job.shared, this.index, search.order, orderCost(search.instance, search.order)) || improved;
    }
    return improved;
  }

  private breed(offspring: OffspringExchange): void {
    const { search, job } = this;
    const runs = Math.max(0, Date.now() - job.startedAt) / 1000 / job.runSeconds;
    const number = Math.floor(runs);
    if (this.run?.number !== number) {
      const children = (BREEDING_SPEED * (this.context.helpers + 1) * job.runSeconds) / search.order.length ** 2;
      const capacity = Math.round(Math.max(16, Math.min(300, 2 * search.order.length, Math.sqrt(children) / 2)));
      this.run = { number, population: new Population(search, capacity, this.random) };
    }
    const { population } = this.run;
    population.breed(runs - number);
    if (!population.isFounded) return;
    for (const { order, score } of offspring.exchange(search, number)) population.admit(order, score, runs - number);
  }
}
