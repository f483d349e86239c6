import { fromTicks } from '../../problem/decimal';
import type { Digraph } from '../../problem/digraph';
import type { Arc, Problem } from '../../problem/problem';
import { WeightRows } from '../../problem/weights';

/** The arcs of positive weight, from written arcs and ballots, one at a time so that a slow reader can be waited for. */
export function* arcsIn(problem: Problem): Generator<Arc> {
  const { size, arcs, ballots, scale } = problem;
  if (ballots.length === 0) {
    let arc = 0;
    for (const [from, to] of pairsIn(arcs)) yield { from, to, weight: arcs.weights[arc++] };
    return;
  }
  const rows = new WeightRows(problem);
  const row = new Float64Array(size);
  for (let from = 0; from < size; from++) {
    rows.fill(from, row);
    for (let to = 0; to < size; to++) if (row[to] > 0) yield { from, to, weight: fromTicks(row[to], scale) };
  }
}

export function* pairsIn({ size, starts, targets }: Digraph): Generator<[from: number, to: number]> {
  for (let from = 0; from < size; from++) {
    for (let arc = starts[from]; arc < starts[from + 1]; arc++) yield [from, targets[arc]];
  }
}
