/** A growing list of 32-bit integers, at half the memory of an array and with no work for the garbage collector. */
export class IntList {
  length = 0;
  private items = new Int32Array(64);

  push(item: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = item;
  }

  get(index: number): number {
    return this.items[index];
  }

  set(index: number, item: number): void {
    this.items[index] = item;
  }

  /** For an ascending list: how many items are at most `value`. */
  countUpTo(value: number): number {
    return countUpTo(this.items, this.length, value);
  }
}

/** How many of the first `length` items, which ascend, are at most `value`. */
export function countUpTo(items: Int32Array, length: number, value: number): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (items[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
