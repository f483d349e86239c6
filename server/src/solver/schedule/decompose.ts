/**
 * Sidney decomposition.
 *
 * Jeffrey B. Sidney, "Decomposition Algorithms for Single-Machine Sequencing with Precedence Relations and Deferral
 * Costs", 1975.
 */
import { Sum } from '../../problem/decimal';
import { reversed } from '../../problem/digraph';
import { precedes } from '../../problem/poset';
import { identityOrder } from '../../problem/problem';
import { orderByKeys } from '../../problem/sorting';
import { bestClosure, bestSets } from './closure';
import { gainsOverAverage } from './gains';
import { type JobSet, type OrderedJobs, subset, total, withPoset } from './jobSet';

/** How often `decompose` handles the average job, at most. */
const TURNS = 16;

/**
 * Sidney's decomposition, at its finest: some best schedule runs these blocks one after another. Each block is a
 * smallest set that can run next and has the greatest weight for its time. Undefined when it was stopped.
 */
export function sidneyBlocks(jobs: JobSet, shouldStop: () => boolean): JobSet[] | undefined {
  const blocks: JobSet[] = [];
  const open = [jobs];
  for (let part = open.pop(); part; part = open.pop()) {
    if (part.size === 1) {
      blocks.push(part);
      continue;
    }
    const needs = reversed(part.successors);
    const best = bestSets(needs, bestClosure(needs, gainsOverAverage(part), shouldStop), shouldStop);
    if (!best) return undefined;
    const { always: isAboveAverage, rank } = best;
    if (isAboveAverage.includes(1)) open.push(...groupedByDescending(part, isAboveAverage).reverse());
    else blocks.push(...groupedByDescending(part, rank));
  }
  return blocks;
}

function groupedByDescending(jobs: JobSet, keys: Int32Array | Uint8Array): JobSet[] {
  const order = orderByKeys(Int32Array.from(keys, (key) => -key));
  return cutAfter(jobs, order, (place) => keys[order[place]] !== keys[order[place + 1]]);
}

function cutAfter(jobs: JobSet, order: Int32Array, endsPart: (place: number) => boolean): JobSet[] {
  const ends = [...order.keys()].filter((place) => endsPart(place) || place === jobs.size - 1);
  if (ends.length === 1) return [jobs];
  const scratch = new Int32Array(jobs.size).fill(-1);
  return ends.map((end, part) => subset(jobs, order.subarray(part === 0 ? 0 : ends[part - 1] + 1, end + 1), scratch));
}

/** Splits wherever the precedences put every job so far ahead of all the rest. */
export function seriesParts(jobs: OrderedJobs): JobSet[] {
  let lastFree = 0;
  return cutAfter(jobs, identityOrder(jobs.size), (job) => {
    let other = jobs.size - 1;
    while (other > lastFree && precedes(jobs.poset, job, other)) other--;
    lastFree = other;
    return lastFree <= job;
  });
}

/** What `sidneyBlocks` gives, for a block: no start of a schedule has more weight for its time than the whole. */
export function sidneyBound({ time, weight }: JobSet): number {
  const own = new Sum();
  time.forEach((duration, job) => own.add(duration * weight[job]));
  return (total(time) * total(weight) + own.value) / 2;
}

/**
 * Splits into Sidney blocks and series parts by turns, which alone solves chains, trees and all series-parallel
 * precedences. It gives Sidney blocks. Where each turn only peels off a job or two, it returns early, so that the
 * caller has an order and a bound in good time; some blocks then still have series parts. Undefined when it was
 * stopped.
 */
export function decompose(jobs: JobSet, shouldStop: () => boolean): JobSet[] | undefined {
  const blocks: JobSet[] = [];
  const open = [{ part: jobs, isBlock: false }];
  let allowance = TURNS * jobs.size;
  for (let next = open.pop(); next; next = open.pop()) {
    const { part, isBlock } = next;
    allowance -= part.size;
    const series = part.size > 1 && allowance > 0 ? seriesParts(withPoset(part)) : [part];
    if (series.length === 1 && (isBlock || part.size === 1)) {
      blocks.push(part);
      continue;
    }
    const pieces = series.length > 1 ? series : sidneyBlocks(part, shouldStop);
    if (!pieces) return undefined;
    for (const piece of pieces.reverse()) open.push({ part: piece, isBlock: series.length === 1 });
  }
  return blocks;
}
