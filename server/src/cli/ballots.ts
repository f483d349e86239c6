import { reportOnBallots } from '../analysis/ballots';
import type { Problem } from '../problem/problem';
import { columns, plainName, shortNumber } from './layout';

export const BALLOTS_HELP = "add each ballot's distance from the order";

/** The fields that a result gains when the problem has ballots. `ballot` counts from 1, in the file's order. */
export function ballotsJson(problem: Problem, order: ArrayLike<number>, inDetail = false): object {
  if (problem.ballots.length === 0) return {};
  const { ballots, voters, meanDistance, condorcetWinner } = reportOnBallots(problem, order);
  const distances = ballots.items.map(({ index, count, distance, pairs }) => ({
    ballot: index + 1,
    count,
    distance,
    pairs,
  }));
  return {
    condorcetWinner: condorcetWinner === null ? null : problem.names[condorcetWinner],
    ballots: inDetail ? { count: ballots.count, voters, meanDistance, distances } : undefined,
  };
}

export function ballotLines(problem: Problem, order: ArrayLike<number>, inDetail = false): string[] {
  if (problem.ballots.length === 0) return [];
  const { ballots, meanDistance, condorcetWinner } = reportOnBallots(problem, order);
  const winner =
    condorcetWinner === null
      ? 'There is no Condorcet winner.'
      : `The Condorcet winner is ${plainName(problem.names[condorcetWinner])}.`;
  if (!inDetail) return [winner];
  const rows = ballots.items.map(({ index, count, distance, pairs, label }) => [
    index + 1,
    count,
    distance,
    pairs,
    label,
  ]);
  const listed = rows.length < ballots.count ? `the farthest ${rows.length} of ${ballots.count}` : 'farthest first';
  return [
    '',
    `Ballots, ${listed}`,
    ...columns([['ballot', 'voters', 'pairs reversed', 'of', 'ranking'], ...rows]),
    '',
    `The order reverses ${shortNumber(Number(meanDistance.toFixed(2)))} pairs for the average voter. ${winner}`,
  ];
}
