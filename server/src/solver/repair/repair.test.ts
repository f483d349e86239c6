import { describe, expect, it } from 'vitest';
import { testContext } from '../../testing/context';
import { isFeasible, literalCost } from '../../testing/exhaustive';
import { literalRows, shortestRow } from '../../testing/literalRows';
import { randomProblem, type Recipe } from '../../testing/problems';
import { coverOfOrder, coverValue, pairColumns } from '../covering/pairColumns';
import { instanceOf } from '../instance';
import { Random } from '../random';
import { valueOf } from '../units';
import { repair } from './repair';

const never = () => false;

/** Starts from all ones and drops columns in random order, which leaves contradictions. */
function randomMinimalCover(recipe: Recipe) {
  const problem = randomProblem(recipe);
  const instance = instanceOf(problem);
  const columns = pairColumns(instance);
  const rows = literalRows(instance, columns);
  const rowsWith = Array.from({ length: columns.count }, (): number[][] => []);
  for (const row of rows) for (const column of row) rowsWith[column].push(row);
  const x = new Float64Array(columns.count).fill(1);
  for (const column of new Random(recipe.seed).shuffle([...x.keys()])) {
    if (shortestRow(rowsWith[column], x) > 1) x[column] = 0;
  }
  const value = () => valueOf(instance.units, coverValue(columns, x));
  return { problem, instance, columns, rows, x, value };
}

describe.each([0, 0.05, 0.15])('repair with precedences on %d of the pairs', (precedences) => {
  it('leaves a cover that is no dearer and has fewer contradictions after each step', () => {
    let stepsSeen = 0;
    for (let seed = 0; seed < 150; seed++) {
      const family = seed % 2 ? 'ballots' : 'hemimetric';
      const size = 6 + (seed % 7);
      const { problem, instance, columns, rows, x, value } = randomMinimalCover({ family, size, seed, precedences });
      const at = (i: number, j: number) => columns.columnAt[i * size + j];
      const contradictions = () => x.filter((taken, column) => taken && x[column ^ 1]).length / 2;
      const { order, report } = repair(instance, columns, x.slice(), never);

      for (const step of report.log) {
        const [a, c, b] = step.triple;
        expect([at(a, c), at(c, b), at(a, b), at(b, a), at(c, a), at(b, c)].map((k) => x[k])).toEqual([
          1, 1, 1, 1, 0, 0,
        ]);
        expect(step.triple).toContain(step.vertex);
        expect([step.costBefore, step.contradictionsBefore]).toEqual([value(), contradictions()]);
        expect(step.contradicting.filter(([i, j]) => x[at(i, j)] && x[at(j, i)])).toHaveLength(contradictions());
        for (const [i, j] of step.reversed) [x[at(i, j)], x[at(j, i)]] = [0, 1];
        for (const [i, j] of step.dropped) x[at(i, j)] = 0;
        expect(shortestRow(rows, x)).toBeGreaterThanOrEqual(1);
        expect([step.costAfter, step.contradictionsAfter]).toEqual([value(), contradictions()]);
        expect(step.costAfter).toBeLessThanOrEqual(step.costBefore);
        expect(step.contradictionsAfter).toBeLessThan(step.contradictionsBefore);
      }
      expect(isFeasible(problem, order)).toBe(true);
      expect(coverOfOrder(columns, order)).toEqual(x);
      expect(literalCost(problem, order)).toBe(value());
      stepsSeen += report.steps;
    }
    expect(stepsSeen).toBeGreaterThan(30);
  });

  it('repairs a cover that is far from minimal, on more vertices than a word has bits', () => {
    const problem = randomProblem({
      family: 'hemimetric',
      size: 90,
      seed: 1,
      weight: (random) => 50 + random.below(50),
      precedences: precedences / 10,
    });
    const instance = instanceOf(problem);
    const columns = pairColumns(instance);
    const { order, report } = repair(instance, columns, new Float64Array(columns.count).fill(1), never);
    expect(report.steps).toBeGreaterThan(1);
    expect(isFeasible(problem, order)).toBe(true);
    expect(literalCost(problem, order)).toBe(report.log.at(-1)!.costAfter);
    for (const step of report.log) expect(step.costAfter).toBeLessThanOrEqual(step.costBefore);
  });

  it('obeys the precedences whenever it is stopped', () => {
    const problem = randomProblem({ family: 'ballots', size: 60, seed: 2, precedences: precedences / 10 });
    const instance = instanceOf(problem);
    const columns = pairColumns(instance);
    for (let polls = 0; polls < 60; polls += 3) {
      const x = new Float64Array(columns.count).fill(1);
      expect(isFeasible(problem, repair(instance, columns, x, testContext(polls).shouldStop).order)).toBe(true);
    }
  });
});

it('returns a cover that is an order as it is', () => {
  const instance = instanceOf(randomProblem({ family: 'ballots', size: 40, seed: 3 }));
  const columns = pairColumns(instance);
  const order = new Random(3).shuffle(Int32Array.from({ length: 40 }, (_, v) => v));
  expect(repair(instance, columns, coverOfOrder(columns, order), never)).toEqual({
    order,
    report: { steps: 0, log: [] },
  });
});
