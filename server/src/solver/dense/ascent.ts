/**
 * Dual ascent on the triangle LP, by Hildreth's method within a proximal point method.
 *
 * Clifford Hildreth, "A Quadratic Programming Procedure", 1957.
 * R. Tyrrell Rockafellar, "Monotone Operators and the Proximal Point Algorithm", 1976.
 */
import { Sum } from '../../problem/decimal';
import { precedes } from '../../problem/poset';
import { identityOrder } from '../../problem/problem';
import { isExactAt } from '../bounds';
import { type Instance, orderCost } from '../instance';
import type { Random } from '../random';
import { CuttingPlaneList } from './cuttingPlaneList';
import { clip, type TriangleList } from './triangleList';
import { Triangles } from './triangles';

/** The pull (see `TriangleAscent`) that holds a fixed pair at 0 or 1, far beyond what multipliers could undo. */
const PINNED = 1e30;
const FREE = -1;
const SWEEPS_PER_CENTRE = 2;
/** The range of the rate, in steps of z for a typical weight. */
const SHARPNESS = { least: 1, most: 1e12 };

/** What `TriangleAscent.restore` needs to go back. */
export interface TriangleAscentState {
  readonly flips: Float64Array;
  readonly fixed: Int8Array;
  readonly lower: TriangleList;
  readonly upper: TriangleList;
  readonly cuts: CuttingPlaneList;
  readonly rate: number;
}

/**
 * A lower bound from multipliers on triangles, found without the simplex method.
 *
 * The instance is numbered along a good order, and z(a,b) is how far the pair a < b is flipped. Any multipliers give a
 * true bound (Lagrange). To find good ones, z is tied to a centre by a quadratic term, which makes the dual smooth
 * enough to be climbed one multiplier at a time (Hildreth), and the centre follows z (the proximal point method). At
 * given multipliers z is `clip(pull)`, where pull = centre - rate × reduced cost. Multipliers are kept times the rate.
 */
export class TriangleAscent {
  readonly size: number;
  /** The centre: z(a,b) at `a * size + b`. It tends to a solution of the LP. */
  readonly flips: Float64Array;
  /** The mean net weight of the arcs that the order breaks: the size of a typical step in cost. */
  readonly typicalWeight: number;
  cuts = new CuttingPlaneList();
  /** True for all orders that have the fixed pairs as fixed, at the present multipliers. */
  bound = 0;
  /** Roughly, the row updates so far. */
  work = 0;
  private readonly triangles: Triangles;
  private readonly reducedCosts: Float64Array;
  /** What flipping each pair costs, row after row without gaps. Reading it off the matrix would go down the columns. */
  private readonly flipCosts: Float64Array;
  private readonly pulls: Float64Array;
  private readonly fixed: Int8Array;
  private readonly baseCost: number;
  private rate: number;

  constructor(
    private readonly instance: Instance,
    random: Random,
  ) {
    const { size, w, poset } = instance;
    this.size = size;
    this.flips = new Float64Array(size * size);
    this.reducedCosts = new Float64Array(size * size);
    this.flipCosts = new Float64Array((size * (size - 1)) / 2);
    this.pulls = new Float64Array(size * size);
    this.fixed = new Int8Array(size * size).fill(FREE);
    this.triangles = new Triangles(size, random);
    this.baseCost = orderCost(instance, identityOrder(size));
    let broken = 0;
    let excess = 0;
    for (let a = 0, index = 0; a < size; a++) {
      for (let b = a + 1; b < size; b++) {
        const flipCost = (this.flipCosts[index++] = w[b * size + a] - w[a * size + b]);
        if (precedes(poset, a, b)) this.fixed[a * size + b] = 0;
        else if (flipCost < 0) {
          broken++;
          excess -= flipCost;
        }
      }
    }
    this.typicalWeight = broken > 0 ? excess / broken : 1;
    this.rate = SHARPNESS.least / this.typicalWeight;
    this.evaluate();
  }

  get rowCount(): number {
    return this.triangles.lower.count + this.triangles.upper.count + this.cuts.multipliers.length;
  }

  /**
   * Looks for violated triangles, then improves the multipliers. Yields now and then, so that it can be interrupted.
   * A lower `balance` moves z in larger steps, and a higher one keeps it closer to meeting the rows.
   */
  *round(sweeps: number, balance: number): Generator<void> {
    const { pulls, triangles, size } = this;
    this.mirrorPulls();
    yield* triangles.scan(pulls);
    this.cuts = this.cuts.withoutIdle();
    for (let sweep = 1; sweep <= sweeps; sweep++) {
      triangles.lower.sweep(pulls);
      triangles.upper.sweep(pulls);
      this.cuts.sweep(pulls);
      if (sweep % SWEEPS_PER_CENTRE === 0) this.recentre();
      if (size > 256) yield;
    }
    this.work += sweeps * (this.rowCount + this.cuts.rows.entries.length / 3 + (size * size) / 16) + size * size;
    this.evaluate(balance);
  }

  fix(pair: number, flipped: 0 | 1): void {
    this.fixed[pair] = flipped;
    this.pulls[pair] = flipped ? PINNED : -PINNED;
    this.flips[pair] = flipped;
  }

  /** Each row that has a multiplier, in the form of `Rows`. */
  *activeRows(): Generator<{ entries: number[]; need: number; multiplier: number }> {
    for (const list of [this.triangles.lower, this.triangles.upper]) {
      for (let row = 0; row < list.count; row++) {
        if (list.multipliers[row] > 0)
          yield { entries: list.entriesOf(row), need: 1, multiplier: list.multipliers[row] };
      }
    }
    const { starts, entries, needs } = this.cuts.rows;
    for (const [row, multiplier] of this.cuts.multipliers.entries()) {
      if (multiplier > 0) yield { entries: entries.slice(starts[row], starts[row + 1]), need: needs[row], multiplier };
    }
  }

  save(): TriangleAscentState {
    const { flips, fixed, triangles, cuts, rate } = this;
    const { lower, upper } = triangles;
    return {
      flips: flips.slice(),
      fixed: fixed.slice(),
      lower: lower.copy(),
      upper: upper.copy(),
      cuts: cuts.copy(),
      rate,
    };
  }

  restore(state: TriangleAscentState): void {
    this.flips.set(state.flips);
    this.fixed.set(state.fixed);
    this.triangles.lower = state.lower.copy();
    this.triangles.upper = state.upper.copy();
    this.cuts = state.cuts.copy();
    this.rate = state.rate;
    this.evaluate();
  }

  private mirrorPulls(): void {
    const { size, pulls } = this;
    for (let top = 0; top < size; top += 16) {
      for (let b = top + 1; b < size; b++) {
        for (let a = top; a < b && a < top + 16; a++) pulls[b * size + a] = pulls[a * size + b];
      }
    }
  }

  private recentre(): void {
    const { size, pulls, flips } = this;
    for (let a = 0; a < size; a++) {
      for (let pair = a * size + a + 1; pair < (a + 1) * size; pair++) {
        const flip = clip(pulls[pair]);
        pulls[pair] += flip - flips[pair];
        flips[pair] = flip;
      }
    }
  }

  /** Works out the bound and the pulls afresh from the multipliers, so that no rounding error builds up in them. */
  private evaluate(balance?: number): void {
    const { reducedCosts, triangles, cuts, rate } = this;
    const bound = new Sum();
    reducedCosts.fill(0);
    bound.add(this.baseCost);
    let magnitude = isExactAt(this.instance.units.whole, this.baseCost) ? 0 : this.baseCost;
    for (const list of [triangles.lower, triangles.upper, cuts]) {
      const charge = list.charge(reducedCosts, 1 / rate);
      bound.add(charge.bound);
      magnitude += charge.load;
    }
    const pairs = this.settlePairs(bound);
    this.bound = bound.value - this.roundingError(bound.value, magnitude + pairs.magnitude);
    if (balance) this.adaptRate(pairs.misfit / balance);
    this.resetPulls();
  }

  /**
   * How much rounding can have added to a bound whose terms have this total magnitude. An exact proof must allow for
   * the worst case, in which a term is rounded once for each row on its pair and each pair of its vertex. An inexact
   * one has its tolerance for that, unless the terms are far larger than the bound.
   */
  private roundingError(bound: number, magnitude: number): number {
    const worstCase = 2 * this.size + this.cuts.multipliers.length + 8;
    const roundings = isExactAt(this.instance.units.whole, bound) ? worstCase : 8;
    return roundings * Number.EPSILON * magnitude;
  }

  /** Completes the reduced costs, and adds each pair's least to the bound. `misfit` is how much more `flips` pays. */
  private settlePairs(bound: Sum): { misfit: number; magnitude: number } {
    const { size, reducedCosts, flipCosts, flips, fixed } = this;
    let misfit = 0;
    let magnitude = 0;
    for (let a = 0, index = 0; a < size; a++) {
      let gain = 0;
      for (let b = a + 1; b < size; b++) {
        const pair = a * size + b;
        const reduced = (reducedCosts[pair] += flipCosts[index++]);
        const cheapest = fixed[pair] === FREE ? Number(reduced < 0) : fixed[pair];
        gain += reduced * cheapest;
        magnitude += Math.abs(reduced) * cheapest;
        misfit += reduced * (flips[pair] - cheapest);
      }
      bound.add(gain);
    }
    return { misfit, magnitude };
  }

  /** At an optimum, z fits both the reduced costs and the active rows. The rate trades one error for the other. */
  private adaptRate(pairMisfit: number): void {
    const lists = [this.triangles.lower, this.triangles.upper, this.cuts];
    const rowMisfit = lists.reduce((sum, list) => sum + list.misfit(this.flips), 0) / this.rate;
    const wanted = rowMisfit > 0 ? Math.min(1.4, Math.max(0.8, (pairMisfit / rowMisfit) ** 0.3)) : 1.4;
    const sharpness = Math.min(SHARPNESS.most, Math.max(SHARPNESS.least, this.rate * this.typicalWeight * wanted));
    const factor = sharpness / this.typicalWeight / this.rate;
    this.rate *= factor;
    for (const { multipliers } of lists) for (let row = 0; row < multipliers.length; row++) multipliers[row] *= factor;
  }

  private resetPulls(): void {
    const { size, reducedCosts, pulls, flips, fixed, rate } = this;
    for (let a = 0; a < size; a++) {
      for (let pair = a * size + a + 1; pair < (a + 1) * size; pair++) {
        pulls[pair] = fixed[pair] === FREE ? flips[pair] - rate * reducedCosts[pair] : fixed[pair] ? PINNED : -PINNED;
      }
    }
  }
}
