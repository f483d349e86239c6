import type { Arc } from './problem';
import { orderByKeys } from './sorting';

/** Keeps the heaviest `limit` of the arcs that it is shown, the earlier among equals, and counts them all. */
export class HeaviestArcs {
  count = 0;
  private kept: Arc[] = [];
  private lightestKept = 0;

  constructor(private readonly limit: number) {}

  /** A weight that is not above 0 is no arc. That takes no branch, which matters for millions of them. */
  add(from: number, to: number, weight: number): void {
    this.count += +(weight > 0);
    if (weight > this.lightestKept) this.keep({ from, to, weight });
  }

  private keep(arc: Arc): void {
    if (this.kept.push(arc) <= 2 * this.limit) return;
    this.kept = this.arcs;
    this.lightestKept = this.kept.at(-1)?.weight ?? Infinity;
  }

  /** Heaviest first. */
  get arcs(): Arc[] {
    const { kept } = this;
    const keys = new Float64Array(kept.length);
    for (let i = 0; i < kept.length; i++) keys[i] = -kept[i].weight;
    const order = orderByKeys(keys);
    return kept.slice(0, this.limit).map((_, place) => kept[order[place]]);
  }
}
