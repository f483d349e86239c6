import { expect, test } from 'vitest';
import { readFas } from '../../language/read';
import { identityOrder } from '../../problem/problem';
import { Random } from '../../solver/random';
import { testContext } from '../../testing/context';
import { solveResamples } from './solveResamples';
import { intervalsOf } from './intervals';
import { resampleOf, sampleOf } from './sample';

function drawsOf(text, wanted, { seed = 1, from = 0 } = {}) {
  const draws = [];
  const options = { method: 'auto', seed, epsilon: 0.1 };
  const question = { problem: readFas(text).problem, options, wanted, begun: Int32Array.of(from), threads: 1 };
  solveResamples(question, testContext(), (draw) => draws.push(draw));
  return draws;
}

test.each([
  ['ballot 3: a > b\na -> b : 2', { voters: 3, results: 2 }],
  ['a -> b : 0.5', { whyNot: expect.stringContaining('not a whole number') }],
  ['ballot 1.5: a > b', { whyNot: expect.stringContaining('not a whole number') }],
  ['job a time 1', { whyNot: expect.stringContaining('not counts') }],
  ['a before b', { whyNot: expect.stringContaining('none') }],
  ['a -> b : 1e30', { whyNot: expect.stringContaining('too large') }],
])('what there is to resample in %j', (text, sample) => {
  expect(sampleOf(readFas(text).problem)).toEqual(sample);
});

test.each([1, 100, 1e9])(
  'counts of %d times 1, 3 and 6 are drawn with the mean and variance of a multinomial',
  (unit) => {
    const { problem } = readFas(
      `a -> b : ${unit}\nb -> c : ${3 * unit}\nc -> a : ${6 * unit}\nballot 7: a\nballot 2: b`,
    );
    const random = new Random(1);
    const drawn = Array.from({ length: 2000 }, () => resampleOf(problem, identityOrder(3), random));
    for (const each of drawn) expect(sampleOf(each)).toEqual(sampleOf(problem));
    [0.1, 0.3, 0.6].forEach((chance, from) => {
      const weights = drawn.map(({ arcs }) =>
        arcs.starts[from + 1] > arcs.starts[from] ? arcs.weights[arcs.starts[from]] : 0,
      );
      const scores = weights.map(
        (weight) => (weight - 10 * unit * chance) / Math.sqrt(10 * unit * chance * (1 - chance)),
      );
      expect(Math.abs(scores.reduce((sum, score) => sum + score) / 2000)).toBeLessThan(0.08);
      expect(Math.abs(scores.reduce((sum, score) => sum + score ** 2, 0) / 2000 - 1)).toBeLessThan(0.12);
    });
  },
);

test.each([
  // Two or three of three draws are for a: (2/3)^3 + 3 (2/3)^2 (1/3).
  ['a -> b : 2\nb -> a', 20 / 27],
  ['ballot 2: a > b\nballot: b > a', 20 / 27],
  ['a -> b\nb -> a', 1 / 2],
  ['a -> b\nb -> c\nc -> a', 1 / 3],
  ['a -> b : 9\nb before a', 0],
])('in %j the share of first places is that of theory', (text, share) => {
  expect(Math.abs(intervalsOf(drawsOf(text, 1000), 1000).firstShare[0] - share)).toBeLessThan(share > 0 ? 0.045 : 1e-9);
});

test('a draw depends on the seed and on its number alone', () => {
  const text = 'a -> b -> c -> d -> a\nb -> d\nc -> a';
  expect(drawsOf(text, 20, { from: 12 })).toEqual(drawsOf(text, 20).slice(12));
  expect(drawsOf(text, 20, { seed: 2 })).not.toEqual(drawsOf(text, 20));
});

test('an interval leaves out one draw in forty at each end', () => {
  const draws = Array.from({ length: 200 }, (_, place) => ({
    places: Int32Array.of(199 - place),
    isProven: place > 2,
  }));
  expect(intervalsOf(draws, 300)).toEqual({
    wanted: 300,
    done: 200,
    unproven: 3,
    low: [5],
    high: [194],
    median: [99],
    firstShare: [0.005],
  });
});
