const CLASSES = 1024;

/**
 * The items in roughly descending order of weight. It serves heuristics, so a counting sort into classes is precise
 * enough, and unlike a comparison sort it does not hold up Stop on millions of pairs.
 */
export function heaviestFirst(items: ArrayLike<number>, weightOf: (item: number) => number): Int32Array {
  const weights = new Float64Array(items.length);
  let heaviest = 0;
  for (let i = 0; i < items.length; i++) heaviest = Math.max(heaviest, (weights[i] = weightOf(items[i])));
  const classOf = (i: number): number => (CLASSES - 1 - (CLASSES - 1) * Math.sqrt(weights[i] / (heaviest || 1))) | 0;
  const next = new Int32Array(CLASSES + 1);
  for (let i = 0; i < items.length; i++) next[classOf(i) + 1]++;
  for (let rank = 0; rank < CLASSES; rank++) next[rank + 1] += next[rank];
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[next[classOf(i)]++] = items[i];
  return sorted;
}
