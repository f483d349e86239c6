import { type Bench, scratchFile, scaled } from './bench';
import { failureOf, type Finished } from './child';
import { runFas } from './product';
import { maximum, short, table, verdictOf } from './report';
import * as texts from './texts';

const { lines, range, sparseArcs } = texts;

/** Linear growth is 10 and quadratic 100; the rest is room for logarithms, caches and noise. */
const MOST_GROWTH = 25;
/** Differences from start-up below these are noise, and count as this much. */
const LEAST_SECONDS = 0.05;
const LEAST_MEGABYTES = 10;

type Case = [
  file: string,
  unit: string,
  usualSize: number,
  text: (size: number) => string,
  cost?: (size: number) => number,
];

const side = (cells: number): number => Math.round(Math.sqrt(cells));
const arcs = (count: number): texts.Arcs => sparseArcs(Math.ceil(count / 3), 3);
const links = (size: number, link: string): string[] => range(size - 1).map((v) => `v${v} ${link} v${v + 1}`);
const csv = (heading: string, rows: (string | number)[][]): string => lines(heading, rows.map(String));

const READ: Case[] = [
  ['arcs.fas', 'arcs', 50_000, (size) => texts.fasArcs(arcs(size))],
  ['matrix.fas', 'cells', 100_000, (size) => texts.fasMatrix(texts.evenMatrix(side(size)))],
  ['ballots.fas', 'ballots', 5000, (size) => texts.fasBallots(texts.noisyRankings(20, size))],
  ['ballots.soc', 'ballots', 5000, (size) => texts.preflib(texts.noisyRankings(20, size))],
  ['matrix.lolib', 'cells', 100_000, (size) => texts.lolib(texts.evenMatrix(side(size)))],
  ['graph.edges', 'arcs', 50_000, (size) => texts.edgeList(arcs(size))],
  ['circuit.d', 'arcs', 50_000, (size) => texts.circuit(Math.ceil(size / 3), arcs(size))],
  ['project.sm', 'jobs', 500, texts.project],
  ['arcs.csv', 'arcs', 50_000, (size) => csv('from,to,weight', arcs(size))],
  ['chain.dot', 'arcs', 19_000, (size) => lines('digraph {', links(size, '->'), '}')],
];

const closed = (size: number, link: string): string =>
  lines('triangle ignore', links(size, link), `v${size - 1} -> v0`);
const unitJobs = (size: number): string[] => range(size).map((job) => `job v${job} time 1`);

const SOLVED: Case[] = [
  ['chain.fas', 'vertices', 20_000, (size) => lines('triangle ignore', links(size, '->')), () => 0],
  ['ring.fas', 'vertices', 20_000, (size) => closed(size, '->'), () => 1],
  ['rules.fas', 'vertices', 20_000, (size) => closed(size, 'before'), () => 1],
  ['jobs.fas', 'jobs', 500, (size) => lines(unitJobs(size), links(size, 'before')), (size) => (size * (size + 1)) / 2],
];

/** Time and memory at a usual size and at ten times that: `fas convert` for each reader, `fas solve` for long chains. */
export async function benchGrowth(bench: Bench): Promise<void> {
  const heading = ['Command', 'Usual size', 'Wall s', 'MB', 'Tenfold: wall s', 'MB', 'Time grows', 'Memory grows'];
  const row = table('Growth at ten times the size, start-up taken off', heading);
  const factors: number[] = [];
  for (const [command, cases] of Object.entries({ convert: READ, solve: SOLVED })) {
    const measure = async (file: string, text: string, cost?: number): Promise<Finished> => {
      const finished = await runFas(
        [command, scratchFile(bench.scratch, file, text), ...(command === 'solve' ? ['--json'] : [])],
        30,
      );
      bench.findings.faults(`${command} ${file}`, faultsIn(finished, cost));
      return finished;
    };
    const idle = await measure('tiny.fas', 'a -> b\n');
    for (const [file, unit, usualSize, text, cost] of cases) {
      const size = scaled(bench, usualSize);
      const runs = [
        await measure(file, text(size), cost?.(size)),
        await measure(file, text(10 * size), cost?.(10 * size)),
      ];
      const growthOf = (amount: (run: Finished) => number, least: number): number => {
        const [usual, tenfold] = runs.map((run) => Math.max(least, amount(run) - amount(idle)));
        return tenfold / usual;
      };
      const time = growthOf((run) => run.wallSeconds, LEAST_SECONDS);
      const memory = growthOf((run) => run.peakMegabytes ?? NaN, LEAST_MEGABYTES);
      factors.push(time, memory);
      const measures = runs.flatMap((run) => [short(run.wallSeconds), short(run.peakMegabytes)]);
      row(`${command} ${file}`, `${size} ${unit}`, ...measures, short(time, '×'), short(memory, '×'));
    }
  }
  const worst = maximum(factors.filter((factor) => !Number.isNaN(factor)));
  const target = `time and memory grow at most ${MOST_GROWTH} times`;
  const measured = `worst ${short(worst, '×')}`;
  bench.findings.target('Readers and chains, ten times the size', target, measured, verdictOf(worst <= MOST_GROWTH));
}

function faultsIn(finished: Finished, expected: number | undefined): string[] {
  if (finished.status !== 0) return [failureOf(finished)];
  if (expected === undefined) return [];
  const { cost } = JSON.parse(finished.stdout) as { cost: number };
  return cost === expected ? [] : [`the cost is ${cost}, not ${expected}`];
}
