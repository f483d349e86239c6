import { expect, test } from 'vitest';
import { readFas } from '../../language/read';
import { ProblemBuilder } from '../../problem/builder';
import { costOf } from '../../problem/cost';
import { topologicalOrder } from '../../problem/digraph';
import { identityOrder } from '../../problem/problem';
import { Random } from '../../solver/random';
import { exhaustive, isFeasible, literalCost } from '../../testing/exhaustive';
import { randomProblem } from '../../testing/problems';
import { weightTable } from '../pairTable';
import { breakTies, preferredOrder } from './nearest';

const FAMILIES = ['ballots', 'dense', 'sparse', 'jobs', 'mixed'];
const never = () => false;
const reversedPairs = (order, target) =>
  [...order].flatMap((a, place) => [...order.slice(place)].filter((b) => target.indexOf(b) < target.indexOf(a))).length;

test.each(FAMILIES)('from any optimum, a small problem gets the nearest of all: %s', (family) => {
  for (let seed = 0; seed < 25; seed++) {
    const weight = (random) => random.below(3) / 10;
    const problem = randomProblem({ family, size: 6, seed, weight, precedences: (seed % 3) / 10 });
    const target = preferredOrder(problem, never, weightTable(problem));
    const { orders } = exhaustive(problem);
    const distance = (order) => 100 * reversedPairs(order, target) + reversedPairs(order, identityOrder(6));
    const chosen = [orders[0], orders.at(-1)].map((order) => [
      ...breakTies({ problem, order: Int32Array.from(order) }, never),
    ]);
    expect(chosen[1]).toEqual(chosen[0]);
    expect(orders).toContainEqual(chosen[0]);
    expect(distance(chosen[0])).toBe(Math.min(...orders.map(distance)));
  }
});

test.each(FAMILIES)(
  'any order keeps its cost and its rules, and no free move is left that would help: %s',
  (family) => {
    for (let seed = 0; seed < 4; seed++) {
      const problem = randomProblem({
        family,
        size: 33,
        seed,
        weight: (random) => random.below(3),
        precedences: (seed % 2) / 30,
      });
      const given = topologicalOrder(problem.before, new Random(seed).shuffle(identityOrder(33)));
      const target = preferredOrder(problem, never, weightTable(problem));
      const order = [...breakTies({ problem, order: given }, never)];
      const [cost, distance] = [costOf(problem, order), reversedPairs(order, target)];
      expect([literalCost(problem, order), isFeasible(problem, order)]).toEqual([literalCost(problem, given), true]);
      expect(distance).toBeLessThanOrEqual(reversedPairs(given, target));
      const moves = order.flatMap((vertex, from) =>
        order.map((_, to) => order.toSpliced(from, 1).toSpliced(to, 0, vertex)),
      );
      const free = moves.filter((moved) => costOf(problem, moved) === cost && isFeasible(problem, moved));
      expect(free.filter((moved) => reversedPairs(moved, target) < distance)).toEqual([]);
    }
  },
);

test('a light arc is not lost in a sum of heavy ones', () => {
  const { problem } = readFas('vertex a, b, c, d\na -> b : 1e20\na -> c\nd -> a : 1e20\nb before c before d');
  expect([...breakTies({ problem, order: identityOrder(4), target: Int32Array.of(1, 2, 3, 0) }, never)]).toEqual([
    0, 1, 2, 3,
  ]);
});

test.each([
  ['one win counts for less than many', 'new -> c\nace -> b : 5\nace -> c : 5\nb -> c', 'ace'],
  ['equals go as in the file', 'vertex z, a, m', 'z'],
  ['jobs go by the file alone', 'job z time 1 weight 1\njob a time 9 weight 9', 'z'],
])('%s', (_, text, first) => {
  const { problem } = readFas(text);
  for (const order of exhaustive(problem).orders) {
    expect(problem.names[breakTies({ problem, order: Int32Array.from(order) }, never)[0]]).toBe(first);
  }
});

test('in a large graph a vertex goes further than a single move reaches, even when stopped', () => {
  const size = 20_000;
  const builder = new ProblemBuilder();
  for (let pair = 0; pair < size / 2; pair++) builder.addArc(builder.vertex(`w${pair}`), builder.vertex(`l${pair}`), 1);
  const order = breakTies({ problem: builder.build(), order: identityOrder(size) }, () => true);
  expect(order.every((vertex, place) => vertex === ((2 * place) % size) + Number(place >= size / 2))).toBe(true);
});
