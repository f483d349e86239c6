import { expect, test } from 'vitest';
import { faultsOf } from './check';
import { familyOf } from './families';

// 0 -> 1 -> 2 -> 0, with 0 before 2: the best order is 0, 1, 2 and costs 2.
const reference = {
  names: ['a', 'b', 'c'],
  rules: [[0, 2]],
  forEachArc: (visit) => [3, 1, 2].forEach((weight, from) => visit(from, (from + 1) % 3, weight)),
};
const right = { order: [0, 1, 2], cost: 2, lowerBound: 2, isOptimal: true, guarantee: 1 };

test('a right answer has no faults', () => {
  expect(faultsOf(reference, right, [{ cost: 2, isOptimal: true }])).toEqual([]);
});

test.each([
  [{ order: [2, 0, 1] }, [], 'breaks a rule'],
  [{ order: [0, 0, 2] }, [], 'misses a vertex'],
  [{ order: [0, 2, 1] }, [], 'costs 3, not 2'],
  [{ lowerBound: 3 }, [], 'above the cost'],
  [{ lowerBound: 1 }, [], 'called optimal'],
  [{ lowerBound: 1, isOptimal: false }, [], 'ratio 1 is not met'],
  [{}, [{ cost: 1, isOptimal: false }], 'above a known cost'],
  [{}, [{ cost: 3, isOptimal: true }], 'below the optimum'],
])('%j against %j is caught', (change, known, fault) => {
  expect(faultsOf(reference, { ...right, ...change }, known).join()).toContain(fault);
});

test.each([
  [{ kind: 'done', seconds: 30 }, ['met', 'met']],
  [{ kind: 'done', seconds: 5 }, ['met', 'missed']],
  [{ kind: 'done', seconds: 0.5 }, ['missed', 'open']],
  [{ kind: 'capped', seconds: 30 }, ['met', 'met']],
  [{ kind: 'capped', seconds: 5 }, ['met', 'open']],
  [undefined, ['open', 'open']],
])('one second against the textbook model at %j is judged %j', (textbook, verdicts) => {
  const input = { name: 'lolib/IO/any', size: 50 };
  const run = { ...right, seconds: 1, wallSeconds: 1 };
  const judged = familyOf(input).judge([{ input, run, rivals: new Map([['textbook', textbook]]) }]);
  expect(judged.slice(1).map(([, , verdict]) => verdict)).toEqual(verdicts);
});
