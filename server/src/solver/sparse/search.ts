import type { Order } from '../../problem/problem';
import type { Random } from '../random';
import { GraphAnnealer, sweepSteps } from './anneal';
import { crossover } from './crossover';
import type { Effort } from './effort';
import { brokenArcs, brokenWeight, type Graph, HARD } from './graph';
import { greedyOrder } from './greedy';

/** Temperatures, in typical weights of a broken arc. A run starts somewhere from warm to hot. */
const HOT = 1;
const WARM = 0.25;
const COLD = 0.1;
/** A run ends after so many sweeps at temperature 0 that gained nothing. */
const FRUITLESS_SWEEPS = 2;

/** In sweeps. A longer run seldom beats two of this length. */
export function longestRun(vertices: number): number {
  return 300 + 3 * vertices;
}

/** The best order known for one part, and the ways to look for a better one. */
export class AnnealingSearch {
  cost: number;
  private readonly annealer: GraphAnnealer;

  constructor(
    readonly graph: Graph,
    public order: Order,
    private readonly random: Random,
    private readonly effort: Effort,
    private readonly onImproved: (order: Order, cost: number) => void,
  ) {
    this.cost = brokenWeight(graph, order);
    this.annealer = new GraphAnnealer(graph, random, effort);
  }

  offer(order: Order): void {
    const cost = brokenWeight(this.graph, order);
    if (cost >= this.cost) return;
    this.order = order.slice();
    this.cost = cost;
    this.onImproved(this.order, cost);
  }

  /** Heats the best order and cools it again, in about so many steps, or until it is good enough. */
  anneal(steps: number, isGoodEnough: () => boolean): void {
    const { size } = this.graph;
    let sweepsLeft = Math.ceil(steps / sweepSteps(this.graph));
    for (; sweepsLeft > 0 && !isGoodEnough() && !this.effort.stopped; sweepsLeft -= longestRun(size)) {
      const sweeps = Math.min(sweepsLeft, longestRun(size));
      // A short run starts cooler, because it could not recover from a high temperature.
      const boldness = this.random.next() * Math.min(1, sweeps / (100 + size));
      this.cool(this.order, sweeps, WARM * (HOT / WARM) ** boldness);
    }
  }

  /** Makes an order from how far a relaxation breaks each arc, and polishes it. A true cover loses nothing. */
  follow(lengths: Float64Array, sweeps: number): void {
    const { graph } = this;
    const kept = graph.weights.map((weight, arc) => {
      if (weight === HARD) return HARD;
      return lengths[arc] > 1 - 1e-6 ? 0 : (1 - lengths[arc]) / (lengths[arc] + 0.05);
    });
    this.effort.steps += sweepSteps(graph);
    this.polish(greedyOrder(graph, kept), sweeps);
  }

  /** Anneals an order that obeys the hard arcs, at a low temperature. */
  polish(order: Order, sweeps: number): void {
    this.cool(order, sweeps, COLD);
  }

  /** Keeps the better of this order and the best one, region by region. Ties go to the new one, for variety. */
  private merge(order: Order): void {
    if (this.effort.stopped) return;
    this.effort.steps += sweepSteps(this.graph);
    const child = crossover(this.graph, this.order, order);
    if (brokenWeight(this.graph, child) === this.cost) this.order = child.slice();
    else this.offer(child);
  }

  private cool(start: Order, sweeps: number, heat: number): void {
    const { annealer, effort } = this;
    const unit = this.typicalWeight();
    const formerBest = this.order;
    let order = start;
    const sweep = (temperature: number): void => {
      order = annealer.sweep(temperature);
      if (annealer.cost < this.cost) this.offer(order);
    };
    annealer.load(start);
    if (annealer.cost < this.cost) this.offer(start);
    for (let done = 0; done < sweeps && !effort.stopped; done++) {
      sweep(unit * heat * (COLD / heat) ** (done / sweeps));
    }
    for (
      let left = 4 + sweeps / 4, fruitless = 0;
      left > 0 && fruitless < FRUITLESS_SWEEPS && !effort.stopped;
      left--
    ) {
      const before = annealer.cost;
      sweep(0);
      if (annealer.cost >= before) fruitless++;
    }
    if (this.order !== formerBest) this.merge(formerBest);
    this.merge(order);
  }

  /** The mean of a few broken arcs, so that where weights differ by magnitudes each magnitude gets its runs. */
  private typicalWeight(): number {
    const broken = brokenArcs(this.graph, this.order);
    const samples = 16;
    let total = 0;
    for (let i = 0; i < samples; i++) total += this.graph.weights[broken[this.random.below(broken.length)]];
    return total / samples;
  }
}
