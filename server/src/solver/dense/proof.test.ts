import { expect, test } from 'vitest';
import { ProblemBuilder } from '../../problem/builder';
import { identityOrder, placesIn } from '../../problem/problem';
import { testContext } from '../../testing/context';
import { leastCost } from '../../testing/exhaustive';
import { problemOfArcs, randomProblem } from '../../testing/problems';
import { roundBound } from '../bounds';
import { instanceOf } from '../instance';
import { Random } from '../random';
import { bordaOrder } from '../search/quickOrder';
import { TriangleAscent } from './ascent';
import { branch } from './branching';
import { oddCycleCuts } from './oddCycles';
import { restrict } from './parts';
import { DenseProof } from './proof';
import { coverAndRepair } from './simplex';

/** A fence, which the triangle LP is known to get wrong, among random arcs. Random weights alone seldom leave a gap. */
function fenced(seed, { hemimetric = false } = {}) {
  const random = new Random(seed);
  const builder = new ProblemBuilder();
  const posts = 4 + random.below(2);
  const vertices = random.shuffle(Array.from({ length: 2 * posts + 2 }, (_, v) => builder.vertex(`v${v}`)));
  for (let i = 0; i < posts; i++) {
    for (let j = 0; j < posts; j++) {
      if (i === j) builder.addArc(vertices[i], vertices[posts + i], 20 + random.below(4));
      else builder.addArc(vertices[posts + j], vertices[i], 20 + random.below(4));
    }
  }
  for (const a of vertices) for (const b of vertices) builder.addArc(a, b, random.below(3) + (hemimetric ? 30 : 0));
  if (seed % 2) builder.addBefore(vertices[2 * posts], vertices[0]);
  const problem = builder.build();
  const instance = instanceOf(problem);
  const proof = new DenseProof(restrict(instance, bordaOrder(instance)), random, testContext());
  return { proof, best: leastCost(problem), random };
}

function follow(stage, proof, best) {
  while (!stage.next().done) expect(proof.bound).toBeLessThanOrEqual(best);
}

test('cuts and branching close the gap that triangles leave, and no bound on the way is too high', () => {
  for (let seed = 0; seed < 16; seed++) {
    const { proof, best } = fenced(seed);
    follow(proof.climb(), proof, best);
    expect(proof.bound).toBeLessThan(best);
    follow(proof.cut(), proof, best);
    follow(branch(proof), proof, best);
    expect([proof.bound, proof.incumbent.cost]).toEqual([best, best]);
  }
});

test.each([true, false])('HiGHS closes that gap too, with the triangle inequality %s', (hemimetric) => {
  for (let seed = 0; seed < 4; seed++) {
    const { proof, best, random } = fenced(seed, { hemimetric });
    const result = coverAndRepair(proof, hemimetric, random, testContext(), () => undefined);
    expect([result.bound, result.coverValue, proof.incumbent.cost]).toEqual([best, best, best]);
  }
});

test('every cut holds for orders, and cuts off the solution that it was found for', () => {
  let found = 0;
  for (let seed = 0; seed < 8; seed++) {
    const { proof, best, random } = fenced(seed);
    follow(proof.climb(), proof, best);
    const { flips, size } = proof.ascent;
    const total = (entries, z) => entries.reduce((sum, entry) => sum + (entry < 0 ? 1 - z(~entry) : z(entry)), 0);
    const orders = Array.from({ length: 2000 }, () => placesIn(random.shuffle(identityOrder(size))));
    for (const { entries, need } of oddCycleCuts(flips, size, 1e6, random).cuts) {
      const flippedIn = (places) => (pair) => Number(places[pair % size] < places[Math.floor(pair / size)]);
      expect(orders.every((places) => total(entries, flippedIn(places)) >= need)).toBe(true);
      expect(total(entries, (pair) => flips[pair])).toBeLessThan(need);
      found++;
    }
  }
  expect(found).toBeGreaterThan(20);
});

test('HiGHS takes over rows that have a precedence in them', () => {
  for (let seed = 0; seed < 12; seed++) {
    const problem = randomProblem({ family: 'dense', size: 9, seed, precedences: 0.15 });
    const instance = instanceOf(problem);
    const random = new Random(seed);
    const proof = new DenseProof(restrict(instance, bordaOrder(instance)), random, testContext());
    Array.from(proof.climb());
    const { size, poset } = proof.instance;
    const first = poset.graph.starts.findLastIndex((start) => start === 0);
    // This row is met by the precedence alone, so it must not force the other pair to be flipped.
    proof.ascent.cuts.add([~(first * size + poset.graph.targets[0]), size - 1], 1);
    proof.ascent.cuts.multipliers.fill(1);
    expect(coverAndRepair(proof, false, random, testContext(), () => undefined).bound).toBe(leastCost(problem));
  }
});

test('rounding errors never lift the ascent past the optimum, with weights of 15 digits', () => {
  for (let seed = 0; seed < 30; seed++) {
    // Nearly all arcs point against the numbering, so the bound is a small difference of large sums.
    const random = new Random(seed);
    const problem = problemOfArcs(8, (builder) => {
      for (let a = 0; a < 8; a++) for (let b = 0; b < a; b++) builder.addArc(a, b, 1e14 + random.below(1e9));
      builder.addArc(0, 7, 2e14);
      builder.addArc(2, 5, 2e14);
    });
    const best = leastCost(problem);
    const ascent = new TriangleAscent(instanceOf(problem), new Random(seed));
    let highest = 0;
    for (let round = 0; round < 100; round++) {
      Array.from(ascent.round(10, 0.05));
      highest = Math.max(highest, ascent.bound);
    }
    expect(roundBound(true, highest)).toBeLessThanOrEqual(best);
  }
});
