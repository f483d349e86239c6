import { expect, test } from 'vitest';
import { fitted, moved, searchKey } from './orders';

test('a move shifts the vertices between its ends', () => {
  expect(moved([5, 6, 7, 8], 0, 2)).toEqual([6, 7, 5, 8]);
  expect(moved([5, 6, 7, 8], 3, 1)).toEqual([5, 8, 6, 7]);
});

test('an own order outlives an edit of the file', () => {
  const vertexNamed = new Map(['new', 'ann', 'bob'].map((name, vertex) => [name, vertex]));
  expect(fitted(['bob', 'gone', 'ann', 'bob'], [0, 1, 2], vertexNamed)).toEqual([2, 1, 0]);
});

test('a search ignores case and accents', () => {
  expect(searchKey('Zoë')).toBe(searchKey('ZOE'));
});
