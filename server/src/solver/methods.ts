import { LIMITS } from '../problem/limits';
import type { Problem } from '../problem/problem';
import type { ViolatedTriangle } from '../problem/triangle';
import type { SolveOptions } from './types';

type Choice = SolveOptions['method'];

export const METHODS: readonly { readonly name: Choice; readonly purpose: string }[] = [
  { name: 'auto', purpose: 'The exact method that suits the file; the best order and bound if time runs out' },
  { name: 'cover', purpose: 'Exact under the triangle inequality: a vertex cover, repaired into an order' },
  { name: 'cycles', purpose: 'Exact for any weights: covers cycles of every length' },
  { name: 'schedule', purpose: 'Exact for jobs with rules: a vertex cover of pairs of jobs' },
  { name: 'primal-dual', purpose: 'A quick cover and its repair, within 3 times the best' },
  { name: 'lp-round', purpose: 'Rounds the covering LP, within 3/2 times the best, or 2 with rules' },
  { name: 'packing', purpose: 'Like lp-round, with the LP solved to 1 + epsilon and no simplex method' },
  { name: 'search', purpose: 'A good order for large inputs, with no guarantee' },
];

export function isApproximate(method: Choice): boolean {
  return method === 'primal-dual' || method === 'lp-round' || method === 'packing';
}

export function needsTriangleInequality(method: Choice): boolean {
  return method === 'cover' || isApproximate(method);
}

/** Why a method does not apply, with the remedy, or undefined when it does. */
export function whyNot(problem: Problem, method: Choice, violated: ViolatedTriangle | undefined): string | undefined {
  const obstacle =
    method === 'schedule'
      ? obstacleToScheduling(problem)
      : needsTriangleInequality(method) && obstacleToCovering(problem, violated);
  return obstacle ? `${method} ${obstacle}. Use the method auto instead.` : undefined;
}

function obstacleToScheduling(problem: Problem): string | undefined {
  const { arcs, ballots, jobs } = problem;
  const need = 'needs jobs and precedences only';
  if (arcs.targets.length > 0) {
    const from = arcs.starts.findIndex((start) => start > 0) - 1;
    return `${need}, but there is the arc ${arcText(problem, from, arcs.targets[0])}`;
  }
  if (ballots.length > 0) return `${need}, but there is a ballot`;
  return jobs ? undefined : `${need}, but there is no job`;
}

function obstacleToCovering(problem: Problem, violated: ViolatedTriangle | undefined): string | undefined {
  const need = 'needs the triangle inequality';
  if (problem.jobs) {
    return `${need}, which jobs do not promise, and ${nameText(problem, problem.jobs.isJob.indexOf(1))} is a job`;
  }
  if (violated) {
    const { from, via, to, direct, first, second } = violated;
    const detour = `${arcText(problem, from, via)} (${first}) plus ${arcText(problem, via, to)} (${second})`;
    return `${need}, but ${arcText(problem, from, to)} (${direct}) is more than ${detour}`;
  }
  if (problem.size <= LIMITS.denseVertices) return undefined;
  return `weighs every pair, so it takes at most ${LIMITS.denseVertices} vertices, not ${problem.size}`;
}

function arcText(problem: Problem, from: number, to: number): string {
  return `${nameText(problem, from)} -> ${nameText(problem, to)}`;
}

function nameText({ names }: Problem, vertex: number): string {
  return /^[\p{L}\p{N}_]+$/u.test(names[vertex]) ? names[vertex] : JSON.stringify(names[vertex]);
}

/** How many times its bound a method's order may cost, when it runs to its end. */
export function ratioOf(problem: Problem, method: Choice, epsilon: number): number | null {
  const rounding = problem.before.targets.length > 0 ? 2 : 1.5;
  switch (method) {
    case 'primal-dual':
      return 3;
    case 'lp-round':
      return rounding;
    case 'packing':
      return Number((rounding * (1 + epsilon)).toPrecision(15));
    case 'auto':
    case 'search':
      return null;
    default:
      return 1;
  }
}
