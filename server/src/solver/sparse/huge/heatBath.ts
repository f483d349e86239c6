/**
 * Simulated annealing by heat-bath moves, for vertices with many neighbours. The place is drawn by the Gumbel-max trick.
 *
 * Stuart Geman and Donald Geman, "Stochastic Relaxation, Gibbs Distributions, and the Bayesian Restoration of Images",
 * 1984.
 */
import type { WeightedDigraph } from '../../../problem/digraph';
import type { Order } from '../../../problem/problem';
import { orderByKeys } from '../../../problem/sorting';
import { instantiate } from '../../common/wasm';
import type { Random } from '../../random';
import type { Effort } from '../effort';
import { HEAT_BATH_WASM } from './heatBath.generated.js';
import { listNeighbours, MEAN_TOLL, mostWords, type Neighbours } from './neighbours';

/** See server/wasm/heatBath.ts. */
interface Routines {
  setUpHeatBath(...addressesAndSpacing: number[]): void;
  moveVertices(first: number, end: number, seed: number): void;
}

/** A little more than the routine's most slots, and that after the last place at which its noise may start. */
const SLOT_ROOM = 1040;
const NOISE_ROOM = 8192 + SLOT_ROOM;
/** Labels are spread over the middle half of the routine's range. */
const LABELS = { first: 2 ** 28, range: 2 ** 29 };
/** Labels crowd together as vertices move, and are spread evenly again after this many sweeps. */
const SWEEPS_PER_SPREAD = 8;
const VERTICES_PER_POLL = 1024;

/**
 * The order is a label on each vertex. A move cuts the range of a vertex's neighbours into equal slots, and adds up what
 * passing each slot costs. That misses a few places but needs no sorting, which is most of an exact move's time.
 */
export class HeatBath {
  readonly neighbours: Neighbours;
  private readonly labels: Int32Array;
  private readonly spacing: number;
  private readonly gumbel: Float64Array;
  private readonly noise: Int32Array;
  private readonly routines: Routines;
  private sweeps = 0;

  constructor(
    graph: WeightedDigraph,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {
    const { size } = graph;
    const lengths = [size + 1, mostWords(graph), size, 2 * size + 4, SLOT_ROOM, NOISE_ROOM];
    const { routines, arrays } = instantiate<Routines>(HEAT_BATH_WASM, lengths);
    const [starts, words, labels, , , noise] = arrays;
    [this.routines, this.labels, this.noise] = [routines, labels, noise];
    this.neighbours = listNeighbours(graph, starts, words);
    this.spacing = Math.floor(LABELS.range / size);
    this.gumbel = new Float64Array(NOISE_ROOM).map(() => random.gumbel());
    routines.setUpHeatBath(...arrays.map(({ byteOffset }) => byteOffset), this.spacing);
  }

  load(order: Order): void {
    for (let place = 0; place < order.length; place++) this.labels[order[place]] = LABELS.first + place * this.spacing;
  }

  order(): Order {
    return orderByKeys(this.labels);
  }

  /** Gives each vertex one move. The temperature is in mean weights; at 0 a vertex goes to a cheapest slot, or stays. */
  sweep(temperature: number): void {
    const { gumbel, noise, effort } = this;
    const { size, starts } = this.neighbours;
    for (let i = 0; i < noise.length; i++) noise[i] = Math.round(temperature * MEAN_TOLL * gumbel[i]);
    const seed = this.random.below(2 ** 31);
    for (let first = 0; first < size && !effort.stopped; first += VERTICES_PER_POLL) {
      const end = Math.min(size, first + VERTICES_PER_POLL);
      this.routines.moveVertices(first, end, seed);
      effort.steps += end - first + starts[end] - starts[first];
    }
    if (++this.sweeps % SWEEPS_PER_SPREAD === 0) this.load(this.order());
  }
}
