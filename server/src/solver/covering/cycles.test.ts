import { describe, expect, it } from 'vitest';
import { literalCost } from '../../testing/exhaustive';
import { literalRows, shortestRow } from '../../testing/literalRows';
import { randomProblem } from '../../testing/problems';
import { identityOrder } from '../../problem/problem';
import { instanceOf } from '../instance';
import { Random } from '../random';
import { nearestFeasibleOrder } from '../search/quickOrder';
import { valueOf } from '../units';
import { cycleRowFinder } from './longCycles';
import { coverOfOrder, coverValue, pairColumns } from './pairColumns';
import { Rows } from './rows';
import { shortCycleRowFinder } from './shortCycles';

const listed = (rows: Rows) => rows.needs.map((_, row) => rows.entries.slice(rows.starts[row], rows.starts[row + 1]));
const key = (row: number[]) => row.toSorted((a, b) => a - b).join();

it('multipliers an order as its cover, comparable pairs and jobs included', () => {
  for (let seed = 0; seed < 30; seed++) {
    const problem = randomProblem({ family: 'mixed', size: 7, seed, precedences: 0.2 });
    const instance = instanceOf(problem);
    const columns = pairColumns(instance);
    const order = nearestFeasibleOrder(instance, new Random(seed).shuffle(identityOrder(7)));
    expect(valueOf(instance.units, coverValue(columns, coverOfOrder(columns, order)))).toBe(
      literalCost(problem, order),
    );
  }
});

describe.each([2, 3, 4, 5])('cycles of up to %d pairs', (longest) => {
  it.each([false, true])('finds only violated rows of the paper, until there is none (plain: %s)', (plain) => {
    for (let seed = 0; seed < 40; seed++) {
      const random = new Random(seed);
      const instance = instanceOf(randomProblem({ family: 'dense', size: 6, seed, precedences: (seed % 3) * 0.12 }));
      const columns = pairColumns(instance);
      const all = literalRows(instance, columns, longest, plain);
      const keys = new Set(all.map(key));
      const guide = seed % 2 ? nearestFeasibleOrder(instance, random.shuffle(identityOrder(6))) : undefined;
      const findRows = cycleRowFinder(instance, columns, longest, { guide, plain, random });
      const x = new Float64Array(columns.count);
      for (let found = true; found;) {
        const rows = new Rows();
        findRows(x, rows);
        found = rows.count > 0;
        expect(listed(rows).filter((row) => !keys.has(key(row)) || shortestRow([row], x) >= 1)).toEqual([]);
        for (const row of listed(rows)) x[row[random.below(row.length)]] += random.next() < 0.5 ? 0.25 : 1;
      }
      expect(shortestRow(all, x)).toBeGreaterThanOrEqual(1);
    }
  });
});

it('spreads a batch over the pairs, and prefers rows that are tight at the guide', () => {
  const size = 30;
  const instance = instanceOf(randomProblem({ family: 'dense', size, seed: 1 }));
  const columns = pairColumns(instance);
  const random = new Random(1);
  const x = new Float64Array(columns.count);
  for (let column = 0; column < columns.count; column += 2) x[column + random.below(2)] = 1;
  const guide = random.shuffle(identityOrder(size));
  const rows = new Rows();
  shortCycleRowFinder(instance, columns, { guide, random })(x, rows);

  const uses = new Int32Array(columns.count / 2);
  for (const column of rows.entries) uses[column >> 1]++;
  expect(Math.max(...uses)).toBe(2);
  expect(rows.count).toBeGreaterThan(size * 3);
  const atGuide = coverOfOrder(columns, guide);
  expect(listed(rows).filter((row) => shortestRow([row], atGuide) === 1)).toHaveLength(rows.count);
});
