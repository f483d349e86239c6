import type { Problem } from '../problem/problem';
import type { HelperJob } from '../solver/helperJobs';
import type { SharedBest } from './sharedBest';
import type { Deadline } from './deadline';
import type { WorkerFault } from './fault';
import { BestOrders } from './bestOrders';
import type { Threads } from './threads';

/** Most solves are over by now, and never pay for a second thread. */
const START_AFTER_SECONDS = 0.1;

/** The threads beside the one that leads a solve. Each runs the leader's jobs in turn, until the solve stops. */
export class Helpers {
  readonly bestOrders: BestOrders;
  /** The first failure of a helper. The solve goes on without it. */
  fault: WorkerFault | undefined;
  private lanes: { shared: SharedBest; free: Promise<unknown> }[] = [];

  constructor(
    private readonly threads: Threads,
    private readonly problem: Problem,
    private readonly deadline: Deadline,
    readonly count: number,
  ) {
    this.bestOrders = new BestOrders(problem);
  }

  start(job: HelperJob): void {
    if (this.lanes.length === 0) {
      const due = this.whenDue();
      this.lanes = Array.from({ length: this.count }, () => ({ shared: this.bestOrders.addThread(), free: due }));
    }
    this.lanes.forEach((lane, index) => (lane.free = lane.free.then(() => this.run(job, index, lane.shared))));
  }

  /** Resolves when all have stopped or been ended, which happens once the deadline is stopped. */
  async finished(): Promise<void> {
    await Promise.all(this.lanes.map((lane) => lane.free));
  }

  private whenDue(): Promise<void> {
    const milliseconds = Math.max(0, START_AFTER_SECONDS - this.deadline.seconds) * 1000;
    return Promise.race([this.deadline.asked, new Promise<void>((due) => setTimeout(due, milliseconds).unref())]);
  }

  private async run(job: HelperJob, index: number, shared: SharedBest): Promise<void> {
    const { problem, count } = this;
    const result = await this.threads.perform('help', { problem, job, index, shared, helpers: count }, this.deadline);
    if (result.kind === 'fault') this.fault ??= result.fault;
  }
}
