import { expect, test } from 'vitest';
import { identityOrder } from '../../problem/problem';
import { exhaustive, isFeasible, literalCost } from '../../testing/exhaustive';
import { randomProblem } from '../../testing/problems';
import { instanceOf } from '../instance';
import { valueOf } from '../units';
import { pairwiseBound, strongParts } from './parts';

test.each(['ballots', 'sparse', 'dense', 'mixed'])('splitting into parts loses no best cost: %s', (family) => {
  let splits = 0;
  for (let seed = 0; seed < 40; seed++) {
    const problem = randomProblem({ family, size: 6, seed, precedences: (seed % 3) / 8 });
    const instance = instanceOf(problem);
    const parts = strongParts(instance, identityOrder(6));
    const best = exhaustive(problem);
    const partByPart = parts.flatMap((part) => best.orders[0].filter((vertex) => part.includes(vertex)));
    expect(isFeasible(problem, partByPart)).toBe(true);
    expect(literalCost(problem, partByPart)).toBe(best.cost);
    expect(valueOf(instance.units, pairwiseBound(instance))).toBeLessThanOrEqual(best.cost);
    if (parts.length > 1 && parts.length < 6) splits++;
  }
  expect(splits).toBeGreaterThan(3);
});
