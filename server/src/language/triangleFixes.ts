import { fromTicks, tidy, toTicks } from '../problem/decimal';
import { findArc } from '../problem/digraph';
import type { Problem } from '../problem/problem';
import { ballotsAreComplete } from '../problem/triangle';
import type { Steps } from '../problem/triangleScan';
import { arcWeight, weightMatrix } from '../problem/weights';
import type { FasDocument } from './document';
import { type Edit, type Fix, replaceSpan, replaceStatement } from './edits';
import { arcsOnLine, type WrittenArc, writtenArcs } from './locate';
import { MentionRole } from './mentions';
import { quoteName, showName } from './names';
import { parseLine } from './parser';
import { chainLine } from './printer';

/** Shortest paths between all pairs take cubic time and a full matrix. */
const MOST_VERTICES_TO_FIX = 1000;

function writtenTicks({ arcs, scale }: Problem, from: number, to: number): number {
  const arc = findArc(arcs, from, to);
  return arc < 0 ? 0 : toTicks(arcs.weights[arc], scale);
}

/** Lowers `from -> to` to the weight of its detour, unless ballots alone give it more than that. */
export function lowerArc(document: FasDocument, from: number, via: number, to: number): Fix[] {
  const { problem } = document;
  const { names, scale } = problem;
  const bound = tidy(arcWeight(problem, from, via) + arcWeight(problem, via, to), scale);
  const fromBallots = toTicks(arcWeight(problem, from, to), scale) - writtenTicks(problem, from, to);
  let allowance = toTicks(bound, scale) - fromBallots;
  if (allowance < 0) return [];
  const lowered = (arc: WrittenArc): number => {
    if (arc.from !== from || arc.to !== to) return arc.weight;
    const ticks = Math.min(toTicks(arc.weight, scale), allowance);
    allowance -= ticks;
    return fromTicks(ticks, scale);
  };
  const lines = new Set(writtenArcs(document, from, to).map((arc) => arc.span.line));
  const title = `Lower ${showName(names[from])} -> ${showName(names[to])} to ${bound} (changes the problem)`;
  return [{ title, edits: [...lines].flatMap((line) => reweighLine(document, line, lowered)) }];
}

/**
 * The title of `lowerAllArcs`, if it applies. Complete ballots satisfy the inequality by themselves, so no path is
 * lighter than their share of an arc, and only written weights have to go down.
 */
export function lowerAllTitle({ problem, doubtful }: FasDocument): string | undefined {
  const { size, arcs, ballots } = problem;
  if (size > MOST_VERTICES_TO_FIX || doubtful.size > 0 || !ballotsAreComplete(problem)) return undefined;
  const hasZeros = ballots.length === 0 && arcs.targets.length < size * (size - 1);
  const warning = hasZeros ? '; arcs not written count as 0' : '';
  return `Lower all arcs to their shortest paths (changes the problem${warning})`;
}

export function* lowerAllArcs(document: FasDocument): Steps<Edit[]> {
  const { problem, source } = document;
  const { size, scale } = problem;
  const totals = weightMatrix(problem);
  const allowances = yield* shortestPaths(totals.slice(), size);
  const isLowered = new Uint8Array(totals.length);
  for (let pair = 0; pair < totals.length; pair++) {
    if (allowances[pair] === totals[pair]) continue;
    isLowered[pair] = 1;
    const fromBallots = totals[pair] - writtenTicks(problem, Math.floor(pair / size), pair % size);
    allowances[pair] = Math.max(0, allowances[pair] - fromBallots);
  }
  const lowered = ({ from, to, weight }: WrittenArc): number => {
    const pair = from * size + to;
    if (!isLowered[pair]) return weight;
    const ticks = Math.min(toTicks(weight, scale), allowances[pair]);
    allowances[pair] -= ticks;
    return fromTicks(ticks, scale);
  };
  const edits: Edit[] = [];
  for (let line = 0; line < source.lineCount; line++) {
    edits.push(...reweighLine(document, line, lowered));
    yield;
  }
  return edits;
}

/** Floyd and Warshall's algorithm, in place. */
function* shortestPaths(matrix: Float64Array, size: number): Steps<Float64Array> {
  const routeThrough = (via: number): void => {
    for (let from = 0; from < size; from++) {
      const first = matrix[from * size + via];
      for (let to = 0; to < size; to++) {
        const detour = first + matrix[via * size + to];
        if (detour < matrix[from * size + to]) matrix[from * size + to] = detour;
      }
    }
  };
  for (let via = 0; via < size; via++) {
    routeThrough(via);
    yield;
  }
  return matrix;
}

/** At most one edit, which gives the arcs of a line their new weights. `weigh` sees them from left to right. */
function reweighLine(document: FasDocument, line: number, weigh: (arc: WrittenArc) => number): Edit[] {
  const { mentions } = document;
  const arcs = arcsOnLine(document, line);
  const weights = arcs.map(weigh);
  if (arcs.every((arc, index) => arc.weight === weights[index])) return [];
  const isRow = mentions.role(mentions.onLines(line)[0]) === MentionRole.Row;
  return [(isRow ? reweighRow : reweighChain)(document, arcs, weights)];
}

function reweighRow({ source }: FasDocument, cells: readonly WrittenArc[], weights: readonly number[]): Edit {
  const { line, start } = cells[0].span;
  const before = source.lineText(line);
  let text = '';
  let copied = start;
  cells.forEach(({ span, weight }, column) => {
    if (weight === weights[column]) return;
    const width = column < cells.length - 1 ? span.end - span.start : 0;
    text += before.slice(copied, span.start) + String(weights[column]).padEnd(width);
    copied = span.end;
  });
  return replaceSpan(source, { line, start, end: copied }, text);
}

/** A chain has one weight, so it is cut wherever the weight changes. */
function reweighChain({ source, problem }: FasDocument, arcs: readonly WrittenArc[], weights: readonly number[]): Edit {
  const chains: { names: string[]; weight: number }[] = [];
  arcs.forEach(({ from, to }, index) => {
    const weight = weights[index];
    if (weight !== weights[index - 1]) chains.push({ names: [quoteName(problem.names[from])], weight });
    chains[chains.length - 1].names.push(quoteName(problem.names[to]));
  });
  const tokens = parseLine(source, arcs[0].span.line).tokens.filter((token) => token.kind !== 'comment');
  const statements = chains.map(({ names, weight }) => chainLine(names, weight));
  return replaceStatement(source, source.span(tokens[0].start, tokens[tokens.length - 1].end), statements);
}
