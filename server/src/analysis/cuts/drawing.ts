import { sourcesOf } from '../../problem/digraph';
import type { Order, Problem } from '../../problem/problem';
import type { DrawnTangle, Tangle, Tangles } from '../../result/cuts';
import { listArcs, asGraph, tangleProblemOf, untangle } from './tangles';

/** Beyond these sizes, a drawing of a whole tangle cannot be read, and the panel draws what is near one cut. */
const MOST_DRAWN = { vertices: 80, arcs: 1_000 };
const MOST_TANGLES = 500;
/** The vertices on the listed cycles of one tangle, so that the answer stays a message of a sensible size. */
const MOST_ON_CYCLES = 50_000;

/** What the panel needs to show the tangles of an order. */
export function tanglesToDraw(problem: Problem, order: Order): Tangles {
  const graph = asGraph(problem);
  const { tangles } = untangle(graph, order);
  return {
    tangles: tangles.slice(0, MOST_TANGLES).map((tangle) => drawn(graph, tangle)),
    count: tangles.length,
    cutCount: tangles.reduce((count, { cuts }) => count + cuts.length, 0),
    untangled: tangles.reduce((count, { vertices }) => count - vertices.length, problem.size),
  };
}

function drawn(graph: Problem, tangle: Tangle): DrawnTangle {
  const { vertices, arcCount } = tangle;
  let onCycles = 0;
  const cuts = tangle.cuts.filter(({ cycle }, index) => (onCycles += cycle.length) <= MOST_ON_CYCLES || index === 0);
  const listed = { ...tangle, cuts, cutCount: tangle.cuts.length };
  if (vertices.length > MOST_DRAWN.vertices || arcCount > MOST_DRAWN.arcs) return listed;
  const { problem } = tangleProblemOf(graph, vertices);
  const kept = listArcs(problem)
    .filter(({ from, to }) => from < to)
    .map(({ from, to, weight }) => ({ from: vertices[from], to: vertices[to], weight }));
  const rules = Array.from(sourcesOf(problem.before), (first, rule) => ({
    first: vertices[first],
    second: vertices[problem.before.targets[rule]],
  }));
  return { ...listed, whole: { kept, rules } };
}
