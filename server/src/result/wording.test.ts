import { expect, test } from 'vitest';
import type { Optima } from './types';
import { testResult } from '../testing/result';
import {
  showNumber,
  bound,
  costAndProof,
  difference,
  gap,
  shorten,
  uniqueness,
  verdict,
  verdictDetail,
} from './wording';

test('only a proof is called optimal', () => {
  const unproven = { status: 'feasible', ending: 'stopped', cost: 103 } as const;
  expect(verdict(testResult())).toBe('Proven optimal');
  expect(verdict(testResult({ ...unproven, lowerBound: 100 }))).toBe('Within 3% of the bound');
  expect(verdict(testResult({ ...unproven, lowerBound: 0 }))).toBe('Best order found, not proven');
  expect(verdictDetail(testResult({ ...unproven, lowerBound: 100 }))).toBe(
    'Stopped before a proof. No order costs less than 100.',
  );
});

test('a tolerance is stated once, with its reason', () => {
  const result = testResult({ tolerance: 0.002 });
  const optima = { cost: 1, orders: [[], []], complete: true, tolerance: 0.002, places: { first: [], last: [] } };
  expect(`${verdict(result)}. ${verdictDetail(result)} ${uniqueness(optima)}`).toBe(
    'Proven optimal to within 0.002. The weights span too many digits for an exact proof. ' +
      'Not unique: 2 orders share this cost. Costs within that tolerance count as equal.',
  );
});

test('a code lens writes its figures as the panel does', () => {
  expect(costAndProof({ status: 'optimal', cost: 2 / 3, lowerBound: 0.6, tolerance: 6.7e-13 })).toBe(
    'Cost 0.666666666666667, proven optimal to within 6.7e-13',
  );
  expect(costAndProof({ status: 'feasible', cost: 1500, lowerBound: 4000 / 3, tolerance: 0 })).toBe(
    'Cost 1,500, not proven best (lower bound 1,333.33)',
  );
});

test('rounding never flatters: a gap goes up, and a bound goes down', () => {
  expect(gap(1e9 + 1, 1e9)).toBe('0.01%');
  expect(gap(10_301, 10_000)).toBe('3.1%');
  expect(bound(2 / 3)).toBe('0.666666');
  expect(bound(7.5)).toBe('7.5');
});

test('numbers keep their digits, from the tiny to the huge', () => {
  expect([1e-9, 0.1 + 0.2, 1234.5, 9_007_199_254_740_991].map(showNumber)).toEqual([
    '1e-9',
    '0.3',
    '1,234.5',
    '9,007,199,254,740,991',
  ]);
});

test('a difference of costs keeps the last tick, and drops the noise of costs that have no tick', () => {
  expect(difference(1000.3, 1000.2)).toBe(0.1);
  expect(difference(100000000000000.1, 100000000000000)).toBe(0.1);
  expect(difference(9007199254740991, 9007199254740990)).toBe(1);
  expect(difference(1000 + 1 / 3, 1000)).toBe(0.33333333333);
  expect(difference(0.1 + 0.2, 0.3)).toBe(0);
});

test('an order is called the only one only after a complete search', () => {
  const optima = (count: number, cutShort?: Optima['cutShort']): Optima => ({
    cost: 1,
    orders: Array.from({ length: count }, () => []),
    complete: !cutShort,
    cutShort,
    places: { first: [], last: [] },
  });
  expect(uniqueness(optima(1))).toBe('It is the only best order.');
  expect(uniqueness(optima(3))).toBe('Not unique: 3 orders share this cost.');
  expect(uniqueness(optima(20, 'cap'))).toContain('more than 20');
  expect(uniqueness(optima(4, 'stopped'))).toContain('at least 4');
  expect(uniqueness(optima(1, 'time-limit'))).toContain('not known: time ran out');
  expect(uniqueness(optima(1, 'unproven'))).toContain('not known');
});

test('a name is not cut inside a character', () => {
  expect(shorten('😀😀😀😀', 3)).toBe('😀😀…');
});
