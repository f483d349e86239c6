import { expect, test } from 'vitest';
import { digraphOf } from '../../problem/digraph';
import { Random } from '../random';
import { bestClosure, bestSets } from './closure';

test.each([
  ['doubles', (gains) => Float64Array.from(gains)],
  ['big integers', (gains) => gains.map(BigInt)],
])('describes all the best closed sets, with %s', (_, convert) => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const size = 1 + random.below(9);
    const gains = Array.from({ length: size }, () => random.below(7) - 3);
    const from = Array.from({ length: random.below(2 * size) }, () => random.below(size));
    const to = from.map(() => random.below(size));
    const graph = digraphOf(size, from, to);

    const sets = Array.from({ length: 1 << size }, (_, bits) => gains.map((_, node) => (bits >> node) & 1));
    const gainOf = (set) => gains.reduce((sum, gain, node) => sum + gain * set[node], 0);
    const closed = sets.filter((set) => from.every((node, arc) => set[node] <= set[to[arc]]));
    const most = Math.max(...closed.map(gainOf));
    const best = closed.filter((set) => gainOf(set) === most);

    const closure = bestClosure(graph, convert(gains), () => false);
    const { always, rank } = bestSets(graph, closure, () => false);
    expect(gainOf(closure.hasSurplus)).toBe(most);
    expect([...always]).toEqual(gains.map((_, node) => Math.min(...best.map((set) => set[node]))));
    const optional = [...gains.keys()].filter((node) => !always[node] && best.some((set) => set[node]));
    for (const lowest of optional) {
      const set = [...always].map((isIn, node) => isIn | (optional.includes(node) && rank[node] >= rank[lowest]));
      expect(best).toContainEqual(set);
    }
  }
});
