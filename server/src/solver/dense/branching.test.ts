import { expect, test, vi } from 'vitest';
import { testContext } from '../../testing/context';
import { leastCost } from '../../testing/exhaustive';
import { fence } from '../../testing/problems';
import { instanceOf } from '../instance';
import { Random } from '../random';
import { branch } from './branching';
import { DenseProof } from './proof';

// Cuts would close a fence at the root, and leave nothing to branch on.
vi.mock('./oddCycles', () => ({ oddCycleCuts: () => ({ cuts: [], work: 0 }) }));

/** Branches against an incumbent that costs `excess` more than the best order and never improves. */
function branchBlindly(seed, excess) {
  const problem = fence(4 + (seed % 2), seed, (random) => 20 + random.below(9));
  const best = leastCost(problem);
  const proof = new DenseProof(instanceOf(problem), new Random(seed), testContext());
  proof.incumbent.cost = best + excess;
  proof.incumbent.offerRounded = () => undefined;
  Array.from(proof.climb());
  expect(proof.bound).toBeLessThan(best);
  const bounds = Array.from(branch(proof), () => proof.bound);
  return { best, highest: Math.max(proof.bound, ...bounds) };
}

test('branching proves a best order', () => {
  for (let seed = 0; seed < 12; seed++) {
    const { best, highest } = branchBlindly(seed, 0);
    expect(highest).toBe(best);
  }
});

test('branching never proves an order that is one unit too dear, so no branch with a best order is lost', () => {
  for (let seed = 0; seed < 40; seed++) {
    const { best, highest } = branchBlindly(seed, 1);
    expect(highest).toBeLessThanOrEqual(best);
  }
});
