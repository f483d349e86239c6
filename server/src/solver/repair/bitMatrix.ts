/** A relation on the numbers below `size`, one bit for each pair. */
export class BitMatrix {
  private readonly words: number;
  private readonly bits: Int32Array;

  constructor(readonly size: number) {
    this.words = (size + 31) >>> 5;
    this.bits = new Int32Array(size * this.words);
  }

  copy(): BitMatrix {
    const copy = new BitMatrix(this.size);
    copy.bits.set(this.bits);
    return copy;
  }

  has(row: number, column: number): boolean {
    return ((this.bits[row * this.words + (column >>> 5)] >>> column) & 1) === 1;
  }

  add(row: number, column: number): void {
    this.bits[row * this.words + (column >>> 5)] |= 1 << column;
  }

  remove(row: number, column: number): void {
    this.bits[row * this.words + (column >>> 5)] &= ~(1 << column);
  }

  /** Whether a row of this matrix and a row of another have a column in common. */
  meets(row: number, other: BitMatrix, otherRow: number): boolean {
    const { words, bits } = this;
    for (let word = 0; word < words; word++) {
      if (bits[row * words + word] & other.bits[otherRow * words + word]) return true;
    }
    return false;
  }

  /** Writes the columns that the two rows have in common into `found`, and returns how many there are. */
  common(row: number, other: BitMatrix, otherRow: number, found: Int32Array): number {
    return this.select(row, other, otherRow, 0, found);
  }

  /** Likewise for the columns that this row has and the other lacks. */
  beyond(row: number, other: BitMatrix, otherRow: number, found: Int32Array): number {
    return this.select(row, other, otherRow, -1, found);
  }

  private select(row: number, other: BitMatrix, otherRow: number, flip: number, found: Int32Array): number {
    const { words, bits } = this;
    let count = 0;
    for (let word = 0; word < words; word++) {
      let rest = bits[row * words + word] & (other.bits[otherRow * words + word] ^ flip);
      for (; rest !== 0; rest &= rest - 1) found[count++] = word * 32 + 31 - Math.clz32(rest & -rest);
    }
    return count;
  }
}
