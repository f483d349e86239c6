import { type Instance, orderCost } from '../instance';
import { Random } from '../random';
import type { SolveContext } from '../types';
import { assemble, bestOf, type Board, type BoardPart, post } from './board';
import { InsertionSearch } from './insertion';
import { iterate } from './iterated';
import { Population } from './population';

/** Search on the unproven parts of a dense problem until the solve ends. */
export interface SearchJob {
  readonly kind: 'search';
  readonly board: Board;
  /** Parallel to the board's parts. */
  readonly instances: readonly Instance[];
  readonly seed: number;
}

/** A population converges over the time that is left, or over this long; then another starts. */
const LONGEST_RUN_SECONDS = 120;
/** Above this size a population cannot breed enough children, and one order is improved instead. */
const MAX_POPULATION_VERTICES = 500;
const SLICE_MILLISECONDS = 20;

export function runSearchJob(job: SearchJob, helperIndex: number, context: SolveContext): void {
  const searcher = new Searcher(job, helperIndex + 1, context);
  while (!context.shouldStop() && searcher.work());
}

/** One thread's search. It goes by the clock, so its orders reach only the board, never a proof. */
export class Searcher {
  private readonly searches = new Map<number, PartSearch>();
  private readonly random: Random;

  constructor(
    private readonly job: SearchJob,
    thread: number,
    private readonly context: SolveContext,
  ) {
    this.random = new Random(job.seed + 7919 * (thread + 1));
  }

  /** Searches for a moment on one part, large ones more often. False when every part is proven. */
  work(): boolean {
    const { board, instances } = this.job;
    const shares = board.parts.map((part) => (Atomics.load(part.proven, 0) ? 0 : part.order.length ** 2));
    let ticket = this.random.next() * shares.reduce((sum, share) => sum + share, 0);
    const index = shares.findIndex((share) => (ticket -= share) < 0);
    if (index < 0) return false;
    const search =
      this.searches.get(index) ??
      new PartSearch(instances[index], board, board.parts[index], this.random, this.context);
    this.searches.set(index, search);
    if (search.work(performance.now() + SLICE_MILLISECONDS)) this.context.report({ order: assemble(board) });
    return true;
  }
}

class PartSearch {
  private readonly search: InsertionSearch;
  private bestScore: number;
  private run: { population: Population; start: number; length: number } | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly board: Board,
    private readonly part: BoardPart,
    private readonly random: Random,
    private readonly context: SolveContext,
  ) {
    this.search = new InsertionSearch(instance, random, context);
    this.search.adopt(bestOf(board, part));
    this.bestScore = this.search.score;
  }

  /** Returns whether it improved on the board. */
  work(until: number): boolean {
    const { search, instance } = this;
    let improved = false;
    for (let now = performance.now(); now < until; now = performance.now()) {
      if (instance.size > MAX_POPULATION_VERTICES) this.improveBest();
      else this.breed(now);
      if (search.score >= this.bestScore) continue;
      this.bestScore = search.score;
      improved = post(this.board, this.part, search.order, orderCost(instance, search.order)) || improved;
    }
    return improved;
  }

  private improveBest(): void {
    const { search } = this;
    const own = { order: search.order.slice(), score: search.score };
    search.adopt(bestOf(this.board, this.part));
    if (own.score <= search.score) search.adopt(own.order);
    iterate(search, 16, this.random, this.context);
  }

  private breed(now: number): void {
    if (!this.run || now > this.run.start + this.run.length) {
      const seconds = Math.max(0.05, Math.min(LONGEST_RUN_SECONDS, this.context.secondsLeft()));
      const capacity = Number(process.env.POP ?? 40);
      this.run = {
        population: new Population(this.search, capacity, this.random, this.context),
        start: now,
        length: 1000 * seconds,
      };
    }
    this.run.population.breed((now - this.run.start) / this.run.length);
  }
}
