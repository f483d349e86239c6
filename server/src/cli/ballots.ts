import type { BallotReport } from '../result/answers';
import { columns, plainName, shortNumber } from './layout';

export function ballotLines(names: readonly string[], report: BallotReport | undefined, inDetail = false): string[] {
  if (!report) return [];
  const { ballots, meanDistance, condorcetWinner } = report;
  const winner =
    condorcetWinner === null
      ? 'There is no Condorcet winner.'
      : `The Condorcet winner is ${plainName(names[condorcetWinner])}.`;
  if (!inDetail) return [winner];
  const rows = ballots.items.map(({ index, count, distance, pairs, label, name }) => [
    index + 1,
    count,
    distance,
    pairs,
    name === undefined ? label : `${plainName(name)}: ${label}`,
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
