import { afterEach, describe, expect, test, vi } from 'vitest';
import { ProblemBuilder } from '../../problem/builder';
import { costOf } from '../../problem/cost';
import { testContext } from '../../testing/context';
import { isFeasible, leastCost, literalCost } from '../../testing/exhaustive';
import { DRAWS, jobSetOf, randomJobs } from '../../testing/jobs';
import { Random } from '../random';
import { BlockMoves } from './blockMoves';
import { IteratedScheduleSearch } from './iteratedSearch';
import { relax } from './pairCut';
import { solveSchedule } from './schedule';

const options = { method: 'schedule', seed: 1, epsilon: 0.1 };
const solve = (problem, context = testContext()) => solveSchedule(problem, options, context);

describe.each(Object.entries(DRAWS))('with %s', (_, draw) => {
  test('finds and proves the least cost', () => {
    for (let seed = 0; seed < 160; seed++) {
      const problem = randomJobs(1 + (seed % 13), seed, draw);
      const { order, lowerBound, cover } = solve(problem);
      const least = leastCost(problem);
      expect(isFeasible(problem, order)).toBe(true);
      for (const value of [literalCost(problem, order), lowerBound, cover.value]) {
        expect(Math.abs(value - least), `seed ${seed}`).toBeLessThanOrEqual(least * 1e-13);
      }
    }
  });

  test('has a feasible order and a true bound wherever it is stopped', () => {
    for (let seed = 0; seed < 12; seed++) {
      const problem = randomJobs(12, seed, draw);
      const least = leastCost(problem);
      for (let polls = 0; polls < 60; polls += 1 + (polls >> 3)) {
        const context = testContext(polls);
        const outcome = solve(problem, context);
        for (const { order, lowerBound } of [outcome, ...context.reports]) {
          if (order) expect(isFeasible(problem, order)).toBe(true);
          expect(lowerBound).toBeLessThanOrEqual(least * (1 + 1e-14));
        }
      }
    }
  });
});

/** Each edge of a graph is a job of weight 1 and no time, which waits for its two ends, of time 1 and no weight. */
function edgesAfterEnds(ends, edges) {
  const builder = new ProblemBuilder();
  for (let end = 0; end < ends; end++) builder.addJob(builder.vertex(`end ${end}`), 1, 0);
  for (const edge of edges) {
    const job = builder.vertex(`edge ${builder.size}`);
    builder.addJob(job, 0, 1);
    for (const end of edge) builder.addBefore(end, job);
  }
  return builder.build();
}

afterEach(() => vi.restoreAllMocks());

/** Leaves it to branching to find the best order, so that a branch that is lost is not made up for. */
function withoutLocalSearch() {
  let work = 0;
  vi.spyOn(BlockMoves.prototype, 'descend').mockReturnValue(true);
  vi.spyOn(IteratedScheduleSearch.prototype, 'vary').mockReturnValue();
  vi.spyOn(IteratedScheduleSearch.prototype, 'work', 'get').mockImplementation(() => (work += 1e6));
}

test.each(['with', 'without'])('branches to the optimum where the LP falls short, %s local search', (mode) => {
  if (mode === 'without') withoutLocalSearch();
  for (let seed = 0; seed < 4; seed++) {
    const random = new Random(seed);
    const ends = [...Array(11).keys()];
    const edges = Array.from({ length: 24 }, () => random.shuffle([...ends]).slice(0, 3));
    // An edge runs as soon as it can, so it pays 1 for each start of the order of the ends that does not hold it.
    const least = [edges.length];
    for (let set = 1; set < 1 << ends.length; set++) {
      const waiting = edges.filter((edge) => edge.some((end) => !((set >> end) & 1))).length;
      least[set] = waiting + Math.min(...ends.filter((end) => (set >> end) & 1).map((end) => least[set ^ (1 << end)]));
    }
    const problem = edgesAfterEnds(ends.length, edges);
    const { order, lowerBound } = solve(problem);
    expect([literalCost(problem, order), lowerBound]).toEqual([least.at(-1), least.at(-1)]);
    if (mode === 'with') expect(solve(problem).order).toEqual(order);
  }
});

test('raises a true bound on a block that is too large for the cut', () => {
  // Going round the ring is best: its edges end at 2, 3, …, ends, and the last at `ends` too.
  const ends = 1200;
  const ring = Array.from({ length: ends }, (_, end) => [end, (end + 1) % ends]);
  const problem = edgesAfterEnds(ends, ring);
  const { order, lowerBound, cover } = solve(problem, testContext(1000));
  expect(isFeasible(problem, order)).toBe(true);
  expect(cover).toBeUndefined();
  expect(lowerBound).toBeGreaterThan(ends ** 2 / 2);
  expect(lowerBound).toBeLessThanOrEqual((ends * (ends + 1)) / 2 - 1 + ends);
});

test('anneals, and passes the LP, where heavy jobs wait for slow ones at random', () => {
  const random = new Random(1);
  const ends = [...Array(120).keys()];
  const edges = Array.from({ length: 150 }, () => random.shuffle(ends).slice(0, 3));
  const problem = edgesAfterEnds(ends.length, edges);
  const { order, lowerBound, engines } = solve(problem, testContext(1000));
  expect(engines).toEqual({ finder: 'simulated annealing', prover: 'multicommodity flow' });
  expect(isFeasible(problem, order)).toBe(true);
  expect(lowerBound).toBeGreaterThan(relax(jobSetOf(problem), () => false).bound * 1.02);
  expect(costOf(problem, order)).toBeLessThan(lowerBound * 1.05);
});

test('logs its repairs as 3-cycles that fall to none, at the cost of the whole schedule', () => {
  let steps = 0;
  for (let seed = 1; seed < 200; seed += 2) {
    const { repair, cover } = solve(randomJobs(36, seed, () => 1));
    steps += repair.steps;
    repair.log.forEach((step, index) => {
      expect(step.contradictionsBefore).toBeGreaterThan(step.contradictionsAfter);
      expect(step.contradictionsAfter).toBe(repair.log[index + 1]?.contradictionsBefore ?? 0);
      expect([step.costBefore, step.costAfter]).toEqual([cover.value, cover.value]);
    });
  }
  expect(steps).toBeGreaterThan(0);
});

test('keeps a rule that passes through a vertex that is not a job', () => {
  const builder = new ProblemBuilder();
  const [urgent, gate, slow] = ['urgent', 'gate', 'slow'].map((name) => builder.vertex(name));
  builder.addJob(urgent, 0.1, 7);
  builder.addJob(slow, 0.7, 1);
  builder.addBefore(slow, gate);
  builder.addBefore(gate, urgent);
  expect(solve(builder.build())).toMatchObject({ order: Int32Array.of(slow, gate, urgent), lowerBound: 6.3 });
});

test('solves a problem without vertices', () => {
  expect(solve(new ProblemBuilder().build())).toMatchObject({ order: new Int32Array(0), lowerBound: 0 });
});

test.each([1, 2])('proves 5,000 jobs in %i chains', (chains) => {
  const random = new Random(chains);
  const builder = new ProblemBuilder();
  for (let job = 0; job < 5000; job++) {
    builder.addJob(builder.vertex(`j${job}`), random.below(10), random.below(10));
    if (job >= chains) builder.addBefore(job - chains, job);
  }
  const problem = builder.build();
  const { order, lowerBound } = solve(problem);
  expect(isFeasible(problem, order)).toBe(true);
  expect(lowerBound).toBe(costOf(problem, order));
});

test('proves a long chain with a slow job before every link and a heavy one after it', () => {
  const random = new Random(1);
  const builder = new ProblemBuilder();
  for (let link = 0; link < 300; link++) {
    const [slow, middle, heavy] = ['slow', 'link', 'heavy'].map((name) => builder.vertex(`${name} ${link}`));
    builder.addJob(slow, 1 + random.below(300), 1 + random.below(10));
    builder.addJob(middle, 300 - link, 1 + link);
    builder.addJob(heavy, 1 + random.below(10), 1 + random.below(300));
    builder.addBefore(slow, middle);
    builder.addBefore(middle, heavy);
    if (link > 0) builder.addBefore(middle - 3, middle);
  }
  const problem = builder.build();
  const { order, lowerBound, cover } = solve(problem);
  expect(isFeasible(problem, order)).toBe(true);
  expect(lowerBound).toBe(costOf(problem, order));
  // Left to the cut, it would take hundreds of thousands of rows.
  expect(cover.rows).toBeLessThan(10_000);
});
