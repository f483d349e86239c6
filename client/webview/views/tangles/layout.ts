/** Places a sketch in layers (Sugiyama, Tagawa and Toda, 1981, by dagre), so that only its cuts point back. */
import { Graph, layout, type Point } from '@dagrejs/dagre';
import { linkKey, type SketchLink, type Sketch } from './sketch';

export const BOX_HEIGHT = 24;
const ROW_GAP = 26;
const MARGIN = 14;
/** Room for the links that bend round the boxes by themselves. */
const BEND = 34;
const HEAD = 7;
/** A cut that is routed takes a lane in each layer that it crosses, and many would pull the boxes far apart. */
const MOST_LANES = 150;
/** Names are wide, so broad layers are better as columns. Up to this width, in pixels, they stay rows. */
const WIDEST_ROWS = 900;

/** By its centre. */
export interface VertexBox extends Point {
  readonly width: number;
}

export interface Layers {
  readonly width: number;
  readonly height: number;
  /** Whether the layers run from left to right, not from the top down. */
  readonly isSideways: boolean;
  boxOf(vertex: number): VertexBox;
  /** For any two vertices of the sketch: the line, and the arrowhead. */
  shapeOf(link: SketchLink): { line: string; head: string };
}

export function layOutInLayers(sketch: Sketch, widthOf: (vertex: number) => number): Layers {
  const bare = arrange(sketch, widthOf, false, false);
  const lanes = sketch.links
    .filter(({ kind }) => kind === 'broken')
    .reduce((sum, { from, to }) => sum + (bare.boxOf(from).y - bare.boxOf(to).y) / (BOX_HEIGHT + ROW_GAP) - 1, 0);
  const isSideways = bare.width > WIDEST_ROWS && bare.width > 2 * bare.height;
  return arrange(sketch, widthOf, isSideways, lanes <= MOST_LANES);
}

function arrange(
  { vertices, links }: Sketch,
  widthOf: (vertex: number) => number,
  isSideways: boolean,
  routesCuts: boolean,
): Layers {
  const graph = new Graph({ multigraph: true });
  graph.setGraph(
    isSideways
      ? { rankdir: 'LR', nodesep: 6, edgesep: 7, ranksep: 110, marginx: MARGIN, marginy: MARGIN + BEND }
      : { rankdir: 'TB', nodesep: 14, edgesep: 12, ranksep: ROW_GAP, marginx: MARGIN + BEND, marginy: MARGIN },
  );
  for (const vertex of vertices) graph.setNode(String(vertex), { width: widthOf(vertex), height: BOX_HEIGHT });
  const onwards = (link: SketchLink): { v: string; w: string; name: string } => {
    const [v, w] = (link.kind === 'broken' ? [link.to, link.from] : [link.from, link.to]).map(String);
    return { v, w, name: linkKey(link) };
  };
  for (const link of links) if (routesCuts || link.kind !== 'broken') graph.setEdge(onwards(link), {});
  layout(graph);
  const boxOf = (vertex: number): VertexBox => graph.node(String(vertex));
  return {
    width: graph.graph().width,
    height: graph.graph().height,
    isSideways,
    boxOf,
    shapeOf(link) {
      const routed: Point[] | undefined = graph.edge(onwards(link))?.points;
      if (!routed) return shapeThrough(bent(boxOf(link.from), boxOf(link.to), isSideways));
      return shapeThrough(link.kind === 'broken' ? routed.toReversed() : routed);
    },
  };
}

/** Leaves and enters by the boxes' flanks: back on one side, and onwards on the other. */
function bent(from: VertexBox, to: VertexBox, isSideways: boolean): Point[] {
  const along = isSideways ? to.x - from.x : to.y - from.y;
  const side = along < 0 ? 1 : -1;
  const reach = Math.min(BEND + MARGIN / 2, 14 + Math.abs(along) / 8);
  const beside = ({ x, y, width }: VertexBox, distance: number): Point =>
    isSideways ? { x, y: y + side * (BOX_HEIGHT / 2 + distance) } : { x: x + side * (width / 2 + distance), y };
  return [beside(from, 0), beside(from, reach), beside(to, reach), beside(to, 0)];
}

/** A smooth line from the first point to the last, drawn towards those between. */
function shapeThrough(points: readonly Point[]): { line: string; head: string } {
  const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const last = points.length - 1;
  const curves = points.slice(1, -1).map((point, index) => {
    const next = points[index + 2];
    const end = index + 2 === last ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
    return `Q${at(point)} ${at(end)}`;
  });
  const [before, tip] = points.slice(-2);
  const angle = Math.atan2(before.y - tip.y, before.x - tip.x);
  const barb = (turn: number): string =>
    at({ x: tip.x + HEAD * Math.cos(angle + turn), y: tip.y + HEAD * Math.sin(angle + turn) });
  return { line: `M${at(points[0])}${curves.join('')}`, head: `M${at(tip)}L${barb(0.45)}L${barb(-0.45)}z` };
}
