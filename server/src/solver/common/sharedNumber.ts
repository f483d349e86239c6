/** The bits of a number in shared memory, since only whole numbers can be read atomically. */
export type SharedNumber = BigInt64Array;

const asNumber = new Float64Array(1);
const asBits = new BigInt64Array(asNumber.buffer);

/** It starts at 0. */
export function createSharedNumber(): SharedNumber {
  return new BigInt64Array(new SharedArrayBuffer(8));
}

export function storeNumber(shared: SharedNumber, value: number): void {
  asNumber[0] = value;
  Atomics.store(shared, 0, asBits[0]);
}

export function loadNumber(shared: SharedNumber): number {
  asBits[0] = Atomics.load(shared, 0);
  return asNumber[0];
}
