/**
 * A memetic algorithm with explicit diversity management (MA-EDM).
 *
 * Lázaro Lugo, Carlos Segura and Gara Miranda, "A Diversity-Aware Memetic Algorithm for the Linear Ordering Problem",
 * 2022.
 */
import { type Order, placesIn } from '../../problem/problem';
import type { Random } from '../random';
import type { InsertionSearch } from './insertion';
import { nearestFeasibleOrder } from './quickOrder';
import { FootruleDistances } from './footruleDistances';

/** The distance that survivors keep at first, as a fraction of that between unrelated local optima. */
const FIRST_SPREAD = 0.7;
const TOURNAMENT = 4;
/** A few children are annealed briefly, from a temperature between 1 and the hottest. That brings in what no parent has. */
const ANNEALED = { fraction: 0.03, sweeps: 40, hottest: 6 };

interface Member {
  readonly order: Order;
  readonly places: Int32Array;
  readonly score: number;
}

/**
 * A memetic search: children of two orders are improved by insertion moves, and compete with their parents. Survivors
 * must keep a distance from each other that shrinks to zero as the search goes on, so that it converges at its end
 * and no sooner.
 */
export class Population {
  private members: Member[] = [];
  private children: Member[] = [];
  private firstDistance = 0;
  private readonly spacing: FootruleDistances;
  private readonly start: Order;

  constructor(
    private readonly search: InsertionSearch,
    private readonly capacity: number,
    private readonly random: Random,
  ) {
    this.spacing = new FootruleDistances(search.order.length, 2 * capacity);
    this.start = search.order.slice();
  }

  /** Whether the first, random generation is complete. */
  get isFounded(): boolean {
    return this.members.length > 0;
  }

  /** Makes one more order, which it leaves in the search. `progress` runs from 0 to 1. */
  breed(progress: number): void {
    const { search, random, start } = this;
    const cross = random.next() < 0.5 ? crossByCycles : crossByStretch;
    if (this.isFounded) cross(this.pick(), this.pick(), random, start);
    else random.shuffle(start);
    search.adopt(nearestFeasibleOrder(search.instance, start));
    if (random.next() < ANNEALED.fraction) search.anneal(ANNEALED.sweeps, ANNEALED.hottest ** random.next());
    else search.descend();
    this.admit(search.order.slice(), search.score, progress);
  }

  /** Takes in a child, bred here or elsewhere, and starts the next generation when there are enough. */
  admit(order: Order, score: number, progress: number): void {
    if (this.children.push({ order, places: placesIn(order), score }) < this.capacity) return;
    const candidates = [...this.children, ...this.members].sort((a, b) => a.score - b.score);
    this.spacing.load(candidates);
    if (!this.isFounded) this.firstDistance = FIRST_SPREAD * this.meanNearestDistance();
    this.members = this.survivors(candidates.length, this.firstDistance * (1 - progress)).map(
      (index) => candidates[index],
    );
    this.children = [];
  }

  private meanNearestDistance(): number {
    const { capacity, spacing } = this;
    let sum = 0;
    for (let a = 0; a < capacity; a++) {
      let nearest = Infinity;
      for (let b = 0; b < capacity; b++) if (b !== a) nearest = Math.min(nearest, spacing.between(a, b));
      sum += nearest;
    }
    return sum / capacity;
  }

  /** Takes the best candidate that is far enough from all taken so far, again and again; failing that, the farthest. */
  private survivors(candidates: number, apart: number): number[] {
    const { capacity, spacing } = this;
    const taken: number[] = [];
    const crowded: { index: number; room: number }[] = [];
    for (let index = 0; index < candidates && taken.length < capacity; index++) {
      let room = Infinity;
      for (let i = 0; i < taken.length && room > apart; i++) room = spacing.between(index, taken[i]);
      if (room > apart) taken.push(index);
      else crowded.push({ index, room });
    }
    crowded.sort((a, b) => b.room - a.room);
    return [...taken, ...crowded.slice(0, capacity - taken.length).map(({ index }) => index)];
  }

  /** The best of a few members. */
  private pick(): Member {
    const { members, random } = this;
    let best = members[random.below(members.length)];
    for (let count = 1; count < TOURNAMENT; count++) {
      const rival = members[random.below(members.length)];
      if (rival.score < best.score) best = rival;
    }
    return best;
  }
}

/** Every vertex stands where one of the parents has it. */
function crossByCycles(mother: Member, father: Member, random: Random, child: Order): void {
  child.fill(-1);
  for (let first = 0; first < child.length; first++) {
    if (child[first] >= 0) continue;
    const parent = random.next() < 0.5 ? mother : father;
    for (let place = first; child[place] < 0; place = mother.places[father.order[place]]) {
      child[place] = parent.order[place];
    }
  }
}

/** The vertices of a stretch of the mother go as the father orders them. */
function crossByStretch(mother: Member, father: Member, random: Random, child: Order): void {
  const size = child.length;
  const length = Math.ceil(size * (0.25 + 0.5 * random.next()));
  const start = random.below(size + length) - length;
  child.set(mother.order);
  for (let place = 0, next = Math.max(0, start); place < size; place++) {
    const vertex = father.order[place];
    if (mother.places[vertex] >= start && mother.places[vertex] < start + length) child[next++] = vertex;
  }
}
