import { tryOnThisThread } from '../workers/trial';
import { pool } from './context';

/** For a process that asks one question and ends: its own thread has nothing else to do, so small tasks run on it. */
export function preferThisThread(): void {
  pool.trial = tryOnThisThread;
}
