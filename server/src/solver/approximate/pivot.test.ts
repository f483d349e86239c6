import { expect, it } from 'vitest';
import { identityOrder } from '../../problem/problem';
import { isFeasible } from '../../testing/exhaustive';
import { randomProblem } from '../../testing/problems';
import { coverOfOrder, pairColumns } from '../covering/pairColumns';
import { instanceOf, orderCost } from '../instance';
import { Random } from '../random';
import { pairValuesOf, lpObjective } from '../repair/pairValues';
import { nearestFeasibleOrder } from '../search/quickOrder';
import { roundByPivots } from './pivot';

// The LP's own solutions are nearly always whole, and would leave nothing to round.
it.each([0, 0.15])('rounds an average of orders within its ratio (precedences on %d of the pairs)', (precedences) => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const size = 3 + (seed % 8);
    const weight = () => 10 ** random.below(4);
    const problem = randomProblem({ family: seed % 2 ? 'ballots' : 'hemimetric', size, seed, precedences, weight });
    const instance = instanceOf(problem);
    const columns = pairColumns(instance);
    const x = new Float64Array(columns.count);
    const orders = 2 << random.below(3);
    for (let i = 0; i < orders; i++) {
      const order = nearestFeasibleOrder(instance, random.shuffle(identityOrder(size)));
      coverOfOrder(columns, order).forEach((taken, column) => (x[column] += taken / orders));
    }
    const values = pairValuesOf(instance, columns, x);
    const rounded = roundByPivots(instance, values, random, () => false);
    expect(isFeasible(problem, rounded)).toBe(true);
    const ratio = instance.poset.isEmpty ? 1.5 : 2;
    expect(orderCost(instance, rounded)).toBeLessThanOrEqual(ratio * lpObjective(instance, values));
  }
});
