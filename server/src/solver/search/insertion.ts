/**
 * Local search in the insertion neighbourhood.
 *
 * Tommaso Schiavinotto and Thomas Stützle, "The Linear Ordering Problem: Instances, Search Space Analysis and
 * Algorithms", 2004.
 */
import { totalOf } from '../../problem/decimal';
import type { Order } from '../../problem/problem';
import { instantiate } from '../common/wasm';
import type { Instance } from '../instance';
import type { Random } from '../random';
import type { ThreadContext } from '../threadContext';
import { INSERTION_WASM } from './insertion.generated.js';

/** See server/wasm/insertion.ts. */
interface InsertionExports {
  setUp(size: number, ...addresses: number[]): void;
  adopt(): number;
  move(vertex: number, to: number): number;
  reach(vertex: number, limit: number): number;
  drift(vertex: number, first: number, last: number): number;
  descend(firstBlock: number, maxScans: number): number;
  lastScans(): number;
  heat(temperature: number, seed: number): void;
}

const LANES = 16;
const NOISE_STARTS = 1024;
/** Where annealing ends, in mean net weights. */
const COLD = 0.3;
/** Noise must fit in the bit that the gains leave. */
const HIGHEST_TEMPERATURE = 2 ** 25;
/** WebAssembly is left alone for at most this many rows of a scan, a few milliseconds. */
const ROWS_PER_POLL = 1_000_000;

/**
 * An order that changes by moving one vertex at a time, within the precedences. It works on weights rounded to fit
 * 32 bits, so its score only guides a search: costs come from the instance.
 */
export class InsertionSearch {
  readonly order: Order;
  /** Lower is better. */
  score = 0;
  private readonly places: Int32Array;
  private readonly meanGain: number;
  private readonly gumbel: Float32Array;
  private readonly blocks: number;
  private readonly wasm: InsertionExports;

  constructor(
    readonly instance: Instance,
    private readonly random: Random,
    private readonly context: Pick<ThreadContext, 'shouldStop'>,
  ) {
    const { size, poset } = instance;
    this.blocks = Math.ceil(size / LANES);
    const padded = this.blocks * LANES;
    const draws = NOISE_STARTS + padded;
    const lengths = [padded * size, padded, padded, padded, padded, draws, draws, poset.bits.length];
    const { routines, arrays } = instantiate<InsertionExports>(INSERTION_WASM, lengths);
    const [gains, order, places, costs, runCosts, gumbel, noise, bits] = arrays;
    this.meanGain = fillGains(instance, gains);
    this.gumbel = new Float32Array(gumbel.buffer, gumbel.byteOffset, draws);
    bits.set(poset.bits);
    this.order = order.subarray(0, size);
    this.places = places;
    this.wasm = routines;
    const addresses = [gains, order, places, costs, runCosts, gumbel, noise].map((array) => array.byteOffset);
    this.wasm.setUp(size, ...addresses, poset.isEmpty ? 0 : bits.byteOffset);
  }

  /** Starts from an order that obeys the precedences. */
  adopt(order: Order): void {
    this.order.set(order);
    this.score = this.wasm.adopt();
  }

  /** Moves vertices to their best places until none has a better one. */
  descend(): void {
    const maxScans = Math.max(2 * this.blocks, Math.ceil(ROWS_PER_POLL / this.order.length));
    do this.score += this.wasm.descend(this.random.below(this.blocks), maxScans);
    while (this.wasm.lastScans() === maxScans && !this.context.shouldStop());
  }

  /** Simulated annealing from a temperature, in mean net weights, and then a descent. */
  anneal(sweeps: number, hot: number): void {
    for (let sweep = 0; sweep < sweeps && !this.context.shouldStop(); sweep++) this.heat(hot, sweep / sweeps);
    this.settle();
  }

  /** One sweep of annealing, whose `progress` runs from 0 to 1. The score is unknown until `settle`. */
  heat(hot: number, progress: number): void {
    const { random, gumbel } = this;
    if (gumbel[0] === 0) for (let i = 0; i < gumbel.length; i++) gumbel[i] = random.gumbel();
    const temperature = this.meanGain * hot * (COLD / hot) ** progress;
    this.wasm.heat(Math.min(HIGHEST_TEMPERATURE, temperature), random.below(2 ** 31));
    this.score = Infinity;
  }

  settle(): void {
    this.score = this.wasm.adopt();
    this.descend();
  }

  /** Moves the vertex at one place towards another, whatever it costs. */
  push(from: number, towards: number): void {
    const vertex = this.order[from];
    this.score += this.wasm.move(vertex, this.wasm.reach(vertex, towards));
  }

  /** Walks along a plateau: each vertex goes to its best place on a random side, as far as ties allow. */
  drift(): void {
    const last = this.order.length - 1;
    for (let vertex = 0; vertex <= last; vertex++) {
      const place = this.places[vertex];
      const distance = this.random.below(last + 1);
      const forwards = this.random.next() < 0.5;
      this.score += forwards
        ? this.wasm.drift(vertex, Math.max(0, place - distance), place)
        : this.wasm.drift(vertex, place, Math.min(last, place + distance));
    }
  }
}

/** Scales the net weights so that no vertex's add up to more than 30 bits, keeping them exact if they fit. Gives their mean. */
function fillGains({ size, w, units }: Instance, gains: Int32Array): number {
  const totals = new Float64Array(size);
  for (let first = 0; first < size; first += LANES) {
    for (let u = 0; u < size; u++) {
      for (let v = first; v < Math.min(size, first + LANES); v++)
        totals[v] += Math.abs(w[u * size + v] - w[v * size + u]);
    }
  }
  const room = 2 ** 30 / totals.reduce((most, total) => Math.max(most, total), 1e-290);
  const factor = units.whole && room >= 1 ? 1 : room;
  for (let first = 0; first < size; first += LANES) {
    for (let u = 0; u < size; u++) {
      for (let v = first; v < Math.min(size, first + LANES); v++) {
        // Truncating keeps gain(u, v) = -gain(v, u), without which a descent could go round in circles.
        gains[first * size + u * LANES + v - first] = Math.trunc((w[u * size + v] - w[v * size + u]) * factor);
      }
    }
  }
  return (factor * totalOf(totals)) / size ** 2;
}
