import { expect, it } from 'vitest';
import { fieldAt } from './fields';
import { amount, signedNumber } from './numbers';

it.each([
  ['3', 3],
  ['+.5', 0.5],
  ['1.5E+03', 1500],
  ['0,125', 0.125],
  ['1.234', 1.234],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1,234,567', 1234567],
  ['1\u202f234,5', 1234.5],
  ["1'234", 1234],
  ['１２', 12],
  ['−2', -2],
])('reads %s', (text, value) => expect(signedNumber(fieldAt(text, 0, 0))).toBe(value));

it.each([
  '',
  '0x10',
  'Infinity',
  'NaN',
  '1,2,3',
  '1 2',
  '50%',
  '3 h',
  '2024-01-02',
  '1.2.3',
  '-1',
  '1e999',
  '1e-999',
  '1,234',
])('refuses %j', (text) => expect(() => amount(fieldAt(text, 0, 0))).toThrow(text === '' ? 'nothing' : text));
