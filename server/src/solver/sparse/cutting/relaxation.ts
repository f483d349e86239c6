import { type Order, placesIn } from '../../../problem/problem';
import { proves } from '../../bounds';
import { boundAgainst } from '../../covering/dualBound';
import { Random } from '../../random';
import type { Effort } from '../effort';
import { coveringCosts, type Graph } from '../graph';
import { CycleAscent } from './ascent';
import { BROKEN, firstDecisions, FREE, KEPT, NO_ARC } from './decisions';
import { PathDistances, ONE } from './distances';
import { addLadders } from './ladders';
import type { StoredRows } from './rowPool';
import type { WasmScratch } from './scratch';

/** A whole cost is proven by a bound that is less than 1 below it, and the ascent only tends to the value of the LP. */
const ALMOST_ONE = 0.97;
/** In the units of `PathDistances`. It favours cycles of few arcs, and hides those that are only just too short. */
const TOLL = 40;
/** A row is dropped after so many rounds without a multiplier. Cycles are easily found again. */
const IDLE_ROUNDS = { cycles: 2, cuts: 10 };
/** The search for ladders may take this many steps for each entry of a row. */
const LADDER_STEPS = 50;

/** The saved state of a relaxation. Plain data. */
export interface RelaxationSnapshot extends StoredRows {
  readonly decisions: Int8Array;
  readonly values: Float64Array;
  readonly sharpness: number;
  readonly level: number;
}

/** The best order so far, against which a bound is measured. */
export interface OrderToBeat {
  readonly order: Order;
  readonly cost: number;
}

/** The LP of cycles and ladders for the orders that follow some decisions, with rows that are found as needed. */
export class CycleRelaxation {
  readonly ascent: CycleAscent;
  random = new Random(1);
  private readonly cycle: Int32Array;

  constructor(
    readonly graph: Graph,
    public incumbent: OrderToBeat,
    private readonly whole: boolean,
    private readonly scratch: WasmScratch,
    readonly effort: Effort,
  ) {
    this.ascent = new CycleAscent(coveringCosts(graph), firstDecisions(graph), scratch, effort);
    this.cycle = new Int32Array(graph.size + 1);
  }

  /** How much higher the LP would have to be to leave no room for a better order, as far as is known. */
  get gap(): number {
    return this.gapFrom(this.ascent.level);
  }

  gapFrom(bound: number): number {
    return this.incumbent.cost - (this.whole ? ALMOST_ONE : 0) - bound;
  }

  closes(bound: number): boolean {
    return proves(this.whole, bound, this.incumbent.cost);
  }

  /** Adds the rows that are violated, and then improves the multipliers. */
  round(sweeps: number, withCuts: boolean, toll = TOLL): void {
    const { ascent, graph, incumbent, scratch, random, effort } = this;
    const { pool, decisions, values } = ascent;
    pool.dropIdle(IDLE_ROUNDS.cycles, IDLE_ROUNDS.cuts);
    const distances = new PathDistances(graph, decisions, values, toll, incumbent.order, scratch, effort);
    if (effort.stopped) return;
    this.addCycles(distances);
    if (withCuts) addLadders(distances, values, pool, LADDER_STEPS * pool.entryCount, random, effort);
    ascent.round(sweeps, random);
  }

  /** Decides each arc whose other value would leave no room for a better order. Returns the bound that shows it. */
  fixByReducedCost(): number {
    const { decisions, reducedCosts } = this.ascent;
    const bound = this.ascent.bound();
    for (let arc = 0; arc < decisions.length; arc++) {
      if (decisions[arc] !== FREE || !this.closes(boundAgainst(bound, reducedCosts[arc]))) continue;
      decisions[arc] = reducedCosts[arc] < 0 ? BROKEN : KEPT;
    }
    return bound;
  }

  save(): RelaxationSnapshot {
    const { pool, decisions, values, sharpness, level } = this.ascent;
    return { ...pool.store(), decisions: decisions.slice(), values: values.slice(), sharpness, level };
  }

  /** Goes back to a snapshot, and decides one more arc unless it is `NO_ARC`. */
  load(snapshot: RelaxationSnapshot, arc: number, decision: number): void {
    const { ascent } = this;
    ascent.decisions.set(snapshot.decisions);
    if (arc !== NO_ARC) ascent.decisions[arc] = decision;
    this.effort.steps += 4 * snapshot.entries.length;
    ascent.pool.load(snapshot, ascent.decisions);
    ascent.values.set(snapshot.values);
    ascent.sharpness = snapshot.sharpness;
    ascent.evaluate();
    ascent.level = snapshot.level;
  }

  /** The shortest cycle through each arc that has a length or that the order breaks, if it is shorter than 1. */
  private addCycles(distances: PathDistances): void {
    const { cycle } = this;
    const { pool, decisions, values } = this.ascent;
    const { tails, heads, lengths } = distances;
    const places = placesIn(this.incumbent.order);
    for (let arc = 0; arc < values.length && !this.effort.stopped; arc++) {
      if (lengths[arc] + distances.between(heads[arc], tails[arc]) >= ONE) continue;
      if (values[arc] === 0 && places[tails[arc]] < places[heads[arc]]) continue;
      cycle[0] = arc;
      pool.add(cycle, distances.writePath(heads[arc], tails[arc], cycle, Number(decisions[arc] === FREE)), 1);
    }
    this.effort.steps += 3 * values.length;
  }
}
