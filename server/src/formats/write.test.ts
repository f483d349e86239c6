import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ProblemBuilder } from '../problem/builder';
import { testContext } from '../testing/context';
import { leastCost } from '../testing/exhaustive';
import { read, statements } from '../testing/imports';
import { randomProblem } from '../testing/problems';
import { ExportRefused } from './types';
import { writeProblem } from './write';

const written = (...input: Parameters<typeof writeProblem>) => [...writeProblem(...input)].join('');
const problemIn = async (text) => (await read('a.fas', text)).problem;

const AWKWARD = [
  '<b>x</b>',
  '=1+1',
  '+a',
  '-a',
  '@a',
  "'=a",
  'say "hi"',
  '"a"',
  'a',
  'b',
  'a; b',
  'a,b',
  'x;=1',
  'C:\\new\\',
  '\\N',
  '&lt;',
  ' pad ',
  '',
  '-',
  'two\nlines',
  '\x1b[2J',
  '\\u0041',
  '#N/A',
  '# note',
  'Total',
  'from',
  'End',
  '__proto__',
  'x'.repeat(3000),
];

/** A ring of arcs, or a chain of jobs in which each also waits for the first. */
function problemWith(names: string[], asJobs = false) {
  const builder = new ProblemBuilder();
  names.forEach((name) => builder.vertex(name));
  names.forEach((_, vertex) => {
    if (!asJobs) return builder.addArc(vertex, (vertex + 1) % names.length, vertex + 1);
    builder.addJob(vertex, vertex, 2);
    if (vertex > 0) for (const first of [0, vertex - 1]) builder.addBefore(first, vertex);
  });
  return builder.build();
}

async function expectRoundTrips(names: string[]) {
  for (const [to, asJobs] of [
    ['csv', false],
    ['csv', true],
    ['dot', false],
  ]) {
    const problem = problemWith(names, asJobs);
    const back = await read(`a.${to}`, written(problem, to));
    expect({ ...back.problem, triangle: 'warn', evidence: undefined }).toEqual(problem);
  }
}

describe('names', () => {
  it('come back from CSV and DOT as they were', async () => {
    await expectRoundTrips(AWKWARD);
    const pieces = fc.constantFrom(...'ab1 \t\n\r"\'\\,;|=-#.u\0\u00a0\u2028\ufeffé', 'to', 'time', 'none');
    const names = fc.uniqueArray(fc.string({ unit: pieces, maxLength: 4 }), { minLength: 2, maxLength: 6 });
    await fc.assert(fc.asyncProperty(names, expectRoundTrips), {
      seed: 1,
      numRuns: Number(process.env.FAS_FUZZ ?? 50),
    });
  });

  it.each([false, true])('are never a formula in CSV (jobs: %s)', (asJobs) => {
    const cells = parse(written(problemWith(AWKWARD, asJobs), 'csv')).flat();
    expect(cells).toContain("'=1+1");
    expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  });

  it.each(['fas', 'csv', 'dot', 'lp', 'mps'])('put no control character into %s', (to) => {
    expect(written(problemWith(AWKWARD), to)).not.toMatch(/[^\P{Cc}\n]/u);
  });

  it("are not read as Graphviz's escapes or entities", () => {
    const text = written(problemWith(['\\N', '&lt;']), 'dot');
    expect(text).toContain('"\\\\N";');
    expect(text).toContain('[label="&amp;lt;"]');
  });
});

describe('CSV and DOT', () => {
  it.each(['csv', 'dot'])('%s keeps rules, sums ballots, and keeps a vertex without arcs', async (to) => {
    const text = written(
      await problemIn('vertex a, b, z\nunranked ignored\nballot 2: a > b\na -> b : 1e-7\nb before a'),
      to,
    );
    expect(await statements('-', text)).toEqual(['a -> b : 2.0000001', 'b before a']);
    expect(await read('-', text)).toMatchObject({ problem: { names: ['a', 'b', 'z'] }, diagnostics: [] });
  });

  it('marks just the arcs that the order breaks', async () => {
    const text = written(await problemIn('a -> b -> c -> a'), 'dot', [1, 2, 0]);
    expect(text.split('\n').filter((line) => line.includes('broken'))).toEqual([expect.stringContaining('"a" -> "b"')]);
  });

  it('refuses to drop half of a problem', async () => {
    const problem = await problemIn('job a time 1\njob b time 2\na -> b');
    expect(() => writeProblem(problem, 'csv')).toThrow(ExportRefused);
  });
});

describe.each(['lp', 'mps'])('HiGHS reads %s back', (format) => {
  function optimumOf(problem) {
    const model = testContext().highs.createModel({ format, data: written(problem, format) });
    try {
      model.options.set({ mip_rel_gap: 0, output_flag: false });
      model.run();
      return model.getObjectiveValue();
    } finally {
      model.dispose();
    }
  }

  it.each(['ballots', 'dense', 'sparse', 'jobs', 'mixed'])('to the optimum of %s, constants included', (family) => {
    for (const size of [0, 1, 2, 6, 7]) {
      const problem = randomProblem({
        family,
        size,
        seed: size,
        precedences: 0.2,
        weight: (random) => random.below(30) / 10,
      });
      expect(optimumOf(problem)).toBeCloseTo(leastCost(problem), 6);
    }
  });

  it('with awkward names', () => expect(optimumOf(problemWith(AWKWARD.slice(-12)))).toBeCloseTo(1, 6));

  it('in the compact form of a large sparse graph', async () => {
    const spare = Array.from({ length: 150 }, (_, i) => `v${i} -> v${i + 1}`).join('\n');
    const problem = await problemIn(`${spare}\na -> b -> c : 3\nc -> a : 2\nb -> a\nc -> d : 5\nd before e before c`);
    expect(written(problem, format)).toContain('p150');
    expect(optimumOf(problem)).toBeCloseTo(8, 6);
  });
});
