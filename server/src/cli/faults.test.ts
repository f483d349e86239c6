import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { printProblem } from '../language/printer';
import { costOf } from '../problem/cost';
import { BUNDLE, ended, fas, folderWith, start } from '../testing/cli';
import { randomProblem } from '../testing/problems';
import { ProgressLine } from './progress';

/** Far beyond what can be proven. */
const hard = randomProblem({ family: 'dense', size: 150, seed: 1, weight: (random) => random.below(100) });
const folder = folderWith({
  'hard.fas': `${printProblem(hard)}v0 -> v0\n`,
  'huge.fas': '',
  'arcs.csv': 'from,to\na,b\n',
  'fas.js': readFileSync(BUNDLE),
  'cli.js': readFileSync(join(BUNDLE, '../cli.js')),
  'highs.wasm': readFileSync(join(BUNDLE, '../highs.wasm')),
  'worker.js': 'throw new Error("a broken installation");',
});

function expectHonestOrder({ status, order, cost, lowerBound }) {
  const vertices = order.map((name) => hard.names.indexOf(name));
  expect([status, new Set(vertices).size, costOf(hard, vertices)]).toEqual(['feasible', hard.size, cost]);
  expect(lowerBound).toBeLessThan(cost);
}

// The solver has threads and no child processes, so nothing is left once the process has ended.
it.skipIf(process.platform === 'win32')('prints the best order so far on Ctrl-C, and ends', async () => {
  const child = start(['solve', 'hard.fas', '--time-limit', '3600', '--threads', '2', '--json'], folder);
  const end = ended(child);
  // The warning about the self-arc comes just before the solve.
  await once(child.stderr, 'data');
  await setTimeout(1000);
  child.kill('SIGINT');
  const { status, stdout } = await end;
  expect(status).toBe(0);
  expect(JSON.parse(stdout).ending).toBe('stopped');
  expectHonestOrder(JSON.parse(stdout));
});

it('says when the time limit ended the solve, and claims no proof', async () => {
  const { status, stdout } = await fas('solve hard.fas --time-limit 0.2', '', folder);
  expect(status).toBe(0);
  expect(stdout).toMatch(/not proven.* The time limit was reached\.\n$/);
});

it('reports a failed solver with status 3, and still prints an order', async () => {
  const { status, stdout, stderr } = await fas('solve hard.fas --json', '', folder, join(folder, 'fas.js'));
  expect(status).toBe(3);
  expect(stderr).toMatch(/a broken installation\.\n$/);
  expectHonestOrder(JSON.parse(stdout));
});

it('is quiet when its output is closed', async () => {
  const child = start(['convert', '-', '--to', 'lp']);
  child.stdin.end(printProblem({ ...hard, triangle: 'ignore' }));
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended(child)).toMatchObject({ status: 0, stderr: '' });
});

describe.skipIf(!existsSync('/dev/full'))('with redirected input or output', () => {
  const shell = (script) =>
    spawnSync('sh', ['-c', `fas() { "$NODE" "$FAS" "$@"; }; ${script}`], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, NODE: process.execPath, FAS: BUNDLE },
    });

  it.each(['solve', 'convert'])('%s does not overwrite the file on standard input', (command) => {
    expect(shell(`fas ${command} - -o arcs.csv < arcs.csv`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would overwrite the input'),
    });
    expect(readFileSync(join(folder, 'arcs.csv'), 'utf8')).toBe('from,to\na,b\n');
    expect(shell(`fas ${command} - -o other.csv < arcs.csv`).status).toBe(0);
  });

  it.each([
    'fas solve arcs.csv > /dev/full',
    'fas solve arcs.csv --json > /dev/full',
    'fas convert arcs.csv -o /dev/full',
    'fas --help > /dev/full',
    // The only write is cut short, as on a disk that fills up.
    'ulimit -f 1; fas solve hard.fas --time-limit 0.1 > out.txt',
  ])('exits with status 1 when the disk is full: %s', (script) => {
    expect(shell(script)).toMatchObject({ status: 1, stderr: expect.stringMatching(/\[unwritable\]\n$/) });
  });
});

it('refuses a file past the limit by its size alone', async () => {
  truncateSync(join(folder, 'huge.fas'), 100_000_001);
  expect(await fas('solve huge.fas', '', folder)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/100 MB.*\[too-large\]/),
  });
});

it.each([true, false])('shows progress only on a terminal (%s), and not too often', (isTTY) => {
  const written: string[] = [];
  const line = new ProgressLine({ isTTY, columns: 30, write: (text) => written.push(text) });
  for (let tenth = 0; tenth < 8; tenth++) line.show({ seconds: tenth / 10, cost: 9, lowerBound: 7, method: 'cover' });
  line.clear();
  const shown = ['\r\x1b[K0.3 s  cover  cost 9  bound 7', '\r\x1b[K0.6 s  cover  cost 9  bound 7', '\r\x1b[K'];
  expect(written).toEqual(isTTY ? shown : []);
});
