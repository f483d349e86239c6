import type { Instance } from '../instance';
import type { Random } from '../random';
import type { SolveContext } from '../types';
import { branch } from './branching';
import { DenseProof } from './proof';
import { coverAndRepair, type SimplexResult } from './simplex';

export interface DensePlan {
  /** Whether the weights satisfy the triangle inequality, so that (3) is exact. */
  readonly hemimetric: boolean;
  /**
   * `quickest` calls on HiGHS only when multipliers, cutting planes and branching leave a gap; `highs` always has it
   * solve the covering model; `none` stops at the triangle bound.
   */
  readonly finish: 'quickest' | 'highs' | 'none';
}

/** A model with a column for each ordered pair of more vertices than this does not fit in HiGHS's memory. */
const MAX_SIMPLEX_VERTICES = 1000;

/** Takes one strongly connected part through the stages of its proof. */
export class PartSolver {
  readonly proof: DenseProof;
  /** Set once the triangle bound has shown that time is better spent on search. */
  isGapTooWide = false;
  /** Set when all stages that can be interrupted are over. */
  isExhausted = false;
  simplex: SimplexResult | undefined;
  private readonly stages: Generator<void>;

  constructor(
    instance: Instance,
    private readonly plan: DensePlan,
    private readonly random: Random,
    private readonly context: SolveContext,
  ) {
    this.proof = new DenseProof(instance, random, context);
    this.stages = this.run();
  }

  get needsSimplex(): boolean {
    const { finish } = this.plan;
    if (finish === 'none' || this.simplex || this.proof.instance.size > MAX_SIMPLEX_VERTICES) return false;
    return finish === 'highs' || !this.proof.isProven;
  }

  /** Does one short step of the current stage. */
  step(): void {
    this.isExhausted = this.stages.next().done === true;
  }

  runSimplex(onProgress: () => void): void {
    this.simplex = coverAndRepair(this.proof, this.plan.hemimetric, this.random, this.context, onProgress);
  }

  private *run(): Generator<void> {
    const { proof, plan } = this;
    yield* proof.climb();
    if (plan.finish === 'none') return;
    this.isGapTooWide = proof.isGapTooWide;
    yield* proof.cut();
    this.isGapTooWide = proof.isGapTooWide;
    if (plan.finish === 'quickest') yield* branch(proof);
  }
}
