import { expect, test } from 'vitest';
import { placesIn } from '../../server/src/problem/problem';
import { testResult } from '../../server/src/testing/result';
import { allBows, type Bow, bowsInView } from './bows';

test('a bow is drawn when one of its ends is in view', () => {
  const result = testResult();
  const places = placesIn(result.order);
  expect(bowsInView(allBows(result, places), places, { start: 0, end: 1 })).toEqual({
    drawn: [
      { from: 1, to: 2, weight: 5, kind: 'kept' },
      { from: 0, to: 1, weight: 2, kind: 'broken' },
    ],
    leftOut: 0,
  });
});

test('a crowd of kept arcs loses its lightest, and never hides a broken one', () => {
  const crowd = Array.from({ length: 1000 }, (_, index): Bow => ({
    from: 0,
    to: 1,
    weight: 1000 - index,
    kind: 'kept',
  }));
  const broken: Bow = { from: 1, to: 0, weight: 0.5, kind: 'broken' };
  const { drawn, leftOut } = bowsInView([...crowd, broken], placesIn([0, 1]), { start: 0, end: 2 });
  expect(leftOut).toBeGreaterThan(0);
  expect(drawn).toEqual([...crowd.slice(0, crowd.length - leftOut), broken]);
});
