import { describe, expect, it } from 'vitest';
import { readFas } from '../../language/read';
import { precedes } from '../../problem/poset';
import { testContext } from '../../testing/context';
import { isFeasible, leastCost, literalCost } from '../../testing/exhaustive';
import { literalRows, shortestRow } from '../../testing/literalRows';
import { randomProblem, type Recipe } from '../../testing/problems';
import { coverByHighs, type CoverTask, coverTask, FORMULATION_3 } from '../approximate/coverTask';
import { repairAndRound } from '../approximate/lpRound';
import { coverByPacking } from '../approximate/packing';
import { coverValue, pairColumns } from '../covering/pairColumns';
import { type Instance, instanceOf } from '../instance';
import { Random } from '../random';
import { repairFractional } from './fractional';
import { type PairValues, lpObjective } from './pairValues';

const never = () => false;

/** Starts from all ones and lowers columns in random order: twice by a part of what the rows allow, then by all. */
function randomMinimalCover(recipe: Recipe, longest: number) {
  const random = new Random(recipe.seed);
  const instance = instanceOf(randomProblem(recipe));
  const columns = pairColumns(instance);
  const rows = literalRows(instance, columns, longest);
  const x = new Float64Array(columns.count).fill(1);
  for (const part of [() => random.below(5) / 4, () => random.next(), () => 1]) {
    for (const column of random.shuffle([...x.keys()])) {
      const through = rows.filter((row) => row.includes(column));
      x[column] -= part() * Math.min(x[column], shortestRow(through, x) - 1);
    }
  }
  return { instance, columns, x };
}

function violationsOfOrderingLp({ size, poset }: Instance, values: PairValues) {
  const x = (i: number, j: number) => values[i * size + j];
  const vertices = [...Array(size).keys()];
  return vertices.flatMap((i) =>
    vertices.filter(
      (j) =>
        i !== j &&
        (x(i, j) < 0 ||
          x(i, j) + x(j, i) !== 1 ||
          (precedes(poset, i, j) && x(i, j) !== 1) ||
          vertices.some((k) => x(i, j) + x(j, k) + x(k, i) < 1)),
    ),
  );
}

/**
 * The LP of (1), written out in full and handed to HiGHS as text, so that it has nothing in common with the covering
 * loop.
 */
function orderingLpValue({ size, w, poset }: Instance) {
  const vertices = [...Array(size).keys()];
  const pairs = vertices.flatMap((i) => vertices.filter((j) => j !== i).map((j) => [i, j]));
  const rows = pairs.flatMap(([i, j]) => [
    precedes(poset, i, j) ? `x${i}_${j} = 1` : `x${i}_${j} >= 0`,
    `x${i}_${j} + x${j}_${i} = 1`,
    ...vertices.filter((k) => i < j && i < k && k !== j).map((k) => `x${i}_${j} + x${j}_${k} + x${k}_${i} >= 1`),
  ]);
  const objective = pairs.map(([i, j]) => `${w[i * size + j]} x${i}_${j}`).join('\n + ');
  return testContext().highs.solve(`Minimize\n ${objective}\nSubject To\n${rows.join('\n')}\nEnd`).ObjectiveValue;
}

describe.each([0, 0.15])('with precedences on %d of the pairs', (precedences) => {
  it('repairs any fractional cover of (3) at no cost, in at most one step for each vertex', () => {
    let stepsSeen = 0;
    for (let seed = 0; seed < 200; seed++) {
      const size = 4 + (seed % 5);
      const weight = seed % 3 ? undefined : (random: Random) => 10 ** (random.below(22) - 9);
      const family = seed % 2 ? 'ballots' : 'hemimetric';
      const { instance, columns, x } = randomMinimalCover({ family, size, seed, precedences, weight }, 3);
      const { values, steps } = repairFractional(instance, columns, x, never);
      expect(violationsOfOrderingLp(instance, values!)).toEqual([]);
      expect(lpObjective(instance, values!)).toBeLessThanOrEqual(coverValue(columns, x) * (1 + 1e-6));
      expect(steps).toBeLessThanOrEqual(size);
      stepsSeen += steps;
    }
    expect(stepsSeen).toBeGreaterThan(50);
  });

  it('repairs any fractional cover of all cycles at no cost, whatever the weights', () => {
    for (let seed = 0; seed < 40; seed++) {
      const { instance, columns, x } = randomMinimalCover({ family: 'sparse', size: 5, seed, precedences }, 5);
      const generous = x.map((value, column) => (column % 3 ? value : (1 + value) / 2));
      const { values } = repairFractional(instance, columns, generous, never, 'all cycles');
      expect(violationsOfOrderingLp(instance, values!)).toEqual([]);
      expect(lpObjective(instance, values!)).toBeLessThanOrEqual(coverValue(columns, generous) + 1e-6);
    }
  });

  it('has the same value for the LPs of (3) and (1) under the triangle inequality', () => {
    for (let seed = 0; seed < 24; seed++) {
      const family = seed % 2 ? 'ballots' : 'hemimetric';
      const weight = (random: Random) => 3 + random.below(4);
      const problem = randomProblem({ family, size: 5 + (seed % 8), seed, precedences, weight });
      const task = coverTask(problem, FORMULATION_3, seed, testContext());
      const { x, lowerBound } = coverByHighs(task, 'fractional');
      const expected = orderingLpValue(task.instance);
      expect(coverValue(task.columns, x!)).toBeCloseTo(expected, 5);
      expect(lowerBound).toBeCloseTo(expected, 5);
    }
  });
});

it('agrees with the LP of (1) where that is below every order, and rounds it', () => {
  // The tournament of the squares modulo 11, with 1 added to every arc for the triangle inequality.
  const vertices = [...Array(11).keys()];
  const weight = (a: number, b: number) => ([1, 3, 4, 5, 9].includes((b - a + 11) % 11) ? 2 : 1);
  const { problem } = readFas(
    vertices.flatMap((a) => vertices.map((b) => `v${a} -> v${b} : ${weight(a, b)}`)).join('\n'),
  );
  const task = coverTask(problem, FORMULATION_3, 1, testContext());
  const { order, cover, repair } = repairAndRound(task, (covering) => coverByHighs(covering, 'fractional'));
  expect(cover!.value).toBeCloseTo(orderingLpValue(task.instance), 5);
  expect(cover!.value).toBeLessThan(leastCost(problem) - 1);
  expect(repair!.fallback).toBe(false);
  expect(literalCost(problem, order)).toBeLessThanOrEqual(1.5 * cover!.value);
});

it.each([
  ['HiGHS', (task: CoverTask) => coverByHighs(task, 'fractional'), 1 + 1e-9],
  ['multiplicative weights', (task: CoverTask) => coverByPacking(task, 0.1), 1.1],
])('falls back on all cycles by %s, and says so, when weights without the inequality stall it', (_, solveLp, ratio) => {
  let fallbacks = 0;
  for (let seed = 0; seed < 40; seed++) {
    const problem = randomProblem({ family: 'sparse', size: 12, seed, precedences: 0.02 });
    const { order, lowerBound, cover, repair } = repairAndRound(
      coverTask(problem, FORMULATION_3, 1, testContext()),
      solveLp,
    );
    expect(isFeasible(problem, order)).toBe(true);
    expect(lowerBound).toBeLessThanOrEqual(leastCost(problem));
    expect(cover!.value).toBeLessThanOrEqual(ratio * lowerBound);
    if (repair!.fallback) fallbacks++;
  }
  expect(fallbacks).toBeGreaterThan(0);
});
