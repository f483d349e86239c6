import { describe, expect, it } from 'vitest';
import { fas } from '../testing/cli';

const json = async (args, text) => JSON.parse((await fas(`${args} --json`, text)).stdout);
const codes = async (text) => (await json('check -', text)).diagnostics.map(({ code }) => code);

const EIGHT = `triangle ignore
matrix 1, 2, 3, 4, 5, 6, 7, 8
1: 0 1 1 .5 .5 .5 0 0
2: 0 0 1 1 1 1 0 0
3: 0 0 0 1 1 1 0 0
4: .5 0 0 0 1 1 1 1
5: .5 0 0 0 0 1 1 1
6: .5 0 0 0 0 0 1 1
7: 1 1 1 0 0 0 0 1
8: 1 1 1 0 0 0 0 0`;
const CROSSED_RULES = 'triangle require\np -> q\nr -> q\nr -> s\np -> s\nq before r\ns before p';
const DECIMALS = 'triangle require\nx -> y : 0.7\ny -> z : 0.1\nx -> z : 0.8';
const JOBS = 'job slow time 10\njob quick time 1\njob urgent time 1 weight 10';
const BULLET_VOTES = 'ballot 2: x\nballot: y > x > z';
const UNMENTIONED = 'vertex x, y, unseen\nunranked ignored\nballot: x > y';
const PARADOX = 'ballot: x > y > z\nballot: y > z > x\nballot: z > x > y';
const TIE = 'ballot 2: z > x = y';
const MARKUP = ['<i>x</i>', '[go](command:y)', '=2*2', 'a "b"', '__proto__', 'constructor'];
const MARKUP_CHAIN = MARKUP.map((name) => JSON.stringify(name)).join(' -> ');

describe.concurrent('inputs that trip up other tools', () => {
  it.each([
    ["the paper's first appendix", EIGHT, { cost: 7.5 }],
    ["the paper's second appendix", CROSSED_RULES, { cost: 3 }],
    ['decimals that add up exactly', DECIMALS, { cost: 0 }],
    [
      "a difference inside a solver's usual gap",
      'x -> y : 1e6\ny -> x : 1e6\ny -> p -> q : 3\nq -> r : 2\nr -> p\nr -> x : 7\ntriangle ignore',
      { cost: 1_000_001 },
    ],
    ['no statement', '# nothing\n', { cost: 0, order: [] }],
    ['one vertex', 'vertex x', { cost: 0, order: ['x'] }],
    ['jobs', JOBS, { cost: 24, order: ['urgent', 'quick', 'slow'] }],
    ['names that look like code', MARKUP_CHAIN, { cost: 0, order: MARKUP }],
    ['omissions that are ignored', `unranked ignored\n${BULLET_VOTES}`, { cost: 0, order: ['y', 'x', 'z'] }],
    ['omissions that come last', `unranked last\n${BULLET_VOTES}`, { cost: 1, order: ['x', 'y', 'z'] }],
    ['a vertex on no ballot', UNMENTIONED, { cost: 0, order: expect.arrayContaining(['unseen']) }],
    ['a self-arc', 'x -> x : 2\nx -> y', { cost: 0 }],
    [
      'an arc into a cycle',
      'in -> x -> y -> z -> x',
      { cost: 1, feedbackArcs: [{ from: expect.stringMatching(/[xyz]/) }] },
    ],
    ["Condorcet's paradox", PARADOX, { cost: 4, condorcetWinner: null }],
    ['a tie', TIE, { cost: 0, order: ['z', expect.anything(), expect.anything()] }],
  ])('solves %s', async (_, text, expected) => {
    expect(await json('solve -', text)).toMatchObject({ status: 'optimal', ...expected });
  });

  it.each([
    ['cover -', EIGHT, 7],
    ['cover -', CROSSED_RULES, 3],
    ['cover - --plain', CROSSED_RULES, 2],
  ])('covers the appendices (%#)', async (args, text, value) => {
    expect(await json(args, text)).toMatchObject({ value, lowerBound: value });
  });

  it.each([
    [UNMENTIONED, 3],
    [PARADOX, 3],
    [TIE, 2],
  ])('finds all optima of %j', async (text, count) => {
    const { orders, complete } = await json('optima -', text);
    expect([new Set(orders.map(String)).size, complete]).toEqual([count, true]);
  });

  it('says that an optimum is not unique', async () => {
    expect((await fas('solve -', PARADOX)).stdout).toContain('not unique');
  });

  it('warns of a self-arc, and of no triangle among decimals or jobs', async () => {
    expect(await codes('x -> x : 2\nx -> y')).toEqual(['self-arc']);
    expect(await codes(DECIMALS)).toEqual([]);
    expect(await codes(JOBS)).toEqual([]);
  });

  it.each([
    [
      'p before q, r, s, t, u\nq before r, s, t, u\nr before s before t before u\nu before p',
      { code: 'precedence-cycle', message: expect.stringContaining('p before u before p') },
    ],
    ['ballot: x > y > x', { code: 'duplicate', line: 1, column: 17 }],
    ['vertex eve, max\nballot: eve > mxa', { code: 'unknown-vertex', message: expect.stringContaining('max') }],
  ])('refuses %j with one error', async (text, error) => {
    const { status, stdout } = await fas('solve - --json', text);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([error]);
  });

  it('shows names in the terminal as they were typed', async () => {
    const { stdout } = await fas('solve -', MARKUP_CHAIN);
    MARKUP.forEach((name, place) => expect(stdout).toContain(`  ${place + 1}  ${name}\n`));
  });
});
