import { asGraph, checkCuttable, layersOf, untangle } from '../../analysis/cuts/tangles';
import type { Cut, CutJson, CutsJson, Tangle } from '../../result/cuts';
import { namedArc } from '../../result/json';
import { proofIn } from '../../result/proof';
import { conclude } from '../../solver/conclude';
import { answerQuestion } from '../ask';
import { exactOptions } from '../context';
import type { ProblemSource } from '../data';
import type { CutsSettings } from '../questions';
import type { Input } from '../read';
import { reportingFault } from '../solving';
import { solveAndBreakTies } from '../tieBreaking';

/** The arcs of least weight whose removal leaves no cycle. */
export async function cuts(problem: ProblemSource, settings: CutsSettings = {}): Promise<CutsJson> {
  return (await cutsByTangle(problem, settings)).json;
}

/** @internal With the tangles. The JSON lists the cuts of the first tangle, then those of the second, and so on. */
export function cutsByTangle(
  given: ProblemSource,
  settings: CutsSettings,
): Promise<{ json: CutsJson; tangles: readonly Tangle[] }> {
  return answerQuestion('cuts', given, settings, async (context, input, { all, max, layers, maxCost }) => {
    const { names, reading } = input;
    const { pool, problem, timeLimit, epsilon } = context;
    checkCuttable(problem);
    const { solution, ending, seconds } = reportingFault(context, await solveAndBreakTies(context));
    const graph = asGraph(problem);
    const { order, tangles } = untangle(graph, solution.order);
    // Arcs that were put back may have lowered the cost of an unproven order.
    const proof =
      solution.status === 'optimal' ? solution : conclude(problem, 'search', { ...solution, order }, epsilon);
    const named = cutNamer(input);
    const namesOf = (vertices: readonly number[]): string[] => vertices.map((vertex) => names[vertex]);
    const alternatives = all ? tangles.map((tangle) => ({ sets: [tangle.cuts], complete: false })) : undefined;
    if (alternatives && proof.status === 'optimal') {
      const question = { problem: graph, tangles, max, options: exactOptions(context) };
      await pool.run('alternatives', question, { ...context, timeLimit: timeLimit - seconds }, (tangle, found) => {
        if (found === 'complete') alternatives[tangle].complete = true;
        else alternatives[tangle].sets.push(found);
      });
    }
    const json: CutsJson = {
      ...proofIn(proof),
      ending,
      cuts: tangles.flatMap((tangle) => tangle.cuts.map(named)),
      ...(alternatives && {
        tangles: alternatives.map(({ sets, complete }, index) => ({
          vertices: namesOf(tangles[index].vertices),
          alternatives: sets.map((set) => set.map(named)),
          complete,
        })),
      }),
      ...(layers && { layers: layersOf(graph, order).map(namesOf) }),
      ...(maxCost !== undefined && { exceeded: proof.cost > maxCost }),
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
