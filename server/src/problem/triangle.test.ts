import { expect, test } from 'vitest';
import { Random } from '../solver/random';
import { randomProblem } from '../testing/problems';
import { ProblemBuilder } from './builder';
import type { Problem } from './problem';
import { findViolatedTriangle, scanTriangles } from './triangle';
import { finish } from './triangleScan';
import { arcWeight } from './weights';

/** Each violating arc with its largest excess, by trying every third vertex. */
function bruteForce(problem: Problem) {
  const vertices = [...problem.names.keys()];
  const w = vertices.map((a) => vertices.map((b) => arcWeight(problem, a, b)));
  const excesses = new Map<string, number>();
  for (const a of vertices) {
    for (const c of vertices) {
      const detours = vertices.filter((b) => b !== a && b !== c).map((b) => w[a][b] + w[b][c]);
      const excess = w[a][c] - Math.min(...detours);
      if (a !== c && excess > 1e-11) excesses.set(`${a} ${c}`, excess);
    }
  }
  return excesses;
}

function expectAgreement(problem: Problem) {
  const expected = bruteForce(problem);
  const { worst, count } = finish(scanTriangles(problem, 7));
  const largest = [...expected.values()].sort((a, b) => b - a).slice(0, 7);
  expect([count, worst.length]).toEqual([expected.size, largest.length]);
  worst.forEach(({ from, via, to, direct, first, second }, rank) => {
    expect(direct - first - second).toBeCloseTo(largest[rank], 9);
    expect(direct - first - second).toBeCloseTo(expected.get(`${from} ${to}`)!, 9);
    expect(first).toBeCloseTo(arcWeight(problem, from, via), 9);
    expect(second).toBeCloseTo(arcWeight(problem, via, to), 9);
  });
  const some = findViolatedTriangle(problem);
  expect(some ? expected.has(`${some.from} ${some.to}`) : expected.size === 0).toBe(true);
}

function problemOf(size: number, addArcs: (builder: ProblemBuilder) => void) {
  const builder = new ProblemBuilder();
  for (let vertex = 0; vertex < size; vertex++) builder.vertex(`v${vertex}`);
  addArcs(builder);
  return builder.build();
}

test.each(['ballots', 'hemimetric', 'dense', 'sparse', 'mixed'] as const)('agrees with brute force: %s', (family) => {
  for (let seed = 0; seed < 72; seed++) {
    const weight = [undefined, (random) => 1 + random.below(25) / 10, (random) => random.next()][seed % 3];
    expectAgreement(randomProblem({ family, size: 1 + (seed % 23), seed, weight }));
  }
});

test('agrees with brute force on sparse graphs with hubs', () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const problem = problemOf(24, (builder) => {
      for (let v = 0; v < 24; v++) {
        if (random.next() < 0.97) builder.addArc(0, v, 1 + random.below(6));
        if (random.next() < 0.97) builder.addArc(v, seed % 2, 1 + random.below(6));
        builder.addArc(v, random.below(24), random.below(3));
      }
    });
    expectAgreement(problem);
  }
});

test.each([0, 1e-30])('0.7 + 0.1 is not below 0.8, beside a weight of %d', (tiny) => {
  const withDirect = (direct: number) =>
    problemOf(3, (builder) => {
      builder.addArc(0, 1, 0.7);
      builder.addArc(1, 2, 0.1);
      builder.addArc(0, 2, direct);
      builder.addArc(1, 0, tiny);
    });
  expect(findViolatedTriangle(withDirect(0.8))).toBeUndefined();
  expect(findViolatedTriangle(withDirect(0.8000001))).toMatchObject({ from: 0, via: 1, to: 2, first: 0.7 });
});

test('a star of 200,000 vertices needs no matrix', () => {
  const star = problemOf(200_000, (builder) => {
    for (let v = 1; v < 200_000; v++) builder.addArc(0, v, v === 77 ? 2 : 1);
  });
  expect(finish(scanTriangles(star, 100))).toEqual({
    count: 1,
    worst: [{ from: 0, via: 1, to: 77, direct: 2, first: 1, second: 0 }],
  });
});

test('can be stopped, but complete ballots need no scan at all', () => {
  const stop = () => true;
  expect(findViolatedTriangle(randomProblem({ family: 'hemimetric', size: 20, seed: 1 }), stop)).toBe('stopped');
  expect(findViolatedTriangle(randomProblem({ family: 'ballots', size: 20, seed: 1 }), stop)).toBeUndefined();
});
