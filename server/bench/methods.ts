import { METHODS } from '../src/solver/methods';
import type { Bench, BenchInput } from './bench';
import { faultsOf } from './check';
import { gapToBound, referenceFor, solveFile } from './product';
import { asPercent, short, table } from './report';

/** Without `--match`, the file of each of these kinds that is nearest to the size. */
const WANTED: [kind: RegExp, size: number][] = [
  [/\.so[ci]$/, 60],
  [/\.soc$/, 200],
  [/^lolib\/SGB\/|\.lolib$/, 60],
  [/\.sm$/, 120],
];

/** Cost, bound and time for every method that applies to each of a few files. */
export async function benchMethods({ flags, inputs, findings }: Bench): Promise<void> {
  const limit = Math.min(30, flags.limit);
  const heading = ['File', 'n', 'Method', 'Cost', 'Bound', 'Gap', 'Guarantee', 'Solve s'];
  const row = table(`Methods, ${limit} s each`, heading);
  for (const { name, path, size, known } of flags.match ? inputs : typicalOf(inputs)) {
    const reference = await referenceFor(path);
    for (const { name: method } of METHODS) {
      const run = await solveFile(path, reference, limit, method);
      const subject = `${name} by ${method}`;
      if ('failure' in run) {
        if (!run.isRefusal || method === 'auto') findings.faults(subject, [run.failure]);
        continue;
      }
      findings.faults(subject, faultsOf(reference, run, known ? [known] : []));
      if (method !== 'auto' && run.method !== method) findings.faults(subject, [`${run.method} ran instead`]);
      const gap = run.isOptimal ? 'proven' : run.lowerBound > 0 ? asPercent(gapToBound(run)) : 'no bound';
      row(name, size, method, run.cost, run.lowerBound, gap, short(run.guarantee ?? undefined), short(run.seconds));
    }
  }
}

function typicalOf(inputs: readonly BenchInput[]): BenchInput[] {
  return WANTED.flatMap(([kind, size]) =>
    inputs
      .filter(({ name }) => kind.test(name))
      .sort((a, b) => Math.abs(a.size - size) - Math.abs(b.size - size))
      .slice(0, 1),
  );
}
