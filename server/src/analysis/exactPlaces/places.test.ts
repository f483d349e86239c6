import { expect, test } from 'vitest';
import { readFas } from '../../language/read';
import { solveProblem } from '../../solver/solve';
import { testContext } from '../../testing/context';
import { exhaustive } from '../../testing/exhaustive';
import { randomProblem } from '../../testing/problems';
import { newKnownPlaces, placesFrom } from './ends';
import { marginGraphOf } from './marginGraph';
import { narrowMarginGraph } from './narrow';
import { settleEnds } from './settle';

const FAMILIES = ['ballots', 'dense', 'sparse', 'jobs', 'mixed'];
const options = { method: 'auto', seed: 1, epsilon: 0.1 };

function placesOf(problem, order, context = testContext(), firstHalf = narrowMarginGraph) {
  const question = { problem, optimum: Int32Array.from(order), options, ends: newKnownPlaces(problem.size) };
  const rest = firstHalf(question, context);
  if (rest) settleEnds({ ...question, problem: rest }, context);
  return placesFrom(question.ends, question.optimum);
}

function rangesIn(orders) {
  const ends = (pick) => orders[0].map((_, vertex) => pick(...orders.map((order) => order.indexOf(vertex))));
  return { first: ends(Math.min), last: ends(Math.max), exact: orders[0].map(() => true) };
}

const WEIGHTS = {
  small: (random) => random.below(3),
  decimal: (random) => random.below(4) / 10,
  'too large to magnify': (random) => random.below(3) * 2 ** 40 + random.below(2),
};

test.each(FAMILIES.flatMap((family) => Object.keys(WEIGHTS).map((weights) => [family, weights])))(
  'the places are those of an exhaustive search: %s, %s',
  (family, weights) => {
    const hasJobs = family === 'jobs' || family === 'mixed';
    const weight =
      hasJobs && weights === 'too large to magnify' ? (random) => random.below(3) * 2 ** 20 + 1 : WEIGHTS[weights];
    for (let seed = 0; seed < 20; seed++) {
      const problem = randomProblem({ family, size: 6, seed, weight, precedences: (seed % 3) / 10 });
      const { orders } = exhaustive(problem);
      expect(placesOf(problem, orders[seed % orders.length])).toEqual(rangesIn(orders));
    }
  },
);

test('beyond exhaustive search, narrowing changes nothing but the work', () => {
  for (let seed = 0; seed < 6; seed++) {
    const family = seed % 2 ? 'sparse' : 'ballots';
    const problem = randomProblem({ family, size: 18, seed, weight: (random) => random.below(3), precedences: 0.01 });
    const { order } = solveProblem(problem, options, testContext());
    const unnarrowed = placesOf(problem, order, testContext(), ({ optimum }) => marginGraphOf(problem, optimum));
    expect(unnarrowed.exact).not.toContain(false);
    expect(placesOf(problem, order)).toEqual(unnarrowed);
  }
});

test('however many optima there are', () => {
  const rings = Array.from(
    { length: 400 },
    (_, ring) => `a${ring} -> b${ring} -> c${ring} -> a${ring}\nc${ring} -> end`,
  );
  const { problem } = readFas(rings.join('\n'));
  const { first, last, exact } = placesOf(problem, solveProblem(problem, options, testContext()).order);
  const of = (name) => [first, last].map((ends) => ends[problem.names.indexOf(name)]);
  expect([of('a7'), of('c7'), of('end'), exact.includes(false)]).toEqual([[0, 1200], [0, 1199], [400, 1200], false]);
});

test('whenever it is stopped, each range lies within the true one, and is the true one if it is called exact', () => {
  const problem = randomProblem({ family: 'dense', size: 7, seed: 3, weight: (random) => random.below(2) });
  const { orders } = exhaustive(problem);
  const truth = rangesIn(orders);
  const exactCounts = new Set();
  for (let polls = 0; polls < 3000; polls += 1 + (polls >> 2)) {
    const { first, last, exact } = placesOf(problem, orders[0], testContext(polls));
    exactCounts.add(exact.filter(Boolean).length);
    exact.forEach((isExact, vertex) => {
      const slack = [first[vertex] - truth.first[vertex], truth.last[vertex] - last[vertex]];
      expect(slack.every((each) => (isExact ? each === 0 : each >= 0))).toBe(true);
    });
  }
  expect([exactCounts.has(0), exactCounts.has(7)]).toEqual([true, true]);
});

test('near 2^53 a tie is told from a near one, and beyond that nothing is claimed', () => {
  const ring = (heavy, light) => placesOf(readFas(`a -> b -> c : ${heavy}\nc -> a : ${light}`).problem, [0, 1, 2]);
  const [fixed, free] = [
    { first: [0, 1, 2], last: [0, 1, 2] },
    { first: [0, 0, 0], last: [2, 2, 2] },
  ];
  expect(ring(8e15, 8e15)).toEqual({ ...free, exact: [true, true, true] });
  expect(ring(8e15, 8e15 - 1)).toEqual({ ...fixed, exact: [true, true, true] });
  expect(ring(1e17, 1e17)).toEqual({ ...free, exact: [true, true, true] });
  expect(ring(1e17, 1e17 - 16)).toEqual({ ...fixed, exact: [false, false, false] });
});
