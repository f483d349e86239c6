import { printProblem } from '../src/language/printer';
import { METHODS } from '../src/solver/methods';
import { type Bench, scaled } from './bench';
import { generateJobs } from './jobs';
import { milliseconds, short, table } from './report';
import { secondsFor, startSolve, withServer } from './session';
import { evenMatrix, fasArcs, fasBallots, fasMatrix, noisyRankings, sparseArcs } from './texts';

const TIME_LIMIT = 2;

/** Each is too large to prove in the time. The first is solved by every method that applies, the others by `auto`. */
const INPUTS: [what: string, size: number, text: (size: number) => string][] = [
  ['alternatives, 7 ballots', 1000, (size) => fasBallots(noisyRankings(size, 7))],
  ['alternatives, 7 ballots', 5000, (size) => fasBallots(noisyRankings(size, 7))],
  ['vertices in a matrix', 1000, (size) => fasMatrix(evenMatrix(size))],
  ['vertices, 3 arcs each', 200_000, (size) => `triangle ignore\n${fasArcs(sparseArcs(size, 3))}`],
  ['jobs', 5000, (size) => printProblem(generateJobs('dag-dense', size, 10, 1))],
];

/** How soon the first order comes once a file is read, and how late the result comes after the time limit. */
export async function benchDeadlines(bench: Bench): Promise<void> {
  const heading = ['Input', 'Method', 'First order', 'Its cost over the last', 'Past the limit', 'Ending'];
  const row = table(`First order, and a time limit of ${TIME_LIMIT} s, over LSP`, heading);
  const firsts: number[] = [];
  const overruns: number[] = [];
  for (const [index, [what, fullSize, text]] of INPUTS.entries()) {
    const size = scaled(bench, fullSize);
    await withServer(async (client) => {
      const uri = await client.open(text(size));
      await client.diagnostics(uri);
      for (const { name: method } of index === 0 ? METHODS : METHODS.slice(0, 1)) {
        const solving = startSolve(client, { uri, method, timeLimit: TIME_LIMIT });
        const [first, all] = await Promise.all([
          secondsFor(() => solving.firstOrder),
          secondsFor(() => solving.result),
        ]);
        const result = await solving.result;
        if (!result) continue;
        const overrun = Math.max(0, all - TIME_LIMIT);
        firsts.push(first);
        overruns.push(overrun);
        const excess = short(result.history[0].cost / result.cost, '×');
        row(`${size} ${what}`, method, milliseconds(first), excess, milliseconds(overrun), result.ending);
      }
    });
  }
  bench.findings.within('Large inputs: first order after reading', 1, firsts);
  bench.findings.within('Large inputs: result after the time limit', 1, overruns);
}
