import { Sum } from '../../problem/decimal';
import type { Order, Problem } from '../../problem/problem';
import { checkedBound } from '../bounds';
import { cheaperThan, createSharedIncumbent, markProven, offer, type SharedIncumbent } from '../common/sharedIncumbent';
import { type Engines, furthest } from '../engines';
import { type Instance, instanceOf } from '../instance';
import { Random } from '../random';
import { assemble, type PartLayout } from '../search/layout';
import { quickOrder, bordaOrder } from '../search/quickOrder';
import { createSearchJob, Searcher } from '../search/searchJob';
import type { MethodOutcome, SolveContext, SolveOptions } from '../types';
import { valueOf } from '../units';
import { coverReport } from './coverReport';
import { pairwiseBound, restrict, strongParts } from './parts';
import { PartSolver, type DensePlan } from './partSolver';

/** Other threads are woken once the proofs have done this much work, some tens of milliseconds. */
const WORK_BEFORE_HELPERS = 3e6;
/** The share of this thread's time that goes to proofs: when their gap is too wide, and when no other thread helps. */
const PROVING_FRACTION = { gapTooWide: 0.05, alone: 0.75 };
/** With no time limit, or on a part this small, the method `search` ends after a fixed number of rounds. */
const COUNTED_SEARCH = { vertices: 40, rounds: 200 };

/** Solves a problem on its full matrix of weights: splits it into parts, and proves each while search improves it. */
export function solveDense(
  problem: Problem,
  plan: DensePlan,
  options: SolveOptions,
  context: SolveContext,
): MethodOutcome {
  return new DenseSolve(instanceOf(problem), plan, options.seed, context).run();
}

class DenseSolve {
  private readonly solvers: PartSolver[] = [];
  private readonly layout: PartLayout;
  private readonly shared: SharedIncumbent;
  private searcher: Searcher | undefined;
  /** What every order pays outside the parts, at least. */
  private readonly outside: number;
  private reportedBound = 0;

  constructor(
    private readonly instance: Instance,
    private readonly plan: DensePlan,
    private readonly seed: number,
    private readonly context: SolveContext,
  ) {
    const random = new Random(seed);
    const frame = bordaOrder(instance);
    context.report({
      order: frame,
      lowerBound: valueOf(instance.units, pairwiseBound(instance)),
      engines: this.engines(),
    });
    const stretches = [];
    let offset = 0;
    for (let vertices of strongParts(instance, frame)) {
      if (vertices.length > 1) {
        const found = vertices;
        vertices = quickOrder(restrict(instance, found), random, context).map((vertex) => found[vertex]);
        stretches.push({ offset, size: vertices.length });
      }
      frame.set(vertices, offset);
      offset += vertices.length;
    }
    context.report({
      order: frame,
      engines: stretches.length > 0 ? { ...this.engines(), finder: 'insertion search' } : undefined,
    });
    for (const { offset, size } of stretches) {
      this.solvers.push(
        new PartSolver(restrict(instance, frame.subarray(offset, offset + size)), plan, random, context),
      );
    }
    this.layout = { frame, stretches };
    this.outside = costOutside(instance, this.layout);
    this.shared = createSharedIncumbent(stretches.map(({ size }) => size));
  }

  run(): MethodOutcome {
    const { solvers, context, layout, instance, plan } = this;
    this.publish(solvers.keys());
    this.prove();
    solvers.forEach((solver, index) => {
      if (!solver.needsSimplex || context.shouldStop()) return;
      if (!solver.proof.isProven) this.startSearch();
      solver.runSimplex(() => this.publish([index]));
    });
    this.searchOn();
    this.publish(solvers.keys());
    // What search found depends on timing, so it counts only when the solve was cut short.
    const isCutShort = context.shouldStop() && !solvers.every(({ proof }) => proof.isProven);
    const order = this.order(isCutShort);
    const outcome = { order, lowerBound: valueOf(instance.units, this.bound()), engines: this.engines() };
    return plan.finish === 'none' ? outcome : { ...outcome, ...coverReport(instance, plan, layout, solvers, order) };
  }

  /** Gives the proofs turns of equal work. The clock decides only how much search runs in between. */
  private prove(): void {
    const { solvers, context } = this;
    const spent = { proving: 0, searching: 0 };
    for (let turn = 1e5; !context.shouldStop(); turn += 1e5) {
      const open = [...solvers.keys()].filter((index) => !solvers[index].isExhausted);
      if (open.length === 0) return;
      const start = performance.now();
      for (const solver of open.map((index) => solvers[index])) {
        while (!solver.isExhausted && solver.proof.ascent.work < turn && !context.shouldStop()) solver.step();
      }
      this.publish(open);
      if (turn < WORK_BEFORE_HELPERS) continue;
      const searcher = this.startSearch();
      const isGapTooWide = open.every((index) => solvers[index].isGapTooWide);
      const fraction = isGapTooWide ? PROVING_FRACTION.gapTooWide : context.helpers > 0 ? 1 : PROVING_FRACTION.alone;
      const now = performance.now();
      spent.proving += ((now - start) * (1 - fraction)) / fraction;
      while (spent.searching + performance.now() - now < spent.proving && !context.shouldStop() && searcher.work());
      spent.searching += performance.now() - now;
    }
  }

  /** Spends what time is left on parts that no proof can take further. */
  private searchOn(): void {
    const { context } = this;
    const open = this.solvers.filter((solver) => !solver.proof.isProven && !solver.simplex).map(({ proof }) => proof);
    if (context.secondsLeft() < Infinity && open.some(({ instance }) => instance.size > COUNTED_SEARCH.vertices)) {
      const searcher = this.startSearch();
      while (!context.shouldStop() && searcher.work());
    } else {
      for (const { incumbent, instance } of open) {
        incumbent.offerImproved(incumbent.order, COUNTED_SEARCH.rounds * instance.size);
      }
    }
  }

  /** Sets the other threads searching, once, and gives this thread's searcher. */
  private startSearch(): Searcher {
    const { context, solvers } = this;
    if (this.searcher) return this.searcher;
    const job = createSearchJob(
      this.layout,
      this.shared,
      solvers.map(({ proof }) => proof.instance),
      this.seed,
      context.secondsLeft(),
    );
    if (context.helpers > 0) context.startHelpers(job);
    return (this.searcher = new Searcher(job, 0, context));
  }

  /** Posts these parts' orders, and reports what has improved. */
  private publish(indices: Iterable<number>): void {
    const { shared, context } = this;
    let improved = false;
    for (const index of indices) {
      const { incumbent, isProven } = this.solvers[index].proof;
      improved = offer(shared, index, incumbent.order, incumbent.cost) || improved;
      if (isProven) markProven(shared, index);
    }
    const bound = this.bound();
    if (!improved && bound <= this.reportedBound) return;
    this.reportedBound = bound;
    const lowerBound = valueOf(this.instance.units, bound);
    context.report({ order: improved ? this.order(true) : undefined, lowerBound, engines: this.engines() });
  }

  private order(withSearch: boolean): Order {
    const orders = this.solvers.map(
      ({ proof: { incumbent } }, part) =>
        (withSearch && cheaperThan(this.shared, part, incumbent.cost)) || incumbent.order,
    );
    return assemble(this.layout, orders);
  }

  private engines(): Engines {
    return {
      finder: this.solvers.length > 0 ? 'insertion search' : 'Borda count',
      prover: this.solvers.map(({ proof }) => proof.prover).reduce(furthest, 'pairwise comparison'),
    };
  }

  private bound(): number {
    const bound = new Sum();
    bound.add(this.outside);
    for (const { proof } of this.solvers)
      bound.add(checkedBound(this.instance.units.whole, proof.bound, proof.incumbent.cost));
    return bound.value;
  }
}

/** What an order pays for the pairs that are not within one of its stretches. */
function costOutside({ size, w, constant }: Instance, { frame: order, stretches }: PartLayout): number {
  const ends = order.map((_, place) => place + 1);
  for (const stretch of stretches)
    ends.fill(stretch.offset + stretch.size, stretch.offset, stretch.offset + stretch.size);
  const cost = new Sum();
  cost.add(constant);
  for (let place = 0; place < size; place++) {
    for (let later = ends[place]; later < size; later++) cost.add(w[order[place] * size + order[later]]);
  }
  return cost.value;
}
