/**
 * Schulze, "A New Monotonic, Clone-Independent, Reversal Symmetric, and Condorcet-Consistent Single-Winner Election
 * Method", 2011. The strength of a link is its margin.
 */
import type { Order } from '../../problem/problem';
import { Chains, type Majorities, POLL_EVERY } from './chains';
import { preferredFirst } from './preferredFirst';

/**
 * A vertex beats another if it has the stronger chain of majorities to it, a chain being as strong as its weakest link.
 * Beating is transitive, and `tieOrder` decides what it leaves open. Undefined when stopped.
 */
export function schulze(majorities: Majorities, tieOrder: Order, shouldStop: () => boolean): Order | undefined {
  const size = tieOrder.length;
  const beats = new Uint8Array(size * size);
  // With the largest margins first, the stronger chain is the one that is complete sooner.
  const fresh: number[] = [];
  const chains = new Chains(size, (from, to) => fresh.push(from * size + to));
  let taken = 0;
  for (const pairs of majorities) {
    for (const pair of pairs) {
      if (taken++ % POLL_EVERY === 0 && shouldStop()) return undefined;
      chains.link(Math.floor(pair / size), pair % size);
    }
    for (const pair of fresh.splice(0)) if (!chains.leads(pair % size, Math.floor(pair / size))) beats[pair] = 1;
  }
  return preferredFirst(tieOrder, (winner, visit) => {
    for (let loser = 0; loser < size; loser++) if (beats[winner * size + loser]) visit(loser);
  });
}
