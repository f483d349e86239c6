/** Small computations on orders that the views need at once, without asking the server. */

export function moved(order: readonly number[], from: number, to: number): number[] {
  return order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
}

/** An order kept by name, fitted to a result: names that are gone are left out, and new ones go last. */
export function fitted(
  kept: readonly string[],
  solved: readonly number[],
  vertexNamed: ReadonlyMap<string, number>,
): number[] {
  const vertices = new Set(kept.flatMap((name) => vertexNamed.get(name) ?? []));
  for (const vertex of solved) vertices.add(vertex);
  return [...vertices];
}

/** Lower case without accents, so that `zoe` finds `Zoë`. */
export function searchKey(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
