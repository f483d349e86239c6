import { proves } from '../bounds';
import { boundAgainst, type ColumnBox, dualBound } from '../covering/dualBound';
import { type Rows, VIOLATION } from '../covering/rows';
import { CoveringModel } from '../highs';
import type { SolveContext } from '../types';
import type { CycleCovering } from './cycleCovering';
import type { Effort } from './effort';

/** A node with a fractional solution branches after this many LPs, even if cycles are still violated. */
const LPS_PER_NODE = 3;
/** Rows that were slack in this many consecutive LPs leave the model, once there are enough of them. */
const SLACK_LPS = 4;
const ROWS_WORTH_DROPPING = 50;

interface Node {
  readonly parent: Node | undefined;
  /** What is decided here besides the parent's: an arc a is broken, and for ~a it is kept. */
  readonly decisions: number[];
  /** True for every cover that follows the decisions and beats the best order. */
  bound: number;
}

/** Branch and cut on whether an arc is broken. It dives by breaking arcs, then goes on from the weakest bound. */
export class BranchTree {
  private open: Node[] = [{ parent: undefined, decisions: [], bound: 0 }];
  /** For each row in the model, the number of consecutive LPs in which it was slack. */
  private slackFor: number[] = [];
  private readonly costs: Float64Array;
  private readonly reducedCosts: Float64Array;

  constructor(
    private readonly covering: CycleCovering,
    private rows: Rows,
    private readonly effort: Effort,
  ) {
    // An arc that outweighs the best order's cost is never broken. Capping it keeps the small weights precise.
    this.costs = covering.costs.map((cost) => Math.min(cost, 2 * covering.search.cost));
    this.reducedCosts = new Float64Array(this.costs.length);
  }

  /** Explores nodes until none is left or the turn is over. The model lives for one turn, as many parts may wait. */
  grow(context: SolveContext, isTurnOver: () => boolean, onBound: (bound: number) => void): void {
    const model = new CoveringModel(context, this.costs, this.covering.whole);
    this.slackFor = [];
    try {
      while (this.open.length > 0 && !isTurnOver()) {
        const children = this.explore(this.open.pop() as Node, model);
        this.open = [...this.open, ...children].filter((node) => !this.canPrune(node.bound));
        this.effort.steps += this.open.length;
        const weakest = this.open.reduce((least, { bound }) => Math.min(least, bound), this.covering.search.cost);
        onBound(weakest);
        if (children.length > 0 || this.open.length === 0) continue;
        const next = this.open.findLastIndex(({ bound }) => bound === weakest);
        this.open.push(...this.open.splice(next, 1));
      }
    } finally {
      model.dispose();
    }
  }

  private canPrune(bound: number): boolean {
    return proves(this.covering.whole, bound, this.covering.search.cost);
  }

  /** Returns the nodes that take this one's place. */
  private explore(node: Node, model: CoveringModel): Node[] {
    const box = this.boxOf(node);
    const relaxed = this.relax(node, box, model);
    if (this.effort.poll()) return [node];
    if (!relaxed) return [];
    this.covering.round(relaxed.x);
    if (this.canPrune(node.bound)) return [];

    this.reducedCosts.forEach((cost, arc) => {
      if (box.lower[arc] === box.upper[arc] || !this.canPrune(boundAgainst(relaxed.bound, cost))) return;
      node.decisions.push(cost < 0 ? arc : ~arc);
      box.lower[arc] = box.upper[arc] = cost < 0 ? 1 : 0;
    });
    const arc = this.branchingArc(relaxed.x, box);
    if (arc >= 0) return [~arc, arc].map((decision) => ({ parent: node, decisions: [decision], bound: node.bound }));
    this.covering.round(box.lower);
    return [];
  }

  private boxOf(node: Node): ColumnBox {
    const box = { lower: new Float64Array(this.costs.length), upper: this.costs.map((cost) => (cost > 0 ? 1 : 0)) };
    for (let ancestor: Node | undefined = node; ancestor; ancestor = ancestor.parent) {
      for (const decision of ancestor.decisions) {
        if (decision >= 0) box.lower[decision] = 1;
        else box.upper[~decision] = 0;
      }
    }
    return box;
  }

  /** Raises the node's bound. Unless that closes it, gives the last LP's solution, bound and reduced costs. */
  private relax(node: Node, box: ColumnBox, model: CoveringModel): { x: Float64Array; bound: number } | undefined {
    model.setBounds(box.lower, box.upper);
    for (let lps = 1; ; lps++) {
      model.addRows(this.rows, this.slackFor.length);
      const { x, duals, solved, infeasible } = model.relax();
      if (infeasible) return undefined;
      const bound = dualBound(this.costs, this.rows, duals, box, this.reducedCosts);
      node.bound = Math.max(node.bound, bound);
      this.effort.steps += 10 * this.rows.entries.length;
      this.dropSlackRows(x, model, lps <= LPS_PER_NODE);
      if (this.canPrune(node.bound)) return undefined;
      const hasHadEnough = lps >= LPS_PER_NODE && x.some((value) => value * (1 - value) > VIOLATION);
      if (!solved || hasHadEnough || !this.covering.findRows(x, this.rows)) return { x, bound };
    }
  }

  /** Only a node's first LPs may drop rows, so that it cannot go round in circles. */
  private dropSlackRows(x: Float64Array, model: CoveringModel, mayDrop: boolean): void {
    const { rows } = this;
    this.slackFor = rows.needs.map((_, row) => (rows.slack(row, x) > VIOLATION ? (this.slackFor[row] ?? 0) + 1 : 0));
    const staying = this.slackFor.filter((lps) => lps < SLACK_LPS);
    if (!mayDrop || rows.count - staying.length < ROWS_WORTH_DROPPING) return;
    model.deleteRows(Uint8Array.from(this.slackFor, (lps) => Number(lps >= SLACK_LPS)));
    this.rows = rows.filtered((row) => this.slackFor[row] < SLACK_LPS);
    this.slackFor = staying;
  }

  /** The undecided arc that is most in doubt, heavy and on many rows; -1 when all are decided. */
  private branchingArc(x: Float64Array, { lower, upper }: ColumnBox): number {
    const rowCounts = new Int32Array(x.length);
    for (const arc of this.rows.entries) rowCounts[arc]++;
    let best = -1;
    let bestScore = -Infinity;
    x.forEach((value, arc) => {
      const score = value * (1 + VIOLATION - value) * this.costs[arc] * rowCounts[arc] || 0;
      if (lower[arc] < upper[arc] && score > bestScore) [best, bestScore] = [arc, score];
    });
    return best;
  }
}
