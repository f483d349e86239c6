import { jobTicks } from '../../problem/cost';
import { fromTicks, Sum, toTicks } from '../../problem/decimal';
import { findArc } from '../../problem/digraph';
import type { Problem } from '../../problem/problem';
import { weightMatrix } from '../../problem/weights';
import { pairsIn } from './arcs';

/** Up to this size every triple gets its row. */
const ALWAYS_TRIPLES = 100;
/** And up to this one (ten million rows) when at least a tenth of the pairs have a preference. */
const DENSE_TRIPLES = 400;

export interface Column {
  readonly name: string;
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
  readonly isInteger: boolean;
}

/** `lower <= sum of coefficient × column <= upper`. */
export interface ModelRow {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

/** An integer program whose least value is the problem's least cost. Users' names are only in its comments. */
export interface Model {
  /** Printable ASCII, in short lines. */
  readonly comments: Iterable<string>;
  readonly columnCount: number;
  column(index: number): Column;
  rows(): Iterable<ModelRow>;
}

/** The pairs a < b whose order matters, with what a ahead of b costs more than b ahead of a, and the cost of the rest. */
interface Pairs {
  readonly firsts: number[];
  readonly seconds: number[];
  readonly costs: number[];
  readonly constant: number;
}

export function modelOf(problem: Problem): Model {
  const { size } = problem;
  const pairs = pairsOf(problem);
  const isDense = size <= DENSE_TRIPLES && pairs.costs.length * 20 >= size * size;
  return size <= ALWAYS_TRIPLES || isDense ? tripleModel(problem, pairs) : placeModel(problem, pairs);
}

function pairsOf(problem: Problem): Pairs {
  const { size, arcs, ballots, jobs, scale } = problem;
  const [firsts, seconds, costs]: number[][] = [[], [], []];
  const constant = new Sum();
  const add = (a: number, b: number, forwards: number, backwards: number): void => {
    constant.add(forwards);
    if (forwards === backwards) return;
    firsts.push(a);
    seconds.push(b);
    costs.push(fromTicks(backwards - forwards, scale));
  };
  if (ballots.length > 0 || jobs) {
    const matrix = weightMatrix(problem);
    const ticks = jobs && jobTicks(jobs, scale);
    const arc = (a: number, b: number): number => matrix[a * size + b] + (ticks ? ticks.weight[a] * ticks.time[b] : 0);
    for (let a = 0; a < size; a++) {
      constant.add(arc(a, a));
      for (let b = a + 1; b < size; b++) add(a, b, arc(a, b), arc(b, a));
    }
  } else {
    const arc = (a: number, b: number): number => toTicks(arcs.weights[findArc(arcs, a, b)] ?? 0, scale);
    for (const [from, to] of pairsIn(arcs)) {
      const [a, b] = from < to ? [from, to] : [to, from];
      if (from < to || findArc(arcs, to, from) < 0) add(a, b, arc(a, b), arc(b, a));
    }
  }
  return { firsts, seconds, costs, constant: fromTicks(constant.value, scale) };
}

/** Not every solver reads a constant in the objective, so it is the cost of a column that is always 1. */
function constantColumn(cost: number): Column {
  return { name: 'one', cost, lower: 1, upper: 1, isInteger: false };
}

/** Some solvers refuse a model with no row. */
const CONSTANT_ROW: ModelRow = { columns: [0], coefficients: [1], lower: 1, upper: Infinity };

function pairColumn(a: number, b: number, cost: number, lower = 0, upper = 1): Column {
  return { name: `x${a + 1}_${b + 1}`, cost, lower, upper, isInteger: true };
}

/** The paper's formulation (1), with one column for the two ways round of a pair. */
function tripleModel({ size, names, before }: Problem, pairs: Pairs): Model {
  const indexOf = (a: number, b: number): number => 1 + (b * (b - 1)) / 2 + a;
  const costs = new Map(pairs.costs.map((cost, pair) => [indexOf(pairs.firsts[pair], pairs.seconds[pair]), cost]));
  const columns = [constantColumn(pairs.constant)];
  for (let b = 0; b < size; b++) {
    for (let a = 0; a < b; a++) {
      const [lower, upper] = [findArc(before, a, b) >= 0 ? 1 : 0, findArc(before, b, a) >= 0 ? 0 : 1];
      columns.push(pairColumn(a, b, costs.get(indexOf(a, b)) ?? 0, lower, upper));
    }
  }
  return {
    comments: commentsOn(names, 'Each row keeps three vertices from forming a cycle.'),
    columnCount: columns.length,
    column: (index) => columns[index],
    *rows() {
      yield CONSTANT_ROW;
      const coefficients = [1, 1, -1];
      for (let c = 0; c < size; c++) {
        for (let b = 0; b < c; b++) {
          for (let a = 0; a < b; a++) {
            yield { columns: [indexOf(a, b), indexOf(b, c), indexOf(a, c)], coefficients, lower: 0, upper: 1 };
          }
        }
      }
    },
  };
}

/** One row for each pair that matters, tied to the places of its vertices. Far smaller, and with a far weaker LP. */
function placeModel({ size, names, before }: Problem, { firsts, seconds, costs, constant }: Pairs): Model {
  const firstPair = 1 + size;
  return {
    comments: commentsOn(names, 'pI is the place of vertex I: sort by it to get the order.'),
    columnCount: firstPair + costs.length,
    column(index) {
      if (index === 0) return constantColumn(constant);
      if (index < firstPair) return { name: `p${index}`, cost: 0, lower: 1, upper: size, isInteger: false };
      return pairColumn(firsts[index - firstPair], seconds[index - firstPair], costs[index - firstPair]);
    },
    *rows() {
      yield CONSTANT_ROW;
      // With x = 1 this says that p(a) - p(b) <= -1, and with x = 0 that p(a) - p(b) >= 1.
      const coefficients = [1, -1, size];
      for (let pair = 0; pair < costs.length; pair++) {
        yield {
          columns: [1 + firsts[pair], 1 + seconds[pair], firstPair + pair],
          coefficients,
          lower: 1,
          upper: size - 1,
        };
      }
      for (const [first, second] of pairsIn(before)) {
        yield { columns: [1 + second, 1 + first], coefficients: [1, -1], lower: 1, upper: Infinity };
      }
    },
  };
}

function* commentsOn(names: readonly string[], remark: string): Generator<string> {
  yield 'The least objective is the least cost of an order.';
  yield 'xI_J is 1 when vertex I is ahead of vertex J.';
  yield remark;
  for (const [vertex, name] of names.entries()) {
    const ascii = JSON.stringify(name).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    // Some solvers read a long line as two, and the second would no longer be a comment.
    for (const piece of ascii.match(/.{1,200}/g) ?? []) yield `vertex ${vertex + 1}: ${piece}`;
  }
}

export function* columnsOf(model: Model): Generator<Column> {
  for (let index = 0; index < model.columnCount; index++) yield model.column(index);
}
