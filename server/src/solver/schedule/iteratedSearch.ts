import type { Order } from '../../problem/problem';
import type { Random } from '../random';
import { BlockMoves } from './blockMoves';
import { sidneyBlocks } from './decompose';
import { type OrderedJobs, scheduleCost, subset } from './jobSet';

const SHORTEST_STRETCH = 16;
const LONGEST_STRETCH = 1_000;
const MOST_KICKS = 3;
/** The fraction of rounds that also regroup the stretch, and what that costs for each job, in steps of the search. */
const REGROUP_CHANCE = 0.3;
const REGROUP_WORK = 1_000;
const ROUND_WORK = 500;

/** Iterated local search: disturb a stretch of the schedule, descend, and keep the result unless it is worse. */
export class IteratedScheduleSearch {
  private readonly moves: BlockMoves;
  private otherWork = 0;
  /** The first rounds are single passes over the whole schedule, until it is a local optimum. */
  private hasDescended = false;

  constructor(
    readonly jobs: OrderedJobs,
    public order: Order,
    private readonly random: Random,
  ) {
    this.moves = new BlockMoves(jobs);
  }

  get work(): number {
    return this.moves.work + this.otherWork;
  }

  /** One round. The order costs no more afterwards. */
  vary(shouldStop: () => boolean): void {
    const { jobs, order, moves, random } = this;
    if (!this.hasDescended) {
      this.hasDescended = moves.descend(order, shouldStop, 1);
      return;
    }
    const varied = order.slice();
    const stretch = this.someStretch(varied);
    for (let kicks = 1 + random.below(MOST_KICKS); kicks > 0; kicks--) {
      moves.shift(stretch, random.below(stretch.length), random.below(stretch.length));
    }
    if (random.next() < REGROUP_CHANCE) this.regroup(stretch, shouldStop);
    moves.descend(stretch, shouldStop);
    this.otherWork += ROUND_WORK + 4 * jobs.size;
    if (scheduleCost(jobs, varied) <= scheduleCost(jobs, order)) this.order = varied;
  }

  /** Short ones are the most frequent, since the descent is quadratic. */
  private someStretch(order: Order): Order {
    const { random } = this;
    const longest = Math.min(LONGEST_STRETCH, 2 * order.length);
    const length = Math.min(order.length, Math.round(SHORTEST_STRETCH * (longest / SHORTEST_STRETCH) ** random.next()));
    const start = Math.max(0, Math.min(order.length - length, random.below(order.length) - (length >> 1)));
    return order.subarray(start, start + length);
  }

  /** Sidney's decomposition holds for any stretch too, and moves many jobs at once where no one block move would. */
  private regroup(stretch: Order, shouldStop: () => boolean): void {
    const part = { ...subset(this.jobs, stretch), vertices: stretch.slice() };
    stretch.set((sidneyBlocks(part, shouldStop) ?? [part]).flatMap((block) => Array.from(block.vertices)));
    this.otherWork += stretch.length * REGROUP_WORK;
  }
}
