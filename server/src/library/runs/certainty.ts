/** Exact places, resampling and second opinions on threads. Each answers with what it has when it is cut short. */
import { comparisonOf } from '../../analysis/compare/opinions';
import { newKnownPlaces, placesFrom } from '../../analysis/exactPlaces/ends';
import { type Draw, intervalsOf } from '../../analysis/resample/intervals';
import { sampleOf } from '../../analysis/resample/sample';
import type { Order, Problem } from '../../problem/problem';
import type { Comparison, Opinion, Places, Resampling } from '../../result/answers';
import { MethodRefused } from '../../solver/types';
import type { SolverPool } from '../../workers/pool';
import { threadCount } from '../../workers/settings';
import { type Control, exactOptions } from './control';

/** If narrowing takes longer than this much of the time, the rest goes on settling what ends it can without. */
const NARROWING_FRACTION = 2 / 3;
const INTERIM_MILLISECONDS = 200;
/** A larger answer is sent less often, so that making it takes little of the time. */
const WORK_PER_MILLISECOND = 100;

/** Hears of the answer so far. */
export type Watcher<Value> = (value: Value) => void;

/** `optimum` is proven optimal. */
export function findPlaces(
  pool: SolverPool,
  problem: Problem,
  optimum: Order,
  control: Control,
  watcher?: Watcher<Places>,
): Promise<Places> {
  const { timeLimit, signal } = control;
  const question = { problem, optimum, options: exactOptions(control), ends: newKnownPlaces(problem.size) };
  const soFar = (): Places => placesFrom(question.ends, optimum);
  return watched(
    watcher && (() => watcher(soFar())),
    () => problem.size,
    async () => {
      const began = performance.now();
      const narrowed = await pool.run('narrowPlaces', question, { timeLimit: NARROWING_FRACTION * timeLimit, signal });
      let { ending } = narrowed;
      if (narrowed.value && soFar().exact.includes(false)) {
        const limits = { timeLimit: timeLimit - (performance.now() - began) / 1000, signal };
        ending = await pool.runOnAll(
          'settlePlaces',
          { ...question, problem: narrowed.value },
          limits,
          threadCount(control.threads),
        );
      }
      const places = soFar();
      if (!places.exact.includes(false)) return places;
      return { ...places, cutShort: ending === 'time-limit' || ending === 'stopped' ? ending : 'unproven' };
    },
  );
}

/** Throws `MethodRefused` where the evidence is not countable. */
export function resample(
  pool: SolverPool,
  problem: Problem,
  wanted: number,
  control: Control,
  watcher?: Watcher<Resampling>,
): Promise<Resampling> {
  const sample = sampleOf(problem);
  if ('whyNot' in sample) throw new MethodRefused(sample.whyNot);
  const threads = Math.min(wanted, threadCount(control.threads));
  const begun = new Int32Array(new SharedArrayBuffer(4));
  const question = { problem, options: exactOptions(control), wanted, begun, threads };
  const draws: Draw[] = [];
  const soFar = (): Resampling => intervalsOf(draws, wanted);
  return watched(
    watcher && (() => watcher(soFar())),
    () => problem.size * Math.max(1, draws.length / 10),
    async () => {
      const ending = await pool.runOnAll('solveDraws', question, control, threads, (notice) => {
        if (notice.kind === 'draw') draws.push(notice.draw);
      });
      return draws.length === wanted ? soFar() : { ...soFar(), cutShort: ending === 'stopped' ? ending : 'time-limit' };
    },
  );
}

export async function compareRules(
  pool: SolverPool,
  problem: Problem,
  best: Order | Promise<Order>,
  control: Control,
): Promise<Comparison> {
  const opinions: Opinion[] = [];
  const running = pool.run('opinions', { problem }, control, (notice) => {
    if (notice.kind === 'opinion') opinions.push(notice.opinion);
  });
  const [order, { ending }] = await Promise.all([best, running]);
  return comparisonOf(problem, order, opinions, ending === 'stopped');
}

/** Calls `tell` now and then while the work goes on. `effort` says how much work that is at present. */
async function watched<Value>(
  tell: (() => void) | undefined,
  effort: () => number,
  work: () => Promise<Value>,
): Promise<Value> {
  let timer: NodeJS.Timeout | undefined;
  const wait = (): void => {
    timer = setTimeout(
      () => {
        wait();
        tell?.();
      },
      Math.max(INTERIM_MILLISECONDS, effort() / WORK_PER_MILLISECOND),
    );
  };
  if (tell) wait();
  return work().finally(() => clearTimeout(timer));
}
