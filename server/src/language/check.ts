import { ProblemBuilder } from '../problem/builder';
import { tidy } from '../problem/decimal';
import type { Problem } from '../problem/problem';
import { scanTriangles, type ViolatedTriangle } from '../problem/triangle';
import { finish, type Steps } from '../problem/triangleScan';
import { byPosition, type Diagnostic, type Span } from './diagnostic';
import type { FasDocument } from './document';
import { ballotsFor, ballotSpan, vertexSpan, writtenArcs } from './locate';
import { showName } from './names';
import { counted } from './report';

const MOST_TRIANGLES = 100;

/** All diagnostics in the order of the text, those of the triangle scan included. */
export function allDiagnostics(document: FasDocument): Diagnostic[] {
  return finish(diagnoseInSteps(document));
}

/** `allDiagnostics`, with pauses. */
export function* diagnoseInSteps(document: FasDocument): Steps<Diagnostic[]> {
  const { problem } = document;
  const diagnostics = [...document.diagnostics];
  if (problem.triangle === 'ignore' || problem.jobs) return diagnostics;
  // The weights at a vertex whose line has an error are incomplete, and their triangles would be noise.
  const kept = [...problem.names.keys()].filter((vertex) => !document.doubtful.has(vertex));
  const scanned = kept.length === problem.size ? problem : restrictedTo(problem, kept);
  const { worst, count } = yield* scanTriangles(scanned, MOST_TRIANGLES + 1);
  for (const [rank, found] of worst.entries()) {
    const diagnostic = describe(document, {
      ...found,
      from: kept[found.from],
      via: kept[found.via],
      to: kept[found.to],
    });
    diagnostics.push(rank < MOST_TRIANGLES ? diagnostic : summary(diagnostic, count - MOST_TRIANGLES));
    yield;
  }
  return diagnostics.sort(byPosition);
}

/** The arcs and ballots among some vertices, which are numbered by their place in the list. */
function restrictedTo({ size, names, arcs, ballots, unranked }: Problem, kept: readonly number[]): Problem {
  const builder = new ProblemBuilder();
  builder.unranked = unranked;
  const renumbered = new Int32Array(size).fill(-1);
  for (const vertex of kept) renumbered[vertex] = builder.vertex(names[vertex]);
  for (const from of kept) {
    for (let arc = arcs.starts[from]; arc < arcs.starts[from + 1]; arc++) {
      const to = renumbered[arcs.targets[arc]];
      if (to >= 0) builder.addArc(renumbered[from], to, arcs.weights[arc]);
    }
  }
  for (const { count, vertices, ranks } of ballots) {
    const tiers = vertices.map((): number[] => []);
    vertices.forEach((vertex, place) => renumbered[vertex] >= 0 && tiers[ranks[place]].push(renumbered[vertex]));
    builder.addBallot(count, tiers);
  }
  return builder.build();
}

/** The best place to show an arc: a line that gives it weight, or else one that says it is 0. */
function placeOf(document: FasDocument, from: number, to: number): Span | undefined {
  const written = writtenArcs(document, from, to);
  const weighted = written.find((arc) => arc.weight > 0);
  if (weighted) return weighted.span;
  const ballot = ballotsFor(document, from, to).at(0);
  return ballot === undefined ? written.at(0)?.span : ballotSpan(document, ballot);
}

function describe(document: FasDocument, { from, via, to, direct, first, second }: ViolatedTriangle): Diagnostic {
  const { names, scale, triangle } = document.problem;
  const arc = (tail: number, head: number): string => `${showName(names[tail])} -> ${showName(names[head])}`;
  const side = (tail: number, head: number, weight: number): { span: Span; message: string } => {
    const span = placeOf(document, tail, head);
    if (span) return { span, message: `${arc(tail, head)} weighs ${weight}.` };
    return { span: vertexSpan(document, via), message: `${arc(tail, head)} is not written, so it weighs 0.` };
  };
  return {
    span: side(from, to, direct).span,
    severity: triangle === 'require' ? 'error' : 'warning',
    code: 'triangle',
    message:
      `The triangle inequality fails: ${arc(from, to)} weighs ${direct}, more than ` +
      `${arc(from, via)} and ${arc(via, to)} together (${first} + ${second} = ${tidy(first + second, scale)}).`,
    related: [side(from, via, first), side(via, to, second)],
    vertices: [from, via, to],
  };
}

function summary({ span, severity, code }: Diagnostic, others: number): Diagnostic {
  const message = `The triangle inequality fails for ${counted(others, 'more arc')}. Only the worst ${MOST_TRIANGLES} are listed.`;
  return { span, severity, code, message };
}
