import { BROKEN, FREE } from './decisions';

export interface StoredRows {
  readonly starts: Int32Array;
  readonly entries: Int32Array;
  readonly needs: Int32Array;
  readonly multipliers: Float64Array;
  readonly idleRounds: Int32Array;
}

/** Rows as in `Rows` but without complements, each with a multiplier, in flat arrays. No row is held twice. */
export class RowPool {
  count = 0;
  /** Whether a row has come up that needs more than all its columns. */
  isContradicted = false;
  starts = new Int32Array(65);
  entries = new Int32Array(256);
  needs = new Int32Array(64);
  multipliers = new Float64Array(64);
  /** The number of consecutive rounds in which the row had no multiplier. */
  idleRounds = new Int32Array(64);
  private hashes = new Int32Array(64);
  /** The hashes, by open addressing. A row whose hash collides is refused; the bound may be weaker, but stays valid. */
  private table = new Int32Array(256);

  get entryCount(): number {
    return this.starts[this.count];
  }

  /** Returns whether the row was new. */
  add(columns: Int32Array, length: number, need: number): boolean {
    this.isContradicted ||= need > length;
    if (need > length) return false;
    let hash = need;
    for (let i = 0; i < length; i++) hash = (hash + scrambled(columns[i])) | 0;
    if (this.count === this.needs.length) this.resizeRows(2 * this.count);
    if (!this.claim(hash || 1)) return false;
    const row = this.count++;
    const first = this.starts[row];
    if (first + length > this.entries.length) this.entries = resized(this.entries, 2 * (first + length));
    for (let i = 0; i < length; i++) this.entries[first + i] = columns[i];
    this.starts[row + 1] = first + length;
    this.needs[row] = need;
    this.multipliers[row] = 0;
    this.idleRounds[row] = 0;
    this.hashes[row] = hash || 1;
    return true;
  }

  /** Drops the rows that have been idle for so many rounds, which may differ for cycles and for ladders. */
  dropIdle(cycleRounds: number, cutRounds: number): void {
    const { starts, entries, needs, multipliers, idleRounds, hashes, count } = this;
    this.table.fill(0);
    let kept = 0;
    let end = 0;
    for (let row = 0, first = 0; row < count; row++) {
      const last = starts[row + 1];
      if (idleRounds[row] < (needs[row] > 1 ? cutRounds : cycleRounds)) {
        for (let i = first; i < last; i++) entries[end++] = entries[i];
        needs[kept] = needs[row];
        multipliers[kept] = multipliers[row];
        idleRounds[kept] = idleRounds[row];
        this.claim((hashes[kept] = hashes[row]));
        starts[++kept] = end;
      }
      first = last;
    }
    this.count = kept;
  }

  store(): StoredRows {
    const { starts, entries, needs, multipliers, idleRounds, count } = this;
    return {
      starts: starts.slice(0, count + 1),
      entries: entries.slice(0, starts[count]),
      needs: needs.slice(0, count),
      multipliers: multipliers.slice(0, count),
      idleRounds: idleRounds.slice(0, count),
    };
  }

  /** Takes these rows in place of its own, without the columns that are decided. */
  load({ starts, entries, needs, multipliers, idleRounds }: StoredRows, decisions: Int8Array): void {
    this.count = 0;
    this.isContradicted = false;
    this.table.fill(0);
    const columns = new Int32Array(entries.length);
    for (let row = 0; row < needs.length; row++) {
      let need = needs[row];
      let length = 0;
      for (let i = starts[row]; i < starts[row + 1]; i++) {
        if (decisions[entries[i]] === FREE) columns[length++] = entries[i];
        else if (decisions[entries[i]] === BROKEN) need--;
      }
      if (need <= 0 || !this.add(columns, length, need)) continue;
      this.multipliers[this.count - 1] = multipliers[row];
      this.idleRounds[this.count - 1] = idleRounds[row];
    }
  }

  private claim(hash: number): boolean {
    const { table } = this;
    const mask = table.length - 1;
    let slot = hash & mask;
    for (; table[slot] !== 0; slot = (slot + 1) & mask) if (table[slot] === hash) return false;
    table[slot] = hash;
    return true;
  }

  private resizeRows(capacity: number): void {
    this.starts = resized(this.starts, capacity + 1);
    this.needs = resized(this.needs, capacity);
    this.idleRounds = resized(this.idleRounds, capacity);
    this.hashes = resized(this.hashes, capacity);
    const multipliers = new Float64Array(capacity);
    multipliers.set(this.multipliers);
    this.multipliers = multipliers;
    this.table = new Int32Array(4 * capacity);
    for (let row = 0; row < this.count; row++) this.claim(this.hashes[row]);
  }
}

function resized(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

function scrambled(column: number): number {
  let bits = Math.imul(column + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 13);
}
