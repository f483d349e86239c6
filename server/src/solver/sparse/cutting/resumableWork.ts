import type { Effort } from '../effort';

/** Work that goes on for some steps at a time. Steps that one turn takes too many are deducted from the next. */
export class ResumableWork {
  hasEnded = false;
  private stepsOwed = 0;

  constructor(
    private readonly work: Generator<void>,
    private readonly effort: Effort,
  ) {}

  advance(steps: number, isGoodEnough: () => boolean): void {
    const { effort } = this;
    const end = effort.steps + steps - this.stepsOwed;
    while (effort.steps < end && !this.hasEnded && !isGoodEnough() && !effort.poll()) {
      this.hasEnded = this.work.next().done ?? false;
    }
    this.stepsOwed = Math.max(0, effort.steps - end);
  }
}
