import { LIMITS } from '../problem/limits';
import type { Ballot, Problem } from '../problem/problem';
import { layOutRows } from './format';
import { escapeUnprintable, inQuotes, quoteName } from './names';

const LINE_WIDTH = 100;
/** A handful of arcs read better one to a line. */
const SMALLEST_MATRIX = 5;

/**
 * A problem as .fas text in the standard layout. It reads back as the same problem with the same vertex numbers,
 * less any ballots that name nobody.
 */
export function printProblem(problem: Problem, comments: readonly string[] = []): string {
  const { size, arcs, ballots, jobs, unranked, triangle, evidence, draws } = problem;
  const names = problem.names.map(quoteName);
  const asMatrix = size >= SMALLEST_MATRIX && size <= LIMITS.denseVertices && 3 * arcs.targets.length > size * size;
  // Vertices are numbered as they first appear, so whatever comes first has to name them all.
  const needsVertexLines = jobs ? jobs.isJob.includes(0) : !asMatrix;
  const paragraphs = [
    comments.flatMap((comment) => comment.split(/\r\n?|\n/)).map(commentLine),
    [
      ...(evidence ? [`evidence ${evidence}`] : []),
      ...(ballots.length > 0 || unranked !== 'last' ? [`unranked ${unranked}`] : []),
      ...(triangle === 'warn' ? [] : [`triangle ${triangle}`]),
    ],
    needsVertexLines ? wrapped('vertex ', names) : [],
    jobLines(problem, names),
    asMatrix ? matrixLines(problem, names) : pairLines(arcs, '->', names),
    draws ? pairLines(draws, '=', names) : [],
    ballots.filter((ballot) => ballot.vertices.length > 0).map((ballot) => ballotLine(ballot, names)),
    ruleLines(problem, names),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

function commentLine(comment: string): string {
  return `# ${escapeUnprintable(comment.replace(/\s/g, ' '))}`.trimEnd();
}

/** A list with commas, over as many lines as it takes, each with the same opening. */
function wrapped(opening: string, names: readonly string[]): string[] {
  const lines: string[] = [];
  for (const name of names) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + name.length + 2 <= LINE_WIDTH) lines[last] += `, ${name}`;
    else lines.push(opening + name);
  }
  return lines;
}

function jobLines({ jobs }: Problem, names: readonly string[]): string[] {
  return names.flatMap((name, vertex) => {
    if (!jobs?.isJob[vertex]) return [];
    const weight = jobs.weight[vertex];
    return `job ${name} time ${jobs.time[vertex]}${weight === 1 ? '' : ` weight ${weight}`}`;
  });
}

/** `names` are already quoted. */
export function chainLine(names: readonly string[], weight: number, sign = '->'): string {
  return `${names.join(` ${sign} `)}${weight === 1 ? '' : ` : ${weight}`}`;
}

function pairLines(arcs: Problem['arcs'], sign: string, names: readonly string[]): string[] {
  const lines: string[] = [];
  names.forEach((name, from) => {
    for (let arc = arcs.starts[from]; arc < arcs.starts[from + 1]; arc++) {
      lines.push(chainLine([name, names[arcs.targets[arc]]], arcs.weights[arc], sign));
    }
  });
  return lines;
}

function matrixLines({ size, arcs }: Problem, names: readonly string[]): string[] {
  const rows = layOutRows(size, (from) => {
    const cells = new Array<string>(size).fill('0');
    cells[from] = '-';
    for (let arc = arcs.starts[from]; arc < arcs.starts[from + 1]; arc++) {
      cells[arcs.targets[arc]] = String(arcs.weights[arc]);
    }
    return [`${names[from]}:`].concat(cells);
  });
  return [`matrix ${names.join(', ')}`, ...rows];
}

function ballotLine({ count, label, vertices, ranks }: Ballot, names: readonly string[]): string {
  const ranking = vertices.map((vertex, place) => {
    if (place === 0) return names[vertex];
    return `${ranks[place] === ranks[place - 1] ? '=' : '>'} ${names[vertex]}`;
  });
  const opening = ['ballot', ...(count === 1 ? [] : [count]), ...(label === undefined ? [] : [inQuotes(label)])];
  return `${opening.join(' ')}: ${ranking.join(' ')}`;
}

function ruleLines({ before }: Problem, names: readonly string[]): string[] {
  return names.flatMap((name, first) => {
    const seconds = before.targets.subarray(before.starts[first], before.starts[first + 1]);
    return wrapped(
      `${name} before `,
      Array.from(seconds, (second) => names[second]),
    );
  });
}
