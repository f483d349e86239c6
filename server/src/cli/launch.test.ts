import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { printProblem } from '../language/printer';
import { BUNDLE, fas, folderWith } from '../testing/cli';
import { randomProblem } from '../testing/problems';

const built = (name) => readFileSync(join(BUNDLE, '..', name));
const library = createRequire(import.meta.url)(join(BUNDLE, '../index.js'));
const THREE = 'triangle ignore\na -> b : 3\nb -> c : 2\nc -> a\n';
const solveIn = (folder, flags = '') => fas(`solve - ${flags}`, THREE, folder, join(folder, 'fas.js'));

describe('a small solve', () => {
  const withoutThreads = folderWith({ 'fas.js': built('fas.js'), 'cli.js': built('cli.js') });

  it('needs neither a cache nor a thread', async () => {
    expect(await solveIn(withoutThreads)).toMatchObject({ status: 0, stdout: expect.stringContaining('is unique') });
  });

  it('goes to a thread for HiGHS', async () => {
    expect((await solveIn(withoutThreads, '--method cycles')).status).toBe(3);
    expect((await fas('solve - --method cycles', THREE)).stdout).toMatch(/HiGHS[^]*proven optimal/);
  });

  it.each(['dense', 'sparse', 'ballots', 'jobs'])('gives the order that a thread gives: %s', async (family) => {
    const text = printProblem({ ...randomProblem({ family, size: 24, seed: 5 }), triangle: 'ignore' });
    const { order } = await library.solve(await library.read(text));
    expect(JSON.parse((await fas('solve - --json', text)).stdout).order).toEqual(order);
  });
});

describe('the cache', () => {
  const changed = String(built('cli.js')).replaceAll('proven optimal', 'PROVEN OPTIMAL').replace(/.\n$/, '-\n');
  const stale = folderWith({ 'fas.js': built('fas.js'), 'cli.js': changed, 'cli.cache': built('cli.cache') });

  it('is not used for another bundle of the same length', async () => {
    expect((await solveIn(stale)).stdout).toContain('PROVEN OPTIMAL');
  });

  const damaged = folderWith({ 'fas.js': built('fas.js'), 'cli.js': built('cli.js') });
  it.each([
    ['scattered bytes', (cache) => cache.map((byte, at) => (at > 200 && at % 97 === 0 ? ~byte : byte))],
    ['a block of zeros', (cache) => cache.fill(0, 4096, 8192)],
    ['nothing but zeros after its head', (cache) => cache.fill(0, 200)],
    ['its end cut off', (cache) => cache.subarray(0, 100_001)],
  ])('costs only speed with %s', async (_, damage) => {
    writeFileSync(join(damaged, 'cli.cache'), damage(built('cli.cache')));
    expect(await solveIn(damaged, '-q')).toEqual({ status: 0, stdout: 'a\nb\nc\n', stderr: '' });
  });
});
