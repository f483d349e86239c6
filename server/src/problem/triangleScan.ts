import { toTicks } from './decimal';
import { findArc, reversed, type WeightedDigraph } from './digraph';
import type { Problem } from './problem';
import { WeightRows } from './weights';

/** Long work that pauses often. Its driver may do something else at each pause, or never resume it. */
export type Steps<Result = void> = Generator<void, Result, void>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Hears of each arc that outweighs a detour through one vertex, with the largest such excess in ticks. */
type Found = (from: number, to: number, excess: number) => void;

/** So many columns of the matrix stay in the cache while every row passes by. */
const COLUMNS_AT_ONCE = 16;
const ARCS_BETWEEN_PAUSES = 256;

/** The weights of all arcs out of one vertex, or into it, by their other end. Its own entry is infinite. */
class Line {
  readonly least: number;
  private sorted: Uint16Array | Int32Array | undefined;

  constructor(
    readonly weights: Float64Array,
    vertex: number,
  ) {
    weights[vertex] = Infinity;
    let least = Infinity;
    for (let other = 0; other < weights.length; other++) if (weights[other] < least) least = weights[other];
    this.least = least;
  }

  /** The other ends, lightest first. */
  get ascending(): Uint16Array | Int32Array {
    return (this.sorted ??= ascendingOrder(this.weights));
  }
}

/** Sorts the values natively and looks each up, which is much quicker than sorting indices with a comparator. */
function ascendingOrder(values: Float64Array): Uint16Array | Int32Array {
  const sorted = values.slice().sort();
  const equalsPlaced = new Int32Array(values.length);
  const order = values.length <= 2 ** 16 ? new Uint16Array(values.length) : new Int32Array(values.length);
  for (let index = 0; index < values.length; index++) {
    let low = 0;
    for (let high = values.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < values[index]) low = middle + 1;
      else high = middle;
    }
    order[low + equalsPlaced[low]++] = index;
  }
  return order;
}

/**
 * The least of `limit` and all row[via] + column[via]. Both lines are walked from their light ends. A vertex that
 * neither walk has met weighs at least the current entry in each, so the walks end once those two add up to the best.
 */
function lightestDetour(row: Line, column: Line, limit: number): number {
  const { weights: out, ascending: heads } = row;
  const { weights: into, ascending: tails } = column;
  let best = limit;
  for (let step = 0; step < heads.length; step++) {
    const head = heads[step];
    const tail = tails[step];
    const first = out[head];
    const second = into[tail];
    if (first + second >= best) break;
    if (first + into[head] < best) best = first + into[head];
    if (out[tail] + second < best) best = out[tail] + second;
  }
  return best;
}

export function* scanDense(problem: Problem, tolerance: number, found: Found): Steps {
  const { size } = problem;
  const weightRows = new WeightRows(problem);
  const rows: Line[] = [];
  for (let from = 0; from < size; from++) {
    const weights = new Float64Array(size);
    weightRows.fill(from, weights);
    rows.push(new Line(weights, from));
    yield;
  }
  for (let left = 0; left < size; left += COLUMNS_AT_ONCE) {
    const columns = columnsOf(rows, left, Math.min(size, left + COLUMNS_AT_ONCE));
    const scanRow = (row: Line, from: number): void => {
      for (let to = left; to < left + columns.length; to++) {
        const column = columns[to - left];
        const limit = row.weights[to] * tolerance;
        if (from === to || row.least + column.least >= limit) continue;
        const detour = lightestDetour(row, column, limit);
        if (detour < limit) found(from, to, row.weights[to] - detour);
      }
    };
    for (let from = 0; from < size; from++) {
      scanRow(rows[from], from);
      if (from % (ARCS_BETWEEN_PAUSES / COLUMNS_AT_ONCE) === 0) yield;
    }
  }
}

function columnsOf(rows: readonly Line[], left: number, right: number): Line[] {
  const columns = Array.from({ length: right - left }, () => new Float64Array(rows.length));
  rows.forEach(({ weights }, from) => {
    for (let to = left; to < right; to++) columns[to - left][from] = weights[to];
  });
  return columns.map((weights, index) => new Line(weights, left + index));
}

/**
 * When an arc's ends have few neighbours, some vertex is joined to neither, and the detour through it is free.
 * Otherwise one end is joined to half of all vertices, and can afford a full line of weights.
 */
export function* scanSparse(problem: Problem, tolerance: number, found: Found): Steps {
  const { size, arcs, scale } = problem;
  const outgoing = new Side(arcs, scale);
  const incoming = new Side(reversed(arcs), scale);
  for (let from = 0; from < size; from++) {
    for (let arc = arcs.starts[from]; arc < arcs.starts[from + 1]; arc++) {
      if (arc % ARCS_BETWEEN_PAUSES === 0) yield;
      const to = arcs.targets[arc];
      const direct = toTicks(arcs.weights[arc], scale);
      const limit = direct * tolerance;
      let detour = 0;
      if (outgoing.degree(from) + incoming.degree(to) >= size) {
        detour =
          outgoing.degree(from) >= incoming.degree(to)
            ? incoming.lightestDetour(to, outgoing.line(from), limit)
            : outgoing.lightestDetour(from, incoming.line(to), limit);
      }
      if (detour < limit) found(from, to, direct - detour);
    }
  }
}

/** The arcs out of each vertex, or those into it. */
class Side {
  private readonly lines = new Map<number, Line>();

  constructor(
    private readonly graph: WeightedDigraph,
    private readonly scale: number,
  ) {}

  degree(vertex: number): number {
    return this.graph.starts[vertex + 1] - this.graph.starts[vertex];
  }

  line(vertex: number): Line {
    let line = this.lines.get(vertex);
    if (!line) {
      const { size, starts, targets, weights } = this.graph;
      const ticks = new Float64Array(size);
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        ticks[targets[arc]] = toTicks(weights[arc], this.scale);
      }
      this.lines.set(vertex, (line = new Line(ticks, vertex)));
    }
    return line;
  }

  /** Walks the other end's line from its light end, at most until a vertex that is no neighbour of `vertex`. */
  lightestDetour(vertex: number, { weights, ascending }: Line, limit: number): number {
    let best = limit;
    for (const via of ascending) {
      if (weights[via] >= best) break;
      if (via === vertex) continue;
      const arc = findArc(this.graph, vertex, via);
      best = Math.min(best, weights[via] + (arc < 0 ? 0 : toTicks(this.graph.weights[arc], this.scale)));
    }
    return best;
  }
}
