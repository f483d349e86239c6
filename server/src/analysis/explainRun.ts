import { shortestChain } from '../language/rulePaths';
import { costOf } from '../problem/cost';
import type { Order, Problem } from '../problem/problem';
import type { Evidence, Move } from '../result/answers';
import { difference } from '../result/wording';
import { boundBeside, conclude } from '../solver/conclude';
import type { MethodOutcome, Solution } from '../solver/types';
import { ordersFittingGraph, evidenceFor, movesBetween, cheapestAndNearest } from './explain';
import { withRules } from './rules';
import type { FinishedSolve, SolveFunction } from './run';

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
  readonly run: FinishedSolve;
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

interface Means {
  readonly solve: SolveFunction;
  /** The accuracy that the `SolveFunction` was given, on which a method's guarantee may depend. */
  readonly epsilon: number;
}

/** The best order with one vertex ahead of another, and what that costs. */
export async function runExplain(
  problem: Problem,
  question: ExplainQuestion,
  timeLimit: number,
  means: Means,
): Promise<ExplainRun> {
  const { ahead, behind } = question;
  const chain = shortestChain(problem.before, behind, ahead);
  return {
    forAhead: evidenceFor(problem, ahead, behind),
    forBehind: evidenceFor(problem, behind, ahead),
    outcome: chain ? { kind: 'forbidden', chain } : await compare(problem, question, timeLimit, means),
  };
}

async function compare(
  problem: Problem,
  { ahead, behind, baseline: given }: ExplainQuestion,
  timeLimit: number,
  means: Means,
): Promise<Comparison> {
  const first = given ? runOf(problem, given) : await means.solve(problem, timeLimit / 2);
  let baseline = first.solution;
  if (baseline.order.indexOf(ahead) < baseline.order.indexOf(behind)) {
    return { kind: 'order', run: first, baseline, extraCost: 0, moves: [] };
  }
  const forced = withRules(problem, [{ first: ahead, second: behind }]);
  const second = await solveNear(forced, baseline, timeLimit - first.seconds, means);
  const { order, cost, method, engines } = second.solution;
  // A forced order that beats our own unproven baseline is simply the better baseline.
  if (!given && cost < baseline.cost) {
    baseline = conclude(problem, method, { order, engines, lowerBound: baseline.lowerBound }, means.epsilon);
  }
  const ending = second.ending === 'finished' ? first.ending : second.ending;
  const run = { ...second, ending, seconds: first.seconds + second.seconds, fault: second.fault ?? first.fault };
  const extraCost = difference(cost, baseline.cost);
  return { kind: 'order', run, baseline, extraCost, moves: movesBetween(baseline.order, order) };
}

/** An order and a bound that were handed in. A bound that the order itself refutes is dropped. */
function runOf(problem: Problem, { order, lowerBound: claimed }: MethodOutcome): FinishedSolve {
  const lowerBound = boundBeside(problem, claimed, costOf(problem, order)) ?? 0;
  const solution = conclude(problem, 'auto', { order, lowerBound }, 0);
  return { solution, ending: 'finished', seconds: 0, history: [], fault: undefined };
}

/** Solves a problem that has one more rule than the baseline's, and breaks ties in favour of the baseline. */
async function solveNear(problem: Problem, baseline: Solution, seconds: number, means: Means): Promise<FinishedSolve> {
  const run = await means.solve(problem, seconds, baseline.order);
  const { solution } = run;
  const candidates = [solution.order, ...ordersFittingGraph(problem.before, baseline.order)];
  const order = cheapestAndNearest(problem, candidates, baseline.order);
  // A wrong bound of our own is a fault, but one that was handed in is merely dropped.
  const isWrong = !baseline.engines && boundBeside(problem, baseline.lowerBound, costOf(problem, order)) === undefined;
  const lowerBound = Math.max(solution.lowerBound, isWrong ? 0 : baseline.lowerBound);
  return { ...run, solution: conclude(problem, solution.method, { ...solution, order, lowerBound }, means.epsilon) };
}
