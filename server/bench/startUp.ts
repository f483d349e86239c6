import { type Bench, scratchFile } from './bench';
import { failureOf, type Finished, runChild } from './child';
import { runFas } from './product';
import { median, milliseconds, short, table, verdictOf } from './report';
import { lines, range } from './texts';

const ROUNDS = 21;
const MOST_RATIO = 1.8;

/** The whole command for three vertices, by turns with a Node that does nothing. */
export async function benchStartUp({ scratch, findings }: Bench): Promise<void> {
  const path = scratchFile(scratch, 'three.fas', lines('triangle ignore', 'a -> b : 3', 'b -> c : 2', 'c -> a'));
  const rounds: [bare: Finished, ours: Finished][] = [];
  for (const round of range(ROUNDS)) {
    rounds[round] = [await runChild(process.execPath, ['-e', '0'], 60), await runFas(['solve', path])];
  }
  const wrong = rounds.find(([, { stdout }]) => !stdout.includes('Cost 1: proven optimal.'));
  if (wrong) findings.faults('three vertices', [failureOf(wrong[1])]);
  const [bare, ours] = [0, 1].map((side) => median(rounds.map((round) => round[side].wallSeconds)));
  const row = table(`Start-up, median of ${ROUNDS}`, ['node -e 0', 'fas solve', 'Ratio']);
  row(milliseconds(bare), milliseconds(ours), short(ours / bare));
  const target = `at most ${MOST_RATIO} times node -e 0`;
  findings.target('Three vertices', target, short(ours / bare, '×'), verdictOf(ours <= MOST_RATIO * bare));
}
