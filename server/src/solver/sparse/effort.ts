const STEPS_BETWEEN_POLLS = 100_000;

/**
 * Counts work in steps, a step being about one look at an arc. Work is divided by this count and never by the
 * clock, so that runs repeat.
 */
export class Effort {
  steps = 0;
  private nextPoll = 0;
  private hasStopped = false;

  constructor(private readonly shouldStop: () => boolean) {}

  /** Cheap enough for inner loops: it calls `shouldStop` only now and then. Once true, it stays true. */
  get stopped(): boolean {
    return this.steps >= this.nextPoll ? this.poll() : this.hasStopped;
  }

  /** Like `stopped`, after work that was not counted. */
  poll(): boolean {
    this.nextPoll = this.steps + STEPS_BETWEEN_POLLS;
    return (this.hasStopped ||= this.shouldStop());
  }
}
