import { costOf } from '../../problem/cost';
import type { Problem } from '../../problem/problem';
import type { MethodOutcome, SolveContext, SolveOptions } from '../types';
import { Effort } from './effort';
import { problemGraph } from './graph';
import { greedyOrder } from './greedy';
import { HugeGraphSolver, isCrowded } from './huge/hugeGraphSolver';
import { kernelOf } from './kernel';
import { KernelSolver } from './kernelSolver';

/**
 * The methods `cycles` and `search` for a problem of arcs and precedences alone, in memory linear in their number.
 * `search` ends early only if the cycle packing happens to prove its order.
 */
export function solveSparse(problem: Problem, { method, seed }: SolveOptions, context: SolveContext): MethodOutcome {
  const huge = isCrowded(problem) ? new HugeGraphSolver(problem, seed, context) : undefined;
  huge?.start();
  if (huge && (context.shouldStop() || huge.isBeyondProof())) {
    huge.finish();
    return huge.outcome;
  }
  const { graph, units } = problemGraph(problem);
  const first: MethodOutcome = huge?.outcome ?? {
    order: greedyOrder(graph),
    lowerBound: 0,
    engines: { finder: 'greedy ordering' },
  };
  context.report(first);
  const kernel = context.shouldStop() ? undefined : kernelOf(graph, new Effort(() => context.shouldStop()));
  if (!kernel) return first;

  const run = new KernelSolver(kernel, units, context, seed, method !== 'search');
  const isProven = run.takeTurns();
  const order = run.order(!isProven);
  const isFirstBetter = !isProven && costOf(problem, first.order) < costOf(problem, order);
  return { order: isFirstBetter ? first.order : order, lowerBound: run.lowerBound(), engines: run.engines };
}
