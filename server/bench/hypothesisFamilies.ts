import { ProblemBuilder } from '../src/problem/builder';
import type { Problem } from '../src/problem/problem';
import type { Random } from '../src/solver/random';

export interface WeightFamily {
  readonly name: string;
  /** Adds the weights, given which arcs lie along the ring. */
  weigh(builder: ProblemBuilder, isOnRing: (from: number, to: number) => boolean, random: Random): void;
}

/** How often a weight is drawn at random, whatever the ring says. */
const NOISE = 0.05;

function forEachPair(size: number, visit: (a: number, b: number) => void): void {
  for (let a = 0; a < size; a++) for (let b = a + 1; b < size; b++) visit(a, b);
}

/** Whole weights from `low` to `high`: high along the ring, and low elsewhere. */
function interval(name: string, low: number, high: number): WeightFamily {
  return {
    name,
    weigh(builder, isOnRing, random) {
      const add = (from: number, to: number): void => {
        const planted = isOnRing(from, to) ? high : low;
        builder.addArc(from, to, random.next() < NOISE ? low + random.below(high - low + 1) : planted);
      };
      forEachPair(builder.size, (a, b) => {
        add(a, b);
        add(b, a);
      });
    },
  };
}

const probabilities: WeightFamily = {
  name: 'probabilities',
  weigh(builder, isOnRing, random) {
    forEachPair(builder.size, (a, b) => {
      const planted = isOnRing(a, b) ? 1 : isOnRing(b, a) ? 0 : random.below(3) / 2;
      builder.addArc(a, b, planted);
      builder.addArc(b, a, 1 - planted);
    });
  },
};

const jobs: WeightFamily = {
  name: 'jobs',
  weigh(builder, _, random) {
    for (let job = 0; job < builder.size; job++) builder.addJob(job, 1 + random.below(9), 1 + random.below(9));
  },
};

/** Jobs and k = 3 are controls: theorems say that cycles of 2 and of 3 pairs are enough for them. */
export const FAMILIES: readonly WeightFamily[] = [
  jobs,
  ...[3, 4, 5, 6, 8, 12, 20].map((k) => interval(`[1, ${k - 1}], k = ${k}`, 1, k - 1)),
  probabilities,
  interval('0 or 1', 0, 1),
];

/**
 * A problem of 6 to 10 vertices, dealt into 4 or more groups that stand in a ring. Uniformly random weights hardly ever
 * need long cycles, since their short ones are everywhere; a ring is a long cycle that short ones can get round.
 */
export function ringProblem(family: WeightFamily, withRules: boolean, random: Random): Problem {
  const size = 6 + random.below(5);
  const groups = 4 + random.below(size - 3);
  const builder = new ProblemBuilder();
  const groupOf = Array.from({ length: size }, (_, v) => (builder.vertex(`v${v}`) < groups ? v : random.below(groups)));
  family.weigh(builder, (from, to) => groupOf[to] === (groupOf[from] + 1) % groups, random);
  // Rules only lead to later groups, so they have no cycle.
  forEachPair(withRules ? size : 0, (a, b) => {
    const [first, second] = groupOf[a] < groupOf[b] ? [a, b] : [b, a];
    if (groupOf[second] === groupOf[first] + 1 && random.next() < 0.3) builder.addBefore(first, second);
  });
  return builder.build();
}
