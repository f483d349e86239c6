import type { Digraph } from '../../problem/digraph';
import type { Order } from '../../problem/problem';
import { type OrderedJobs, total } from './jobSet';

/**
 * Local search in which a job moves later and takes along the successors that it meets, or earlier with its
 * predecessors. Moving single jobs gets nowhere when precedences pin each of them in place.
 */
export class BlockMoves {
  work = 0;
  /** Equals `move` for the jobs that the moving block cannot pass. */
  private readonly blocks: Float64Array;
  private move = 0;
  private readonly noise: number;

  constructor(private readonly jobs: OrderedJobs) {
    this.blocks = new Float64Array(jobs.size);
    this.noise = total(jobs.time) * total(jobs.weight) * Number.EPSILON;
  }

  /** Improves a schedule, or a stretch of one, in place by up to `passes` over it. True when no move helps any more. */
  descend(stretch: Order, shouldStop: () => boolean, passes = Infinity): boolean {
    for (let place = 0, idle = 0; idle < stretch.length; place = (place + 1) % stretch.length) {
      if (place % 64 === 63 && shouldStop()) return false;
      if (place === 0 && passes-- === 0) return false;
      idle = this.improve(stretch, place, 1) || this.improve(stretch, place, -1) ? 0 : idle + 1;
    }
    return true;
  }

  /** Moves the job at one place to another, whatever that costs. */
  shift(order: Order, from: number, to: number): void {
    const step = Math.sign(to - from);
    const bound = step > 0 ? this.jobs.successors : this.jobs.predecessors;
    const carried: number[] = [];
    let free = from;
    this.blocks[order[from]] = ++this.move;
    for (let place = from; step !== 0 && place !== to + step; place += step) {
      const job = order[place];
      if (this.blocks[job] === this.move) {
        carried.push(job);
        this.markNeighbours(bound, job);
      } else {
        order[free] = job;
        free += step;
      }
    }
    carried.forEach((job, index) => (order[free + index * step] = job));
  }

  /** Makes the best move of one job in one direction, if it saves anything. */
  private improve(order: Order, from: number, step: 1 | -1): boolean {
    const { time, weight, successors, predecessors } = this.jobs;
    const { blocks } = this;
    const bound = step > 0 ? successors : predecessors;
    const move = (blocks[order[from]] = ++this.move);
    const end = step > 0 ? order.length : -1;
    let blockTime = 0;
    let blockWeight = 0;
    let saved = 0;
    let mostSaved = this.noise * order.length;
    let best = from;
    for (let place = from; place !== end; place += step) {
      const job = order[place];
      if (blocks[job] === move) {
        blockTime += time[job];
        blockWeight += weight[job];
        this.markNeighbours(bound, job);
      } else {
        saved += step * (blockTime * weight[job] - time[job] * blockWeight);
        if (saved > mostSaved) {
          mostSaved = saved;
          best = place;
        }
      }
    }
    this.work += Math.abs(end - from);
    if (best !== from) this.shift(order, from, best);
    return best !== from;
  }

  private markNeighbours({ starts, targets }: Digraph, job: number): void {
    for (let arc = starts[job]; arc < starts[job + 1]; arc++) this.blocks[targets[arc]] = this.move;
  }
}
