/** Chooses which arcs and rules the diagram draws. A bow is the curve that stands for one of them. */
import type { Arc, SolveResult, Stretch } from '../../server/src/protocol';
import { keptArcs } from '../../server/src/result/geometry';

export interface Bow extends Arc {
  readonly kind: 'kept' | 'broken' | 'rule';
}

/** A net margin that points up the order is an overruled majority. */
export function brokenWord(allArcs: boolean): string {
  return allArcs ? 'broken' : 'overruled';
}

/** More than this many of one kind would be a blur, and slow to scroll. */
const MOST = { kept: 80, broken: 80, rule: 80 };

/** Heaviest first, and of equal weights the shortest: those spread over all the vertices, and have both ends in view. */
export function byPriority(bows: readonly Bow[], places: Int32Array): Bow[] {
  const span = ({ from, to }: Bow): number => Math.abs(places[from] - places[to]);
  return bows.toSorted((a, b) => b.weight - a.weight || span(a) - span(b));
}

/** Every arc and rule that a result lists. Rules have no weight, so they come last and are drawn on top. */
export function allBows(result: SolveResult, places: Int32Array): Bow[] {
  const bows = [
    ...keptArcs(result, places).map((arc): Bow => ({ ...arc, kind: 'kept' })),
    ...result.rules.items.map(({ first, second }): Bow => ({ from: first, to: second, weight: 0, kind: 'rule' })),
    ...result.brokenArcs.items.map((arc): Bow => ({ ...arc, kind: 'broken' })),
  ];
  return byPriority(bows, places);
}

/** The heaviest of each kind that have an end among the places in view, and how many more have one. */
export function bowsInView(
  bows: readonly Bow[],
  places: Int32Array,
  { start, end }: Stretch,
): { drawn: Bow[]; leftOut: number } {
  const isInView = (vertex: number): boolean => places[vertex] >= start && places[vertex] < end;
  const room = { ...MOST };
  const touching = bows.filter(({ from, to }) => isInView(from) || isInView(to));
  const drawn = touching.filter(({ kind }) => room[kind]-- > 0);
  return { drawn, leftOut: touching.length - drawn.length };
}

/** Whether a bow belongs to the selection: one vertex, or a pair. */
export function isSelected({ from, to }: Bow, selected: readonly number[]): boolean {
  return selected.length > 0 && selected.every((vertex) => vertex === from || vertex === to);
}
