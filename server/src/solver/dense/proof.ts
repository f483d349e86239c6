import { checkedBound, proves } from '../bounds';
import { furthest, type Prover } from '../engines';
import type { Instance } from '../instance';
import type { Random } from '../random';
import { quickRounds } from '../search/quickOrder';
import type { SolveContext } from '../types';
import { TriangleAscent } from './ascent';
import { DenseIncumbent } from './incumbent';
import { oddCycleCuts } from './oddCycles';
import { StallDetector } from '../common/stallDetector';

const SWEEPS = 10;
/** Cutting planes need a z that meets its rows closely; triangles alone converge sooner without that. */
const BALANCE = { triangles: 0.05, cuts: 0.3 };
/** A gap of more typical weights than this is not closed in any time that a user would wait. */
const WIDEST_GAP = 40;

/**
 * Closes the gap between an order and a bound, for an instance that is numbered along a good order. Its stages are
 * generators, so that the caller can divide time among proofs and stop them; they never look at a clock.
 */
export class DenseProof {
  readonly incumbent: DenseIncumbent;
  readonly ascent: TriangleAscent;
  /** True for every order of the instance. */
  bound = 0;
  /** The last stage that has worked on the bound. */
  prover: Prover = 'pairwise comparison';

  constructor(
    readonly instance: Instance,
    private readonly random: Random,
    context: SolveContext,
  ) {
    this.incumbent = new DenseIncumbent(instance, random, context);
    this.ascent = new TriangleAscent(instance, random);
    this.raise(this.ascent.bound);
  }

  get isProven(): boolean {
    return this.closes(this.bound);
  }

  get isGapTooWide(): boolean {
    return this.gap(this.bound) > WIDEST_GAP * this.ascent.typicalWeight;
  }

  /** Whether a bound leaves no room for a better order. */
  closes(bound: number): boolean {
    return proves(this.instance.units.whole, bound, this.incumbent.cost);
  }

  /** Takes a bound that holds for every order of the instance. */
  raise(bound: number): void {
    if (bound > this.bound) this.bound = checkedBound(this.instance.units.whole, bound, this.incumbent.cost);
  }

  /** Raises the bound towards the value of the triangle LP, and rounds its solution to better orders on the way. */
  *climb(): Generator<void> {
    const { ascent, incumbent } = this;
    const near = new StallDetector(10, 0.05);
    const far = new StallDetector(5, 0.03);
    for (let round = 1; !this.isProven; round++) {
      yield* ascent.round(Math.min(SWEEPS, 2 * round), BALANCE.triangles);
      this.prover = 'dual ascent';
      this.raise(ascent.bound);
      if (round % 3 === 0 && !this.isProven) incumbent.offerRounded(ascent.flips, quickRounds(ascent.size) / 16);
      yield;
      const gap = this.gap(ascent.bound);
      const stalled = { near: near.stalls(gap), far: far.stalls(gap) };
      if (this.isGapTooWide && round > 15 ? stalled.far : stalled.near) return;
    }
  }

  /** Goes on with cutting planes as well, while they help. */
  *cut(): Generator<void> {
    if (!this.isProven) yield* this.tighten(new StallDetector(20, 0.05), (bound) => this.raise(bound));
  }

  /** Raises the bound with cutting planes, under the pairs now fixed, until it closes or stalls. Reports each bound. */
  *tighten(detector: StallDetector, onBound: (bound: number) => void): Generator<void> {
    const { ascent, incumbent, random } = this;
    for (let round = 0; ; round++) {
      if (round % 2 === 1) {
        const effort = Math.min(3e6, 3 * SWEEPS * (ascent.rowCount + ascent.size));
        const { cuts, work } = oddCycleCuts(ascent.flips, ascent.size, effort, random);
        for (const { entries, need } of cuts) ascent.cuts.add(entries, need);
        ascent.work += work;
        if (cuts.length > 0) this.prover = furthest(this.prover, 'dual ascent with zero-half cuts');
      }
      yield* ascent.round(SWEEPS, BALANCE.cuts);
      onBound(ascent.bound);
      if (round % 4 === 3) incumbent.offerRounded(ascent.flips, 2);
      yield;
      if (this.closes(ascent.bound) || this.isProven || detector.stalls(this.gap(ascent.bound))) return;
    }
  }

  /** How much higher a bound would have to be to close. */
  private gap(bound: number): number {
    return this.incumbent.cost - Number(this.instance.units.whole) - bound;
  }
}
