import { expect, test } from 'vitest';
import { incomparable, precedes } from '../../problem/poset';
import { isFeasible, literalCost } from '../../testing/exhaustive';
import { DRAWS, jobSetOf, problemOf, randomJobs } from '../../testing/jobs';
import { Random } from '../random';
import { repairTournament } from './repair';

/** The rows (3b) written out, with a cover as a matrix that includes the precedences. */
function coveringOf({ size, time, weight, poset }) {
  const jobs = [...time.keys()];
  const pairs = jobs.flatMap((i) => jobs.map((j) => [i, j]));
  const free = pairs.filter(([i, j]) => incomparable(poset, i, j));
  const atMost = (a, b) => a === b || precedes(poset, a, b);
  const has = (cover, [i, j]) => cover[i * size + j] === 1;
  const isSpare = (cover, [a, b]) => free.every(([c, d]) => !(atMost(c, b) && atMost(a, d)) || has(cover, [c, d]));
  return {
    randomMinimal(random) {
      const cover = Uint8Array.from(pairs, ([i, j]) => Number(!atMost(j, i)));
      for (const [i, j] of random.shuffle([...free])) if (isSpare(cover, [i, j])) cover[i * size + j] = 0;
      return cover;
    },
    isCover: (cover) => free.every((pair) => has(cover, pair) || isSpare(cover, pair)),
    cost: (cover) => pairs.reduce((sum, [i, j]) => sum + (i === j || has(cover, [i, j]) ? time[i] * weight[j] : 0), 0),
    cycles: (cover) =>
      pairs.flatMap(([i, j]) =>
        jobs.filter((k) =>
          [
            [i, j],
            [j, k],
            [k, i],
          ].every((arc) => has(cover, arc)),
        ),
      ).length / 3,
  };
}

test.each(['zeros and ties', 'whole numbers'])('repairs random minimal covers step by step, with %s', (draws) => {
  let steps = 0;
  for (let seed = 0; seed < 150; seed++) {
    const jobs = jobSetOf(randomJobs(4 + (seed % 7), seed, DRAWS[draws]));
    const { randomMinimal, isCover, cost, cycles } = coveringOf(jobs);
    const cover = randomMinimal(new Random(seed));
    const { order, reversals } = repairTournament(jobs, cover.slice(), () => false);
    const cell = (i, j) => jobs.vertices.indexOf(i) * jobs.size + jobs.vertices.indexOf(j);
    for (const { triple, reversed, saved, cyclesRemoved } of reversals) {
      const before = { cost: cost(cover), cycles: cycles(cover) };
      expect(triple.map((vertex, index) => cover[cell(vertex, triple[(index + 1) % 3])])).toEqual([1, 1, 1]);
      for (const [i, j] of reversed) [cover[cell(i, j)], cover[cell(j, i)]] = [0, 1];
      expect(isCover(cover)).toBe(true);
      expect([before.cost - cost(cover), before.cycles - cycles(cover)]).toEqual([saved, cyclesRemoved]);
      expect(saved).toBeGreaterThanOrEqual(0);
      expect(cyclesRemoved).toBeGreaterThan(0);
      steps++;
    }
    expect(isFeasible(problemOf(jobs), order)).toBe(true);
    expect(literalCost(problemOf(jobs), order)).toBe(cost(cover));
  }
  expect(steps).toBeGreaterThan(50);
});
