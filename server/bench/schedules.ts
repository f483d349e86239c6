import { printProblem } from '../src/language/printer';
import type { Problem } from '../src/problem/problem';
import { Random } from '../src/solver/random';
import { type Bench, scratchFile, scaled } from './bench';
import { faultsOf } from './check';
import { generateJobs, type Generator, JOB_SHAPES, type JobShape, NESTED_SHAPES, WAITING_SHAPES } from './jobs';
import { gapToBound, solveFile } from './product';
import { referenceOfJobs } from './reference';
import { maximum, asPercent, short, table, verdictOf } from './report';

/** Solves generated jobs of each shape. In the common shapes the weights are 1 and random by turns. */
export async function benchSchedules(bench: Bench): Promise<void> {
  const [size, deepSize] = [scaled(bench, 2000), scaled(bench, 5000)];
  const common = (Object.keys(JOB_SHAPES) as JobShape[]).map((shape, index): [string, Problem] => {
    const heaviest = index % 2 === 0 ? 1 : 10;
    return [`${shape}, weights to ${heaviest}`, generateJobs(shape, size, heaviest, 1)];
  });
  await benchShapes(bench, `${size} generated jobs`, common, 0.01);
  await benchShapes(bench, `${size} jobs, heavy ones waiting for slow ones`, generated(WAITING_SHAPES, size), 0.015);
  await benchShapes(bench, `${deepSize} jobs under deeply nested rules`, generated(NESTED_SHAPES, deepSize), 0);
}

function generated(shapes: Record<string, Generator>, size: number): [string, Problem][] {
  return Object.entries(shapes).map(([shape, generate]) => [shape, generate(size, new Random(1))]);
}

async function benchShapes(bench: Bench, title: string, shapes: [string, Problem][], widestGap: number): Promise<void> {
  const limit = Math.min(30, bench.flags.limit);
  const row = table(`${title}, ${limit} s each`, ['Shape', 'Rules', 'Cost', 'Bound', 'Gap', 'Wall s', 'MB']);
  const gaps: number[] = [];
  for (const [shape, problem] of shapes) {
    const reference = referenceOfJobs(problem);
    const run = await solveFile(scratchFile(bench.scratch, 'jobs.fas', printProblem(problem)), reference, limit);
    bench.findings.faults(`jobs ${shape}`, 'failure' in run ? [run.failure] : faultsOf(reference, run, []));
    gaps.push('failure' in run ? Infinity : run.isOptimal ? 0 : gapToBound(run));
    if ('failure' in run) continue;
    const gap = run.isOptimal ? 'proven' : asPercent(gapToBound(run));
    row(shape, reference.rules.length, run.cost, run.lowerBound, gap, short(run.wallSeconds), short(run.peakMegabytes));
  }
  const worst = maximum(gaps);
  const wanted = widestGap === 0 ? 'proven' : `within ${100 * widestGap}% of the bound`;
  const measured = `worst ${asPercent(worst)} in ${limit} s`;
  bench.findings.target(title, `${wanted} in 30 s`, measured, verdictOf(worst <= widestGap));
}
