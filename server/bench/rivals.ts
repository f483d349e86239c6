import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';
import { type Rival, ROOT, scratchFile } from './bench';
import { priceOrder } from './check';
import { failureOf, type Finished, runChild } from './child';
import { mpsOf, orderOf, pairModel } from './model';
import type { Reference } from './reference';

/** All of (1) has half a million rows at this size, and none of the exact rivals gets far with more. */
const MOST_VERTICES = 150;
/** A rival is ended this much after its cap, which counts solving only. */
const START_UP_SECONDS = 1;
/** Debian's packages are for the system's Python, which need not be the first on the path. */
const PYTHON = '/usr/bin/python3';

export type RivalRun =
  | { readonly kind: 'done'; readonly cost: number; readonly seconds: number; readonly peakMegabytes?: number }
  | { readonly kind: 'capped'; readonly seconds: number; readonly peakMegabytes?: number }
  | { readonly kind: 'failed'; readonly reason: string };

interface Program {
  readonly command: [string, ...string[]];
  answer?(finished: Finished): { order: number[]; seconds: number };
}

/** `eades` is igraph's heuristic; the others prove their answers. */
export const isExactRival = (rival: Rival): boolean => rival !== 'eades';

export function isInstalled(rival: Rival): boolean {
  if (rival === 'textbook') return true;
  return (rival === 'cbc' ? spawnSync('cbc', ['-quit']) : spawnSync(PYTHON, ['-c', 'import igraph'])).status === 0;
}

export function applies(rival: Rival, { names, rules, jobs }: Reference): boolean {
  const isPlainGraph = rules.length === 0 && !jobs;
  if (rival === 'eades') return isPlainGraph;
  return names.length >= 3 && names.length <= MOST_VERTICES && (rival !== 'igraph' || isPlainGraph);
}

export async function runRival(rival: Rival, reference: Reference, cap: number, scratch: string): Promise<RivalRun> {
  const { command, answer = ({ stdout }) => JSON.parse(stdout) } = programOf(rival, reference, scratch);
  const finished = await runChild(command[0], command.slice(1), cap + START_UP_SECONDS);
  const { peakMegabytes } = finished;
  if (finished.wasCapped) return { kind: 'capped', seconds: cap, peakMegabytes };
  if (finished.status !== 0) return { kind: 'failed', reason: failureOf(finished) };
  const { order, seconds } = answer(finished);
  const cost = priceOrder(reference, order);
  return cost === undefined ? { kind: 'failed', reason: 'no order' } : { kind: 'done', cost, seconds, peakMegabytes };
}

function programOf(rival: Rival, reference: Reference, scratch: string): Program {
  if (rival === 'cbc') return cbc(reference, scratch);
  if (rival === 'textbook') {
    const program = fileURLToPath(new URL('textbook.mjs', import.meta.url));
    return { command: [process.execPath, program, scratchFile(scratch, 'model.bin', serialize(pairModel(reference)))] };
  }
  const graph = scratchFile(scratch, 'graph.json', JSON.stringify(netGraph(reference)));
  return { command: [PYTHON, join(ROOT, 'server/bench/igraph_order.py'), graph, isExactRival(rival) ? 'ip' : 'eades'] };
}

/** Its time includes reading the model. */
function cbc(reference: Reference, scratch: string): Program {
  const model = pairModel(reference);
  const solution = scratchFile(scratch, 'solution.txt', '');
  return {
    command: ['cbc', scratchFile(scratch, 'model.mps', mpsOf(model)), '-ratio', '0', '-solve', '-solution', solution],
    answer: ({ wallSeconds }) => {
      const text = readFileSync(solution, 'utf8');
      const x = new Float64Array(model.costs.length);
      for (const [, column, value] of text.matchAll(/ x(\d+)\s+(\S+)/g)) x[Number(column)] = Number(value);
      return { order: text.startsWith('Optimal') ? orderOf(model.size, x) : [], seconds: wallSeconds };
    },
  };
}

/** One arc for each pair, with the difference of its two weights: the same best orders, and easier for igraph. */
function netGraph(reference: Reference): [size: number, arcs: number[][], weights: number[]] {
  const size = reference.names.length;
  const margins = new Map<number, number>();
  reference.forEachArc((from, to, weight) => {
    const pair = Math.min(from, to) * size + Math.max(from, to);
    margins.set(pair, (margins.get(pair) ?? 0) + (from < to ? weight : -weight));
  });
  const uneven = [...margins].filter(([, margin]) => margin !== 0);
  const ends = (pair: number): number[] => [Math.floor(pair / size), pair % size];
  const arcs = uneven.map(([pair, margin]) => (margin > 0 ? ends(pair) : ends(pair).reverse()));
  return [size, arcs, uneven.map(([, margin]) => Math.abs(margin))];
}
