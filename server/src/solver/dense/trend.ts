/** Tells when a gap has stopped closing: by less than a share of itself over a number of rounds. */
export class Trend {
  private readonly least: number[] = [];

  constructor(
    private readonly rounds: number,
    private readonly share: number,
  ) {}

  stalls(gap: number): boolean {
    const { least, rounds } = this;
    least.push(Math.min(gap, least.at(-1) ?? Infinity));
    return least.length > rounds && !(least[least.length - 1] < (1 - this.share) * least[least.length - 1 - rounds]);
  }
}
