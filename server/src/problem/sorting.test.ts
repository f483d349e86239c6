import { expect, test } from 'vitest';
import { Random } from '../solver/random';
import { orderByKeys } from './sorting';

const FLOATS = [-Infinity, -1e300, -2.5, -1, -1e-300, -0, 0, 5e-324, 1, 1 + 2 ** -52, 3, 2 ** 53, Infinity];
const WHOLE = [-(2 ** 31), -70_000, -1, 0, 1, 2047, 2048, 2 ** 22, 2 ** 31 - 1];

test.each([0, 30, 3000])('sorts %i keys of any sign and size, and equals by number', (length) => {
  const random = new Random(length);
  const drawn = (from) => () => (random.below(2) ? from[random.below(from.length)] : 1e9 * (random.next() - 0.5));
  for (const keys of [Float64Array.from({ length }, drawn(FLOATS)), Int32Array.from({ length }, drawn(WHOLE))]) {
    const expected = [...keys.keys()].sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : a - b));
    expect([...orderByKeys(keys)]).toEqual(expected);
  }
});
