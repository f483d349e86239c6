/**
 * Branch and cut for the linear ordering problem.
 *
 * Martin Grötschel, Michael Jünger and Gerhard Reinelt, "A Cutting Plane Algorithm for the Linear Ordering Problem",
 * 1984.
 */
import type { TriangleAscent, TriangleAscentState } from './ascent';
import type { DenseProof } from './proof';
import { StallDetector } from '../common/stallDetector';

/** A pair closer than this to 0 or 1 is not worth branching on. */
const FRACTIONAL = 0.01;
/** The states kept for going back may hold this many pairs in all, some 300 MB. */
const MAX_SAVED_PAIRS = 3e7;

/** The untried side of a branching. */
interface OpenBranch {
  readonly state: TriangleAscentState;
  readonly pair: number;
  readonly flipped: 0 | 1;
  readonly bound: number;
}

/**
 * Branch and cut, depth first, on which way round a pair goes. It ends with the proof complete, unless a branch stays
 * open with nothing fractional in it: the ascent has then run out of precision, and the simplex method must finish.
 */
export function* branch(proof: DenseProof): Generator<void> {
  const { ascent } = proof;
  const open: OpenBranch[] = [];
  let bound = proof.bound;
  while (!proof.isProven) {
    if (proof.closes(bound)) {
      const next = open.pop();
      if (!next) return proof.raise(proof.incumbent.cost);
      ascent.restore(next.state);
      ascent.fix(next.pair, next.flipped);
      bound = next.bound;
    } else {
      const pair = branchingPair(ascent);
      if (pair < 0 || (open.length + 1) * ascent.flips.length > MAX_SAVED_PAIRS) return;
      proof.prover = 'dual ascent with branch and cut';
      const likely = ascent.flips[pair] > 0.5;
      open.push({ state: ascent.save(), pair, flipped: likely ? 0 : 1, bound });
      ascent.fix(pair, likely ? 1 : 0);
    }
    if (!proof.closes(bound))
      yield* proof.tighten(new StallDetector(3, 0.3), (found) => (bound = Math.max(bound, found)));
    // Bounds only rise with depth, so the shallowest open branch has the least. Closed ones cannot beat the incumbent.
    proof.raise(Math.min(open[0]?.bound ?? bound, proof.incumbent.cost));
  }
}

/** The fractional pair that carries the most multiplier, between the vertices that do; -1 if none is fractional. */
function branchingPair(ascent: TriangleAscent): number {
  const { flips, size } = ascent;
  const doubts = new Map<number, number>();
  const vertexDoubts = new Float64Array(size);
  for (const { entries, multiplier } of ascent.activeRows()) {
    for (const entry of entries) {
      const pair = entry < 0 ? ~entry : entry;
      const spread = flips[pair] * (1 - flips[pair]);
      if (spread < FRACTIONAL) continue;
      doubts.set(pair, (doubts.get(pair) ?? 0) + spread * multiplier);
      vertexDoubts[Math.floor(pair / size)] += spread * multiplier;
      vertexDoubts[pair % size] += spread * multiplier;
    }
  }
  let best = -1;
  let bestScore = 0;
  for (const [pair, doubt] of doubts) {
    const score =
      doubt * flips[pair] * (1 - flips[pair]) * vertexDoubts[Math.floor(pair / size)] * vertexDoubts[pair % size];
    if (score > bestScore) [best, bestScore] = [pair, score];
  }
  return best;
}
