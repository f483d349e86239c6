import { reportOnBallots } from '../analysis/ballots';
import type { Alternatives } from '../analysis/cuts/alternatives';
import { arcEffort, arcsOf, type Digest, digestOf, outlineOf } from '../analysis/digest';
import { type ExplainQuestion, type ExplainRun, runExplain } from '../analysis/explainRun';
import { type OptimaRun, runOptima } from '../analysis/optimaRun';
import type { FinishedSolve, SolveFunction } from '../analysis/run';
import { costOf, feedbackArcs } from '../problem/cost';
import { digraphOf } from '../problem/digraph';
import { withBallotsMerged } from '../problem/mergedBallots';
import type { Arc, Order, Problem } from '../problem/problem';
import type { ViolatedTriangle } from '../problem/triangle';
import type { BallotReport, Comparison, Places, Resampling, WeightsReport } from '../result/answers';
import type { Tangle, Tangles } from '../result/cuts';
import type { Ending, Listed, Result } from '../result/types';
import type { Limits } from '../workers/deadline';
import { faultOf, WorkerFault } from '../workers/fault';
import { SolverPool } from '../workers/pool';
import { anyFeasibleOrder } from '../workers/standings';
import type { TaskInput, TaskOutput } from '../workers/tasks';
import type { Trial } from '../workers/threads';
import { compareRules, findPlaces, resample, type Watcher } from './runs/certainty';
import { type Control, exactOptions } from './runs/control';
import { solveAndBreakTies } from './runs/solving';

export type { Control } from './runs/control';
export { faultOf } from '../workers/fault';
export type { LiveProgress } from '../workers/solveRun';

/** A result comes even with a fault: the best that there was. */
export interface Solved {
  readonly result: Result;
  readonly fault: Error | undefined;
}

/** A job of up to this many steps takes less of this thread's time than sending it to another would. */
const QUICK_EFFORT = 100_000;
const DIGEST_SECONDS = 60;

/**
 * Every question that needs threads, by vertex number. The library's functions put names on the answers, and the
 * language server sends them as they are. A method that does not apply throws `MethodRefused`. What takes a signal
 * `cancelled` gives undefined once that is aborted.
 */
export class Core {
  constructor(private readonly pool = new SolverPool()) {}

  /** Starts a thread ahead of need. Idle threads do not keep the process alive. */
  warmUp(): void {
    this.pool.warmUp();
  }

  tryFirst(trial: Trial): void {
    this.pool.tryFirst(trial);
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  async solve(problem: Problem, control: Control, withChains = false): Promise<Solved> {
    return this.resultOf(problem, await this.run(problem, control), withChains);
  }

  /** With chains, for a caller whose thread must stay free: the arcs of a large problem are listed on another. */
  async solveAside(problem: Problem, control: Control, cancelled: AbortSignal): Promise<Solved> {
    const run = await this.run(problem, control);
    if (arcEffort(problem) <= QUICK_EFFORT) return this.resultOf(problem, run, true);
    const { digest, fault } = await this.digest(withBallotsMerged(problem), run.solution.order, cancelled);
    return solvedBy(problem, { ...run, fault: run.fault ?? fault }, digest);
  }

  /** A solve with nothing added for showing it. */
  run(problem: Problem, control: Control): Promise<FinishedSolve> {
    return this.solver(control)(problem, control.timeLimit);
  }

  /** Adds to a run what it takes to show it, on this thread. */
  resultOf(problem: Problem, run: FinishedSolve, withChains = false): Solved {
    return solvedBy(problem, run, digestOf(withBallotsMerged(problem), run.solution.order, withChains));
  }

  explain(problem: Problem, question: ExplainQuestion, control: Control): Promise<ExplainRun> {
    return runExplain(problem, question, control.timeLimit, { solve: this.solver(control), epsilon: control.epsilon });
  }

  /** Up to `max` optimal orders. `optimum` is one that is proven so; without it, it solves first. */
  optima(problem: Problem, { max, optimum }: { max: number; optimum?: Order }, control: Control): Promise<OptimaRun> {
    const { signal } = control;
    const options = exactOptions(control);
    return runOptima(problem, optimum, control.timeLimit, {
      solve: this.solver(control),
      enumerate: (first, timeLimit, onOrder) =>
        this.pool.run(
          'optima',
          { problem: withBallotsMerged(problem), optimum: first, max, options },
          { timeLimit, signal },
          (notice) => {
            if (notice.kind === 'optimum') onOrder(notice.order);
          },
        ),
    });
  }

  /** The first and last place of each vertex over all optimal orders. `optimum` is one that is proven so. */
  places(problem: Problem, optimum: Order, control: Control, watcher?: Watcher<Places>): Promise<Places> {
    return findPlaces(this.pool, withBallotsMerged(problem), optimum, control, watcher);
  }

  resample(problem: Problem, wanted: number, control: Control, watcher?: Watcher<Resampling>): Promise<Resampling> {
    return resample(this.pool, withBallotsMerged(problem), wanted, control, watcher);
  }

  compare(problem: Problem, best: Order | Promise<Order>, control: Control): Promise<Comparison> {
    return compareRules(this.pool, withBallotsMerged(problem), best, control);
  }

  /** For each tangle, up to `max` cheapest sets of cuts. Its own must be proven to be one. */
  async alternatives(
    problem: Problem,
    tangles: readonly Tangle[],
    max: number,
    control: Control,
  ): Promise<Alternatives[]> {
    const { timeLimit, signal } = control;
    const all = tangles.map(({ cuts }) => ({ sets: [cuts], complete: false }));
    const input = { problem, tangles, max, options: exactOptions(control) };
    await this.pool.run('alternatives', input, { timeLimit, signal }, (notice) => {
      if (notice.kind !== 'cuts') return;
      if (notice.found === 'complete') all[notice.tangle].complete = true;
      else all[notice.tangle].sets.push(notice.found);
    });
    return all;
  }

  async tangles(problem: Problem, order: Order, cancelled: AbortSignal): Promise<Tangles | undefined> {
    return (await this.pool.run('tangles', { problem, order }, { signal: cancelled })).value;
  }

  /** The covering problem alone. If its thread has to be ended, the arcs that some order breaks are still a cover. */
  async cover(
    problem: Problem,
    options: TaskInput<'cover'>['options'],
    limits: Limits,
  ): Promise<{ cover: TaskOutput<'cover'>; ending: Ending }> {
    const { value, ending } = await this.pool.run('cover', { problem, options }, limits);
    if (value) return { cover: value, ending };
    const order = anyFeasibleOrder(problem);
    const arcs = feedbackArcs(problem, order, Infinity).arcs.map(({ from, to }) => ({ from, to, value: 1 }));
    return { cover: { value: costOf(problem, order), lowerBound: 0, arcs }, ending };
  }

  async ballots(problem: Problem, order: Order, cancelled?: AbortSignal): Promise<BallotReport | undefined> {
    // Without a signal nobody is waiting for this thread, and the ballots need not be copied to another.
    if (!cancelled || arcEffort(problem) <= QUICK_EFFORT) return reportOnBallots(problem, order);
    return (await this.pool.run('ballots', { problem, order }, { signal: cancelled })).value;
  }

  async arcsOf(
    problem: Problem,
    vertex: number,
    net: boolean,
    cancelled: AbortSignal,
  ): Promise<Listed<Arc> | undefined> {
    if (arcEffort(problem) <= QUICK_EFFORT) return arcsOf(problem, vertex, net);
    return (await this.pool.run('arcsOf', { problem, vertex, net }, { signal: cancelled })).value;
  }

  /** Undefined when it could not be done within the limits. */
  async weights(problem: Problem, limits: Limits): Promise<WeightsReport | undefined> {
    return (await this.pool.run('describeWeights', { problem }, limits)).value;
  }

  /** Undefined when there is none, or none was found within the limits. */
  async violatedTriangle(problem: Problem, limits: Limits): Promise<ViolatedTriangle | undefined> {
    const { value } = await this.pool.run('violatedTriangle', { problem }, limits);
    return value === 'stopped' ? undefined : value;
  }

  async importFile(input: TaskInput<'import'>, cancelled: AbortSignal): Promise<TaskOutput<'import'> | undefined> {
    return (await this.pool.run('import', input, { signal: cancelled })).value;
  }

  async exportFile(input: TaskInput<'export'>, cancelled: AbortSignal): Promise<TaskOutput<'export'> | undefined> {
    return (await this.pool.run('export', input, { signal: cancelled })).value;
  }

  private solver(control: Control): SolveFunction {
    return (problem, timeLimit, target) =>
      solveAndBreakTies(this.pool, withBallotsMerged(problem), { ...control, timeLimit }, target);
  }

  /** When even the arcs cannot be listed, the order is still worth having. */
  private async digest(
    problem: Problem,
    order: Order,
    signal: AbortSignal,
  ): Promise<{ digest: Digest; fault?: Error }> {
    try {
      const { value } = await this.pool.run('digest', { problem, order }, { signal, timeLimit: DIGEST_SECONDS });
      if (!value) throw new WorkerFault('Listing the arcs took too long.');
      return { digest: value };
    } catch (error) {
      const digest = digestOf({ ...problem, ballots: [], arcs: digraphOf(problem.size, [], []) }, order);
      return { digest: { ...digest, groups: undefined, sample: undefined }, fault: faultOf(error) };
    }
  }
}

function solvedBy(problem: Problem, { solution, fault, ...run }: FinishedSolve, digest: Digest): Solved {
  const { status, cost, lowerBound, tolerance, method, engine, guarantee, cover, repair, coverSolved } = solution;
  const claims = { status, cost, lowerBound, tolerance, method, engine, guarantee, cover, repair, coverSolved };
  return { result: { ...outlineOf(problem), order: Array.from(solution.order), ...claims, ...run, ...digest }, fault };
}

/** The threads of this process. */
export const core = new Core();
