/** What to draw of a tangle, before it is laid out. */
import type { Cut, DrawnTangle } from '../../../../server/src/result/cuts';

export interface SketchLink {
  readonly from: number;
  readonly to: number;
  readonly kind: 'kept' | 'rule' | 'broken';
}

export interface Sketch {
  /** In the tangle's order. */
  readonly vertices: readonly number[];
  readonly links: readonly SketchLink[];
  /** Kept arcs that are left out, since a longer path between their ends is drawn. */
  readonly implied: number;
}

/** Stands for the middle of a cycle that is too long to draw. */
export const ELIDED = -1;
const MOST_ON_CYCLE = 40;
/** Other cuts join the selected one until there are this many vertices or cuts. */
const MOST_NEAR = { vertices: 24, cuts: 6 };
/** With more kept arcs than this for each vertex, the implied ones are left out. */
const CROWDED = 2;

export function linkKey({ from, to }: Pick<SketchLink, 'from' | 'to'>): string {
  return `${from} ${to}`;
}

/** The cut's cycle from its head round to its tail, which is the way down the drawing. */
export function cycleOf({ cycle }: Cut): number[] {
  const way = [...cycle.slice(1), cycle[0]];
  const half = MOST_ON_CYCLE / 2;
  return way.length <= MOST_ON_CYCLE + 1 ? way : [...way.slice(0, half), ELIDED, ...way.slice(-half)];
}

export function stepsOf(cut: Cut): SketchLink[] {
  const way = cycleOf(cut);
  return way.slice(1).map((to, index) => ({ from: way[index], to, kind: 'kept' }));
}

export function sketchOfWhole(
  { vertices, cuts }: DrawnTangle,
  { kept, rules }: Required<DrawnTangle>['whole'],
): Sketch {
  const ruled = rules.map(({ first, second }): SketchLink => ({ from: first, to: second, kind: 'rule' }));
  const arcs = kept.map(({ from, to }): SketchLink => ({ from, to, kind: 'kept' }));
  const isImplied = arcs.length > CROWDED * vertices.length ? impliedIn(vertices, [...arcs, ...ruled]) : () => false;
  const needed = arcs.filter((arc) => !isImplied(arc));
  return {
    vertices,
    links: distinct([...needed, ...ruled, ...cuts.map(linkOf)]),
    implied: arcs.length - needed.length,
  };
}

/** The cycle of one cut, and those of the other cuts that share the most vertices with it. */
export function sketchNear(tangle: DrawnTangle, cut: Cut): Sketch {
  const vertices = new Set(cycleOf(cut));
  const shared = ({ cycle }: Cut): number => cycle.filter((vertex) => vertices.has(vertex)).length / cycle.length;
  const near = tangle.cuts.filter((other) => other !== cut && shared(other) > 0).sort((a, b) => shared(b) - shared(a));
  const cuts = [cut];
  for (const other of near) {
    if (cuts.length === MOST_NEAR.cuts) break;
    if (new Set([...vertices, ...other.cycle]).size > MOST_NEAR.vertices) continue;
    cuts.push(other);
    for (const vertex of other.cycle) vertices.add(vertex);
  }
  return { vertices: [...vertices], links: distinct([...cuts.flatMap(stepsOf), ...cuts.map(linkOf)]), implied: 0 };
}

function linkOf({ from, to }: Cut): SketchLink {
  return { from, to, kind: 'broken' };
}

/** Of two links with the same ends, the later one. */
function distinct(links: readonly SketchLink[]): SketchLink[] {
  return [...new Map(links.map((link) => [linkKey(link), link])).values()];
}

/** Tests whether a longer path joins a link's ends. All links point to later vertices. */
function impliedIn(vertices: readonly number[], links: readonly SketchLink[]): (link: SketchLink) => boolean {
  /** By vertex, what it reaches in two or more steps. */
  const beyond = new Map<number, Set<number>>();
  for (const vertex of vertices.toReversed()) {
    const next = links.filter(({ from }) => from === vertex).map(({ to }) => to);
    const onward = links.filter(({ from }) => next.includes(from)).map(({ to }) => to);
    beyond.set(vertex, new Set([...onward, ...next.flatMap((each) => [...(beyond.get(each) ?? [])])]));
  }
  return ({ from, to }) => beyond.get(from)?.has(to) ?? false;
}

/** The folders that all the names start with, which need not be drawn in every box. */
export function commonFolder(names: readonly string[]): string {
  let folder = names[0]?.slice(0, names[0].slice(0, -1).lastIndexOf('/') + 1) ?? '';
  while (!names.every((name) => name.startsWith(folder) && name !== folder) && folder !== '') {
    folder = folder.slice(0, folder.slice(0, -1).lastIndexOf('/') + 1);
  }
  return folder;
}
