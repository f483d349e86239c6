import type { Random } from '../../random';
import type { Effort } from '../effort';
import { HARD } from '../graph';
import type { AnnealingSearch } from '../search';
import { BROKEN, FREE, NO_ARC } from './decisions';
import type { CycleRelaxation, RelaxationSnapshot } from './relaxation';
import { keepInTurn } from './rounding';

const DIVE_SWEEPS = 15;
const FRACTIONAL = 0.1;
/** Each step breaks one of so many fractional arcs. */
const ARCS_PER_DECISION = 40;
const FEWEST_ARCS = 10;
const STEPS_PER_ORDER = 5;
const POLISHING_SWEEPS = 4;
/** Up to this much is added to the values at random, so that dives and roundings differ. */
const NOISE = { diving: 0.3, rounding: 0.1 };

/** Turns fractional solutions into orders, and offers them to a search. */
export class DivingHeuristic {
  /** The dives since the last one that improved the order. */
  fruitlessDives = 0;

  /** `relaxation` is for its use alone. */
  constructor(
    private readonly relaxation: CycleRelaxation,
    private readonly search: AnnealingSearch,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {}

  /** If the values are a whole cover, the best order then costs no more than it. */
  round(values: Float64Array): void {
    const { search, random, effort } = this;
    const { graph, order } = search;
    const keys = values.map((value, arc) =>
      graph.weights[arc] === HARD ? -1 : value + NOISE.rounding * random.next(),
    );
    search.polish(keepInTurn(graph, keys, order, effort), POLISHING_SWEEPS);
  }

  /**
   * Goes from one start after another towards a whole solution, by breaking a few of the longest fractional arcs at a
   * time. That proves nothing, so it needs neither new cutting planes nor much precision.
   */
  *dive(nextStart: () => RelaxationSnapshot): Generator<void> {
    const { relaxation, search } = this;
    for (;;) {
      const costBefore = search.cost;
      let snapshot = nextStart();
      for (let step = 1, decisions; (decisions = this.decideMore(snapshot)); step++) {
        relaxation.load({ ...snapshot, decisions }, NO_ARC, BROKEN);
        relaxation.round(DIVE_SWEEPS, false);
        if (relaxation.ascent.pool.isContradicted) break;
        snapshot = relaxation.save();
        if (step % STEPS_PER_ORDER === 0) this.round(snapshot.values);
        yield;
      }
      this.round(snapshot.values);
      this.fruitlessDives = search.cost < costBefore ? 0 : this.fruitlessDives + 1;
      yield;
    }
  }

  /** Undefined when hardly an arc is fractional. */
  private decideMore({ values, decisions }: RelaxationSnapshot): Int8Array | undefined {
    const keyed: { arc: number; key: number }[] = [];
    for (let arc = 0; arc < values.length; arc++) {
      if (decisions[arc] !== FREE || Math.abs(values[arc] - 0.5) > 0.5 - FRACTIONAL) continue;
      keyed.push({ arc, key: values[arc] + NOISE.diving * this.random.next() });
    }
    if (keyed.length < FEWEST_ARCS) return undefined;
    const more = decisions.slice();
    keyed.sort((a, b) => b.key - a.key);
    for (const { arc } of keyed.slice(0, Math.ceil(keyed.length / ARCS_PER_DECISION))) more[arc] = BROKEN;
    return more;
  }
}
