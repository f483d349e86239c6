/**
 * The primal-dual method for vertex cover, on the hypergraph of (3).
 *
 * Reuven Bar-Yehuda and Shimon Even, "A Linear-Time Approximation Algorithm for the Weighted Vertex Cover Problem",
 * 1981.
 * Monaldo Mastrolilli, "The Feedback Arc Set Problem with Triangle Inequality is a Vertex Cover Problem", 2011.
 */
import { Sum } from '../../problem/decimal';
import type { Problem } from '../../problem/problem';
import { Rows } from '../covering/rows';
import { repair } from '../repair/repair';
import type { MethodOutcome, SolveContext, SolveOptions } from '../types';
import { type CoverTask, coverTask, FORMULATION_3, type FoundCover, reportBound, rowFinder } from './coverTask';
import { outcomeOf } from './outcome';

/** A row costs next to nothing here, unlike in an LP, so batches can be dense. */
const ROWS_PER_PAIR = 16;
const PROVER = 'the primal-dual method';

/** A cover of (3) within 3 times its dual, repaired into an order that costs no more. */
export function solveByPrimalDual(problem: Problem, options: SolveOptions, context: SolveContext): MethodOutcome {
  const task = coverTask(problem, FORMULATION_3, options.seed, context);
  const cover = coverByPrimalDual(task);
  const repaired = cover.x && repair(task.instance, task.columns, cover.x, () => context.shouldStop());
  return outcomeOf(task, cover, repaired && { ...repaired, finder: 'repair of a cover' });
}

/**
 * Raises the dual of each uncovered row until one of its arcs is paid for, and takes that arc. Each dual pays towards
 * no more arcs than its row has, so the cover costs at most `longest` times their sum, which is a bound throughout.
 */
export function coverByPrimalDual(task: CoverTask): FoundCover {
  const { costs, fixedCost } = task.columns;
  const findRows = rowFinder(task, ROWS_PER_PAIR);
  const unpaid = costs.slice();
  const x = new Float64Array(costs.length);
  const duals = new Sum();
  let raised = 0;
  for (;;) {
    const rows = new Rows();
    findRows(x, rows);
    const stopped = task.context.shouldStop();
    if (stopped || rows.count === 0) {
      return { x: stopped ? undefined : x, lowerBound: fixedCost + duals.value, rows: raised, prover: PROVER };
    }
    for (let row = 0; row < rows.count; row++) {
      if (rows.slack(row, x) >= 0) continue;
      const entries = rows.entries.slice(rows.starts[row], rows.starts[row + 1]);
      const cheapest = entries.reduce((least, column) => (unpaid[column] < unpaid[least] ? column : least));
      const dual = unpaid[cheapest];
      for (const column of entries) unpaid[column] -= dual;
      x[cheapest] = 1;
      duals.add(dual);
      raised++;
    }
    reportBound(task, duals.value, PROVER);
  }
}
