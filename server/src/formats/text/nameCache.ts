const FIRST_SLOTS = 1 << 10;
/** A name that finds no free slot among so many is not kept, so that no choice of names can make a search long. */
const MOST_PROBES = 16;
/** An entry is its vertex in two halves, its name's length, and the name. */
const HEAD = 3;
const LONGEST_NAME = 0xffff;

/** One step of the hash of a name, which starts at 0: FNV-1a. */
export function hashOn(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

/**
 * Finds vertices by a stretch of a text, without cutting it out. A `Map` of strings takes several times as long when a
 * file mentions a hundred thousand names millions of times.
 */
export class NameCache {
  /** Two numbers for each: a hash, and where the entry starts or 0. */
  private slots = new Int32Array(2 * FIRST_SLOTS);
  private entries = new Uint16Array(FIRST_SLOTS);
  private used = 1;
  private count = 0;

  constructor(private readonly text: string) {}

  /**
   * Has the processor fetch what finding these names will read. It waits for many places in memory at once here, and
   * for one after another in `find`. The result is of no use, but keeps the reads from being optimised away.
   */
  fetch(hashes: Int32Array, count: number): number {
    const { slots, entries } = this;
    let sum = 0;
    for (let i = 0; i < count; i++) sum ^= entries[slots[slotOf(slots, hashes[i], 0) + 1]];
    return sum;
  }

  /** -1 if the name is not kept. */
  find(start: number, end: number, hash: number): number {
    const { slots, entries, text } = this;
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const slot = slotOf(slots, hash, probe);
      const entry = slots[slot + 1];
      if (entry === 0) break;
      if (slots[slot] !== hash || entries[entry + 2] !== end - start) continue;
      let at = start;
      while (at < end && entries[entry + HEAD + at - start] === text.charCodeAt(at)) at++;
      if (at === end) return entries[entry] | (entries[entry + 1] << 16);
    }
    return -1;
  }

  add(start: number, end: number, hash: number, vertex: number): void {
    const { used, text } = this;
    if (4 * this.count >= this.slots.length) this.addSlots();
    if (end - start > LONGEST_NAME || !claim(this.slots, hash, used)) return;
    this.count++;
    this.used += HEAD + end - start;
    if (this.used > this.entries.length) {
      const old = this.entries;
      (this.entries = new Uint16Array(2 * this.used)).set(old);
    }
    const { entries } = this;
    [entries[used], entries[used + 1], entries[used + 2]] = [vertex, vertex >>> 16, end - start];
    for (let at = start; at < end; at++) entries[used + HEAD + at - start] = text.charCodeAt(at);
  }

  private addSlots(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2)
      if (old[slot + 1] !== 0) claim(this.slots, old[slot], old[slot + 1]);
  }
}

function slotOf(slots: Int32Array, hash: number, probe: number): number {
  return (((hash ^ (hash >>> 15)) + probe) << 1) & (slots.length - 1);
}

function claim(slots: Int32Array, hash: number, entry: number): boolean {
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const slot = slotOf(slots, hash, probe);
    if (slots[slot + 1] !== 0) continue;
    slots[slot] = hash;
    slots[slot + 1] = entry;
    return true;
  }
  return false;
}
