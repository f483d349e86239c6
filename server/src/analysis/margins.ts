import { jobTicks } from '../problem/cost';
import { toTicks } from '../problem/decimal';
import { findArc } from '../problem/digraph';
import type { Problem } from '../problem/problem';
import { forEachArc, weightMatrix } from '../problem/weights';

/** How much cheaper it is, in ticks, to have one vertex ahead of another than behind it. Jobs count too. */
export interface Margins {
  of(ahead: number, behind: number): number;
  /** Visits each pair with a positive margin. */
  forEachPreferred(visit: (ahead: number, behind: number) => void): void;
}

export function marginsOf(problem: Problem): Margins {
  return problem.ballots.length > 0 || problem.jobs ? denseMargins(problem) : sparseMargins(problem);
}

function sparseMargins(problem: Problem): Margins {
  const { arcs, scale } = problem;
  const weight = (from: number, to: number): number => {
    const arc = findArc(arcs, from, to);
    return arc < 0 ? 0 : toTicks(arcs.weights[arc], scale);
  };
  const of = (ahead: number, behind: number): number => weight(ahead, behind) - weight(behind, ahead);
  return { of, forEachPreferred: (visit) => forEachArc(problem, (from, to) => of(from, to) > 0 && visit(from, to)) };
}

function denseMargins(problem: Problem): Margins {
  const { size, jobs, scale } = problem;
  const weights = weightMatrix(problem);
  if (jobs) {
    const { time, weight } = jobTicks(jobs, scale);
    for (let a = 0; a < size; a++) for (let b = 0; b < size; b++) weights[a * size + b] += weight[a] * time[b];
  }
  const of = (ahead: number, behind: number): number => weights[ahead * size + behind] - weights[behind * size + ahead];
  return {
    of,
    forEachPreferred(visit) {
      for (let a = 0; a < size; a++) for (let b = 0; b < size; b++) if (of(a, b) > 0) visit(a, b);
    },
  };
}
