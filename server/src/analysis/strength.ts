/**
 * Bradley-Terry strengths: a beats b with the chance s(a) / (s(a) + s(b)). Bradley and Terry, "Rank Analysis of
 * Incomplete Block Designs: I. The Method of Paired Comparisons", 1952.
 */
import { toTicks } from '../problem/decimal';
import type { Order, Problem } from '../problem/problem';
import { orderByKeys } from '../problem/sorting';
import { columnOfEntry, type PairTable } from './pairTable';

const MOST_STEPS = 50;
const MOST_INNER_STEPS = 40;
/** Newton's step is trusted up to this change of a log strength. */
const LONGEST_STEP = 3;
/** Log strengths that are this near are equal. */
const PRECISION = 1e-9;

export interface EffortLimit {
  /** How many entries of the table may be visited in all. One step is made whatever it takes. */
  readonly effort: number;
  shouldStop(): boolean;
}

/** Strongest first, and equals in the file's order. */
export function strengthOrder(problem: Problem, weights: PairTable, patience: EffortLimit): Order {
  const strengths = logStrengths(weights, priorOf(problem), patience);
  const order = orderByKeys(strengths.map((strength) => -strength));
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && strengths[order[end - 1]] - strengths[order[end]] <= PRECISION) end++;
    if (end > start + 1) order.subarray(start, end).sort();
  }
  return order;
}

/** The ticks of one result: a weight of 1, or the lightest arc or ballot where that is less. */
function priorOf({ arcs, ballots, scale }: Problem): number {
  let lightest = 1;
  for (let arc = 0; arc < arcs.weights.length; arc++) if (arcs.weights[arc] < lightest) lightest = arcs.weights[arc];
  for (const { count } of ballots) if (count > 0 && count < lightest) lightest = count;
  return toTicks(lightest, scale);
}

/**
 * The most likely log strengths when each vertex has also won and lost `prior` times against one of strength 1, which
 * keeps an unbeaten vertex finite. This is Newton's method, with conjugate gradients in place of a matrix. Every vertex
 * moves at once, so those with the same record stay equal even when the effort runs out.
 */
export function logStrengths(weights: PairTable, prior: number, { effort, shouldStop }: EffortLimit): Float64Array {
  const likelihood = new Likelihood(weights, prior);
  const logs = new Float64Array(weights.size);
  const isSpent = (): boolean => likelihood.effort >= effort || shouldStop();
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    likelihood.moveTo(logs);
    const step = newtonStep(likelihood, isSpent);
    const longest = longestOf(step);
    if (!Number.isFinite(longest)) break;
    combine(logs, 1, step, Math.min(1, LONGEST_STEP / longest));
    if (longest < PRECISION || isSpent()) break;
  }
  return logs;
}

/** Solves curvature × step = gradient, to a tenth of the gradient. */
function newtonStep(likelihood: Likelihood, isSpent: () => boolean): Float64Array {
  const { diagonal } = likelihood;
  const residual = likelihood.gradient;
  const scaled = quotients(residual, diagonal, new Float64Array(residual.length));
  const initial = dot(residual, scaled);
  if (initial === 0 || isSpent()) return scaled;
  const direction = scaled.slice();
  const step = new Float64Array(direction.length);
  for (let steps = 0, error = initial; steps < MOST_INNER_STEPS && error > initial / 100; steps++) {
    const bent = likelihood.curvatureAlong(direction);
    const length = error / dot(direction, bent);
    combine(step, 1, direction, length);
    combine(residual, 1, bent, -length);
    const previous = error;
    error = dot(residual, quotients(residual, diagonal, scaled));
    combine(direction, error / previous, scaled, 1);
    if (isSpent()) break;
  }
  return step;
}

/** Sets `a` to `a × aFactor + b × bFactor`. */
function combine(a: Float64Array, aFactor: number, b: Float64Array, bFactor: number): void {
  for (let i = 0; i < a.length; i++) a[i] = a[i] * aFactor + b[i] * bFactor;
}

function quotients(a: Float64Array, b: Float64Array, into: Float64Array): Float64Array {
  for (let i = 0; i < a.length; i++) into[i] = a[i] / b[i];
  return into;
}

function longestOf(step: Float64Array): number {
  let longest = 0;
  for (let i = 0; i < step.length; i++) longest = Math.max(longest, Math.abs(step[i]));
  return longest;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The first and second derivatives of the log likelihood at one point. */
class Likelihood {
  effort = 0;
  readonly gradient: Float64Array;
  readonly diagonal: Float64Array;
  private readonly strengths: Float64Array;
  private readonly priorCurvature: Float64Array;
  private readonly product: Float64Array;

  constructor(
    private readonly weights: PairTable,
    private readonly prior: number,
  ) {
    const vector = (): Float64Array => new Float64Array(weights.size);
    [this.gradient, this.diagonal, this.product] = [vector(), vector(), vector()];
    [this.strengths, this.priorCurvature] = [vector(), vector()];
  }

  moveTo(logs: Float64Array): void {
    const { weights, prior, strengths, gradient, diagonal, priorCurvature } = this;
    const { size, starts, values } = weights;
    for (let vertex = 0; vertex < size; vertex++) {
      const strength = (strengths[vertex] = Math.exp(logs[vertex]));
      gradient[vertex] = (prior * (1 - strength)) / (1 + strength);
      diagonal[vertex] = priorCurvature[vertex] = (2 * prior * strength) / (1 + strength) ** 2;
    }
    for (let winner = 0; winner < size; winner++) {
      for (let entry = starts[winner]; entry < starts[winner + 1]; entry++) {
        if (values[entry] === 0) continue;
        const loser = columnOfEntry(weights, winner, entry);
        const inverse = 1 / (strengths[winner] + strengths[loser]);
        const surprise = values[entry] * strengths[loser] * inverse;
        const curvature = surprise * strengths[winner] * inverse;
        gradient[winner] += surprise;
        gradient[loser] -= surprise;
        diagonal[winner] += curvature;
        diagonal[loser] += curvature;
      }
    }
    this.effort += values.length + size;
  }

  /** The result holds until the next call. */
  curvatureAlong(direction: Float64Array): Float64Array {
    const { weights, strengths, priorCurvature, product } = this;
    const { size, starts, values } = weights;
    for (let vertex = 0; vertex < size; vertex++) product[vertex] = priorCurvature[vertex] * direction[vertex];
    for (let winner = 0; winner < size; winner++) {
      for (let entry = starts[winner]; entry < starts[winner + 1]; entry++) {
        if (values[entry] === 0) continue;
        const loser = columnOfEntry(weights, winner, entry);
        const sum = strengths[winner] + strengths[loser];
        const curvature = values[entry] * ((strengths[winner] * strengths[loser]) / (sum * sum));
        const pull = curvature * (direction[winner] - direction[loser]);
        product[winner] += pull;
        product[loser] -= pull;
      }
    }
    this.effort += values.length + size;
    return product;
  }
}
