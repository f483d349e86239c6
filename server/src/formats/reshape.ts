import { counted } from '../language/report';
import { ProblemBuilder } from '../problem/builder';
import type { Ballot, Problem } from '../problem/problem';
import type { NamedArc } from '../result/json';
import type { Draft } from './draft';
import { pairsIn } from './export/arcs';
import { ImportError } from './importError';
import { FILE_START, shown } from './text/fields';
import { globTest } from './text/glob';
import type { Origin } from './types';

export interface Reshaped {
  readonly problem: Problem;
  readonly origins?: Origin[];
  /** What was done, as clauses for the reading's sentence. */
  readonly changes: string[];
}

const LEFT_OUT = -1;

/** Whether the problem is a graph, whose arcs can be turned round or grouped. */
export function canReshape({ ballots, jobs }: Problem): boolean {
  return ballots.length === 0 && !jobs;
}

/** A graph in which every pair that has an arc weighs 1. */
export function withUnitWeights(problem: Problem): Problem {
  return { ...problem, arcs: { ...problem.arcs, weights: problem.arcs.weights.map(() => 1) }, scale: 1 };
}

/** Applies `rename`, `exclude`, `group` and `reverse`, in that order. Rules follow their vertices, and keep their direction. */
export function reshape(source: Problem, draft: Draft): Reshaped {
  const { group, reverse } = canReshape(source) ? draft.options : {};
  const names = renamed(source, draft);
  const isKept = keptVertices(names, draft);
  const kept = names.filter((_, vertex) => isKept[vertex]);
  const renamings = names.filter((name, vertex) => name !== source.names[vertex]).length;
  if (kept.length === source.size && renamings === 0 && !group && !reverse) return { problem: source, changes: [] };

  const builder = new ProblemBuilder();
  const nameFor = group ? groupNamer(kept, group) : (name: string): string => name;
  const image = names.map((name, vertex) => (isKept[vertex] ? builder.vertex(nameFor(name)) : LEFT_OUT));
  const origins = new Map<number, Origin & { arcs: NamedArc[] }>();
  let arc = 0;
  for (const [tail, head] of pairsIn(source.arcs)) {
    const weight = source.arcs.weights[arc++];
    const [from, to] = reverse ? [image[head], image[tail]] : [image[tail], image[head]];
    if (!areTwo(from, to)) continue;
    builder.addArc(from, to, weight);
    if (!group) continue;
    const key = from * builder.size + to;
    const origin = origins.get(key) ?? { from: builder.names[from], to: builder.names[to], arcs: [] };
    origin.arcs.push({ from: source.names[tail], to: source.names[head], weight });
    origins.set(key, origin);
  }
  copyAllButArcs(source, image, builder);
  const problem = builder.build();
  const changes = [
    ...(renamings > 0
      ? [`${counted(renamings, 'name')} renamed, which leaves ${counted(new Set(names).size, 'name')}`]
      : []),
    ...(kept.length < source.size ? [`${counted(source.size - kept.length, 'name')} left out`] : []),
    ...(group ? [`grouped into ${counted(problem.size, 'name')} with ${counted(origins.size, 'arc')}`] : []),
    ...(reverse ? ['every arc turned round'] : []),
  ];
  if (group && problem.size === 1 && kept.length > 1) {
    const message = `Every name is in the group ${shown(problem.names[0])}. Try --group ${group + 1}.`;
    draft.note(FILE_START, 'warning', 'ambiguous', message);
  }
  return { problem, changes, ...(group && { origins: [...origins.values()] }) };
}

function areTwo(one: number, other: number): boolean {
  return one !== other && one !== LEFT_OUT && other !== LEFT_OUT;
}

/** The names after `rename`. A new name may be renamed again by a later option. */
function renamed({ names, jobs }: Problem, draft: Draft): readonly string[] {
  let present = names;
  for (const option of draft.options.rename ?? []) {
    const text = option.normalize('NFC');
    // A name may have a "=" of its own.
    const splits = [...text.matchAll(/=/g)].map(({ index }) => [
      text.slice(0, index).trim(),
      text.slice(index + 1).trim(),
    ]);
    const [old, name] = splits.find(([each]) => present.includes(each)) ?? splits[0];
    if (!present.includes(old))
      draft.note(FILE_START, 'warning', 'ignored-data', `--rename: no vertex is called ${shown(old)}.`);
    else if (jobs && old !== name && present.includes(name)) {
      throw new ImportError(
        FILE_START,
        'bad-option',
        `--rename: ${shown(old)} and ${shown(name)} are two jobs, and cannot be one.`,
      );
    }
    present = present.map((each) => (each === old ? name : each));
  }
  return present;
}

function keptVertices(names: readonly string[], draft: Draft): boolean[] {
  const isKept = names.map(() => true);
  for (const glob of draft.options.exclude ?? []) {
    const matches = names.map(globTest(glob));
    matches.forEach((isMatch, vertex) => (isKept[vertex] &&= !isMatch));
    if (matches.includes(true)) continue;
    const message = `--exclude ${shown(glob)} matches no name. A glob must match a whole name: "*" stands for any part.`;
    draft.note(FILE_START, 'warning', 'ignored-data', message);
  }
  return isKept;
}

/** Cuts a name to its first parts. Separators at its start, as in `//pkg/lib`, end no part. */
function groupNamer(names: readonly string[], depth: number): (name: string) => string {
  const separator = names.some((name) => name.includes('/')) ? /\/+/g : /(?:\.|::)+/g;
  return (name) => {
    const ends = [...name.matchAll(separator)].filter(({ index }) => index > 0);
    return name.slice(0, ends.at(depth - 1)?.index);
  };
}

function copyAllButArcs(source: Problem, image: readonly number[], builder: ProblemBuilder): void {
  const { before, ballots, jobs, draws } = source;
  builder.evidence = source.evidence;
  builder.unranked = source.unranked;
  builder.triangle = source.triangle;
  for (const [first, second] of pairsIn(before)) {
    if (areTwo(image[first], image[second])) builder.addBefore(image[first], image[second]);
  }
  let pair = 0;
  for (const [one, other] of draws ? pairsIn(draws) : []) {
    const count = draws?.weights[pair++] ?? 0;
    if (areTwo(image[one], image[other])) builder.addDraw(image[one], image[other], count);
  }
  for (const ballot of ballots) {
    const tiers = tiersLeft(ballot, image);
    if (tiers.length > 0) builder.addBallot(ballot.count, tiers, ballot.label);
  }
  image.forEach((vertex, old) => {
    if (jobs?.isJob[old] && vertex !== LEFT_OUT) builder.addJob(vertex, jobs.time[old], jobs.weight[old]);
  });
}

function tiersLeft({ vertices, ranks }: Ballot, image: readonly number[]): number[][] {
  const tiers: number[][] = [];
  const seen = new Set([LEFT_OUT]);
  // Of two names that have become one, the better place counts.
  vertices.forEach((vertex, place) => {
    if (!seen.has(image[vertex])) (tiers[ranks[place]] ??= []).push(image[vertex]);
    seen.add(image[vertex]);
  });
  return Object.values(tiers);
}
