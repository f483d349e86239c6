import { describe, expect, test } from 'vitest';
import ballots from './format1/ballots.json';
import jobs from './format1/jobs.json';
import ballots2 from './format2/ballots.json';
import jobs2 from './format2/jobs.json';
import league2 from './format2/league.json';
import { FORMAT, NO_CHOICES, readSaved } from './saved';
import { testResult } from '../../../server/src/testing/result';

const saved = {
  format: FORMAT,
  uri: 'file:///cycle.fas',
  result: testResult(),
  choices: { view: 'Why', ownOrder: ['bob'], allArcs: true },
};

test('what was saved comes back', () => {
  expect(readSaved(JSON.parse(JSON.stringify(saved)))).toEqual(saved);
});

test.each([undefined, null, 'text', [], { format: FORMAT }])('%j is no panel at all', (value) => {
  expect(readSaved(value)).toBeUndefined();
});

// These two were saved by version 0.1.0 in VS Code, after solving the .fas files beside them. Never regenerate them.
describe('format 1', () => {
  const migrated = (changes) => readSaved({ ...ballots, result: { ...ballots.result, ...changes } })!.result!;

  test('ballots come back whole, with the repair, the view and the own order', () => {
    expect(ballots.result.repair.log).toHaveLength(3);
    expect(readSaved(ballots)).toEqual({
      format: FORMAT,
      uri: ballots.uri,
      result: { ...ballots.result, tolerance: 0, coverSolved: true },
      choices: { view: 'Broken arcs', ownOrder: ballots.choices.ownOrder, allArcs: null },
    });
  });

  test('jobs come back whole, and claim no engine and no solved cover', () => {
    expect(jobs.result.timetable).toHaveLength(11);
    expect(readSaved(jobs)).toEqual({
      format: FORMAT,
      uri: jobs.uri,
      result: { ...jobs.result, tolerance: 0 },
      choices: { view: 'Your order', ownOrder: jobs.choices.ownOrder, allArcs: null },
    });
  });

  test.each([ballots, jobs])('$uri is the same when saved again', (state) => {
    const once = readSaved(state);
    expect(readSaved(JSON.parse(JSON.stringify(once)))).toEqual(once);
  });

  test('a cover counts as solved only where something vouches for it', () => {
    const repair = { steps: 0, log: [] };
    expect(migrated({ repair }).coverSolved).toBe(true);
    expect(migrated({ repair, ending: 'time-limit' }).coverSolved).toBeUndefined();
    expect(migrated({ repair, method: 'cover' }).coverSolved).toBeUndefined();
    expect(migrated({ method: 'cover' }).coverSolved).toBe(true);
  });

  test('a proof of a very long cost is not passed off as exact', () => {
    expect(migrated({ status: 'optimal', cost: 1234.5 }).tolerance).toBe(0);
    expect(migrated({ status: 'optimal', cost: 3e12 }).tolerance).toBe(3000);
    expect(migrated({ status: 'optimal', cost: 1 / 3 }).tolerance).toBeGreaterThan(0);
  });
});

// Results from the language server of version 0.2.0, in the form in which its panel saved them. Never regenerate them.
test.each([ballots2, jobs2, league2])('$uri comes back whole from format 2', (state) => {
  expect(readSaved(state)).toMatchObject({ ...state, format: FORMAT });
});

test('an unknown format keeps what is sound, and nothing that is not known', () => {
  const later = { ...saved, format: FORMAT + 1, result: { ...saved.result, novel: 1 } };
  expect(readSaved(later)).toEqual(saved);
  expect(readSaved({ ...later, result: 'packed' })).toEqual({ ...saved, result: null });
});

test.each([
  { order: [1, 1, 0] },
  { order: [1, 2] },
  { order: [1, 2, 3] },
  { cost: null },
  { status: 'perfect' },
  { names: ['a', 'b', 3] },
  { totals: { out: [], in: [], broken: [] } },
  { brokenArcs: { items: [{ from: 0, to: 7, weight: 1 }], count: 1 } },
])('a result with %j is dropped, and the choices stay', (damage) => {
  expect(readSaved({ ...saved, result: { ...saved.result, ...damage } })).toEqual({ ...saved, result: null });
});

test.each([
  { repair: { steps: 1, log: [{}] } },
  { overruled: { items: [{ from: 0, to: 1, margin: 2, against: 0, chain: [{ from: 9 }] }], count: 1 } },
  { groups: [0, 1] },
  { reading: 'csv' },
  { sample: {} },
])('%j is left out, and the rest of the result stays', (damage) => {
  const result = { ...saved.result, [Object.keys(damage)[0]]: undefined };
  expect(readSaved({ ...saved, result: { ...saved.result, ...damage } })).toEqual({ ...saved, result });
});

test('a damaged choice costs neither the result nor the other choices', () => {
  const choices = { ...NO_CHOICES, ownOrder: ['bob'] };
  expect(readSaved({ ...saved, choices: { view: 4, ownOrder: ['bob'] } })).toEqual({ ...saved, choices });
});
