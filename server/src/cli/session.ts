import { MethodRefused } from '../solver/types';
import { SolverPool } from '../workers/pool';
import type { SolveControl, SolveRun } from '../workers/solveRun';
import { refusalOf, reportFault } from './failure';
import { type Input, labelOf, load } from './input';
import { interruptibly } from './interrupt';
import type { RunFlags } from './options';
import { tell } from './output';
import { ProgressLine } from './progress';

export interface Session extends Input {
  readonly pool: SolverPool;
  readonly signal: AbortSignal;
  /** Runs one task of the pool under the flags' limits and Ctrl-C, with a progress line. */
  watch<Result>(task: (control: SolveControl) => Promise<Result>): Promise<Result>;
}

/** Reads a file while the solver's thread starts, does the work, and leaves no thread behind. */
export async function withSolver<Result>(
  file: string,
  flags: RunFlags,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const pool = new SolverPool();
  pool.warmUp();
  try {
    const input = await load(file, flags);
    return await interruptibly((signal) =>
      work({ ...input, pool, signal, watch: (task) => watch(task, flags, signal) }),
    );
  } catch (error) {
    throw error instanceof MethodRefused ? refusalOf(labelOf(file), 'method', error.message) : error;
  } finally {
    await pool.close();
  }
}

async function watch<Result>(
  task: (control: SolveControl) => Promise<Result>,
  { timeLimit, threads }: RunFlags,
  signal: AbortSignal,
): Promise<Result> {
  const line = new ProgressLine(process.stderr);
  try {
    return await task({ timeLimit, threads, signal, onProgress: (progress) => line.show(progress) });
  } finally {
    line.clear();
  }
}

/** The order is printed all the same, but a solve that a fault ended is not a success. */
export function reportFaultOf({ ending, fault }: SolveRun): void {
  if (fault && ending === 'fault') reportFault(fault);
  else if (fault) tell(`fas: A helper thread was lost, and the solve went on without it. ${fault.message}`);
}
