import { distance } from 'fastest-levenshtein';

/** Characters that one speller compares in all, so that many typos among many names cannot stall the editor. */
const EFFORT = 4_000_000;
const LONGEST_WORD = 200;

/** Finds the known word that a misspelt one was meant to be. */
export class Speller {
  private readonly words: readonly string[];
  private effortLeft = EFFORT;

  constructor(words: readonly string[]) {
    this.words = words.map((word) => word.toLowerCase());
  }

  /** The index of the closest word, if one is close enough. */
  closest(misspelt: string): number | undefined {
    if (misspelt.length > LONGEST_WORD || this.effortLeft <= 0) return undefined;
    const word = misspelt.toLowerCase();
    let best: number | undefined;
    let toBeat = Math.min(word.length, Math.max(2, Math.floor(word.length / 3)) + 1);
    this.words.forEach((known, index) => {
      this.effortLeft--;
      if (Math.abs(known.length - word.length) >= toBeat) return;
      this.effortLeft -= word.length;
      let edits = distance(word, known);
      if (edits === 2 && swapsNeighbours(word, known)) edits = 1;
      if (edits < toBeat) [best, toBeat] = [index, edits];
    });
    return best;
  }
}

/** Two neighbouring letters the wrong way round are one slip, though they take two edits. */
function swapsNeighbours(a: string, b: string): boolean {
  let first = 0;
  while (a[first] === b[first]) first++;
  return a[first] === b[first + 1] && a[first + 1] === b[first] && a.slice(first + 2) === b.slice(first + 2);
}
