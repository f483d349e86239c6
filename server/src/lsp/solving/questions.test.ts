import { afterAll, beforeAll, expect, test } from 'vitest';
import { printProblem } from '../../language/printer';
import { LspClient } from '../../testing/lspClient';
import { randomProblem } from '../../testing/problems';

let client;
beforeAll(async () => void (client = await LspClient.start()));
afterAll(() => client.stop());

async function solved(text) {
  const { result } = await client.request('fas/solve', { uri: await client.open(text), run: 1 });
  return { uri: result.uri, fingerprint: result.fingerprint, order: result.order };
}

test('places and second opinions are by vertex', async () => {
  const about = await solved('top -> a\ntop -> b');
  expect((await client.request('fas/places', { ...about, run: 1 })).value).toEqual({
    first: [0, 1, 1],
    last: [0, 2, 2],
    tolerance: 0,
    exact: [true, true, true],
  });
  expect((await client.request('fas/compare', about)).value).toMatchObject({ rules: { length: 6 }, skipped: [] });
});

test('an order that is not optimal gets no exact places', async () => {
  const about = await solved('a -> b -> c : 2\nc -> a');
  const { value } = await client.request('fas/places', { ...about, order: [1, 2, 0], run: 1 });
  expect(value).toMatchObject({ exact: [false, false, false], cutShort: 'unproven' });
});

test('resamples come in as they are solved, and Stop keeps them', async () => {
  const about = await solved(printProblem(randomProblem({ family: 'ballots', size: 25, seed: 1 })));
  const answer = client.request('fas/resample', { ...about, run: 7, resamples: 100_000, timeLimit: 600 });
  const heardOf = async (least) =>
    (await client.waitFor('fas/resampleProgress', ({ run, value }) => run === 7 && value.done > least)).value.done;
  const first = await heardOf(0);
  client.notify('fas/stop', { uri: about.uri, only: 'places' });
  const later = await heardOf(await heardOf(first));
  client.notify('fas/stop', { uri: about.uri, only: 'resample' });
  const { value } = await answer;
  expect(value).toMatchObject({ wanted: 100_000, cutShort: 'stopped', low: { length: 25 } });
  expect(value.done).toBeGreaterThanOrEqual(later);
});

test.each([
  'job a time 1',
  '# Source: x.csv (csv, matches)\n# Reading: 1 match; each win weighs its margin.\na -> b : 3',
])('resampling %j is refused', async (text) => {
  expect(await client.request('fas/resample', { ...(await solved(text)), run: 1 })).toMatchObject({ kind: 'refused' });
});
