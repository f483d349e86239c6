import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { expect, it } from 'vitest';
import { testContext } from '../../testing/context';
import { randomProblem } from '../../testing/problems';
import { solveByPacking } from './packing';
import { NEXT_VERTEX, type ScanJob } from './scanJob';

const problem = randomProblem({ family: 'ballots', size: 100, seed: 3, precedences: 0.001 });
const options = { method: 'packing', seed: 1, epsilon: 0.1 } as const;
const alone = solveByPacking(problem, options, testContext());

const helperSource = buildSync({
  stdin: {
    contents: `
      import { parentPort, workerData } from 'node:worker_threads';
      import { runScanJob } from './scanJob';
      parentPort.once('message', (job) => runScanJob(job, workerData, { shouldStop: () => false }));
      parentPort.postMessage('ready');`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  },
  bundle: true,
  platform: 'node',
  write: false,
}).outputFiles[0].text;

it('gives the same result when other threads share the scans, and lets them go', async () => {
  const workers = [0, 1].map((workerData) => new Worker(helperSource, { eval: true, workerData }));
  await Promise.all(workers.map((worker) => once(worker, 'message')));
  const exits = workers.map((worker) => once(worker, 'exit'));
  let job: ScanJob | undefined;
  const helped = () => job!.sheets.some(({ stamps }) => stamps.some((round) => round > 0));
  const shared = solveByPacking(problem, options, {
    ...testContext(),
    helpers: 2,
    startHelpers: (started) => {
      job = started as ScanJob;
      for (const worker of workers) worker.postMessage(job);
    },
    // Holds this thread back in its first scan until a helper has done some of it, however busy the machine is.
    shouldStop: () => {
      while (job && Atomics.load(job.control, NEXT_VERTEX) > 0 && !helped());
      return false;
    },
  });
  expect(shared).toEqual(alone);
  expect(helped()).toBe(true);
  expect(await Promise.all(exits)).toEqual([[0], [0]]);
});

it('gives the same result when helpers claim work and never finish it', () => {
  let job: ScanJob | undefined;
  const shared = solveByPacking(problem, options, {
    ...testContext(),
    helpers: 3,
    startHelpers: (started) => (job = started as ScanJob),
    shouldStop: () => !!job && Atomics.add(job.control, NEXT_VERTEX, 1) < 0,
  });
  expect(job).toBeDefined();
  expect(shared).toEqual(alone);
});
