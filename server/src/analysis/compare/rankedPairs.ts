/** Tideman, "Independence of Clones as a Criterion for Voting Rules", 1987. */
import { type Digraph, sourcesOf } from '../../problem/digraph';
import type { Order } from '../../problem/problem';
import { Chains, type Majorities, POLL_EVERY } from './chains';
import { preferredFirst } from './preferredFirst';

/** Locks in the `before` rules, and then each majority in turn, unless it would close a cycle. Undefined when stopped. */
export function rankedPairs(
  before: Digraph,
  majorities: Majorities,
  tieOrder: Order,
  shouldStop: () => boolean,
): Order | undefined {
  const { size } = before;
  const locked = new Chains(size);
  sourcesOf(before).forEach((first, rule) => locked.link(first, before.targets[rule]));
  let taken = 0;
  for (const pairs of majorities) {
    for (const pair of pairs) {
      if (taken++ % POLL_EVERY === 0 && shouldStop()) return undefined;
      const [winner, loser] = [Math.floor(pair / size), pair % size];
      if (!locked.leads(loser, winner)) locked.link(winner, loser);
    }
  }
  return preferredFirst(tieOrder, (winner, visit) => {
    for (let loser = 0; loser < size; loser++) if (loser !== winner && locked.leads(winner, loser)) visit(loser);
  });
}
