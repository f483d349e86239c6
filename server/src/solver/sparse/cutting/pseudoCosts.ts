/**
 * Pseudo-costs, started by strong branching.
 *
 * Tobias Achterberg, Thorsten Koch and Alexander Martin, "Branching Rules Revisited", 2005.
 */
import { BROKEN, FREE, KEPT } from './decisions';
import type { RelaxationSnapshot } from './relaxation';

const FRACTIONAL = 0.02;

export interface BranchingGain {
  readonly arc: number;
  readonly decision: number;
  readonly gain: number;
}

/** How much deciding each arc has raised the LP, for each unit that its value moved. */
export class PseudoCosts {
  /** For arc a and decision d, the mean gain is at `4 * a + 2 * d`, followed by the number of times that it was seen. */
  constructor(readonly table: Float64Array) {}

  isKnown(arc: number): boolean {
    return this.table[4 * arc + 1] > 0 && this.table[4 * arc + 3] > 0;
  }

  learn({ arc, decision, gain }: BranchingGain): void {
    const at = 4 * arc + 2 * decision;
    this.table[at] += (gain - this.table[at]) / ++this.table[at + 1];
  }

  private gain({ values }: RelaxationSnapshot, arc: number, decision: number): number {
    return this.table[4 * arc + 2 * decision] * Math.abs(decision - values[arc]);
  }

  /** The fractional arcs, the most promising first. One that is not known yet is judged by its weight. */
  candidates(snapshot: RelaxationSnapshot, costs: Float64Array): number[] {
    const { values, decisions } = snapshot;
    const arcs: number[] = [];
    for (let arc = 0; arc < values.length; arc++) {
      if (decisions[arc] === FREE && Math.abs(values[arc] - 0.5) < 0.5 - FRACTIONAL) arcs.push(arc);
    }
    const guess = (arc: number): number => Math.sqrt(values[arc] * (1 - values[arc]) * costs[arc]);
    const known = arcs.filter((arc) => this.isKnown(arc));
    const sum = (of: (arc: number) => number): number =>
      known.reduce((total, arc) => total + of(arc), Number.MIN_VALUE);
    const unit = sum((arc) => this.score(snapshot, arc)) / sum(guess);
    const scores = new Float64Array(values.length);
    for (const arc of arcs) scores[arc] = this.isKnown(arc) ? this.score(snapshot, arc) : unit * guess(arc);
    return arcs.sort((a, b) => scores[b] - scores[a]);
  }

  score(snapshot: RelaxationSnapshot, arc: number): number {
    const kept = this.gain(snapshot, arc, KEPT);
    const broken = this.gain(snapshot, arc, BROKEN);
    const floor = 0.01 * (kept + broken);
    return Math.sqrt((kept + floor) * (broken + floor));
  }
}
