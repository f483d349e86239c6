import { describe, expect, it } from 'vitest';
import { printProblem } from '../language/printer';
import { fas, folderWith } from '../testing/cli';
import { randomProblem } from '../testing/problems';

const pairs = Array.from({ length: 25 }, (_, index) => `a${index} b${index} 2\nb${index} a${index} 1\n`);
const folder = folderWith({
  'two.edges': 'app db\ndb app\nui form\nform list\nlist ui\nui list\napp ui\nlist util\n',
  'many.edges': pairs.join(''),
  'tree.edges': 'a b\na c\n',
  'files.edges': 'ui/a db/x\nui/b db/x\nui/b db/y\ndb/x ui/a\ndb/y ui/b\ndb/x db/y\n',
  'jobs.fas': 'job a time 1\n',
  'hard.fas': printProblem({ ...randomProblem({ family: 'dense', size: 120, seed: 1 }), triangle: 'ignore' }),
});
const run = (args) => fas(`cuts ${args}`, '', folder);
const json = async (args) => JSON.parse((await run(`${args} --json`)).stdout);

it('prints each cut under its tangle, with the cycle that it closes', async () => {
  const { status, stdout } = await run('two.edges');
  expect(status).toBe(0);
  expect(stdout).toContain('Tangle 1: 3 vertices, 4 arcs, 1 cut\n  cut list -> ui\n      closes list -> ui -> list\n');
  expect(stdout).toMatch(/2 cuts in 2 tangles break every cycle\. Fewer is impossible\.\n$/);
});

it('never cuts the list short', async () => {
  const { stdout } = await run('many.edges');
  expect(stdout.match(/^ {2}cut b\d+ -> a\d+ {2}\(weight 1\)$/gm)).toHaveLength(25);
  expect(stdout).toContain('at a weight of 25. Less weight is impossible.');
});

it('lists sets of cuts, not orders, and the layers that are left', async () => {
  const { tangles, layers, ...rest } = await json('two.edges --all --layers');
  expect(rest).toMatchObject({ status: 'optimal', cost: 2, lowerBound: 2 });
  expect(rest.cuts[0]).toEqual({ from: 'list', to: 'ui', weight: 1, cycle: ['list', 'ui'] });
  expect(tangles).toMatchObject([
    { vertices: ['ui', 'form', 'list'], alternatives: [[rest.cuts[0]]], complete: true },
    { alternatives: { length: 2 }, complete: true },
  ]);
  expect(layers.slice(-2).flat()).toEqual(expect.arrayContaining(['list', 'util']));
  expect((await run('two.edges --all')).stdout).toMatch(
    /Set 2, at the same cost:\n +keep (\w+) -> (\w+)\n +cut {2}\2 -> \1\n/,
  );
});

it("shows the files' own arcs behind a cut between groups", async () => {
  const origins = [
    { from: 'db/x', to: 'ui/a', weight: 1 },
    { from: 'db/y', to: 'ui/b', weight: 1 },
  ];
  expect((await json('files.edges --group 1')).cuts).toMatchObject([{ from: 'db', to: 'ui', weight: 2, origins }]);
  expect((await run('files.edges --group 1')).stdout).toContain('      from db/x -> ui/a\n      from db/y -> ui/b\n');
});

it('refuses jobs', async () => {
  expect(await run('jobs.fas')).toMatchObject({ status: 1, stderr: expect.stringContaining('[method]') });
});

describe('--max-cost', () => {
  it.each([
    ['tree.edges --max-cost 0', 0],
    ['two.edges --max-cost 2', 0],
    ['two.edges --max-cost 1.5', 4],
    ['two.edges --max-cost 0 --json', 4],
    ['two.edges --max-cost -1', 2],
  ])('%s exits with %i', async (args, status) => {
    expect((await run(args)).status).toBe(status);
  });

  it('says what to do', async () => {
    expect((await run('two.edges --max-cost 0')).stderr).toContain(
      'costs 2, and --max-cost allows 0. To pass, remove the 2 arcs marked "cut" above.\n',
    );
  });

  it('says when it had nothing to check', async () => {
    expect((await run('- --max-cost 0')).stderr).toContain('nothing was checked');
  });

  it('claims no proof that it does not have', async () => {
    const { status, stdout } = await run('hard.fas --time-limit 0.3 --all --max-cost 0');
    expect(status).toBe(4);
    expect(stdout).toMatch(/Less weight may be enough.* The time limit was reached\.\n$/);
    expect(stdout).not.toContain('cheapest');
  });
});
