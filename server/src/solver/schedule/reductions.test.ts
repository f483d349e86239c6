import { describe, expect, test } from 'vitest';
import { incomparable, precedes } from '../../problem/poset';
import { identityOrder } from '../../problem/problem';
import { testContext } from '../../testing/context';
import { exhaustive, isFeasible, leastCost, literalCost } from '../../testing/exhaustive';
import { DRAWS, jobSetOf, problemOf, randomJobs, seriesParallelJobs } from '../../testing/jobs';
import { Random } from '../random';
import { ScheduleAnnealer } from './annealer';
import { BlockMoves } from './blockMoves';
import { decompose, seriesParts, sidneyBlocks, sidneyBound } from './decompose';
import { dominantPairs } from './dominance';
import { costOfHalves } from './halfIntegral';
import { IdealBound } from './idealBound';
import { IteratedScheduleSearch } from './iteratedSearch';
import { constrained, freePairs, scheduleCost, total, withPoset } from './jobSet';
import { tightened } from './overtaking';
import { relax } from './pairCut';
import { moduleChains } from './seriesParallel';
import { SpreadingBound } from './spreading';

const never = () => false;
const least = (jobs) => leastCost(problemOf(jobs));
const expectSame = (a, b) => expect(Math.abs(a - b)).toBeLessThanOrEqual(b * 1e-13);
const samples = (count, size, draw) =>
  Array.from({ length: count }, (_, seed) => jobSetOf(randomJobs(size, seed, draw)));
const blocksOf = (sets) =>
  sets.flatMap((jobs) => sidneyBlocks(jobs, never)).flatMap((block) => (block.size > 1 ? [withPoset(block)] : []));

describe.each(Object.entries(DRAWS))('with %s', (_, draw) => {
  const sets = samples(50, 9, draw);

  test.each([sidneyBlocks, decompose])('the blocks of %o can be solved one by one', (split) => {
    for (const jobs of sets) {
      const blocks = split(jobs, never);
      let clock = 0;
      let cost = 0;
      for (const block of blocks) {
        expect(sidneyBound(block)).toBeLessThanOrEqual(least(block) * (1 + 1e-14));
        cost += least(block) + clock * total(block.weight);
        clock += total(block.time);
      }
      expectSame(cost, least(jobs));
      const jobOf = (vertex) => jobs.vertices.indexOf(vertex);
      expect(isFeasible(problemOf(jobs), blocks.flatMap((block) => [...block.vertices]).map(jobOf))).toBe(true);
    }
  });

  test('dominant pairs, all added at once, keep the least cost', () => {
    const found = sets.map((jobs) => dominantPairs(jobs, never));
    sets.forEach((jobs, index) => expectSame(least(constrained(jobs, found[index])), least(jobs)));
    expect(found.some((pairs) => pairs.ahead.length > 0)).toBe(true);
  });

  test('chains in place of series-parallel modules keep the least cost', () => {
    for (const jobs of sets) expectSame(least(constrained(jobs, moduleChains(jobs, never))), least(jobs));
  });

  test('series-parallel precedences become one chain, which is a best schedule', () => {
    for (let seed = 0; seed < 40; seed++) {
      const jobs = jobSetOf(seriesParallelJobs(10, seed, draw));
      const chain = withPoset(constrained(jobs, moduleChains(jobs, never)));
      expect(seriesParts(chain)).toHaveLength(jobs.size);
      expectSame(scheduleCost(chain), least(jobs));
    }
  });

  test("the bound from flows is true after every round, and can pass Sidney's", () => {
    let raised = 0;
    for (const block of blocksOf(sets)) {
      const spreading = new SpreadingBound(block, new Random(1));
      const cost = least(block);
      while (spreading.rounds < 30) {
        spreading.improve(never);
        expect(spreading.value(never)).toBeLessThanOrEqual(cost);
      }
      if (spreading.value(never) > sidneyBound(block)) raised++;
    }
    expect(raised).toBeGreaterThan(0);
  });

  test('the LP proves no more than the cost of halves', () => {
    for (const jobs of sets) {
      const { time, weight, poset } = jobs;
      const x = (i, j) => (incomparable(poset, i, j) ? 1 / 2 : Number(!precedes(poset, j, i)));
      const halves = total(time.map((own, i) => own * total(weight.map((other, j) => other * x(i, j)))));
      expect(Math.abs(costOfHalves(jobs, never) - halves)).toBeLessThanOrEqual(total(time) * total(weight) * 1e-13);
      expect(relax(jobs, never).bound).toBeLessThanOrEqual(halves * (1 + 1e-9));
    }
  });

  test('annealing keeps the precedences', () => {
    for (const block of blocksOf(samples(10, 30, draw))) {
      const annealer = new ScheduleAnnealer(block, identityOrder(block.size), 20_000, new Random(1));
      while (!annealer.isCold) {
        annealer.advance(5_000);
        expect(isFeasible(problemOf(block), annealer.order)).toBe(true);
      }
    }
  });

  test('tightening keeps the least cost, round after round', () => {
    let settled = 0;
    for (const jobs of sets) {
      const tighter = tightened(jobs, tightened(jobs, jobs, never), never);
      expectSame(least(tighter), least(jobs));
      settled += freePairs(jobs) - freePairs(tighter);
    }
    expect(settled).toBeGreaterThan(sets.length);
  });

  test('persistent pairs keep the least cost', () => {
    for (const jobs of sets) expectSame(least(constrained(jobs, relax(jobs, never).optimum.persistent)), least(jobs));
  });

  test("the bound from ideals lies between Sidney's and the LP's, and that below the least cost", () => {
    let raised = 0;
    for (const jobs of blocksOf(sets)) {
      const ideals = new IdealBound(jobs);
      while (!ideals.isComplete) ideals.raise(never);
      const { bound } = relax(jobs, never);
      expect(ideals.value).toBeGreaterThanOrEqual(sidneyBound(jobs) * (1 - 1e-8));
      expect(ideals.value).toBeLessThanOrEqual(bound);
      expect(bound).toBeLessThanOrEqual(least(jobs) * (1 + 1e-14));
      if (ideals.value > sidneyBound(jobs)) raised++;
    }
    expect(raised).toBeGreaterThan(0);
  });

  test('local search keeps the precedences and never raises the cost', () => {
    for (const jobs of samples(10, 30, draw)) {
      const problem = problemOf(jobs);
      const improver = new IteratedScheduleSearch(jobs, identityOrder(jobs.size), new Random(1));
      for (let round = 0; round < 20; round++) {
        const cost = literalCost(problem, improver.order);
        improver.vary(never);
        expect(isFeasible(problem, improver.order)).toBe(true);
        expect(literalCost(problem, improver.order)).toBeLessThanOrEqual(cost * (1 + 1e-14));
      }
    }
  });
});

test('every proper start of a Sidney block has less weight for its time than the block', () => {
  for (const block of samples(60, 9, DRAWS['zeros and ties']).flatMap((jobs) => sidneyBlocks(jobs, never))) {
    const { poset, time, weight } = withPoset(block);
    const all = [...time.keys()];
    for (let set = 1; set < (1 << block.size) - 1; set++) {
      const has = (_, job) => (set >> job) & 1;
      if (all.some((a) => !has(a, a) && all.some((b) => has(b, b) && precedes(poset, a, b)))) continue;
      expect(total(weight.filter(has)) * total(time)).toBeLessThan(total(time.filter(has)) * total(weight));
    }
  }
});

test('every best schedule obeys the persistent pairs', () => {
  for (const jobs of samples(60, 6, DRAWS['zeros and ties'])) {
    const { ahead, behind } = relax(jobs, never).optimum.persistent;
    for (const order of exhaustive(problemOf(jobs)).orders) {
      expect(ahead.filter((job, pair) => order.indexOf(job) > order.indexOf(behind[pair]))).toEqual([]);
    }
  }
});

test('every best schedule obeys the tightened precedences', () => {
  for (const jobs of samples(150, 6, DRAWS['zeros and ties'])) {
    const tighter = tightened(jobs, tightened(jobs, jobs, never), never);
    const numbers = jobs.vertices.map((vertex) => tighter.vertices.indexOf(vertex));
    for (const order of exhaustive(problemOf(jobs)).orders) {
      expect(
        isFeasible(
          problemOf(tighter),
          order.map((job) => numbers[job]),
        ),
      ).toBe(true);
    }
  }
});

test('the cut gives a feasible point of all the rows (3b), with the value that the simplex method finds', () => {
  let fractional = 0;
  for (const jobs of [...samples(60, 12, () => 1), ...samples(30, 12, DRAWS['whole numbers'])]) {
    const { size, time, weight, poset } = jobs;
    const { bound, optimum } = relax(jobs, never);
    const all = [...time.keys()].flatMap((i) => [...time.keys()].map((j) => [i, j]));
    const free = all.filter(([i, j]) => incomparable(poset, i, j));
    const atMost = (a, b) => a === b || precedes(poset, a, b);
    const rows = free.flatMap(([a, b]) =>
      free.filter(([c, d]) => atMost(c, b) && atMost(a, d)).map((other) => [[a, b], other]),
    );
    const x = ([i, j]) => optimum.doubled[i * size + j] / 2;
    const costOf = (pairs, value) => pairs.reduce((sum, [i, j]) => sum + time[i] * weight[j] * value([i, j]), 0);
    const fixed = costOf(all, ([i, j]) => Number(atMost(i, j)));
    expect(rows.every(([first, second]) => x(first) + x(second) >= 1)).toBe(true);
    expect(fixed + costOf(free, x)).toBe(bound);

    const name = ([i, j]) => `x${i}_${j}`;
    const objective = free.map(([i, j]) => `${time[i] * weight[j]} ${name([i, j])}`).join(' + ');
    const constraints = rows.map((row) => `${row.map(name).join(' + ')} >= 1`).join('\n');
    const simplex = testContext().highs.solve(`Minimize\n${objective}\nSubject To\n${constraints}\nEnd`);
    expect(fixed + simplex.ObjectiveValue).toBeCloseTo(bound, 6);
    if (optimum.doubled.includes(1)) fractional++;
  }
  expect(fractional).toBeGreaterThan(0);
});

test('a cut that is stopped half-way still gives a true bound', () => {
  const jobs = jobSetOf(randomJobs(300, 1, DRAWS['whole numbers']));
  const stopped = relax(jobs, testContext(2).shouldStop);
  expect(stopped.optimum).toBeUndefined();
  expect(stopped.bound).toBeLessThan(relax(jobs, never).bound);
});

test('a job moves together with the successor that pins it', () => {
  const successors = { size: 3, starts: Int32Array.of(0, 1, 1, 1), targets: Int32Array.of(1) };
  const [time, weight] = [Float64Array.of(9, 1, 1), Float64Array.of(1, 2, 1)];
  const order = identityOrder(3);
  new BlockMoves(withPoset({ size: 3, vertices: order.slice(), time, weight, successors })).descend(order, never);
  expect([...order]).toEqual([2, 0, 1]);
});
