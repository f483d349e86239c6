import type { BenchInput, Rival } from './bench';
import { gapToBound, type CommandRun } from './product';
import { geometricMean, maximum, mean, median, asPercent, short, type TargetVerdict, verdictOf } from './report';
import type { RivalRun } from './rivals';

export interface FileResult {
  readonly input: BenchInput;
  readonly run: CommandRun;
  readonly rivals: ReadonlyMap<Rival, RivalRun>;
  readonly gapToKnown: number | undefined;
}

type Judgement = [target: string, measured: string, verdict: TargetVerdict];

/** Files that share a target. Times in targets are those of the whole command, start-up and reading included. */
export interface FileFamily {
  readonly name: string;
  readonly limit?: number;
  readonly needsTextbook?: boolean;
  judge?(results: FileResult[]): Judgement[];
}

const TARGETED: (FileFamily & { has(input: BenchInput): boolean })[] = [
  {
    name: 'LOLIB IO, SGB, and MB at 100',
    has: ({ name, size }) => /^lolib\/(IO|SGB)\//.test(name) || (name.startsWith('lolib/MB/') && size <= 100),
    limit: 30,
    needsTextbook: true,
    judge: (results) => [allProven(results, 'all proven'), ...againstTextbook(results)],
  },
  {
    name: 'LOLIB MB above 100',
    has: ({ name }) => name.startsWith('lolib/MB/'),
    limit: 10,
    judge: (results) => [allProven(results, 'all proven, each within 10 s', 10)],
  },
  {
    name: 'xLOLIB',
    has: ({ name }) => name.startsWith('lolib/xLOLIB/'),
    limit: 10,
    judge: (results) => {
      const gap = mean(results.map((result) => result.gapToKnown ?? NaN));
      return [['mean gap to the best known maximum at most 0.03%', asPercent(gap), verdictOf(gap <= 0.0003)]];
    },
  },
  {
    name: 'PrefLib up to 360, optimum known',
    has: ({ name, size, known }) => name.startsWith('preflib/') && size <= 360 && known?.isOptimal === true,
    limit: 10,
    judge: (results) => {
      const wall = median(results.map(({ run }) => run.wallSeconds));
      const solving = median(results.map(({ run }) => run.seconds));
      return [
        allProven(results, 'all proven, each within 10 s', 10),
        ['median under 0.3 s', `${short(wall, ' s')}, solving alone ${short(solving, ' s')}`, verdictOf(wall < 0.3)],
      ];
    },
  },
  {
    name: 'PrefLib up to 360, optimum not known',
    has: ({ name, size, known }) => name.startsWith('preflib/') && size <= 360 && known !== undefined,
    limit: 10,
  },
  {
    name: 'PrefLib above 1,000',
    has: ({ name, size }) => name.startsWith('preflib/') && size > 1000,
    limit: 30,
    judge: (results) => {
      const gap = maximum(results.map(({ run }) => gapToBound(run)));
      const peak = maximum(results.map(({ run }) => run.peakMegabytes ?? NaN));
      return [
        ['within 1% of the bound', `worst ${asPercent(gap)}`, verdictOf(gap <= 0.01)],
        ['under 1.5 GB', short(peak, ' MB'), Number.isNaN(peak) ? 'open' : verdictOf(peak < 1500)],
      ];
    },
  },
  {
    name: 'Circuits, optimum known',
    has: ({ name, known }) => name.startsWith('circuits/') && known !== undefined,
    limit: 10,
    judge: (results) => [allProven(results, 'all proven, each within 2 s', 2)],
  },
  {
    name: 'Other circuits',
    has: ({ name }) => name.startsWith('circuits/'),
    limit: 10,
    judge: (results) => {
      const gap = maximum(results.map(({ run }) => gapToBound(run)));
      const peak = maximum(results.map(({ run }) => run.peakMegabytes ?? NaN));
      const measured = `worst gap ${asPercent(gap)}, ${short(peak, ' MB')}`;
      return [['an order and a bound above 0', measured, verdictOf(Number.isFinite(gap))]];
    },
  },
  {
    name: 'de Bruijn and Imase-Itoh graphs',
    has: ({ name }) => name.startsWith('graphs/'),
    limit: 10,
    judge: (results) => {
      const gap = maximum(results.map((result) => result.gapToKnown ?? NaN));
      return [['within 2% of the optimum', `worst ${asPercent(gap)}`, verdictOf(gap <= 0.02)]];
    },
  },
  {
    name: 'Basketball seasons',
    has: isSeason,
    limit: 10,
    judge: (results) => {
      const wall = median(results.map(({ run }) => run.wallSeconds));
      return [
        allProven(results, 'all proven within the limit'),
        ['median 1 s', short(wall, ' s'), verdictOf(wall <= 1)],
      ];
    },
  },
  nearItsBound('halo', 0.03),
  nearItsBound('wiki-vote', 0.02),
  {
    name: 'PSPLIB',
    has: ({ name }) => name.startsWith('psplib/'),
    limit: 10,
    judge: (results) => [allProven(results, 'all proven, each within 2 s', 2)],
  },
];

export function isSeason({ name }: BenchInput): boolean {
  return name.startsWith('contests/basketball-');
}

function nearItsBound(contest: string, mostGap: number): FileFamily & { has(input: BenchInput): boolean } {
  return {
    name: contest,
    has: ({ name }) => name === `contests/${contest}.edges`,
    limit: 30,
    judge: ([{ run }]) => [
      [`within ${asPercent(mostGap)} of the bound`, asPercent(gapToBound(run)), verdictOf(gapToBound(run) <= mostGap)],
    ],
  };
}

/** The first family with a target that has the file, or else the rest of its top folder. */
export function familyOf(input: BenchInput): FileFamily {
  return TARGETED.find((family) => family.has(input)) ?? { name: `${input.name.split('/')[0]}, no target` };
}

function allProven(results: FileResult[], target: string, seconds = Infinity): Judgement {
  const inTime = results.filter(({ run }) => run.isOptimal && run.wallSeconds <= seconds).length;
  const slowest = short(maximum(results.map(({ run }) => run.wallSeconds)), ' s');
  return [target, `${inTime} of ${results.length}, slowest ${slowest}`, verdictOf(inTime === results.length)];
}

/** A capped time is a lower bound: it can show that a target is met, never that it is missed. */
function againstTextbook(results: FileResult[]): Judgement[] {
  const compared = results.flatMap(({ run, rivals }) => {
    const its = rivals.get('textbook');
    return its && its.kind !== 'failed' ? [{ ...its, ratio: its.seconds / run.seconds }] : [];
  });
  const slower = compared.filter(({ ratio }) => ratio < 1);
  const isNoneSlower = slower.length === 0 && compared.length === results.length;
  const long = compared.filter(({ seconds }) => seconds >= 1);
  const ratio = geometricMean(long.map((each) => each.ratio));
  const isCapped = long.some(({ kind }) => kind === 'capped');
  return [
    [
      'none slower than the textbook model',
      `${compared.length} compared, ${slower.length} slower`,
      slower.some(({ kind }) => kind === 'done') ? 'missed' : isNoneSlower ? 'met' : 'open',
    ],
    [
      '20 times as fast where it needs a second or more',
      `${isCapped ? '≥ ' : ''}${short(ratio, '×')} on ${long.length} files`,
      ratio >= 20 ? 'met' : isCapped || long.length === 0 ? 'open' : 'missed',
    ],
  ];
}
