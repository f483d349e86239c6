// Hypothesis 3.1: how long must the cycles of (16) be before the cheapest cover costs as much as the best order?
// Usage: npm run bench:hypothesis -- [PROBLEMS_PER_ROW] [SEED]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../src/problem/problem';
import { solveCoverAlone } from '../src/solver/coverAlone';
import { loadSolver } from '../src/solver/highs';
import { Random } from '../src/solver/random';
import type { SolveContext } from '../src/solver/types';
import { leastCost } from '../src/testing/exhaustive';
import { ROOT } from './bench';
import { FAMILIES, ringProblem } from './hypothesisFamilies';

const LENGTHS = [2, 3, 4, 5, 6, 7, 8, 9, 10];

/** The best order comes from exhaustive search, and every cover on the way is proven cheapest. */
function closingLength(problem: Problem, context: SolveContext): number {
  const best = leastCost(problem);
  for (const maxCycle of LENGTHS) {
    const options = { method: 'exact', maxCycle, plain: false, epsilon: 0, seed: 1 } as const;
    const { value, lowerBound } = solveCoverAlone(problem, options, context);
    if (lowerBound < value) throw new Error(`A cover of ${value} was not proven cheapest.`);
    if (value === best) return maxCycle;
  }
  throw new Error(`No cover costs as much as the best order, ${best}.`);
}

function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

async function main(problemsPerRow: number, seed: number): Promise<void> {
  const context: SolveContext = {
    highs: await loadSolver(await WebAssembly.compile(readFileSync(join(ROOT, 'dist', 'highs.wasm')))),
    shouldStop: () => false,
    secondsLeft: () => Infinity,
    report: () => undefined,
    helpers: 0,
    startHelpers: () => undefined,
  };
  const heading = ['Weights', 'Rules', ...LENGTHS];
  printRow(heading);
  printRow(heading.map(() => '---'));
  for (const family of FAMILIES) {
    for (const withRules of [false, true]) {
      const random = new Random(seed);
      const found = Array.from({ length: problemsPerRow }, () =>
        closingLength(ringProblem(family, withRules, random), context),
      );
      const counts = LENGTHS.map((length) => found.filter((each) => each === length).length || '');
      printRow([family.name, withRules ? 'yes' : 'no', ...counts]);
    }
  }
}

const [problemsPerRow = 100, seed = 1] = process.argv.slice(2).map(Number);
if (Number.isInteger(problemsPerRow) && problemsPerRow > 0 && Number.isInteger(seed)) {
  void main(problemsPerRow, seed);
} else {
  console.error('Usage: npm run bench:hypothesis -- [PROBLEMS_PER_ROW] [SEED]');
  process.exitCode = 2;
}
