// The benchmark. Usage: npm run bench -- [DATA_FOLDER] [OPTIONS]; --help lists the options.
import { Command, InvalidArgumentError, Option } from 'commander';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { type Bench, type Flags, type BenchInput, RIVALS } from './bench';
import { benchDeadlines } from './deadlines';
import { benchEditor } from './editor';
import { benchEndurance } from './endurance';
import { benchFiles } from './files';
import { benchGrowth } from './growth';
import { benchHugeGraph } from './hugeGraph';
import { inputsIn, seededInputs } from './inputs';
import { benchMethods } from './methods';
import { BenchReport, short } from './report';
import { isInstalled } from './rivals';
import { benchSchedules } from './schedules';
import { benchSeasons } from './seasons';
import { benchStartUp } from './startUp';

const SUITES: Record<string, (bench: Bench) => Promise<void>> = {
  files: benchFiles,
  seasons: benchSeasons,
  huge: benchHugeGraph,
  'start-up': benchStartUp,
  jobs: benchSchedules,
  methods: benchMethods,
  editor: benchEditor,
  deadlines: benchDeadlines,
  growth: benchGrowth,
  endurance: benchEndurance,
};

const QUICK = { limit: 10, untargetedLimit: 1, rivalFiles: 2, cap: 10, capRatio: 40 };

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Expected a number above 0.');
  return Number(text);
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new InvalidArgumentError('Expected a regular expression.');
  }
}

function listOf(flag: string, what: string, choices: readonly string[]): Option {
  return new Option(`${flag} <list>`, `${what}, with commas between, or none`).default(choices).argParser((text) => {
    const chosen = text === 'none' ? [] : text.split(',');
    if (chosen.every((each) => choices.includes(each))) return chosen;
    throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`);
  });
}

const command = new Command('npm run bench --')
  .description('Measures the built product and checks every answer. Exit status 1 says that one was wrong.')
  .argument('[folder]', 'benchmark files with their values.tsv (default: seeded inputs)')
  .addOption(listOf('--suites', 'what to run', Object.keys(SUITES)))
  .option('--match <pattern>', 'only the files whose path in the folder matches, for files and methods', pattern)
  .option('--every <n>', 'only every nth file of each family', (text) => Math.ceil(positive(text)), 1)
  .option('--limit <seconds>', "lower the product's time limits to this", positive, 30)
  .option('--untargeted-limit <seconds>', 'the time limit for files that no target covers', positive, 10)
  .addOption(listOf('--rivals', 'which rivals run, if installed', RIVALS))
  .option('--rival-files <n>', 'run rivals on about n files of each family, unless a target needs all', positive, 1000)
  .option('--cap <seconds>', 'end a rival after this long; its time then counts as "at least"', positive, 60)
  .option('--cap-ratio <n>', "also end it at n times the product's time, though not before 2 s", positive, 1000)
  .option('--scale <factor>', 'multiply the generated sizes and counts, to try the suites out', positive, 1)
  .addOption(new Option('--quick', `defaults of ${JSON.stringify(QUICK)}`).implies(QUICK))
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();

function chooseInputs(scratch: string, match: RegExp | undefined): BenchInput[] {
  const [folder] = command.args;
  // npm runs scripts in the checkout, and says where it was called from.
  const all = folder ? inputsIn(resolve(process.env.INIT_CWD ?? '.', folder)) : seededInputs(scratch);
  const inputs = all.filter(({ name }) => match?.test(name) ?? true);
  if (inputs.length === 0) throw new Error('No file matches.');
  return inputs;
}

async function main(scratch: string): Promise<boolean> {
  const { suites, ...flags } = command.opts<Flags & { suites: string[] }>();
  const rivals = flags.rivals.filter(isInstalled);
  const findings = new BenchReport();
  const bench = { flags: { ...flags, rivals }, inputs: chooseInputs(scratch, flags.match), findings, scratch };
  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${short(totalmem() / 1e9, ' GB')}`;
  console.log(`# Benchmark\n\nNode ${process.version} on ${machine}. Arguments: ${process.argv.slice(2).join(' ')}`);
  const missing = flags.rivals.filter((rival) => !rivals.includes(rival));
  if (missing.length > 0) console.log(`Not installed: ${missing.join(', ')}.`);
  for (const suite of suites) {
    await SUITES[suite](bench).catch((error: unknown) => findings.faults(`suite ${suite}`, [String(error)]));
  }
  findings.print();
  return !findings.hasWrongAnswer;
}

const scratch = mkdtempSync(join(tmpdir(), 'fas-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
try {
  process.exitCode = (await main(scratch)) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
