import { printProblem } from '../src/language/printer';
import { type Bench, save, scaled } from './bench';
import { faultsOf } from './check';
import { generateJobs, JOB_SHAPES, type JobShape } from './jobs';
import { gapToBound, solveFile } from './product';
import { referenceOfJobs } from './reference';
import { largest, percent, short, table, verdictOf } from './report';

/** Solves 2,000 generated jobs of each shape. The weights are 1 and random by turns. */
export async function benchSchedules(bench: Bench): Promise<void> {
  const size = scaled(bench, 2000);
  const limit = Math.min(30, bench.flags.limit);
  const heading = ['Shape', 'Weights', 'Rules', 'Cost', 'Bound', 'Gap', 'Wall s', 'MB'];
  const row = table(`${size} generated jobs, ${limit} s each`, heading);
  const gaps: number[] = [];
  for (const [index, shape] of (Object.keys(JOB_SHAPES) as JobShape[]).entries()) {
    const heaviest = index % 2 === 0 ? 1 : 10;
    const problem = generateJobs(shape, size, heaviest, 1);
    const reference = referenceOfJobs(problem);
    const run = await solveFile(save(bench.scratch, 'jobs.fas', printProblem(problem)), reference, limit);
    bench.findings.faults(`jobs ${shape}`, 'failure' in run ? [run.failure] : faultsOf(reference, run, []));
    gaps.push('failure' in run ? Infinity : gapToBound(run));
    if ('failure' in run) continue;
    const gap = run.isOptimal ? 'proven' : percent(gapToBound(run));
    const weights = heaviest === 1 ? '1' : `1 to ${heaviest}`;
    const measures = [short(run.wallSeconds), short(run.peakMegabytes)];
    row(shape, weights, reference.rules.length, run.cost, run.lowerBound, gap, ...measures);
  }
  const worst = largest(gaps);
  const measured = `worst ${percent(worst)} in ${limit} s`;
  bench.findings.target(`${size} generated jobs`, 'within 1% of the bound in 30 s', measured, verdictOf(worst <= 0.01));
}
