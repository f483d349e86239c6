import { expect, test } from 'vitest';
import { chartRange } from './chartRange';

const rangeOf = (...points: number[][]) =>
  chartRange(points.map(([seconds, cost, lowerBound]) => ({ seconds, cost, lowerBound })));

test('the rough opening of a long solve does not set the scale', () => {
  expect(rangeOf([0.1, 9000, 10], [1, 1100, 1000], [30, 1090, 1010])).toEqual([985, 1115]);
});

test('a first order that comes late, and a bound of 0, still give a scale', () => {
  expect(rangeOf([9, 200, 0], [10, 100, 0])).toEqual([85, 215]);
  expect(rangeOf([1, 0, 0])).toEqual([0, 0.15]);
});
