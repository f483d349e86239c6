import { ProblemBuilder } from '../src/problem/builder';
import type { Problem } from '../src/problem/problem';
import { Random } from '../src/solver/random';

type Link = (first: number, second: number) => void;

/** A project network in the manner of PSPLIB: few starts, and up to three predecessors and successors a job. */
function network(size: number, random: Random, link: Link, arcsPerJob: number): void {
  const successors = Array.from({ length: size }, () => new Set<number>());
  const ancestors = Array.from({ length: size }, () => 0n);
  for (let job = Math.min(3, size); job < size; job++) {
    const wanted = Math.floor(arcsPerJob + random.next());
    for (let found = 0, tries = 0; found < wanted && tries < 20 * size; tries++) {
      const earlier = random.below(job);
      const isImplied = (ancestors[job] >> BigInt(earlier)) & 1n;
      if (successors[earlier].size >= 3 || isImplied) continue;
      successors[earlier].add(job);
      ancestors[job] |= ancestors[earlier] | (1n << BigInt(earlier));
      link(earlier, job);
      found++;
    }
  }
}

function randomDag(size: number, random: Random, link: Link, chance: number): void {
  for (let first = 0; first < size; first++) {
    for (let second = first + 1; second < size; second++) if (random.next() < chance) link(first, second);
  }
}

function layered(size: number, random: Random, link: Link, layers: number): void {
  const width = Math.ceil(size / layers);
  for (let job = width; job < size; job++) {
    const previousLayer = (Math.floor(job / width) - 1) * width;
    for (let arcs = 1 + random.below(3); arcs > 0; arcs--) link(previousLayer + random.below(width), job);
  }
}

/** Each job waits for a few of the 50 before it. */
function banded(size: number, random: Random, link: Link): void {
  for (let job = 1; job < size; job++) {
    for (let arcs = random.below(4); arcs > 0; arcs--) link(job - 1 - random.below(Math.min(job, 50)), job);
  }
}

export const JOB_SHAPES = {
  'network-1.5': (size, random, link) => network(size, random, link, 1.5),
  'network-2.1': (size, random, link) => network(size, random, link, 2.1),
  'dag-sparse': (size, random, link) => randomDag(size, random, link, 2 / size),
  'dag-medium': (size, random, link) => randomDag(size, random, link, 8 / size),
  'dag-dense': (size, random, link) => randomDag(size, random, link, 40 / size),
  'layers-4': (size, random, link) => layered(size, random, link, 4),
  'layers-20': (size, random, link) => layered(size, random, link, 20),
  banded,
} satisfies Record<string, (size: number, random: Random, link: Link) => void>;

export type JobShape = keyof typeof JOB_SHAPES;

/** Seeded jobs with times from 1 to 10, as in PSPLIB, and weights from 1 to `heaviest`. */
export function generateJobs(shape: JobShape, size: number, heaviest: number, seed: number): Problem {
  const random = new Random(seed);
  const builder = new ProblemBuilder();
  for (let job = 0; job < size; job++) {
    builder.addJob(builder.vertex(`j${job}`), 1 + random.below(10), 1 + random.below(heaviest));
  }
  JOB_SHAPES[shape](size, random, (first, second) => builder.addBefore(first, second));
  return builder.build();
}
