import { expect, test } from 'vitest';
import { readFas } from '../language/read';
import { identityOrder } from '../problem/problem';
import { finish } from '../problem/triangleScan';
import { arcWeight } from '../problem/weights';
import { Random } from '../solver/random';
import { literalCost } from '../testing/exhaustive';
import { randomProblem } from '../testing/problems';
import { arcsOf, digestOf } from './digest';
import { heatMapOf } from './heatMap';

const sum = (values) => values.reduce((total, value) => total + value, 0);

test.each(['ballots', 'sparse', 'mixed'])('each cell of a heat map is the mean of its block: %s', (family) => {
  for (let seed = 0; seed < 20; seed++) {
    const problem = randomProblem({ family, size: 17, seed, weight: (random) => random.below(30) / 10 });
    const random = new Random(seed);
    const order = random.shuffle([...problem.names.keys()]);
    const [rows, columns] = [0, 1].map(() => ({ start: random.below(8), end: 9 + random.below(9) }));
    const resolution = 1 + random.below(20);
    const { cells, step, width, height, max } = finish(heatMapOf(problem, { order, rows, columns, resolution }));
    const block = ({ start, end }, index) => order.slice(start, end).slice(index * step, (index + 1) * step);
    expect(Math.max(width, height)).toBeLessThanOrEqual(resolution);
    expect([block(rows, height), block(columns, width), cells.length]).toEqual([[], [], width * height]);
    cells.forEach((cell, index) => {
      const heads = block(columns, index % width);
      const weights = block(rows, Math.floor(index / width)).flatMap((a) => heads.map((b) => arcWeight(problem, a, b)));
      expect(cell).toBeCloseTo(sum(weights) / weights.length, 9);
    });
    expect(max).toBe(Math.max(...cells));
  }
});

test('a window is kept within the order', () => {
  const window = { order: [0, 1], rows: { start: -5, end: 99 }, columns: { start: 1, end: 99 }, resolution: 1e9 };
  expect(finish(heatMapOf(readFas('a -> b : 3').problem, window))).toMatchObject({ step: 1, width: 1, cells: [3, 0] });
});

test('a digest lists the heaviest arcs, and counts and totals all', () => {
  const problem = randomProblem({ family: 'dense', size: 170, seed: 1, precedences: 0.8 });
  const order = identityOrder(problem.size);
  const { arcs, brokenArcs, rules, totals } = digestOf(problem, order);
  expect([arcs.items.length, brokenArcs.items.length, rules.items.length]).toEqual([5_000, 10_000, 10_000]);
  expect([arcs.count, rules.count]).toEqual([problem.arcs.targets.length, problem.before.targets.length]);
  expect(sum(totals.broken)).toBe(2 * literalCost(problem, order));
  expect(sum(arcsOf(problem, 7).items.map((arc) => arc.weight))).toBe(totals.out[7] + totals.in[7]);
});
