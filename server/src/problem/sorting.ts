import { identityOrder, type Order } from './problem';

/** From this many keys on, counting beats comparing. */
const LEAST_COUNTED = 1_000;
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** The numbers below the count of keys, by ascending key, and equals by number. No key may be NaN. */
export function orderByKeys(keys: Float64Array | Int32Array): Order {
  const order = identityOrder(keys.length);
  if (keys.length < LEAST_COUNTED) return order.sort((a, b) => keys[a] - keys[b] || a - b);
  const words = keys instanceof Int32Array ? [keys.map((key) => key ^ (1 << 31))] : sortableWords(keys);
  return words.reduce(sortedByWord, order);
}

/** The low and the high half of each number's bits, changed so that they rise with it when read without a sign. */
function sortableWords(keys: Float64Array): Int32Array[] {
  const [low, high] = [new Int32Array(keys.length), new Int32Array(keys.length)];
  const bits = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < keys.length; i++) {
    // Adding 0 makes one of the two zeros.
    bits.setFloat64(0, keys[i] + 0);
    const sign = bits.getInt32(0) >> 31;
    high[i] = bits.getInt32(0) ^ (sign | (1 << 31));
    low[i] = bits.getInt32(4) ^ sign;
  }
  return [low, high];
}

/** A radix sort, in which equals keep their order. */
function sortedByWord(start: Order, words: Int32Array): Order {
  let order = start;
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) order = sortedByDigit(order, words, shift);
  return order;
}

function sortedByDigit(order: Order, words: Int32Array, shift: number): Order {
  const next = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < words.length; i++) next[((words[i] >>> shift) & DIGIT_MASK) + 1]++;
  if (next.includes(words.length)) return order;
  for (let digit = 1; digit < next.length; digit++) next[digit] += next[digit - 1];
  const sorted = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) sorted[next[(words[order[i]] >>> shift) & DIGIT_MASK]++] = order[i];
  return sorted;
}
