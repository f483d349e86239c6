import { expect, test, vi } from 'vitest';
import { identityOrder } from '../../problem/problem';
import { testContext } from '../../testing/context';
import { isFeasible, leastCost, literalCost } from '../../testing/exhaustive';
import { randomProblem } from '../../testing/problems';
import { bestOrders, createSharedIncumbent, markProven, offer } from '../common/sharedIncumbent';
import { restrict } from '../dense/parts';
import { instanceOf, orderCost } from '../instance';
import { Random } from '../random';
import { InsertionSearch } from './insertion';
import { assemble } from './layout';
import { SingleOrderSearch } from './singleOrderSearch';
import { createOffspringPool, OffspringExchange } from './offspringPool';
import { Population } from './population';
import { nearestFeasibleOrder, bordaOrder } from './quickOrder';
import { createSearchJob, runSearchJob } from './searchJob';
import { FootruleDistances } from './footruleDistances';

function setUp(size, seed) {
  const problem = randomProblem({ family: 'dense', size, seed, precedences: seed % 2 ? 0.04 : 0 });
  const instance = instanceOf(problem);
  const random = new Random(seed);
  const search = new InsertionSearch(instance, random, testContext());
  search.adopt(nearestFeasibleOrder(instance, random.shuffle(identityOrder(size))));
  return { problem, instance, random, search };
}

test.each([2, 7, 16, 17, 35])('a descent on %i vertices ends where no allowed move helps', (size) => {
  for (let seed = 0; seed < 4; seed++) {
    const { problem, instance, search } = setUp(size, seed);
    search.descend();
    const cost = orderCost(instance, search.order);
    const better = [...search.order.keys()].flatMap((from) =>
      [...search.order.keys()]
        .map((to) => [...search.order].toSpliced(from, 1).toSpliced(to, 0, search.order[from]))
        .filter((moved) => orderCost(instance, moved) < cost && isFeasible(problem, moved)),
    );
    expect(isFeasible(problem, search.order)).toBe(true);
    expect(better).toEqual([]);
  }
});

test('the score follows the cost through every kind of move', () => {
  for (let seed = 0; seed < 6; seed++) {
    const { problem, instance, random, search } = setUp(40, seed);
    const offset = search.score - 2 * orderCost(instance, search.order);
    const moves = [
      () => search.push(random.below(40), random.below(40)),
      () => search.drift(),
      () => search.descend(),
      () => search.anneal(3, 4),
    ];
    for (let step = 0; step < 30; step++) {
      moves[random.below(4)]();
      expect(search.score - 2 * orderCost(instance, search.order)).toBe(offset);
      expect(isFeasible(problem, search.order)).toBe(true);
    }
  }
});

test.each([0, 1, 2, 3])('annealing beats the best of ten descents (seed %i)', (seed) => {
  const { instance, random, search } = setUp(90, seed);
  const costAfter = (improve) => {
    search.adopt(nearestFeasibleOrder(instance, random.shuffle(identityOrder(90))));
    improve();
    return orderCost(instance, search.order);
  };
  const descents = Array.from({ length: 10 }, () => costAfter(() => search.descend()));
  expect(costAfter(() => search.anneal(500, 6))).toBeLessThan(Math.min(...descents));
});

test('orders are as far apart as their vertices have moved', () => {
  const spacing = new FootruleDistances(11, 3);
  const places = Int16Array.from(identityOrder(11));
  spacing.load([places, places.toReversed(), places.with(0, 10).with(10, 0)].map((each) => ({ places: each })));
  expect([spacing.between(0, 0), spacing.between(0, 1), spacing.between(2, 0)]).toEqual([0, 60, 20]);
});

test('a population breeds only feasible orders, the best among them', () => {
  for (let seed = 0; seed < 4; seed++) {
    const { problem, random, search } = setUp(14, seed);
    const population = new Population(search, 10, random);
    const costs = Array.from({ length: 200 }, (_, child) => {
      population.breed(child / 200);
      return isFeasible(problem, search.order) ? literalCost(problem, search.order) : NaN;
    });
    expect(Math.min(...costs)).toBe(leastCost(problem));
  }
});

test('a lone search anneals and iterates by turns, and its score is true whenever it is known', () => {
  const { problem, instance, random, search } = setUp(14, 1);
  const offset = search.score - 2 * orderCost(instance, search.order);
  const lone = new SingleOrderSearch(search, random, testContext(), () => undefined);
  let [now, least, heated] = [1e6, Infinity, 0];
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 10));
  for (let step = 0; step < 250; step++) {
    lone.step();
    expect(isFeasible(problem, search.order)).toBe(true);
    if (search.score === Infinity) heated++;
    else expect(search.score - 2 * orderCost(instance, search.order)).toBe(offset);
    least = Math.min(least, literalCost(problem, search.order));
  }
  clock.mockRestore();
  expect([least, heated > 150 && heated < 220]).toEqual([leastCost(problem), true]);
});

test('a searching thread reports whole orders, and ends once its parts are proven', () => {
  const { problem, instance } = setUp(14, 1);
  const frame = bordaOrder(instance);
  const part = restrict(instance, frame);
  const layout = { frame, stretches: [{ offset: 0, size: 14 }] };
  const shared = createSharedIncumbent([14]);
  offer(shared, 0, identityOrder(14), orderCost(part, identityOrder(14)));
  const best = leastCost(problem);
  const context = testContext();
  context.report = ({ order }) => void (literalCost(problem, order) === best && markProven(shared, 0));
  runSearchJob(createSearchJob(layout, shared, [part], 1, Infinity), 0, context);
  expect(literalCost(problem, assemble(layout, bestOrders(shared)))).toBe(best);
});

test("threads get each other's children once, and only from their own run", () => {
  const pool = createOffspringPool(2);
  const [first, second] = [new OffspringExchange(pool), new OffspringExchange(pool)];
  const child = (score) => ({ order: Int32Array.of(score % 2, 1 - (score % 2)), score });
  expect(first.exchange(child(1), 0)).toEqual([]);
  expect(first.exchange(child(2), 0)).toEqual([]);
  expect(second.exchange(child(3), 0)).toEqual([child(1), child(2)]);
  expect(second.exchange(child(4), 1)).toEqual([]);
  expect(first.exchange(child(5), 1)).toEqual([child(4)]);
});
