import { bentToFit, evidenceFor, movesBetween, plainestOf } from '../analysis/explain';
import { withRules } from '../analysis/rules';
import { shortestChain } from '../language/rulePaths';
import { tidy } from '../problem/decimal';
import type { Order, Problem } from '../problem/problem';
import type { Evidence, Move } from '../protocol';
import { conclude } from '../solver/conclude';
import type { Solution, SolveOptions } from '../solver/types';
import type { SolverPool } from './pool';
import type { SolveControl, SolveRun } from './solveRun';

/** Tidying the order is a nicety, and not worth a wait. */
const TIDYING_SECONDS = 2;

export interface ExplainQuestion {
  /** Two different vertices. */
  readonly ahead: number;
  readonly behind: number;
  /** The order to compare with, and a bound for the whole problem. By default up to half the time goes on these. */
  readonly baseline?: { readonly order: Order; readonly lowerBound: number };
}

interface Comparison {
  readonly kind: 'order';
  /** The solve with the pair forced. Its `seconds` include finding the baseline. */
  readonly run: SolveRun;
  readonly baseline: Solution;
  /** Exact when both solutions are optimal. Negative only when it beats a baseline that was given. */
  readonly extraCost: number;
  readonly moves: readonly Move[];
}

export interface ExplainRun {
  readonly forAhead: Evidence;
  readonly forBehind: Evidence;
  /** `chain` runs from `behind` to `ahead`, each vertex required to be before the next. */
  readonly outcome: Comparison | { readonly kind: 'forbidden'; readonly chain: readonly number[] };
}

export async function runExplain(
  pool: SolverPool,
  problem: Problem,
  question: ExplainQuestion,
  options: SolveOptions,
  control: SolveControl,
): Promise<ExplainRun> {
  const { ahead, behind } = question;
  const chain = shortestChain(problem.before, behind, ahead);
  return {
    forAhead: evidenceFor(problem, ahead, behind),
    forBehind: evidenceFor(problem, behind, ahead),
    outcome: chain ? { kind: 'forbidden', chain } : await compare(pool, problem, question, options, control),
  };
}

async function compare(
  pool: SolverPool,
  problem: Problem,
  { ahead, behind, baseline: given }: ExplainQuestion,
  options: SolveOptions,
  control: SolveControl,
): Promise<Comparison> {
  const { timeLimit = Infinity } = control;
  const first: SolveRun = given
    ? { solution: conclude(problem, 'search', given, 0), ending: 'finished', seconds: 0, history: [], fault: undefined }
    : await pool.solve(problem, options, { ...control, timeLimit: timeLimit / 2 });
  let baseline = first.solution;
  if (baseline.order.indexOf(ahead) < baseline.order.indexOf(behind)) {
    return { kind: 'order', run: first, baseline, extraCost: 0, moves: [] };
  }
  const forced = withRules(problem, [{ first: ahead, second: behind }]);
  const second = await solveNear(pool, forced, baseline, options, { ...control, timeLimit: timeLimit - first.seconds });
  const { order, cost, method } = second.solution;
  // A forced order that beats our own unproven baseline is simply the better baseline.
  if (!given && cost < baseline.cost) {
    baseline = conclude(problem, method, { order, lowerBound: baseline.lowerBound }, options.epsilon);
  }
  const ending = second.ending === 'finished' ? first.ending : second.ending;
  const run = { ...second, ending, seconds: first.seconds + second.seconds, fault: second.fault ?? first.fault };
  const extraCost = tidy(cost - baseline.cost, problem.scale);
  return { kind: 'order', run, baseline, extraCost, moves: movesBetween(baseline.order, order) };
}

/** Solves a problem that has one more rule than the baseline's, and breaks ties in favour of the baseline. */
async function solveNear(
  pool: SolverPool,
  problem: Problem,
  baseline: Solution,
  options: SolveOptions,
  control: SolveControl,
): Promise<SolveRun> {
  const run = await pool.solve(problem, options, control);
  const { solution } = run;
  const candidates = [solution.order, ...bentToFit(problem.before, baseline.order)];
  if (run.ending === 'finished') {
    const timeLimit = Math.min(TIDYING_SECONDS, (control.timeLimit ?? Infinity) - run.seconds);
    const input = { problem, order: solution.order, baseline: baseline.order };
    const { value } = await pool.run('nearestAsCheap', input, { signal: control.signal, timeLimit });
    if (value) candidates.push(value);
  }
  const order = plainestOf(problem, candidates, baseline.order);
  const lowerBound = Math.max(solution.lowerBound, baseline.lowerBound);
  return { ...run, solution: conclude(problem, solution.method, { ...solution, order, lowerBound }, options.epsilon) };
}
