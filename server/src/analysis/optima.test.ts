import { expect, test } from 'vitest';
import { readFas } from '../language/read';
import { MethodRefused } from '../solver/types';
import { testContext } from '../testing/context';
import { exhaustive } from '../testing/exhaustive';
import { randomProblem } from '../testing/problems';
import { otherOptima } from './optima';
import { placeRanges } from './places';
import { findRival } from './rival';

const OPTIONS = { method: 'auto', seed: 1, epsilon: 0.1 };

function allOptima(problem, optimum, context = testContext()) {
  const orders = [optimum];
  const others = otherOptima(problem, Int32Array.from(optimum), OPTIONS, context);
  for (;;) {
    const next = others.next();
    if (next.done) return { orders, complete: next.value };
    orders.push(Array.from(next.value));
  }
}

const sorted = (orders) => orders.map(String).sort();

const WEIGHTS = {
  whole: undefined,
  decimal: (random) => random.below(4) / 10,
  // No tick fits thirds, and these are too large to magnify: both take the partition by rules.
  thirds: (random) => random.below(4) / 3,
  huge: (random) => random.below(4) * 1e12,
};

test.each(['ballots', 'hemimetric', 'dense', 'sparse', 'jobs', 'mixed'])(
  'lists each optimal order once: %s',
  (family) => {
    for (let seed = 0; seed < 32; seed++) {
      // Beside the products of huge job numbers, a huge arc is too small to break a tie.
      const weight = Object.values(WEIGHTS)[seed % (family === 'mixed' ? 3 : 4)];
      const problem = randomProblem({ family, size: 2 + (seed % 5), seed, weight, precedences: (seed % 3) / 8 });
      const { orders } = exhaustive(problem);
      if (orders.length > 60) continue;
      const found = allOptima(problem, orders[seed % orders.length]);
      expect(sorted(found.orders), `seed ${seed}`).toEqual(sorted(orders));
      expect(found.complete).toBe(true);
    }
  },
);

test.each(Object.keys(WEIGHTS))('finds a rival exactly when there is one: %s weights', (kind) => {
  const outcomes = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const problem = randomProblem({
      family: 'dense',
      size: 5,
      seed,
      weight: WEIGHTS[kind],
      precedences: (seed % 2) / 5,
    });
    const { orders } = exhaustive(problem);
    const rival = findRival(problem, Int32Array.from(orders[0]), OPTIONS, testContext());
    if (orders.length === 1) expect(rival).toBe('none');
    else expect(sorted(orders.slice(1))).toContain(String(rival));
    outcomes.add(rival === 'none');
  }
  expect(outcomes.size).toBe(2);
});

test('a search that is stopped never claims to be complete, and lists only optima', () => {
  const problem = randomProblem({ family: 'dense', size: 6, seed: 5, weight: (random) => random.below(2) });
  const { orders } = exhaustive(problem);
  expect(orders.length).toBeGreaterThan(2);
  for (let polls = 0; polls < 40; polls++) {
    const found = allOptima(problem, orders[0], testContext(polls));
    expect(sorted(orders)).toEqual(expect.arrayContaining(sorted(found.orders)));
    if (found.complete) expect(found.orders).toHaveLength(orders.length);
  }
  expect(allOptima(problem, orders[0], testContext(0)).complete).toBe(false);
});

test('a start that is not optimal is refused', () => {
  const { problem } = readFas('a -> b : 2\nb -> c : 2\na -> c : 2');
  expect(() => allOptima(problem, [2, 1, 0])).toThrow(MethodRefused);
});

test('ties among 200,000 vertices are found with no solve and no matrix', () => {
  const { problem } = readFas(Array.from({ length: 100_000 }, (_, i) => `a${i} -> b${i}`).join('\n'));
  const start = Int32Array.from(problem.names.keys());
  const next = otherOptima(problem, start, OPTIONS, { ...testContext(), highs: undefined }).next();
  expect(Array.from(next.value.subarray(0, 4))).toEqual([0, 2, 1, 3]);
});

test('the range of places', () => {
  const orders = [Int32Array.of(0, 1, 2, 3), Int32Array.of(0, 3, 1, 2)];
  expect(placeRanges(orders)).toEqual({ first: [0, 1, 2, 1], last: [0, 2, 3, 3] });
});
