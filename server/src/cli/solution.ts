import { counted } from '../language/report';
import { feedbackArcs, timetable } from '../problem/cost';
import type { Problem } from '../problem/problem';
import type { Solution } from '../solver/types';
import type { SolveRun } from '../workers/solveRun';
import { arcText, columns, ENDINGS, MOST_SHOWN, plainName, section, shortNumber } from './layout';

const MOST_ARCS_IN_JSON = 10_000;

export function solutionJson(problem: Problem, { solution, seconds, ending }: SolveRun): object {
  const { names } = problem;
  const { status, order, cost, lowerBound, method, guarantee, cover, repair } = solution;
  const broken = feedbackArcs(problem, order, MOST_ARCS_IN_JSON);
  return {
    status,
    order: Array.from(order, (vertex) => names[vertex]),
    cost,
    lowerBound,
    method,
    guarantee,
    seconds: Number(seconds.toFixed(4)),
    ending,
    feedbackArcs: broken.arcs.map(({ from, to, weight }) => ({ from: names[from], to: names[to], weight })),
    feedbackArcCount: broken.count,
    cover,
    repair: repair && { steps: repair.steps, fallback: repair.fallback },
    schedule: problem.jobs && timetable(problem, order).map(({ job, ...times }) => ({ name: names[job], ...times })),
  };
}

/** The order first, and the verdict last, where it is still on the screen after a long order. */
export function solutionLines(problem: Problem, run: SolveRun): string[] {
  const { order } = run.solution;
  return [...orderLines(problem, order), ...brokenArcLines(problem, order), '', ...verdictLines(run)];
}

export function orderLines(problem: Problem, order: ArrayLike<number>): string[] {
  if (problem.size === 0) return ['The order is empty: there are no vertices.'];
  const times = new Map(timetable(problem, order).map((entry) => [entry.job, entry]));
  const rows = Array.from(order, (vertex, place) => {
    const { start = '', completion = '' } = times.get(vertex) ?? {};
    return [place + 1, ...(problem.jobs ? [start, completion] : []), plainName(problem.names[vertex])];
  });
  return ['Order', ...columns(problem.jobs ? [['', 'start', 'end', 'job'], ...rows] : rows)];
}

export function brokenArcLines(problem: Problem, order: ArrayLike<number>): string[] {
  const { arcs, count } = feedbackArcs(problem, order, MOST_SHOWN);
  const rows = arcs.map((arc) => [arc.weight, arcText(problem.names, arc)]);
  return section('Broken arcs, by weight', rows, count);
}

function verdictLines({ solution, seconds, ending }: SolveRun): string[] {
  const { method, cover, repair, guarantee, status } = solution;
  const details = [
    `Method ${method}, ${seconds.toFixed(2)} s`,
    ...(cover ? [`cover of value ${shortNumber(cover.value)} with ${counted(cover.rows, 'row')}`] : []),
    ...(repair ? [`${counted(repair.steps, 'repair step')}${repair.fallback ? ', then the fallback' : ''}`] : []),
    ...(guarantee !== null && status !== 'optimal' ? [`guaranteed ratio ${shortNumber(guarantee)}`] : []),
  ];
  return [`${details.join('; ')}.`, `Cost ${solution.cost}: ${proofOf(solution)}.${ENDINGS[ending]}`];
}

function proofOf({ status, cost, lowerBound }: Solution): string {
  if (status === 'optimal') return 'proven optimal';
  if (lowerBound <= 0) return 'not proven, and no bound above 0 was found';
  // Rounded up, so that the claim stays true.
  const percent = Math.ceil((cost / lowerBound - 1) * 1e4) / 100;
  return `not proven, within ${percent}% of the bound ${shortNumber(lowerBound)}`;
}
