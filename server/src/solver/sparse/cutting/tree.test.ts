import { describe, expect, test, vi } from 'vitest';
import { leastCost } from '../../../testing/exhaustive';
import { fence, paley } from '../../../testing/problems';
import { Random } from '../../random';
import { Effort } from '../effort';
import { brokenWeight, problemGraph } from '../graph';
import { greedyOrder } from '../greedy';
import { AnnealingSearch } from '../search';
import { explore } from './explore';
import { CycleRelaxation } from './relaxation';
import { WasmScratch } from './scratch';
import { Dispatcher, takeTask } from './taskBoard';
import { BranchAndCut } from './tree';

const nearEqual = (random) => 20 + random.below(9);

function treeOf(problem, dispatcher = new Dispatcher()) {
  const { graph, units } = problemGraph(problem);
  const forest = {
    effort: new Effort(() => false),
    random: new Random(1),
    whole: units.whole,
    scratch: new WasmScratch(),
    dispatcher,
  };
  const search = new AnnealingSearch(graph, greedyOrder(graph), forest.random, forest.effort, () => undefined);
  const bounds = [];
  const provers = new Set();
  const tree = new BranchAndCut(0, search, forest, (bound, prover) => {
    bounds.push(bound);
    provers.add(prover);
  });
  return { graph, search, tree, bounds, provers, effort: forest.effort };
}

test.each([1, 15])('branching alone finds an order that beats the incumbent by %i, and proves it', (excess) => {
  let branched = 0;
  for (let seed = 0; seed < 12; seed++) {
    const problem = seed % 2 ? paley(11, seed, nearEqual) : fence(6, seed, nearEqual);
    const least = leastCost(problem);
    const { graph, search, tree, bounds, provers } = treeOf(problem);
    search.cost = least + excess;
    // Only whole values may give an order, so that a branch cut off wrongly is not made up for by luck.
    const roundToOrder = tree.diver.round.bind(tree.diver);
    tree.diver.round = (values) => values.every((value) => value * (1 - value) < 0.02) && roundToOrder(values);
    search.polish = (order) => (search.cost = Math.min(search.cost, brokenWeight(graph, order)));
    while (!tree.hasEnded) tree.takeTurn(10_000, 0);
    expect(Math.max(...bounds)).toBeLessThan(least + 1e-6);
    expect([search.cost, Math.ceil(bounds.at(-1) - 1e-6)]).toEqual([least, least]);
    if (provers.has('cycle packing with branch and cut')) branched++;
  }
  expect(branched).toBeGreaterThan(4);
});

test('with weights that have no unit it ends, and its bounds are true', () => {
  for (let seed = 0; seed < 3; seed++) {
    const problem = paley(11, seed, (random) => 1 + random.next() / 3);
    const { tree, bounds } = treeOf(problem);
    tree.takeTurn(Infinity, 0);
    expect(Math.max(...bounds) / leastCost(problem)).toBeCloseTo(1, 1);
    expect(Math.max(...bounds)).toBeLessThanOrEqual(leastCost(problem) * (1 + 1e-13));
  }
});

describe('another thread', () => {
  const problem = fence(9, 1, nearEqual);

  /** All that a solve did, when `help` gets the board between its nodes. */
  function courseWith(help) {
    const dispatcher = new Dispatcher();
    const { search, tree, bounds, effort } = treeOf(problem, dispatcher);
    while (!tree.hasEnded) {
      tree.takeTurn(10_000, 0);
      help?.(dispatcher.open());
    }
    return { order: search.order, bounds, steps: effort.steps };
  }

  test('explores nodes, and changes nothing but the time', () => {
    const { graph } = problemGraph(problem);
    const relaxation = new CycleRelaxation(graph, undefined, true, new WasmScratch(), new Effort(() => false));
    const work = vi.fn((_, task) => explore(relaxation, task));
    const random = new Random(1);
    expect(courseWith((board) => random.next() < 0.3 && takeTask(board, work))).toEqual(courseWith(undefined));
    expect(work.mock.calls.length).toBeGreaterThan(3);
  });

  test('that is stopped, or fails, leaves its node to the proving thread', () => {
    const work = vi.fn().mockImplementationOnce(() => {
      throw new Error('out of memory');
    });
    const help = (board) => {
      try {
        takeTask(board, work);
      } catch {
        // Its slot stays taken.
      }
    };
    expect(courseWith(help)).toEqual(courseWith(undefined));
    expect(work.mock.calls.length).toBeGreaterThan(3);
  });
});
