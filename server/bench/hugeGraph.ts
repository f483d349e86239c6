import { Random } from '../src/solver/random';
import { type Bench, scratchFile, scaled } from './bench';
import { faultsOf } from './check';
import { type CommandRun, solveFile } from './product';
import type { Reference } from './reference';
import { asPercent, short, table, verdictOf } from './report';
import { range } from './texts';

/** About a fly's connectome. */
const SIZE = { vertices: 130_000, arcsPerVertex: 31 };
/** The most places between an arc's ends, in the hidden order. */
const REACH = 1000;
const SECONDS = { short: 5, long: 60 };

/** Arcs between nearby places of a hidden order, a third of them backwards, with weights from 1 to 9. */
function hugeGraph(size: number): Reference {
  const forEachArc: Reference['forEachArc'] = (visit) => {
    const random = new Random(size);
    const hidden = random.shuffle(range(size));
    for (let arc = 0; arc < size * SIZE.arcsPerVertex; arc++) {
      const distance = 1 + random.below(Math.min(REACH, size - 1));
      const first = random.below(size - distance);
      const ends = [hidden[first], hidden[first + distance]];
      if (random.below(3) === 0) ends.reverse();
      visit(ends[0], ends[1], 1 + random.below(9));
    }
  };
  return { names: range(size).map((vertex) => `n${vertex}`), forEachArc, rules: [] };
}

/** How soon a graph of millions of arcs is read, bounded and near its best order. */
export async function benchHugeGraph(bench: Bench): Promise<void> {
  const { findings, flags, scratch } = bench;
  const graph = hugeGraph(scaled(bench, SIZE.vertices));
  const rows: string[] = [];
  graph.forEachArc((from, to, weight) => rows.push(`${graph.names[from]} ${graph.names[to]} ${weight}\n`));
  const path = scratchFile(scratch, 'huge.edges', rows.join(''));
  const title = `${graph.names.length} vertices and ${rows.length} arcs`;
  const row = table(title, ['Limit s', 'Cost', 'Bound', 'Outside the solve s', 'MB']);
  const runs: CommandRun[] = [];
  for (const limit of [SECONDS.short, 2 * flags.limit].map((seconds) => Math.min(seconds, SECONDS.long))) {
    const run = await solveFile(path, graph, limit);
    findings.faults(title, 'failure' in run ? [run.failure] : faultsOf(graph, run, []));
    if ('failure' in run) return;
    row(limit, run.cost, run.lowerBound, short(run.wallSeconds - run.seconds), short(run.peakMegabytes));
    runs.push(run);
  }
  const [early, late] = runs;
  const outside = early.wallSeconds - early.seconds;
  const excess = early.cost / late.cost - 1;
  const peak = Math.max(...runs.map((run) => run.peakMegabytes ?? NaN));
  findings.target(title, 'at most 4 s outside the solve', short(outside, ' s'), verdictOf(outside <= 4));
  findings.target(title, 'a bound above 0 at 5 s', String(early.lowerBound), verdictOf(early.lowerBound > 0));
  findings.target(title, 'at 5 s, within 3% of the long run', asPercent(excess), verdictOf(excess <= 0.03));
  findings.target(title, 'under 1 GB', short(peak, ' MB'), Number.isNaN(peak) ? 'open' : verdictOf(peak < 1000));
}
