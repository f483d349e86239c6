import { Sum } from '../../problem/decimal';
import { type Digraph, digraphOf, reversed, sourcesOf, topologicalOrder } from '../../problem/digraph';
import type { Poset } from '../../problem/poset';
import { identityOrder, type Order } from '../../problem/problem';
import { orderByKeys } from '../../problem/sorting';

/** Jobs that run back to back from time 0. They are numbered so that 0, 1, 2, … obeys the precedences. */
export interface JobSet {
  readonly size: number;
  /** The problem's vertex for each job. */
  readonly vertices: Int32Array;
  readonly time: Float64Array;
  readonly weight: Float64Array;
  readonly successors: Digraph;
}

/** A job set whose `successors` are the cover relations: the precedences that no others imply. */
export interface OrderedJobs extends JobSet {
  readonly predecessors: Digraph;
  readonly poset: Poset;
}

/** Pairs of jobs as parallel lists. */
export interface Precedences {
  readonly ahead: number[];
  readonly behind: number[];
}

export function total(values: Float64Array): number {
  const sum = new Sum();
  for (let i = 0; i < values.length; i++) sum.add(values[i]);
  return sum.value;
}

/** Whether every cost is a whole number that floating-point arithmetic gets exactly, even when doubled. */
export function isWhole({ time, weight }: JobSet): boolean {
  return time.every(Number.isInteger) && weight.every(Number.isInteger) && total(time) * total(weight) <= 2 ** 52;
}

export function scheduleCost({ size, time, weight }: JobSet, order: Order = identityOrder(size)): number {
  const clock = new Sum();
  const cost = new Sum();
  for (let place = 0; place < size; place++) {
    clock.add(time[order[place]]);
    cost.add(clock.value * weight[order[place]]);
  }
  return cost.value;
}

/**
 * Some of the jobs, numbered as listed. The list must obey the precedences, and hold every job that has to run
 * between two of its members, as any stretch of a schedule does. `numberOf` is scratch space that many calls can
 * share: all -1, before and after.
 */
export function subset(jobs: JobSet, members: Int32Array, numberOf = new Int32Array(jobs.size).fill(-1)): JobSet {
  const { starts, targets } = jobs.successors;
  const size = members.length;
  const part = { size, vertices: new Int32Array(size), time: new Float64Array(size), weight: new Float64Array(size) };
  members.forEach((job, number) => (numberOf[job] = number));
  const from: number[] = [];
  const to: number[] = [];
  members.forEach((job, number) => {
    part.vertices[number] = jobs.vertices[job];
    part.time[number] = jobs.time[job];
    part.weight[number] = jobs.weight[job];
    for (let arc = starts[job]; arc < starts[job + 1]; arc++) {
      if (numberOf[targets[arc]] < 0) continue;
      from.push(number);
      to.push(numberOf[targets[arc]]);
    }
  });
  for (const job of members) numberOf[job] = -1;
  return { ...part, successors: digraphOf(size, from, to) };
}

/** The order nearest to `preferred` that obeys the precedences. */
export function feasibleOrder(successors: Digraph, preferred?: ArrayLike<number>): Order {
  const order = topologicalOrder(successors, preferred);
  if (!order) throw new Error('The precedences contain a cycle.');
  return order;
}

/** The same jobs under more precedences, renumbered to follow `preferred` where they can. */
export function constrained(jobs: JobSet, added: Precedences, preferred?: Order): JobSet {
  const from = joined(sourcesOf(jobs.successors), added.ahead);
  const to = joined(jobs.successors.targets, added.behind);
  const successors = digraphOf(jobs.size, from, to);
  return subset({ ...jobs, successors }, feasibleOrder(successors, preferred));
}

function joined(first: Int32Array, second: number[]): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Closes the precedences and keeps their cover relations. An arc to a later job is implied once its bit is set. */
export function withPoset(jobs: JobSet): OrderedJobs {
  const { size, starts, targets } = jobs.successors;
  const words = (size + 31) >>> 5;
  const bits = new Int32Array(size * words);
  const lastWord = new Int32Array(size).fill(-1);
  const from: number[] = [];
  const to: number[] = [];
  for (let a = size - 1; a >= 0; a--) {
    for (let arc = starts[a]; arc < starts[a + 1]; arc++) {
      const b = targets[arc];
      if ((bits[a * words + (b >>> 5)] >>> b) & 1) continue;
      bits[a * words + (b >>> 5)] |= 1 << b;
      for (let word = b >>> 5; word <= lastWord[b]; word++) bits[a * words + word] |= bits[b * words + word];
      lastWord[a] = Math.max(lastWord[a], lastWord[b], b >>> 5);
      from.push(a);
      to.push(b);
    }
  }
  const successors = from.length === targets.length ? jobs.successors : digraphOf(size, from, to);
  const poset = { size, graph: successors, isEmpty: from.length === 0, words, bits };
  return { ...jobs, successors, predecessors: reversed(successors), poset };
}

/** An order of jobs as the problem's vertices. */
export function verticesOfJobs(jobs: JobSet, order: Order): Int32Array {
  return order.map((job) => jobs.vertices[job]);
}

/** Smith's rule: by time for weight, which is best when there are no precedences. It ignores them. */
export function smithOrder({ time, weight }: JobSet): Order {
  const ratios = time.map((own, job) => (own === 0 ? 0 : own / weight[job]));
  return orderByKeys(ratios);
}

/** For each job, how many jobs the longest chain before it has. */
export function depths({ size, successors: { starts, targets } }: JobSet): Int32Array {
  const depth = new Int32Array(size);
  for (let job = 0; job < size; job++) {
    for (let arc = starts[job]; arc < starts[job + 1]; arc++) {
      depth[targets[arc]] = Math.max(depth[targets[arc]], depth[job] + 1);
    }
  }
  return depth;
}

/** How many pairs of jobs the precedences leave free. */
export function freePairs({ size, poset }: OrderedJobs): number {
  let free = (size * (size - 1)) / 2;
  for (let word of poset.bits) {
    if (word === -1) free -= 32;
    else for (; word !== 0; word &= word - 1) free--;
  }
  return free;
}
