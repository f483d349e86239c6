import type { FinishedSolve } from '../analysis/run';
import { costOf } from '../problem/cost';
import type { Order, Problem } from '../problem/problem';
import type { Ending, HistoryPoint } from '../result/types';
import { UnsoundBound } from '../solver/bounds';
import { loadNumber } from '../solver/common/sharedNumber';
import { boundBeside, conclude } from '../solver/conclude';
import { type MethodName, MethodRefused, type Solution, type SolveOptions } from '../solver/types';
import { Deadline, type Limits } from './deadline';
import { asWorkerFault } from './fault';
import { type SharedBest, readEngines } from './sharedBest';
import { Helpers } from './helpers';
import type { Notice } from './messages';
import { threadCount } from './settings';
import { anyFeasibleOrder, cheapestOf, BestOrders } from './bestOrders';
import type { TaskResult, Threads } from './threads';

const PROGRESS_MILLISECONDS = 100;
const MOST_HISTORY = 500;

export interface LiveProgress extends HistoryPoint {
  /** Undefined until `auto` has chosen. */
  readonly method: MethodName | undefined;
  /** The best so far. It is the same object for as long as it stays the best. */
  readonly order: Order;
}

export interface SolveControl extends Limits {
  /** The leading one included. By default, or when 0, one for each core. */
  readonly threads?: number;
  /** Called with the first order, and then ten times a second. */
  readonly onProgress?: (progress: LiveProgress) => void;
}

/** Watches one solve from outside its threads, so that it has an answer even if they fail. */
export class SolveSupervisor {
  private readonly deadline: Deadline;
  private readonly helpers: Helpers;
  private readonly leader: BestOrders;
  private readonly shared: SharedBest;
  private method: MethodName | undefined;
  /** Set once some order has shown the leader's bound to be wrong. */
  private isRefuted = false;
  private history: HistoryPoint[] = [];

  constructor(
    private readonly threads: Threads,
    private readonly problem: Problem,
    private readonly options: SolveOptions,
    private readonly control: SolveControl,
  ) {
    this.deadline = new Deadline(control);
    this.helpers = new Helpers(threads, problem, this.deadline, threadCount(control.threads) - 1);
    this.leader = new BestOrders(problem);
    this.shared = this.leader.addThread();
    this.method = options.method === 'auto' ? undefined : options.method;
  }

  /** The `seconds` of its answer do not include the time to start a thread. */
  async run(): Promise<FinishedSolve> {
    const { problem, options, shared, deadline, helpers } = this;
    const ticker = setInterval(() => this.tick(), PROGRESS_MILLISECONDS);
    const input = { problem, options, shared, helpers: helpers.count };
    const result = await this.threads.perform('solve', input, deadline, (notice) => this.receive(notice));
    clearInterval(ticker);
    const isProven = result.kind === 'done' && result.value.status === 'optimal';
    const ending = isProven ? 'finished' : endingOf(result, deadline);
    deadline.stop('stopped');
    if (result.kind === 'refused') throw new MethodRefused(result.message);
    // A method that ran to its end answers with its own order, or the answer would depend on the helpers' timing.
    const returned = result.kind === 'done' ? result.value : undefined;
    if (ending !== 'finished') await helpers.finished();
    const failure = result.kind === 'fault' ? result.fault : undefined;
    if (failure?.message.includes(UnsoundBound.MESSAGE)) this.isRefuted = true;
    if (returned) this.checked(returned.lowerBound, helpers.bestOrders.best()?.cost ?? returned.cost);
    const solution = returned && ending === 'finished' && !this.isRefuted ? returned : this.salvage(returned);
    const { seconds } = deadline;
    const last = { seconds, cost: solution.cost, lowerBound: solution.lowerBound };
    const history = [...this.history, last];
    if (!this.isRefuted) return { solution, ending, seconds, history, fault: failure ?? helpers.fault };
    const withoutBounds = history.map((point) => ({ ...point, lowerBound: 0 }));
    const fault = failure ?? asWorkerFault(new UnsoundBound());
    return { solution, ending: 'fault', seconds, history: withoutBounds, fault };
  }

  /** The bound to show beside an order of this cost: none, once any bound has been wrong. */
  private checked(bound: number, cost: number): number {
    const shown = this.isRefuted ? undefined : boundBeside(this.problem, bound, cost);
    this.isRefuted = shown === undefined;
    return shown ?? 0;
  }

  private receive(notice: Notice): void {
    if (notice.kind === 'method') this.method = notice.method;
    if (notice.kind === 'first-order') this.tick();
    if (notice.kind === 'helper-job') this.helpers.start(notice.job);
  }

  private tick(): void {
    const best = cheapestOf([this.leader.best(), this.helpers.bestOrders.best()]);
    if (!best) return;
    const { cost, order } = best;
    const point = {
      seconds: this.deadline.seconds,
      cost,
      lowerBound: this.checked(loadNumber(this.shared.bound), cost),
    };
    if (this.isRefuted) this.deadline.stop('stopped');
    const last = this.history.at(-1);
    if (last?.cost !== cost || last.lowerBound !== point.lowerBound) this.history.push(point);
    if (this.history.length >= MOST_HISTORY) this.history = this.history.filter((_, index) => index % 2 === 0);
    this.control.onProgress?.({ ...point, order, method: this.method });
  }

  /** The best order that any thread had, under the leader's bound. */
  private salvage(returned: Solution | undefined): Solution {
    const best = cheapestOf([returned, this.leader.finalBest(), this.helpers.bestOrders.finalBest()]);
    const order = best?.order ?? anyFeasibleOrder(this.problem);
    const highest = Math.max(returned?.lowerBound ?? 0, loadNumber(this.shared.bound));
    const lowerBound = this.checked(highest, best?.cost ?? costOf(this.problem, order));
    // A cover and its repair describe only the order that they produced.
    const own = best === returned && !this.isRefuted ? returned : undefined;
    const outcome = { ...(own ?? { order, engines: returned?.engines ?? readEngines(this.shared) }), lowerBound };
    const method = returned?.method ?? this.method ?? this.options.method;
    return conclude(this.problem, method, outcome, this.options.epsilon);
  }
}

/** Call this before the final `deadline.stop`, which would count as the user's Stop. */
export function endingOf(result: TaskResult<unknown>, deadline: Deadline): Ending {
  if (result.kind === 'fault') return 'fault';
  if (result.kind === 'unanswered') return deadline.reason ?? 'stopped';
  return result.kind === 'done' && result.cutShort ? (deadline.reason ?? 'time-limit') : 'finished';
}
