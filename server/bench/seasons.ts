import { basename } from 'node:path';
import { Random } from '../src/solver/random';
import { type Bench, scratchFile } from './bench';
import { faultsOf } from './check';
import { isSeason } from './families';
import { gapToBound, type CommandRun, solveFile } from './product';
import { readReference } from './reference';
import { median, asPercent, short, table, verdictOf } from './report';
import { type Arcs, lines } from './texts';

interface Variant {
  readonly name: string;
  readonly limit: number;
  of(arcs: Arcs, random: Random): Arcs;
}

const VARIANTS: readonly Variant[] = [
  { name: 'resampled', limit: 10, of: (arcs, random) => arcs.map(() => arcs[random.below(arcs.length)]) },
  { name: 'with every weight 1', limit: 30, of: (arcs) => arcs.map(([from, to]) => [from, to, 1]) },
];

/** Seasons that nothing was tuned on: those of the data folder, drawn again with replacement, and without weights. */
export async function benchSeasons({ inputs, flags, findings, scratch }: Bench): Promise<void> {
  const seasons = inputs.filter(isSeason).filter((_, index) => index % flags.every === 0);
  if (seasons.length === 0) return;
  for (const variant of VARIANTS) {
    const limit = Math.min(variant.limit, flags.limit);
    const row = table(`Seasons ${variant.name}, ${limit} s each`, ['File', 'Cost', 'Bound', 'Gap', 'Wall s']);
    const runs: CommandRun[] = [];
    for (const [index, { name, path }] of seasons.entries()) {
      const arcs: Arcs = [];
      readReference(path).forEachArc((...arc) => arcs.push(arc));
      const text = lines(variant.of(arcs, new Random(index)).map((arc) => arc.join(' ')));
      const changed = scratchFile(scratch, 'season.edges', text);
      const reference = readReference(changed);
      const run = await solveFile(changed, reference, limit);
      findings.faults(`${name} ${variant.name}`, 'failure' in run ? [run.failure] : faultsOf(reference, run, []));
      if ('failure' in run) continue;
      const gap = run.isOptimal ? 'proven' : asPercent(gapToBound(run));
      row(basename(name), run.cost, run.lowerBound, gap, short(run.wallSeconds));
      runs.push(run);
    }
    const proven = runs.filter(({ isOptimal }) => isOptimal).length;
    const measured = `${proven} of ${seasons.length}, median ${short(median(runs.map((run) => run.wallSeconds)), ' s')}`;
    findings.target(
      `Seasons ${variant.name}`,
      `all proven in ${limit} s`,
      measured,
      verdictOf(proven === seasons.length),
    );
  }
}
