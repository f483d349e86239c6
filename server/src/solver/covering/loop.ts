/**
 * Row generation with reduced-cost fixing, then branch and cut.
 *
 * Martin Grötschel, Michael Jünger and Gerhard Reinelt, "A Cutting Plane Algorithm for the Linear Ordering Problem",
 * 1984.
 */
import { Sum } from '../../problem/decimal';
import { checkedBound, proves, roundBound } from '../bounds';
import type { Prover } from '../engines';
import { CoveringModel, type LpSolution } from '../highs';
import type { SolveContext } from '../types';
import { boundAgainst, type ColumnBox, dualBound } from './dualBound';
import { type RowFinder, Rows, VIOLATION } from './rows';

/** A covering problem whose rows are too many to list: minimise `costs · x` for x between 0 and 1. */
export interface Covering {
  /** Not negative. */
  readonly costs: Float64Array;
  /** Whether the costs are whole numbers, so that the bound of an integer problem can be rounded up. */
  readonly whole: boolean;
  /** Whether x must be 0 or 1. */
  readonly integer: boolean;
  readonly findRows: RowFinder;
  /** Rows to start from. The loop takes them over. */
  readonly rows?: Rows;
  /** A cover known beforehand, which the loop only tries to beat. */
  readonly start?: Float64Array;
  /** Finds cutting planes: rows that every whole cover meets and x violates. Tried before branching. */
  readonly findCuts?: RowFinder;
  /** Sees each relaxed solution, which may still violate rows, and may make a true cover of it. */
  round?(x: Float64Array): Float64Array | undefined;
  onBound?(bound: number, prover: Prover): void;
}

export interface CoveringResult {
  /** The cheapest cover found, if any, and its cost (Infinity without one). */
  readonly x: Float64Array | undefined;
  readonly value: number;
  /** True for every cover. It falls short of `value` after Stop, or when HiGHS could not solve a fractional problem. */
  readonly lowerBound: number;
  /** How many rows were added in all. */
  readonly rows: number;
}

/** Solves a covering problem on one HiGHS model: the LP, with violated rows added in batches, then whole numbers. */
export function solveCovering(covering: Covering, context: SolveContext): CoveringResult {
  if (covering.costs.length === 0) return { x: new Float64Array(0), value: 0, lowerBound: 0, rows: 0 };
  const loop = new CoveringLoop(covering, context);
  try {
    return loop.run();
  } finally {
    loop.dispose();
  }
}

/** A row leaves the model after having no multiplier and some slack in this many consecutive LPs. */
const IDLE_ROUNDS = 3;
/** No more cutting planes are added once this many consecutive rounds each close less than `CUT_GAIN` of the gap. */
const WEAK_CUT_ROUNDS = 5;
const CUT_GAIN = 0.01;

/** The covers in a box that are still to be looked at. */
interface Branch {
  /** For each column its value, or `FREE`. */
  readonly fixed: Int8Array;
  readonly bound: number;
}

const FREE = -1;

class CoveringLoop {
  private best: Float64Array | undefined;
  private value = Infinity;
  private bound = 0;
  /** True for the covers in the box. Those outside it are in an open branch, or cannot beat the best one. */
  private boxBound = 0;
  private isBoxNarrowed = false;
  private readonly open: Branch[] = [];
  private prover: Prover = 'linear programming on HiGHS';
  private rows: Rows;
  private rowsAdded = 0;
  /** For each row in the model, the number of consecutive LPs in which it was idle. */
  private idle: number[] = [];
  private boundAtLastDrop = 0;
  private readonly costs: Float64Array;
  private readonly box: ColumnBox;
  private readonly reducedCosts: Float64Array;
  private readonly model: CoveringModel;

  constructor(
    private readonly covering: Covering,
    private readonly context: SolveContext,
  ) {
    const columns = covering.costs.length;
    this.offer(covering.start);
    // A column that costs more than a known cover is in no better one. Capping it keeps the small costs precise.
    const ceiling = covering.integer ? 2 * this.value : Infinity;
    this.costs = covering.costs.map((cost) => Math.min(cost, ceiling));
    this.box = { lower: new Float64Array(columns), upper: new Float64Array(columns).fill(1) };
    this.reducedCosts = new Float64Array(columns);
    this.rows = covering.rows ?? new Rows();
    this.model = new CoveringModel(context, this.costs, covering.whole);
  }

  run(): CoveringResult {
    const fractional = this.solveRelaxation();
    if (fractional && this.covering.integer && this.addCuts(fractional)) {
      this.prover = 'branch and cut on HiGHS';
      if (this.model.canSearchIntegers) this.solveIntegers();
      this.branch();
    }
    return { x: this.best, value: this.value, lowerBound: this.checked(this.bound), rows: this.rowsAdded };
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Whether the box holds nothing better than the best cover, or the solve was told to stop. */
  private get isOver(): boolean {
    const { whole, integer } = this.covering;
    return proves(whole && integer, this.boxBound, this.value) || this.context.shouldStop();
  }

  /** Returns the LP's solution and bound once it violates no row, or undefined when there is nothing more to do. */
  private solveRelaxation(): { x: Float64Array; bound: number } | undefined {
    while (!this.isOver) {
      this.loadNewRows();
      const relaxation = this.model.relax();
      // Only fixing columns can make the rows contradict.
      if (relaxation.infeasible && this.isBoxNarrowed) this.raiseBound(Infinity);
      const bound = dualBound(this.costs, this.rows, relaxation.duals, this.box, this.reducedCosts);
      this.raiseBound(bound);
      if (!relaxation.solved || this.isOver) break;
      const x = relaxation.x.map((value) => Math.min(1, Math.max(0, value)));
      this.offer(this.covering.round?.(x));
      if (this.isOver) break;
      this.fixColumns(bound);
      this.dropIdleRows(relaxation, bound);
      if (this.addViolated(this.covering.findRows, x)) continue;
      if (this.context.shouldStop()) break;
      if (!this.covering.integer) this.offer(x);
      else if (x.every((value) => Math.abs(value - Math.round(value)) < VIOLATION)) this.offer(x.map(Math.round));
      return { x, bound };
    }
    return undefined;
  }

  /** Returns whether a gap is left to close. */
  private addCuts(relaxed: { x: Float64Array; bound: number }): boolean {
    const { findCuts } = this.covering;
    for (let weakRounds = 0; findCuts && weakRounds < WEAK_CUT_ROUNDS && !this.isOver;) {
      if (!this.addViolated(findCuts, relaxed.x)) break;
      const next = this.solveRelaxation();
      if (!next) return false;
      weakRounds = next.bound - relaxed.bound < CUT_GAIN * (this.value - relaxed.bound) ? weakRounds + 1 : 0;
      relaxed = next;
    }
    return !this.isOver;
  }

  /** Has HiGHS branch on the rows so far, and again with the rows that its solutions turn out to violate. */
  private solveIntegers(): void {
    while (!this.isOver) {
      this.loadNewRows();
      const finished = this.model.searchIntegers({
        cutoff: this.value - 0.5,
        onBound: (bound) => this.raiseBound(bound),
        onSolution: (x) => {
          this.offerIfCover(x);
          this.offer(this.covering.round?.(x));
          return this.isOver;
        },
      });
      if (!finished || this.rows.count === this.idle.length) return;
    }
  }

  /** Depth first, on bounds that are worked out here: for costs that HiGHS's own search cannot tell apart. */
  private branch(): void {
    const { lower, upper } = this.box;
    this.isBoxNarrowed = true;
    while (!this.context.shouldStop()) {
      const x = this.solveRelaxation()?.x;
      const column = this.isOver ? -1 : this.branchingColumn(x);
      if (column >= 0) {
        const fixed = Int8Array.from(lower, (least, each) => (least === upper[each] ? least : FREE));
        fixed[column] = 0;
        this.open.push({ fixed, bound: this.boxBound });
        lower[column] = 1;
      } else {
        if (!this.isOver) this.offerIfCover(lower);
        if (this.context.shouldStop()) return;
        this.raiseBound(Infinity);
        const next = this.open.pop();
        if (!next) return;
        next.fixed.forEach((value, each) => ([lower[each], upper[each]] = value === FREE ? [0, 1] : [value, value]));
        this.boxBound = next.bound;
      }
      this.model.setBounds(lower, upper);
    }
  }

  /**
   * The free column that is most in doubt, or else the costliest that x takes. It is -1 when x takes none, so that the
   * least corner of the box is its best cover. Without an x, any free column will do.
   */
  private branchingColumn(x: Float64Array | undefined): number {
    const { lower, upper } = this.box;
    let best = -1;
    let bestScore = -1;
    this.costs.forEach((cost, column) => {
      const value = x ? x[column] : 1;
      const score = value * (1 + VIOLATION - value) * cost;
      if (lower[column] < upper[column] && value > 0 && score > bestScore) [best, bestScore] = [column, score];
    });
    return best;
  }

  private offerIfCover(x: Float64Array): void {
    if (!this.addViolated(this.covering.findRows, x) && !this.context.shouldStop()) this.offer(x);
  }

  private addViolated(find: RowFinder, x: Float64Array): boolean {
    const before = this.rows.count;
    find(x, this.rows);
    return this.rows.count > before;
  }

  private loadNewRows(): void {
    this.model.addRows(this.rows, this.idle.length);
    this.rowsAdded += this.rows.count - this.idle.length;
    while (this.idle.length < this.rows.count) this.idle.push(0);
  }

  /** Rows are dropped only after the bound has risen, so the loop cannot go round in circles. */
  private dropIdleRows({ x, duals }: LpSolution, bound: number): void {
    const { rows } = this;
    this.idle = this.idle.map((rounds, row) => (duals[row] === 0 && rows.slack(row, x) > VIOLATION ? rounds + 1 : 0));
    const dropped = Uint8Array.from(this.idle, (rounds) => Number(rounds >= IDLE_ROUNDS));
    const count = dropped.reduce((sum, flag) => sum + flag, 0);
    if (count < 50 + rows.count / 10 || bound <= this.boundAtLastDrop * (1 + 1e-9)) return;
    this.boundAtLastDrop = bound;
    this.model.deleteRows(dropped);
    this.rows = rows.filtered((row) => !dropped[row]);
    this.idle = this.idle.filter((_, row) => !dropped[row]);
  }

  /** Fixes each column whose other value would lift the bound to the best cover's cost. */
  private fixColumns(bound: number): void {
    if (!this.covering.integer || !this.best) return;
    const { lower, upper } = this.box;
    let changed = false;
    this.reducedCosts.forEach((cost, column) => {
      if (lower[column] === upper[column] || !proves(this.covering.whole, boundAgainst(bound, cost), this.value))
        return;
      lower[column] = upper[column] = cost < 0 ? 1 : 0;
      changed = this.isBoxNarrowed = true;
    });
    if (changed) this.model.setBounds(lower, upper);
  }

  private offer(cover: Float64Array | undefined): void {
    if (!cover) return;
    const value = new Sum();
    cover.forEach((x, column) => value.add(x * this.covering.costs[column]));
    if (value.value < this.value) [this.best, this.value] = [cover.slice(), value.value];
  }

  /** A fractional cover meets its rows only to a tolerance, so it may cost a little less than a true bound. */
  private checked(bound: number): number {
    const { whole, integer } = this.covering;
    return integer ? checkedBound(whole, bound, this.value) : Math.min(bound, this.value);
  }

  /** Takes a bound for the box. */
  private raiseBound(bound: number): void {
    const { whole, integer } = this.covering;
    if (bound > this.boxBound) this.boxBound = roundBound(whole && integer, bound);
    // Bounds only rise with depth, so the shallowest open branch has the least.
    const least = this.open[0]?.bound ?? this.boxBound;
    const raised = this.isBoxNarrowed ? Math.min(least, this.value) : this.checked(least);
    if (!(raised > this.bound)) return;
    this.bound = raised;
    this.covering.onBound?.(raised, this.prover);
  }
}
