import { HARD } from './graph';
import { type NetGraph, NONE } from './netGraph';

/** This reduction is optional, so on large inputs it stops after this many steps. */
const TOTAL_STEPS = 20_000_000;

/**
 * Removes the arcs that a path of hard arcs decides: one that runs alongside such a path is never broken, and
 * one that runs against it is always paid.
 */
export function removeImplied(graph: NetGraph): void {
  const { size, out, into, weights, effort } = graph;
  if (!weights.includes(HARD)) return;
  /** Holds v when two or more hard arcs in a row lead here from v. */
  const farBehind = new Int32Array(size).fill(NONE);
  const queue: number[] = [];
  for (let v = 0; v < size && !effort.stopped; v++) {
    queue.length = 0;
    for (let arc = out.first[v]; arc !== NONE; arc = out.next[arc]) {
      if (weights[arc] === HARD) queue.push(into.owner[arc]);
    }
    const limit = effort.steps + TOTAL_STEPS / size;
    for (let i = 0; i < queue.length && effort.steps < limit; i++) {
      for (let arc = out.first[queue[i]]; arc !== NONE; arc = out.next[arc]) {
        effort.steps++;
        if (weights[arc] !== HARD || farBehind[into.owner[arc]] === v) continue;
        farBehind[into.owner[arc]] = v;
        queue.push(into.owner[arc]);
      }
    }
    for (let arc = out.first[v]; arc !== NONE; arc = out.next[arc]) {
      if (farBehind[into.owner[arc]] === v) graph.remove(arc);
    }
    for (let arc = into.first[v]; arc !== NONE; arc = into.next[arc]) {
      if (farBehind[out.owner[arc]] !== v) continue;
      graph.paid.add(weights[arc]);
      graph.remove(arc);
    }
  }
}
