import { type Order, placesIn } from '../../problem/problem';
import type { Random } from '../random';
import type { SolveContext } from '../types';
import type { InsertionSearch } from './insertion';
import { iterate } from './iterated';
import { obeying } from './quickOrder';

const E = (k: string, d: number) => Number(process.env[k] ?? d);
const ROUNDS = E('ILS', 0),
  D0 = E('D0', 1),
  XO = E('XO', 0);

interface Member {
  readonly order: Order;
  readonly places: Int32Array;
  readonly score: number;
}

/**
 * A memetic search: children of two orders are improved by insertion moves, and compete with their parents. Survivors
 * must keep a distance from each other that shrinks to zero as the search goes on, so that it converges at its end
 * and no sooner (the idea of Lugo, Segura and Miranda's MA-EDM).
 */
export class Population {
  private members: Member[] = [];
  private children: Member[] = [];
  private firstDistance = 0;

  constructor(
    private readonly search: InsertionSearch,
    private readonly capacity: number,
    private readonly random: Random,
    private readonly context: Pick<SolveContext, 'shouldStop'>,
  ) {}

  /** Makes one more order, which it leaves in the search. `progress` runs from 0 to 1. */
  breed(progress: number): void {
    const { search, random } = this;
    const start = this.members.length > 0 ? this.cross(this.pick(), this.pick()) : random.shuffle(search.order.slice());
    search.adopt(obeying(search.instance, start));
    iterate(search, ROUNDS, random, this.context);
    const order = search.order.slice();
    if (this.children.push({ order, places: placesIn(order), score: search.score }) < this.capacity) return;
    if (this.members.length === 0) this.firstDistance = D0 * meanNearestDistance(this.children);
    this.members = survivors([...this.children, ...this.members], this.capacity, this.firstDistance * (1 - progress));
    this.children = [];
  }

  /** The better of two members. */
  private pick(): Member {
    const { members, random } = this;
    const first = members[random.below(members.length)];
    const second = members[random.below(members.length)];
    return first.score <= second.score ? first : second;
  }

  /** Cycle crossover: every vertex stands where one of the parents has it. */
  private cross(mother: Member, father: Member): Order {
    const { random } = this;
    const child = mother.order.slice();
    if (XO === 1 || (XO === 2 && random.next() < 0.5)) {
      const taken = child.map(() => Number(random.next() < 0.5));
      let next = 0;
      for (const vertex of father.order) {
        if (!taken[vertex]) continue;
        while (!taken[mother.order[next]]) next++;
        child[next++] = vertex;
      }
      return child;
    }
    const isSettled = new Uint8Array(child.length);
    for (let first = 0; first < child.length; first++) {
      const parent = random.next() < 0.5 ? mother : father;
      for (let place = first; !isSettled[place]; place = mother.places[father.order[place]]) {
        isSettled[place] = 1;
        child[place] = parent.order[place];
      }
    }
    return child;
  }
}

/** Spearman's footrule. */
function distance(a: Member, b: Member): number {
  let total = 0;
  for (let vertex = 0; vertex < a.places.length; vertex++) total += Math.abs(a.places[vertex] - b.places[vertex]);
  return total;
}

function meanNearestDistance(members: Member[]): number {
  const nearest = members.map((a) => Math.min(...members.map((b) => (a === b ? Infinity : distance(a, b)))));
  return nearest.reduce((sum, each) => sum + each) / members.length;
}

/** Takes the best that is far enough from all taken so far, again and again; failing that, the farthest. */
function survivors(candidates: Member[], capacity: number, apart: number): Member[] {
  const taken: Member[] = [];
  const crowded: { member: Member; room: number }[] = [];
  for (const member of candidates.sort((a, b) => a.score - b.score)) {
    if (taken.length === capacity) break;
    let room = Infinity;
    for (let i = 0; i < taken.length && room > apart; i++) room = distance(member, taken[i]);
    if (room > apart) taken.push(member);
    else crowded.push({ member, room });
  }
  crowded.sort((a, b) => b.room - a.room);
  return [...taken, ...crowded.slice(0, capacity - taken.length).map(({ member }) => member)];
}
