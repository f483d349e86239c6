/**
 * Covering cycles that are generated as they are needed.
 *
 * Ali Baharev, Hermann Schichl, Arnold Neumaier and Tobias Achterberg, "An Exact Method for the Minimum Feedback Arc
 * Set Problem", 2021.
 */
import { solveCovering } from '../covering/loop';
import type { Rows } from '../covering/rows';
import type { Prover } from '../engines';
import type { SolveContext } from '../types';
import { BranchTree } from './branchTree';
import type { CycleCovering } from './cycleCovering';
import type { Effort } from './effort';
import { addZeroHalfCuts } from './zeroHalfCuts';

/** HiGHS asks whether to stop at every pivot, which lets its work be counted without a clock. */
const STEPS_PER_ARC_AND_PIVOT = 20;
/** No more cutting planes are added once this many consecutive rounds each close less than `CUT_GAIN` of the gap. */
const WEAK_CUT_ROUNDS = 4;
const CUT_GAIN = 0.01;

/**
 * Solves (16) in whole numbers, a turn at a time. The covering loop solves the LP and tightens it. Branching is not
 * left to HiGHS: it could not add cycles on the way, pause for another part, or stop promptly.
 */
export class ExactCover {
  /** The rows that the covering loop had last, from which the next turn goes on. */
  private rows: Rows | undefined;
  private tree: BranchTree | undefined;

  constructor(
    private readonly covering: CycleCovering,
    private readonly context: SolveContext,
    private readonly effort: Effort,
    private readonly onBound: (bound: number, prover: Prover) => void,
  ) {}

  /** Works for about so many steps. `cycles` are rows to start from. */
  advance(cycles: Rows, steps: number): void {
    const end = this.effort.steps + steps;
    this.tree ??= this.solveRoot(cycles, end);
    const isTurnOver = (): boolean => this.effort.steps > end || this.effort.poll();
    this.tree?.grow(this.counting(), isTurnOver, (bound) => this.onBound(bound, 'branch and cut on HiGHS'));
  }

  /** Returns the tree to branch in, unless the LP settled the matter or the turn was too short for it. */
  private solveRoot(cycles: Rows, end: number): BranchTree | undefined {
    const { covering, effort, onBound } = this;
    let tree: BranchTree | undefined;
    let weakRounds = 0;
    let lastValue = 0;
    const findCuts = (x: Float64Array, rows: Rows): void => {
      const before = rows.count;
      const value = x.reduce((sum, each, arc) => sum + each * covering.costs[arc], 0);
      weakRounds = value - lastValue < CUT_GAIN * (covering.search.cost - lastValue) ? weakRounds + 1 : 0;
      lastValue = value;
      if (weakRounds < WEAK_CUT_ROUNDS) addZeroHalfCuts(x, rows, effort);
      if (rows.count === before) tree = new BranchTree(covering, rows, effort);
    };
    const round = (x: Float64Array): Float64Array => {
      covering.round(x);
      return covering.bestCover();
    };
    solveCovering(
      {
        costs: covering.costs,
        whole: covering.whole,
        integer: true,
        rows: this.rows ?? cycles.filtered(() => true),
        start: covering.bestCover(),
        findRows: (x, rows) => covering.findRows(x, (this.rows = rows)),
        findCuts,
        round,
        onBound,
      },
      this.counting(() => tree !== undefined || effort.steps > end),
    );
    return tree;
  }

  private counting(isDone?: () => boolean): SolveContext {
    const shouldStop = (): boolean => {
      this.effort.steps += STEPS_PER_ARC_AND_PIVOT * this.covering.costs.length;
      return this.effort.poll() || (isDone?.() ?? false);
    };
    return { ...this.context, shouldStop };
  }
}
