import { describe, expect, test } from 'vitest';
import { printProblem } from '../language/printer';
import { fas } from '../testing/cli';
import { exhaustive } from '../testing/exhaustive';
import { randomProblem } from '../testing/problems';

const json = async (args, input) => JSON.parse((await fas(`${args} --json`, input)).stdout);
const UPSET = 'triangle ignore\nnew -> c\nace -> b : 5\nb -> ace\nb -> c : 4\nc -> ace : 2\nx -> y : 9\n';
const HARD = printProblem({ ...randomProblem({ family: 'dense', size: 90, seed: 1 }), triangle: 'ignore' });

describe('solve', () => {
  test('says what the cost means', async () => {
    expect(await json('solve -', UPSET)).toMatchObject({
      agreement: 19 / 22,
      overruled: [{ from: 'c', to: 'ace', margin: 2 }],
      overruledCount: 1,
      littleEvidence: ['new'],
      groups: [expect.objectContaining({ length: 4 }), ['x', 'y']],
    });
    expect((await json('solve - --cycles', UPSET)).overruled[0].cycle).toEqual(['c', 'ace', 'b']);
    expect((await json('solve -', 'job a time 1')).agreement).toBeNull();
  });

  test('gives the order that optima, explain, places and compare start from', async () => {
    const { order } = await json('solve -', UPSET);
    expect((await json('optima -', UPSET)).orders[0]).toEqual(order);
    expect((await json('explain - ace b', UPSET)).order).toEqual(order);
    expect((await json('places -', UPSET)).places.map(({ name }) => name)).toEqual(order);
    expect((await json('compare -', UPSET)).rules[0]).toEqual({ rule: 'optimal', order, cost: 3 });
  });

  test('breaks ties when time runs out too', async () => {
    const { order, ending } = await json('solve - --time-limit 0.5', `${HARD}\nlucky -> idle\nace -> idle : 900`);
    expect([ending, order[0]]).toEqual(['time-limit', 'ace']);
  });

  test('shows the labels of ballots', async () => {
    const text = 'ballot 2: a > b\nballot "Monaco": b > a';
    expect((await json('solve - --ballots', text)).ballots.distances.map(({ label }) => label)).toEqual([
      'Monaco',
      undefined,
    ]);
    expect((await fas('solve - --ballots', text)).stdout).toContain('Monaco: b > a');
  });
});

describe('places', () => {
  test('are those of an exhaustive search', async () => {
    const problem = randomProblem({ family: 'sparse', size: 7, seed: 2, precedences: 0.1, weight: () => 1 });
    const { orders } = exhaustive(problem);
    const { places } = await json('places -', printProblem(problem));
    expect(places).toEqual(
      places.map(({ name }, index) => {
        const taken = orders.map((order) => order.indexOf(problem.names.indexOf(name)) + 1);
        return { name, place: index + 1, first: Math.min(...taken), last: Math.max(...taken), exact: true };
      }),
    );
  });

  test('are not exact without a proof', async () => {
    const { status, places } = await json('places - --time-limit 0.2', HARD);
    expect([status, places.some(({ exact }) => exact)]).toEqual(['feasible', false]);
  });

  test('a seed repeats the resamples on any number of threads', async () => {
    const drawn = (more) => json(`places - --resamples 300 --time-limit 300 ${more}`, UPSET);
    const once = await drawn('--threads 1');
    expect(once).toMatchObject({ resamples: 300, unproven: 0 });
    expect(once.places.reduce((sum, { firstShare }) => sum + firstShare, 0)).toBeCloseTo(1, 9);
    expect(await drawn('--threads 3')).toEqual(once);
    expect(await drawn('--seed 2')).not.toEqual(once);
  });

  test.each([
    ['', 'a -> b : 0.5', 'not a whole number'],
    ['--format csv --margin', 'home,away,home_score,away_score\na,b,3,0\nb,c,2,1\n', 'weighs its margin'],
  ])('evidence that is not countable is not resampled: %s', async (flags, text, message) => {
    expect(await fas(`places - --resamples 5 ${flags}`, text)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });

  test('are printed for people', async () => {
    const { stdout } = await fas('places - --resamples 20', 'ballot 9: a > b = c');
    expect(stdout).toMatch(
      /1 +1 +1 +100% {2}a\n +2 +2–3 +2–3 +b\n[^]*2 of 3 places differ[^]*20 resamples of the 9 voters/,
    );
  });
});

test('compare lists every rule, and calls nothing optimal without a proof', async () => {
  const { rules } = await json('compare -', UPSET);
  expect(rules.map(({ rule }) => rule).join()).toBe('optimal,borda,copeland,schulze,ranked-pairs,bradley-terry');
  const { stdout } = await fas('compare - --time-limit 0.5', HARD);
  expect([stdout.includes('Best found'), stdout.includes('Optimal')]).toEqual([true, false]);
});
