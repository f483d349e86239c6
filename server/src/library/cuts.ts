import type { Alternatives } from '../analysis/cuts/alternatives';
import { asGraph, checkCuttable, layersOf, untangle } from '../analysis/cuts/tangles';
import type { Cut, CutJson, CutsJson, Tangle } from '../result/cuts';
import { namedArc } from '../result/json';
import { conclude } from '../solver/conclude';
import { asking } from './asking';
import { core } from './core';
import type { ProblemData } from './data';
import type { Input } from './read';
import { checkedNumber, type Settings } from './settings';

export interface CutsSettings extends Settings {
  /** Adds the different cheapest sets of cuts of each tangle, within the same time limit. */
  readonly all?: boolean;
  /** The most sets to list for one tangle; 20 by default. */
  readonly max?: number;
  /** Adds the layers that are left after the cuts. */
  readonly layers?: boolean;
  /** Adds `exceeded`. */
  readonly maxCost?: number;
}

/** The arcs of least weight whose removal leaves no cycle. */
export async function cuts(problem: Input | ProblemData, settings: CutsSettings = {}): Promise<CutsJson> {
  return (await cutsByTangle(problem, settings)).json;
}

/** @internal With the tangles, into which `cuts` divides in their order. */
export function cutsByTangle(
  given: Input | ProblemData,
  settings: CutsSettings,
): Promise<{ json: CutsJson; tangles: readonly Tangle[] }> {
  return asking(given, settings, async (input, control) => {
    const { problem, names, reading } = input;
    const [max, maxCost] = [checkedNumber('max', settings.max), checkedNumber('maxCost', settings.maxCost)];
    checkCuttable(problem);
    const { solution, ending, seconds, fault } = await core.run(problem, control);
    if (fault) settings.onFault?.(fault, ending === 'fault');
    const graph = asGraph(problem);
    const { order, tangles } = untangle(graph, solution.order);
    // Arcs that were put back may have lowered the cost of an unproven order.
    const { status, cost, lowerBound, tolerance } =
      solution.status === 'optimal' ? solution : conclude(problem, 'search', { ...solution, order }, control.epsilon);
    const named = cutNamer(input);
    const namesOf = (vertices: readonly number[]): string[] => vertices.map((vertex) => names[vertex]);
    const alternatives = async (): Promise<Alternatives[]> =>
      status === 'optimal'
        ? core.alternatives(graph, tangles, max, { ...control, timeLimit: control.timeLimit - seconds })
        : tangles.map((tangle) => ({ sets: [tangle.cuts], complete: false }));
    const json: CutsJson = {
      status,
      cost,
      lowerBound,
      tolerance,
      ending,
      cuts: tangles.flatMap((tangle) => tangle.cuts.map(named)),
      ...(settings.all && {
        tangles: (await alternatives()).map(({ sets, complete }, index) => ({
          vertices: namesOf(tangles[index].vertices),
          alternatives: sets.map((set) => set.map(named)),
          complete,
        })),
      }),
      ...(settings.layers && { layers: layersOf(graph, order).map(namesOf) }),
      ...(settings.maxCost !== undefined && { exceeded: cost > maxCost }),
      ...(reading && { reading }),
    };
    return { json, tangles };
  });
}

function cutNamer({ names, origins }: Input): (cut: Cut) => CutJson {
  const behind = new Map(origins?.map(({ from, to, arcs }) => [JSON.stringify([from, to]), arcs]));
  return (cut) => {
    const arc = namedArc(names, cut);
    const cycle = cut.cycle.map((vertex) => names[vertex]);
    return { ...arc, cycle, ...(origins && { origins: behind.get(JSON.stringify([arc.from, arc.to])) ?? [] }) };
  };
}
