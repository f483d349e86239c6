import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BUNDLE, ended, fas, folderWith, start } from '../testing/cli';
import { SOUND_FILES } from '../testing/imports';

const RING = 'triangle ignore\nann -> bob : 3\nbob -> cy : 2\ncy -> ann\n';
const VOTES = 'ballot 3: ann > bob > cy\nballot: cy > bob > ann\nbob before cy\n';
const folder = folderWith({ ...SOUND_FILES, 'ring.fas': RING, 'votes.fas': VOTES, 'bad.fas': 'a -> b\na < c\n' });
const run = (args, input?) => fas(args, input, folder);
const json = async (args, input?) => JSON.parse((await run(`${args} --json`, input)).stdout);

describe.concurrent('solve', () => {
  it('prints the fields of the contract, and nothing on standard error', async () => {
    const { stdout, stderr, status } = await run('solve votes.fas --method cover --ballots --json');
    expect([status, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'optimal',
      order: ['ann', 'bob', 'cy'],
      cost: 3,
      lowerBound: 3,
      method: 'cover',
      guarantee: 1,
      seconds: expect.any(Number),
      feedbackArcs: [{ from: 'bob', to: 'ann', weight: 1 }, {}, {}],
      cover: { value: 3, rows: expect.any(Number) },
      repair: { steps: 0 },
      condorcetWinner: 'ann',
      ballots: { voters: 4, meanDistance: 0.75, distances: [{ ballot: 2, distance: 3 }, { distance: 0 }] },
    });
  });

  it('prints the order, the broken arcs and the verdict for people', async () => {
    const { stdout } = await run('solve ring.fas');
    expect(stdout).toContain('  1  ann\n  2  bob\n  3  cy\n\nBroken arcs, by weight\n  1  cy -> ann\n');
    expect(stdout).toContain('It closes a cycle with ann over bob by 3 and bob over cy by 2.\n\nKeeps 83% of all');
    expect(stdout).toContain('Cost 1: proven optimal.\nThe optimal order is unique.');
  });

  it('warns of triangles, unless the scan would be a wait', async () => {
    const ring = (size) => Array.from({ length: size }, (_, i) => `v${i} -> v${(i + 1) % size}`).join('\n');
    expect(await run('solve - -q', ring(3))).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('[triangle]'),
    });
    expect((await run('solve - -q', ring(20))).stderr).toMatch(/^(.*\[triangle\]\n){5}.*fas check.*\n$/);
    expect(await run('solve - -q', ring(201))).toMatchObject({ status: 0, stderr: '' });
    expect(await run('solve - -q', `${ring(201)}\ntriangle require`)).toMatchObject({ status: 1 });
  });

  it('says in JSON whether the order is unique, when asked', async () => {
    expect(await json('solve ring.fas')).not.toHaveProperty('unique');
    expect((await json('solve ring.fas --unique')).unique).toBe(true);
    expect((await json('solve - --unique', 'vertex a, b')).unique).toBe(false);
    expect((await json('solve ring.fas --unique --time-limit 1e-9')).unique).toBeNull();
  });

  it('warns of options that cannot apply to the file', async () => {
    const { stderr } = await run('solve ring.fas --shape ranks --transpose --sheet one');
    expect(stderr.match(/--\w+(?= is for)/g)).toEqual(['--sheet', '--shape', '--transpose']);
    expect((await run('solve plan.csv --shape jobs')).stderr).not.toContain('--shape');
  });

  it('gives the timetable of jobs', async () => {
    expect((await json('solve plan.csv')).schedule).toEqual([
      { name: 'dig', start: 0, completion: 3 },
      { name: 'pour', start: 3, completion: 4.5 },
      { name: 'roof', start: 4.5, completion: 6.5 },
    ]);
  });

  it('gives the same result for a file and for its conversion', async () => {
    const direct = await json('solve vote.toi --unranked ignored');
    const converted = await json('solve -', (await run('convert vote.toi --unranked ignored')).stdout);
    expect({ ...converted, seconds: 0 }).toEqual({ ...direct, seconds: 0, reading: undefined });
    expect(direct).toMatchObject({ cost: 3, reading: { format: 'preflib', shape: 'ballots' } });
  });

  it('refuses a method that does not apply, and a triangle that the file forbids', async () => {
    const refused = await run('solve ring.fas --method cover');
    expect(refused).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/auto.*\[method\]/) });
    expect(await run('solve -', RING.replace('ignore', 'require'))).toMatchObject({ status: 1, stdout: '' });
  });

  it('lets no name steer the terminal', async () => {
    const text = '"\\u001b[2J" -> "\\u009b1m" -> "\\u202e\\n" -> "\\u001b[2J"\n"\\u0007" -> "\\u0007"';
    for (const args of ['solve -', 'solve - --json', 'optima -', 'check -']) {
      const { stdout, stderr } = await run(args, text);
      expect(stdout).toContain('\\u001b[2J');
      expect(stdout + stderr).toMatch(/^[\n -~]*$/);
    }
  });
});

describe.concurrent('check', () => {
  it('goes through every file, and fails if any has an error', async () => {
    const { status, stdout } = await run('check missing.fas bad.fas ring.fas');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^missing\.fas:1:1: error: .*no such file.* \[unreadable\]\nbad\.fas:2:3: error: .* \[syntax\]\n$/,
    );
  });

  it('passes with warnings, and describes the weights of one file', async () => {
    expect(await run('check -', 'a -> b : 3\nb -> c')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('[triangle]'),
    });
    expect(await json('check -', 'ballot: a > b > c')).toEqual({
      diagnostics: [],
      weights: { hemimetric: true, probability: true, leastK: 3 },
    });
  });
});

it('writes no file under the name of another format', async () => {
  expect(await run('convert ring.fas -o ring.xlsx')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--to/),
  });
  expect(readdirSync(folder)).not.toContain('ring.xlsx');
  for (const ending of ['graphml', 'json', 'blt'])
    expect((await run(`convert ring.fas -o ring.${ending}`)).status).toBe(2);
  await run('convert ring.fas -o ring.gv');
  expect(readFileSync(join(folder, 'ring.gv'), 'utf8')).toContain('digraph');
});

describe.concurrent('analysis', () => {
  it('prices the other way round', async () => {
    expect(await json('explain ring.fas cy bob')).toMatchObject({ order: ['cy', 'ann', 'bob'], cost: 2, extraCost: 1 });
    expect((await run('explain ring.fas cy bob')).stdout).toContain('the cost is 2: 1 more than the best order');
  });

  it('names the rule or the typo in the way', async () => {
    expect(await run('explain votes.fas cy bob')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('bob before cy'),
    });
    expect(await run('explain votes.fas anne bob')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('mean ann?'),
    });
  });

  it('says when the cap cuts the optima short', async () => {
    expect(await json('optima - --max 2', 'vertex a, b, c')).toMatchObject({
      orders: [{}, {}],
      complete: false,
      cutShort: 'cap',
    });
  });

  it("scores an order of one's own, and the one that solve prints", async () => {
    expect(await json('score votes.fas -', '\ufeffcy\r\n\r\n "bob" \r\nann')).toEqual({
      cost: 9,
      broken: [{ first: 'bob', second: 'cy' }],
    });
    expect(await json('score games.csv -', (await run('solve games.csv -q')).stdout)).toEqual({
      cost: 1.5,
      broken: [],
    });
  });

  it.each([
    ['ann\nbob\nann\ncy', /^<stdin>:3:1: .*\[duplicate\]/],
    ['ann\nbob', /lacks cy/],
  ])('refuses the order %j', async (order, message) => {
    expect(await run('score votes.fas -', order)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});

describe.concurrent('convert', () => {
  it('solves in order to mark the broken arcs in DOT', async () => {
    const lines = (await run('convert ring.fas --to dot')).stdout.split('\n');
    expect(lines.filter((line) => line.includes('broken'))).toEqual([expect.stringContaining('"cy" -> "ann"')]);
  });

  it('writes a file in the format of its name, and never over its input', async () => {
    await run('convert ring.fas -o out.csv');
    expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toBe('from,to,weight\nann,bob,3\nbob,cy,2\ncy,ann,1\n');
    expect((await run('convert ring.fas -o ./ring.fas')).status).toBe(2);
  });
});

describe.concurrent('format', () => {
  const latin = Buffer.from('Zoë->b', 'latin1');
  const files = folderWith({
    'a.fas': '\ufeffa->b:2 # why\r\n',
    'b.fas': 'a->b',
    'latin.fas': latin,
    'c.csv': 'from,to\n',
  });
  const contents = (name) => readFileSync(join(files, name));

  it.skipIf(process.platform === 'win32')('keeps the mark, the line endings, the mode and a link', async () => {
    chmodSync(join(files, 'a.fas'), 0o640);
    symlinkSync('a.fas', join(files, 'link.fas'));
    expect((await fas('format link.fas', '', files)).status).toBe(0);
    expect(contents('a.fas').toString()).toMatch(/^\ufeffa -> b : 2 +# why\r\n$/);
    expect(statSync(join(files, 'a.fas')).mode & 0o777).toBe(0o640);
    expect(lstatSync(join(files, 'link.fas')).isSymbolicLink()).toBe(true);
    expect(readdirSync(files)).toHaveLength(5);
  });

  it('only reports with --check, and filters standard input', async () => {
    expect(await fas('format --check b.fas', '', files)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('b.fas'),
    });
    expect(contents('b.fas').toString()).toBe('a->b');
    expect(await fas('format -', 'a->b')).toEqual({ status: 0, stdout: 'a -> b\n', stderr: '' });
  });

  it('leaves alone what it is not sure of', async () => {
    const { status, stderr } = await fas('format latin.fas c.csv', '', files);
    expect([status, stderr.trim().split('\n').length]).toEqual([1, 2]);
    expect([contents('latin.fas'), contents('c.csv').toString()]).toEqual([latin, 'from,to\n']);
  });
});

it('serves the language on standard input and output, and ends with its input', async () => {
  const child = start(['lsp', '--stdio']);
  const params = { processId: null, rootUri: null, capabilities: {} };
  const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
  child.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  child.stdout.on('data', (text) => String(text).includes('capabilities') && child.stdin.end());
  expect((await ended(child)).stdout).toContain('"hoverProvider"');
});

it.concurrent.each([
  '',
  'rank x',
  'solve',
  'solve ring.fas --method fastest',
  'solve ring.fas --time-limit soon',
  'solve ring.fas --epsilon 0',
  'solve ring.fas --format pdf',
  'explain ring.fas ann ann',
])('answers "fas %s" with status 2 and no stack', async (args) => {
  const { status, stdout, stderr } = await run(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/usage/i);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('has examples in its help that work on the samples', async () => {
  const samples = join(BUNDLE, '../../samples');
  const examples = (await fas('--help')).stdout.match(/(?<=^ {2}fas ).*jury\.fas.*/gm)!;
  expect(examples.length).toBeGreaterThan(1);
  for (const example of examples) expect([example, (await fas(example, '', samples)).status]).toEqual([example, 0]);
});

it.each(['solve', 'optima', 'places', 'compare', 'cuts', 'cover'])(
  '%s passes the library only its own settings',
  async (name) => {
    expect(await run(`${name} ring.fas --json --seed 2 --format fas`)).toMatchObject({ status: 0, stderr: '' });
  },
);
