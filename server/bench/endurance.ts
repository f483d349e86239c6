import { type Bench, scaled } from './bench';
import { megabytesOf } from './child';
import { median, asPercent, short, table, verdictOf } from './report';
import { samples, startSolve, withServer } from './session';
import { fasBallots, lines, noisyRankings, range } from './texts';

const STRETCHES = 10;
/** From the middle of the run to its end. */
const MOST_GROWTH = 0.1;
/** V8 enlarges it for thousands of solves, which would look like a leak, and hide one. */
const FIXED_YOUNG_GENERATION = ['--min-semi-space-size=2', '--max-semi-space-size=2'];

/** One server opens, solves and closes 1,000 documents: the samples, and ballots on 60 alternatives. */
export async function benchEndurance(bench: Bench): Promise<void> {
  const perStretch = Math.ceil(scaled(bench, 1000) / STRETCHES);
  const texts = [...samples().map(({ text }) => text), fasBallots(noisyRankings(60, 5))];
  const row = table('Solves in one server', ['Solves', 'Median MB']);
  const levels: number[] = [];
  await withServer(async (client) => {
    const costs = new Map<string, number | undefined>();
    for (const stretch of range(STRETCHES)) {
      const megabytes: number[] = [];
      for (let solve = stretch * perStretch; solve < (stretch + 1) * perStretch; solve++) {
        const text = texts[solve % texts.length];
        // The comment keeps any two documents from being the same text.
        const uri = await client.open(lines(text, `# ${solve}`));
        const cost = (await startSolve(client, { uri }).result)?.cost;
        if (!costs.has(text)) costs.set(text, cost);
        if (cost !== costs.get(text)) bench.findings.faults(`solve ${solve}`, [`${cost}, earlier ${costs.get(text)}`]);
        await client.close(uri);
        megabytes.push(megabytesOf(client.process.pid, 'VmRSS') ?? NaN);
      }
      levels.push(median(megabytes));
      row((stretch + 1) * perStretch, short(levels[stretch]));
    }
  }, FIXED_YOUNG_GENERATION);
  const [middle, end] = [median(levels.slice(3, 6)), median(levels.slice(-3))];
  const growth = end / middle - 1;
  bench.findings.target(
    `${STRETCHES * perStretch} solves in one server`,
    `memory levels off: at most ${asPercent(MOST_GROWTH)} more at the end than midway`,
    `${short(middle, ' MB')}, then ${short(end, ' MB')}`,
    Number.isNaN(growth) ? 'open' : verdictOf(growth <= MOST_GROWTH),
  );
}
