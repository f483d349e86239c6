import { threadId } from 'node:worker_threads';
import { identityOrder, type Problem } from '../../problem/problem';
import { conclude } from '../../solver/conclude';
import { type HelperJob, runHelperJob as runRealJob } from '../../solver/helperJobs';
import { solveProblem as solveForReal } from '../../solver/solve';
import type { MethodOutcome, Solution, SolveContext, SolveOptions } from '../../solver/types';

/** Orders of the problem in `textFor`, which cost 4, 3 and 1. */
const WORST = identityOrder(4);
const BETTER = Int32Array.of(0, 2, 1, 3);
const BEST = Int32Array.of(0, 3, 2, 1);

const nap = new Int32Array(new SharedArrayBuffer(4));
const hoard: unknown[] = [];

function waitUntil(isOver: () => boolean): void {
  while (!isOver()) Atomics.wait(nap, 0, 0, 2);
}

function hang(): never {
  for (;;) Atomics.wait(nap, 0, 0, 1000);
}

function fail(): never {
  throw new Error('a planted defect');
}

interface Job {
  readonly script: string;
  readonly reported: Int32Array;
}

/** Has a helper run a script, and waits until it has reported the best order. */
function withHelper(script: string, context: SolveContext): void {
  const job: Job = { script, reported: new Int32Array(new SharedArrayBuffer(4)) };
  context.startHelpers(job as unknown as HelperJob);
  waitUntil(() => Atomics.load(job.reported, 0) > 0 || context.shouldStop());
}

/** What the solver does after it has reported an order that costs 3 and the bound 1. It may give an outcome. */
const SCRIPTS: Record<string, (context: SolveContext) => unknown> = {
  throws: fail,
  exits: () => process.exit(7),
  hangs: hang,
  waits: (context) => waitUntil(context.shouldStop),
  hogs() {
    for (;;) hoard.push(new Array(100_000).fill(0.5));
  },
  overreaches: () => new ArrayBuffer(2 ** 52),
  bloats: () => void hoard.push(new WebAssembly.Memory({ initial: 4096 })),
  cheats: (context) => context.report({ order: Int32Array.of(0, 0, 1, 2) }),
  overclaims(context) {
    context.report({ lowerBound: 4 });
    waitUntil(context.shouldStop);
  },
  provesTooMuch: (): MethodOutcome => ({ order: BETTER, lowerBound: 4 }),
  refutedByHelper(context): MethodOutcome {
    withHelper('waits', context);
    return { order: BETTER, lowerBound: 3 };
  },
  prints: () => console.log('Content-Length: 1\r\n\r\n?'),
  floods(context) {
    for (let count = 0; count < 200_000; count++) context.report({ order: WORST });
    context.report({ order: BEST });
    fail();
  },
  helped(context) {
    withHelper('hangs', context);
    waitUntil(context.shouldStop);
  },
  helpedInVain(context): MethodOutcome {
    withHelper('hangs', context);
    return { order: Int32Array.of(3, 2, 1, 0), lowerBound: 1 };
  },
  helpedButDone: (context) => withHelper('hangs', context),
  helperThrows(context) {
    withHelper('throws', context);
    waitUntil(context.shouldStop);
  },
};

/** Misbehaves as the name of the first vertex says, and solves any other problem. `cover.rows` tells the thread. */
export function solveProblem(problem: Problem, options: SolveOptions, context: SolveContext): Solution {
  const [script] = problem.names;
  if (script === 'mute') hang();
  if (!Object.hasOwn(SCRIPTS, script)) {
    return { ...solveForReal(problem, options, context), cover: { value: 0, rows: threadId } };
  }
  context.report({ method: 'cycles', order: WORST, engines: { finder: 'insertion search', prover: 'dual ascent' } });
  context.report({ order: BETTER, lowerBound: 1 });
  const outcome = (SCRIPTS[script](context) as MethodOutcome | undefined) ?? { order: BETTER, lowerBound: 1 };
  return conclude(
    problem,
    'cycles',
    { ...outcome, coverSolved: true, cover: { value: 0, rows: threadId } },
    options.epsilon,
  );
}

export function runHelperJob(job: HelperJob | Job, index: number, context: SolveContext): void {
  if (!('script' in job)) return runRealJob(job, index, context);
  context.report({ order: BEST });
  Atomics.store(job.reported, 0, 1);
  SCRIPTS[job.script](context);
}
