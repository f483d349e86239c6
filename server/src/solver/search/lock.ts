/** Runs an action while no other thread holds the lock, which is one number in shared memory. */
export function locked<Result>(lock: Int32Array, action: () => Result): Result {
  while (Atomics.compareExchange(lock, 0, 0, 1) !== 0);
  try {
    return action();
  } finally {
    Atomics.store(lock, 0, 0);
  }
}
