import type { Bench, BenchInput, Rival } from './bench';
import { faultsOf, totalWeight } from './check';
import { familyOf, type FileResult } from './families';
import { gapToBound, referenceFor, type CommandRun, solveFile } from './product';
import type { Reference } from './reference';
import { geometricMean, maximum, mean, median, asPercent, short, table } from './report';
import { applies, isExactRival, type RivalRun, runRival } from './rivals';

/** Every rival may take this long, so that "none slower" and "a second or more" can be judged. */
const SHORTEST_CAP = 2;

/** Solves each file with the product and the rivals, then sums up each family and judges its target. */
export async function benchFiles(bench: Bench): Promise<void> {
  const families = new Map<string, BenchInput[]>();
  for (const input of bench.inputs) {
    const { name } = familyOf(input);
    families.set(name, [...(families.get(name) ?? []), input]);
  }
  const results = new Map<string, FileResult[]>();
  for (const [name, inputs] of families) {
    const chosen = inputs.filter((_, index) => index % bench.flags.every === 0);
    const done = await benchFamily(bench, name, chosen);
    if (done.length > 0) results.set(name, done);
    const verdicts = done.length > 0 ? (familyOf(inputs[0]).judge?.(done) ?? []) : [];
    for (const [target, measured, verdict] of verdicts) {
      const label = `${name} (${done.length} files)`;
      bench.findings.target(label, target, measured, done.length < chosen.length ? 'missed' : verdict);
    }
  }
  printSummary(bench, results);
}

async function benchFamily(bench: Bench, name: string, inputs: BenchInput[]): Promise<FileResult[]> {
  const { flags, findings } = bench;
  const limit = Math.min(flags.limit, familyOf(inputs[0]).limit ?? flags.untargetedLimit);
  const heading = ['File', 'n', 'Method', 'Cost', 'Bound', 'Gap', 'To known', 'Solve s', 'Wall s', 'MB'];
  const row = table(`${name}, ${limit} s each`, [...heading, ...flags.rivals]);
  const results: FileResult[] = [];
  const stride = Math.ceil(inputs.length / flags.rivalFiles);
  for (const [index, input] of inputs.entries()) {
    const reference = await referenceFor(input.path);
    const run = await solveFile(input.path, reference, limit);
    if ('failure' in run) {
      findings.faults(input.name, [run.failure]);
      continue;
    }
    // The textbook model runs on every file whose target is stated against it.
    const isDue = (rival: Rival): boolean =>
      index % stride === 0 || (rival === 'textbook' && familyOf(input).needsTextbook === true);
    const rivals = await runRivals(bench, flags.rivals.filter(isDue), reference, run);
    const known = [...rivals].flatMap(([rival, its]) =>
      its.kind === 'done' ? [{ cost: its.cost, isOptimal: isExactRival(rival) }] : [],
    );
    findings.faults(input.name, faultsOf(reference, run, input.known ? [input.known, ...known] : known));
    const result = { input, run, rivals, gapToKnown: gapToKnown(input, reference, run) };
    results.push(result);
    row(...cellsOf(result), ...flags.rivals.map((rival) => rivalCell(rival, rivals.get(rival), run)));
  }
  return results;
}

async function runRivals(
  bench: Bench,
  rivals: Rival[],
  reference: Reference,
  run: CommandRun,
): Promise<FileResult['rivals']> {
  const { cap, capRatio } = bench.flags;
  const seconds = Math.min(cap, Math.max(SHORTEST_CAP, capRatio * run.seconds));
  const runs = new Map<Rival, RivalRun>();
  for (const rival of rivals.filter((each) => applies(each, reference))) {
    // Where the product has no proof, there is no time to compare with.
    if (run.isOptimal || !isExactRival(rival))
      runs.set(rival, await runRival(rival, reference, seconds, bench.scratch));
  }
  return runs;
}

/** LOLIB's literature maximises the weight that an order keeps, and measures gaps on that. */
function gapToKnown({ name, known }: BenchInput, reference: Reference, { cost }: CommandRun): number | undefined {
  if (!known) return undefined;
  const base = name.startsWith('lolib/') ? totalWeight(reference) - known.cost : known.cost;
  return cost === known.cost ? 0 : (cost - known.cost) / base;
}

function cellsOf({ input, run, gapToKnown }: FileResult): (string | number)[] {
  const gap = run.isOptimal ? 'proven' : asPercent(gapToBound(run));
  const measures = [run.seconds, run.wallSeconds, run.peakMegabytes].map((value) => short(value));
  return [input.name, input.size, run.method, run.cost, run.lowerBound, gap, asPercent(gapToKnown), ...measures];
}

function rivalCell(rival: Rival, its: RivalRun | undefined, ours: CommandRun): string {
  if (!its) return '';
  if (its.kind === 'failed') return `failed: ${its.reason}`;
  if (its.kind === 'done' && !isExactRival(rival)) return `cost ${its.cost}, ${short(its.seconds, ' s')}`;
  const atLeast = its.kind === 'capped' ? '≥ ' : '';
  const ratio = isExactRival(rival) ? `${atLeast}${short(its.seconds / ours.seconds, '×')}` : '';
  return [`${atLeast}${short(its.seconds, ' s')}`, ratio, short(its.peakMegabytes, ' MB')].filter(Boolean).join(', ');
}

function printSummary({ flags }: Bench, families: Map<string, FileResult[]>): void {
  const heading = ['Family', 'Proven', 'Median solve s', 'Median wall s', 'Worst wall s', 'Worst gap', 'Mean to known'];
  const row = table('Families', [...heading, 'Peak MB', ...flags.rivals]);
  for (const [name, results] of families) {
    const runs = results.map((result) => result.run);
    row(
      name,
      `${runs.filter((run) => run.isOptimal).length} of ${runs.length}`,
      short(median(runs.map((run) => run.seconds))),
      short(median(runs.map((run) => run.wallSeconds))),
      short(maximum(runs.map((run) => run.wallSeconds))),
      asPercent(maximum(runs.map(gapToBound))),
      asPercent(mean(results.flatMap((result) => result.gapToKnown ?? []))),
      short(maximum(runs.flatMap((run) => run.peakMegabytes ?? []))),
      ...flags.rivals.map((rival) => rivalSummary(rival, results)),
    );
  }
  console.log(
    "\nA rival's column is the geometric mean of its solving time over ours; for eades, of its cost over ours.",
  );
}

function rivalSummary(rival: Rival, results: FileResult[]): string {
  const ratios = results.flatMap(({ run, rivals }) => {
    const its = rivals.get(rival);
    if (!isExactRival(rival)) return its?.kind === 'done' && run.cost > 0 ? its.cost / run.cost : [];
    return its && its.kind !== 'failed' ? its.seconds / run.seconds : [];
  });
  const atLeast = isExactRival(rival) && results.some(({ rivals }) => rivals.get(rival)?.kind === 'capped') ? '≥ ' : '';
  return ratios.length > 0 ? `${atLeast}${short(geometricMean(ratios), '×')} on ${ratios.length}` : '';
}
