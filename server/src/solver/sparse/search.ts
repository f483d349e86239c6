import type { Order } from '../../problem/problem';
import type { Random } from '../random';
import { Annealer, sweepSteps } from './anneal';
import type { Effort } from './effort';
import { brokenArcs, brokenWeight, type Graph, HARD } from './graph';
import { greedyOrder } from './greedy';

/** Temperatures, in typical weights of a broken arc. A run starts somewhere from warm to hot. */
const HOT = 0.4;
const WARM = 0.15;
const COLD = 0.06;
/** A longer run seldom beats two of this length. */
export const LONGEST_RUN = 20_000;
/** A run ends after so many sweeps at temperature 0 that gained nothing. */
const FRUITLESS_SWEEPS = 2;

/** The best order known for one part, and the ways to look for a better one. */
export class Search {
  cost: number;
  private readonly annealer: Annealer;

  constructor(
    readonly graph: Graph,
    public order: Order,
    private readonly random: Random,
    private readonly effort: Effort,
    private readonly onImproved: (order: Order, cost: number) => void,
  ) {
    this.cost = brokenWeight(graph, order);
    this.annealer = new Annealer(graph, random, effort);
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
    let sweepsLeft = Math.ceil(steps / sweepSteps(this.graph));
    for (; sweepsLeft > 0 && !isGoodEnough() && !this.effort.stopped; sweepsLeft -= LONGEST_RUN) {
      const sweeps = Math.min(sweepsLeft, LONGEST_RUN);
      this.cool(this.order, sweeps, WARM + (HOT - WARM) * this.random.next() * Math.min(1, sweeps / 100));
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
    this.cool(greedyOrder(graph, kept), sweeps, COLD);
  }

  private cool(start: Order, sweeps: number, heat: number): void {
    const { annealer, effort } = this;
    const unit = this.typicalWeight();
    const sweep = (temperature: number): void => {
      const order = annealer.sweep(temperature);
      if (annealer.cost < this.cost) this.offer(order);
    };
    annealer.load(start);
    if (annealer.cost < this.cost) this.offer(start);
    for (let done = 0; done < sweeps && !effort.stopped; done++) sweep(unit * (heat + ((COLD - heat) * done) / sweeps));
    for (
      let done = 0, fruitless = 0;
      fruitless < FRUITLESS_SWEEPS && done < 4 + sweeps / 4 && !effort.stopped;
      done++
    ) {
      const before = annealer.cost;
      sweep(0);
      if (annealer.cost >= before) fruitless++;
    }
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
