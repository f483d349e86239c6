import { sourcesOf } from '../src/problem/digraph';
import { Random } from '../src/solver/random';
import { generateJobs } from './jobs';

/** Seeded inputs as the text of each format. */

export const range = (size: number): number[] => Array.from({ length: size }, (_, index) => index);
export const lines = (...parts: (string | string[])[]): string => `${parts.flat().join('\n')}\n`;

export type Arcs = [from: number, to: number, weight: number][];

/** Weights from 5 to 9, which satisfy the triangle inequality and are too even to prove at any real size. */
export function evenMatrix(size: number): number[][] {
  const random = new Random(size);
  return range(size).map((from) => range(size).map((to) => (from === to ? 0 : 5 + random.below(5))));
}

/** Mostly flows one way, as an input-output table does. */
export function skewedMatrix(size: number): number[][] {
  const random = new Random(size);
  const rank = random.shuffle(range(size));
  return rank.map((from) => rank.map((to) => Math.floor(random.next() ** 4 * (from < to ? 1000 : 250))));
}

/** Voters who each see one true order through noise. */
export function noisyRankings(size: number, voters: number): number[][] {
  const random = new Random(size + voters);
  const merit = random.shuffle(range(size));
  return range(voters).map(() => {
    const seen = merit.map((value) => value + random.next() * size * 0.4);
    return range(size).sort((a, b) => seen[a] - seen[b]);
  });
}

/** Each vertex has arcs to a few of those that are at most `reach` away. */
export function sparseArcs(size: number, degree: number, reach = size): Arcs {
  const random = new Random(size + degree);
  const near = (from: number): number => {
    const distance = 1 + random.below(Math.min(reach, size - 1));
    return (from + (random.next() < 0.8 ? distance : size - distance)) % size;
  };
  return range(size * degree).map((arc) => [arc % size, near(arc % size), 1 + random.below(99)]);
}

export function fasMatrix(matrix: number[][]): string {
  const names = matrix.map((_, vertex) => `v${vertex}`);
  return lines(
    `matrix ${names.join(', ')}`,
    matrix.map((row, from) => `${names[from]}: ${row.join(' ')}`),
  );
}

export const fasArcs = (arcs: Arcs): string => lines(arcs.map(([from, to, w]) => `v${from} -> v${to} : ${w}`));

export const fasBallots = (rankings: number[][]): string =>
  lines(rankings.map((each) => `ballot: ${each.join(' > ')}`));

export function lolib(matrix: number[][]): string {
  return lines(
    String(matrix.length),
    matrix.map((row) => row.join(' ')),
  );
}

export function preflib(rankings: number[][]): string {
  return lines(
    `# NUMBER ALTERNATIVES: ${rankings[0].length}`,
    rankings.map((ranking) => `1: ${ranking.map((vertex) => vertex + 1).join(',')}`),
  );
}

export const edgeList = (arcs: Arcs): string => lines(arcs.map(([from, to]) => `v${from} v${to}`));

export function circuit(size: number, arcs: Arcs): string {
  return lines(
    `p seeded ${size} ${arcs.length}`,
    arcs.map(([from, to, weight]) => `a ${from + 1} ${to + 1} ${weight} 1`),
  );
}

export function project(size: number): string {
  const { before, jobs } = generateJobs('network-2.1', size, 1, size);
  const successors = range(size).map((): number[] => []);
  sourcesOf(before).forEach((job, rule) => successors[job].push(before.targets[rule] + 1));
  return lines(
    [`jobs (incl. supersource/sink ): ${size}`, '****', 'PRECEDENCE RELATIONS:'],
    successors.map((next, job) => [job + 1, 1, next.length, ...next].join(' ')),
    ['****', 'REQUESTS/DURATIONS:'],
    range(size).map((job) => `${job + 1} 1 ${jobs?.time[job]}`),
    '****',
  );
}
