import { fromTicks, toTicks } from './decimal';
import { findArc } from './digraph';
import type { Ballot, Problem, Unranked } from './problem';

/** Whether a ballot ranks `a` strictly above `b`. */
export function prefers(ballot: Ballot, unranked: Unranked, a: number, b: number): boolean {
  const placeOfA = ballot.vertices.indexOf(a);
  if (placeOfA < 0) return false;
  const placeOfB = ballot.vertices.indexOf(b);
  return placeOfB < 0 ? unranked === 'last' : ballot.ranks[placeOfA] < ballot.ranks[placeOfB];
}

/** The weight of one arc, from written arcs and ballots together. Jobs have no arcs. */
export function arcWeight(problem: Problem, from: number, to: number): number {
  const { arcs, scale } = problem;
  const written = findArc(arcs, from, to);
  let ticks = written < 0 ? 0 : toTicks(arcs.weights[written], scale);
  for (const ballot of problem.ballots) {
    if (prefers(ballot, problem.unranked, from, to)) ticks += toTicks(ballot.count, scale);
  }
  return fromTicks(ticks, scale);
}

/** Gives the weights of the arcs out of one vertex at a time, so that the whole matrix need not be held. */
export class WeightRows {
  /** For each vertex, pairs of numbers: a ballot that it is on, and where the vertices below it start there. */
  private readonly mentions: number[][];

  constructor(private readonly problem: Problem) {
    this.mentions = problem.ballots.length > 0 ? problem.names.map(() => []) : [];
    problem.ballots.forEach(({ vertices, ranks }, ballot) => {
      let below = 0;
      vertices.forEach((vertex, place) => {
        while (below < ranks.length && ranks[below] <= ranks[place]) below++;
        this.mentions[vertex].push(ballot, below);
      });
    });
  }

  /** Sets `row[to]` to the weight of `from -> to`, in ticks. */
  fill(from: number, row: Float64Array): void {
    const { arcs, scale } = this.problem;
    row.fill(0);
    if (this.mentions.length > 0) this.addBallots(from, row);
    for (let arc = arcs.starts[from]; arc < arcs.starts[from + 1]; arc++) {
      row[arcs.targets[arc]] += toTicks(arcs.weights[arc], scale);
    }
  }

  private addBallots(from: number, row: Float64Array): void {
    const { ballots, scale, size, unranked } = this.problem;
    const mentions = this.mentions[from];
    let aboveAll = 0;
    for (let i = 0; i < mentions.length; i += 2) {
      const { vertices, count } = ballots[mentions[i]];
      const below = mentions[i + 1];
      const ticks = toTicks(count, scale);
      if (unranked === 'ignored' || vertices.length === size) {
        for (let place = below; place < vertices.length; place++) row[vertices[place]] += ticks;
      } else if (scale > 0) {
        // Counting the ballot against everyone and taking it back above is quick, but exact only in whole ticks.
        aboveAll += ticks;
        for (let place = 0; place < below; place++) row[vertices[place]] -= ticks;
      } else {
        const notBelow = new Set(vertices.slice(0, below));
        for (let to = 0; to < size; to++) if (!notBelow.has(to)) row[to] += ticks;
      }
    }
    if (aboveAll > 0) for (let to = 0; to < size; to++) row[to] += aboveAll;
  }
}

/** The weight of every arc `a -> b` at `a * size + b`, in ticks, from written arcs and ballots. */
export function weightMatrix(problem: Problem): Float64Array {
  const { size } = problem;
  const matrix = new Float64Array(size * size);
  const rows = new WeightRows(problem);
  for (let from = 0; from < size; from++) rows.fill(from, matrix.subarray(from * size, (from + 1) * size));
  return matrix;
}

/** Calls `visit` for every arc of positive weight, from written arcs and ballots, in ascending order of its ends. */
export function forEachArc(problem: Problem, visit: (from: number, to: number, weight: number) => void): void {
  const { size, arcs, scale } = problem;
  if (problem.ballots.length === 0) {
    for (let from = 0; from < size; from++) {
      for (let arc = arcs.starts[from]; arc < arcs.starts[from + 1]; arc++) {
        visit(from, arcs.targets[arc], arcs.weights[arc]);
      }
    }
    return;
  }
  const rows = new WeightRows(problem);
  const row = new Float64Array(size);
  for (let from = 0; from < size; from++) {
    rows.fill(from, row);
    for (let to = 0; to < size; to++) if (row[to] > 0) visit(from, to, fromTicks(row[to], scale));
  }
}
