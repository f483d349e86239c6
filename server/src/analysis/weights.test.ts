import { expect, it } from 'vitest';
import { readFas } from '../language/read';
import { ProblemBuilder } from '../problem/builder';
import type { Problem } from '../problem/problem';
import { arcWeight } from '../problem/weights';
import type { Random } from '../solver/random';
import { testContext } from '../testing/context';
import { randomProblem } from '../testing/problems';
import { describeWeights } from './weights';

const describeText = (text: string) => describeWeights(readFas(text).problem)!;

/** Tries every sequence of k distinct vertices. */
function literalLeastK(problem: Problem) {
  const { jobs } = problem;
  const vertices = [...problem.names.keys()];
  const weights = vertices.map((a) =>
    vertices.map((b) => arcWeight(problem, a, b) + (jobs ? jobs.weight[a] * jobs.time[b] : 0)),
  );
  const holds = (k: number, path: number[], length: number): boolean =>
    path.length === k
      ? weights[path[0]][path[k - 1]] <= length
      : vertices.every((v) => path.includes(v) || holds(k, [...path, v], length + weights[path.at(-1)!][v]));
  let k = 3;
  while (!vertices.every((first) => holds(k, [first], 0))) k++;
  return k;
}

it('finds the least k that trying every path finds', () => {
  const seen = new Set<number>();
  for (let seed = 0; seed < 300; seed++) {
    const family = (['dense', 'sparse', 'mixed', 'jobs', 'hemimetric'] as const)[seed % 5];
    const weight = seed % 2 ? undefined : (random: Random) => 1 + random.below(2 + (seed % 9));
    const problem = randomProblem({ family, size: seed % 7, seed, weight });
    const leastK = literalLeastK(problem);
    expect(describeWeights(problem), `seed ${seed}`).toMatchObject({ leastK, hemimetric: leastK === 3 });
    seen.add(leastK);
  }
  expect([...seen].sort()).toEqual([3, 4, 5, 6, 7]);
});

it('adds decimals as they are written', () => {
  const text = 'matrix a, b, c, d\na: - .1 .1 .9\nb: .1 - .7 .1\nc: .1 .7 - .1\nd: .1 .1 .1 -';
  expect(describeText(text)).toMatchObject({ hemimetric: false, leastK: 5 });
  expect(describeText('matrix a, b, c\na: - .7 .8\nb: .3 - .1\nc: .2 .9 -')).toMatchObject({ probability: true });
});

it.each([
  ['a -> b -> c -> a', true],
  ['a -> b -> c', false],
  ['a -> b : 2', false],
  ['ballot .7: a > b > c\nballot .3: c > b > a', true],
  ['ballot .5: a > b > c\nballot .5: c > b = a', false],
  ['ballot 2: a > b', false],
  ['ballot: a > b\na before b before a', true],
  ['a -> b : 0.3333333333333333\nb -> a : 0.6666666666666666', true],
])('tells whether the weights of %j are probabilities', (text, probability) => {
  expect(describeText(text).probability).toBe(probability);
});

it('takes a long chain without a matrix', () => {
  const builder = new ProblemBuilder();
  for (let v = 1; v < 200_000; v++) builder.addArc(builder.vertex(`v${v - 1}`), builder.vertex(`v${v}`), 1);
  expect(describeWeights(builder.build())).toEqual({ hemimetric: false, probability: false, leastK: 200_001 });
});

it('says why when it gives up or is stopped', () => {
  const problem = randomProblem({
    family: 'dense',
    size: 60,
    seed: 1,
    weight: (random) => (random.below(200) ? 10 + random.below(40) : 1),
  });
  expect(describeWeights(problem)).toMatchObject({ leastK: null, reason: expect.stringMatching(/20,000,000 steps/) });
  const { shouldStop } = testContext(100);
  expect(describeWeights(problem, shouldStop)).toMatchObject({
    leastK: null,
    reason: expect.stringMatching(/stopped/),
  });
});

it.each(['hemimetric', 'jobs'] as const)('claims nothing of %s weights when stopped among the triangles', (family) => {
  const weight = (random: Random) => (random.below(200) ? 10 + random.below(4) : 9);
  expect(describeWeights(randomProblem({ family, size: 400, seed: 1, weight }), () => true)).toBeUndefined();
});
