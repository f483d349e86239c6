import { Sum } from '../../problem/decimal';
import type { Order } from '../../problem/problem';
import { checkedBound, roundBound } from '../bounds';
import { isWhole, type JobSet, scheduleCost, total, verticesOfJobs } from './jobSet';
import type { Reversal } from './repair';

/** Without whole units, a bound this close to a cost differs from it by rounding alone. */
const ROUNDING = 1e-14;
/**
 * Down to this depth the search is best first, which raises the bound. Below it is depth first, to save memory.
 */
const BEST_FIRST_DEPTH = 8;

/** A schedule of some jobs from time 0, and the repair steps that went into it. */
interface Plan {
  readonly vertices: Int32Array;
  readonly cost: number;
  readonly reversals: readonly Reversal[];
}

/** Either all the parts run one after another, or the best schedule is that of one of them. */
type Division =
  | { readonly kind: 'sequence'; readonly parts: Subproblem[]; readonly waiting: number }
  | { readonly kind: 'choice'; readonly parts: Subproblem[] };

/** A node of the search tree: a set of jobs under some precedences, with its best schedule so far and a true bound. */
export class Subproblem {
  plan: Plan;
  bound = 0;
  /** Counted effort spent here and below. */
  work = 0;
  /** What to do next, until it is divided or solved. */
  task: (() => void) | undefined;
  /** If set, it is called first on every visit, and returns true when it has done a step in place of `task`. */
  sideTask: (() => boolean) | undefined;
  private division: Division | undefined;
  private readonly whole: boolean;
  private readonly totals: { time: number; weight: number };

  constructor(jobs: JobSet) {
    this.plan = { vertices: jobs.vertices, cost: scheduleCost(jobs), reversals: [] };
    this.whole = isWhole(jobs);
    this.totals = { time: total(jobs.time), weight: total(jobs.weight) };
  }

  get isSolved(): boolean {
    return this.bound >= this.plan.cost;
  }

  /** Keeps the order if it is cheaper, or as cheap and the outcome of a repair. */
  offer(jobs: JobSet, order: Order, reversals: readonly Reversal[] = []): void {
    const cost = scheduleCost(jobs, order);
    if (cost < this.plan.cost || (cost === this.plan.cost && reversals.length > 0)) {
      this.plan = { vertices: verticesOfJobs(jobs, order), cost, reversals };
    }
  }

  /** For a bound computed on one Sidney block, whose rounding error is therefore small beside its cost. */
  raiseBound(bound: number): void {
    const reachesCost = !this.whole && bound >= this.plan.cost * (1 - ROUNDING);
    this.bound = Math.max(this.bound, reachesCost ? this.plan.cost : roundBound(this.whole, bound));
  }

  divideInSequence(parts: Subproblem[]): void {
    const clock = new Sum();
    const waiting = new Sum();
    for (const { totals } of parts) {
      waiting.add(clock.value * totals.weight);
      clock.add(totals.time);
    }
    this.task = undefined;
    this.division = { kind: 'sequence', parts, waiting: waiting.value };
  }

  divideByChoice(parts: Subproblem[]): void {
    for (const part of parts) part.bound = this.bound;
    this.task = undefined;
    this.division = { kind: 'choice', parts };
  }

  /** Does one step of work on a subproblem that is not solved, somewhere below it. */
  step(): void {
    const path: Subproblem[] = [this];
    // A schedule of the last subproblem on the path is of use only when it costs less than this.
    let cutoff = Infinity;
    let choices = 0;
    let last = path[0];
    let workBefore = last.work;
    while (!last.sideTask?.()) {
      const { division } = last;
      if (!division) {
        last.task?.();
        break;
      }
      cutoff = Math.min(cutoff, last.plan.cost);
      if (division.kind === 'choice') last = nextBranch(division.parts, cutoff, choices++);
      else {
        last = nextInSequence(division.parts);
        cutoff -= sumOf(division, (part) => part.bound) - last.bound;
      }
      path.push(last);
      workBefore = last.work;
    }
    const spent = last.work - workBefore;
    for (const subproblem of path.reverse()) {
      if (subproblem !== last) subproblem.work += spent;
      subproblem.gather();
    }
  }

  /** Takes over the parts' schedules and bounds, and frees the parts once it is solved. */
  private gather(): void {
    const { division } = this;
    if (division?.kind === 'sequence') {
      const { parts } = division;
      const cost = sumOf(division, (part) => part.plan.cost);
      const isSolved = parts.every((part) => part.isSolved);
      if (cost < this.plan.cost || (isSolved && cost === this.plan.cost)) this.plan = joined(parts, cost);
      const bound = isSolved ? this.plan.cost : sumOf(division, (part) => part.bound);
      this.bound = Math.max(this.bound, bound);
    } else if (division) {
      for (const { plan } of division.parts) if (plan.cost < this.plan.cost) this.plan = plan;
      this.bound = Math.max(this.bound, Math.min(...division.parts.map((part) => part.bound)));
    }
    if (!this.isSolved) return;
    this.bound = checkedBound(this.whole, this.bound, this.plan.cost);
    this.division = this.task = this.sideTask = undefined;
  }
}

/** Divides the work in proportion to what each part may still gain. */
function nextInSequence(parts: Subproblem[]): Subproblem {
  return highestUnsolved(parts, ({ plan, bound, work }) => (plan.cost - bound) / (work + 1));
}

function nextBranch(parts: Subproblem[], cutoff: number, depth: number): Subproblem {
  const first = depth < BEST_FIRST_DEPTH ? undefined : parts.find((part) => !part.isSolved && part.bound < cutoff);
  return first ?? highestUnsolved(parts, ({ bound }) => -bound);
}

function highestUnsolved(parts: Subproblem[], score: (part: Subproblem) => number): Subproblem {
  return parts.filter((part) => !part.isSolved).reduce((best, part) => (score(part) > score(best) ? part : best));
}

function sumOf({ parts, waiting }: Division & { kind: 'sequence' }, amount: (part: Subproblem) => number): number {
  const sum = new Sum();
  sum.add(waiting);
  for (const part of parts) sum.add(amount(part));
  return sum.value;
}

function joined(parts: Subproblem[], cost: number): Plan {
  const vertices = new Int32Array(parts.reduce((size, part) => size + part.plan.vertices.length, 0));
  let place = 0;
  for (const { plan } of parts) {
    vertices.set(plan.vertices, place);
    place += plan.vertices.length;
  }
  return { vertices, cost, reversals: parts.flatMap((part) => part.plan.reversals) };
}
