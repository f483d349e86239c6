import { expect, test } from 'vitest';
import { readFas } from '../language/read';
import { digraphOf } from '../problem/digraph';
import { Random } from '../solver/random';
import { literalCost } from '../testing/exhaustive';
import { randomProblem } from '../testing/problems';
import { reportOnBallots } from './ballots';

test('distances and the Condorcet winner follow their definitions', () => {
  const winners = new Set();
  for (let seed = 0; seed < 200; seed++) {
    const problem = randomProblem({ family: seed % 2 ? 'mixed' : 'ballots', size: 2 + (seed % 6), seed });
    const vertices = [...problem.names.keys()];
    const only = (ballots) => ({ ...problem, ballots, jobs: undefined, arcs: digraphOf(problem.size, [], []) });
    const order = new Random(seed).shuffle([...vertices]);
    const report = reportOnBallots(problem, order);

    expect(report.ballots.items).toHaveLength(problem.ballots.length);
    for (const { index, distance, pairs } of report.ballots.items) {
      const single = only([{ ...problem.ballots[index], count: 1 }]);
      expect(distance).toBe(literalCost(single, order));
      expect(pairs).toBe(distance + literalCost(single, order.toReversed()));
    }
    const all = only(problem.ballots);
    expect(report.meanDistance * report.voters).toBeCloseTo(literalCost(all, order), 9);

    const beats = (a, b) => literalCost(all, [a, b]) < literalCost(all, [b, a]);
    const winner = vertices.find((a) => vertices.every((b) => a === b || beats(a, b))) ?? null;
    expect(report.condorcetWinner).toBe(winner);
    winners.add(winner);
  }
  expect(winners).toContain(null);
  expect(winners).toContain(3);
});

test('the farthest ballot comes first, and a long one is cut short', () => {
  const { problem } = readFas('ballot 2: a > b = "c d"\nballot: j > i > h > g > f > e > "c d" > b > a');
  const { items } = reportOnBallots(problem, [0, 1, 2, 3, 4, 5, 6, 7, 8]).ballots;
  expect(items.map(({ label }) => label)).toEqual(['j > i > h > g > f > e > c d > b > …', 'a > b = c d']);
});

test('a label quotes only the names that would be misread', () => {
  const { problem } = readFas('ballot: "New York" > "x > y" = " a" > "job"');
  expect(reportOnBallots(problem, [0, 1, 2, 3]).ballots.items[0].label).toBe('New York > "x > y" = " a" > job');
});

test('votes that tie in decimals give no winner', () => {
  const { problem } = readFas('ballot 0.1: a > b\nballot 0.2: a > b\nballot 0.3: b > a');
  expect(reportOnBallots(problem, [0, 1])).toMatchObject({ voters: 0.6, condorcetWinner: null });
});
