import { describeChain } from '../language/checkRules';
import type { FasDocument } from '../language/document';
import { ballotsFor, ballotSpan, writtenArcs } from '../language/locate';
import { shortestChain } from '../language/rulePaths';
import { tidy } from '../problem/decimal';
import type { Problem } from '../problem/problem';
import { isViolated, tightestTriangles } from '../problem/triangle';
import { arcWeight } from '../problem/weights';
import { listOf } from '../result/wording';
import type { Marking } from './marks';
import { ordinal, type Prose } from './prose';

export function describeArc(prose: Prose, document: FasDocument, from: number, to: number, marking?: Marking): void {
  const { problem } = document;
  prose.paragraph(prose.strong(prose.arc(from, to)));
  if (from === to) return prose.paragraph('No order puts a vertex ahead of itself, so this is not counted.');
  const [tail, head] = [prose.name(from), prose.name(to)];
  const weight = arcWeight(problem, from, to);
  prose.paragraph(
    weight > 0
      ? `${tail} should come before ${head}. Putting ${head} ahead of ${tail} costs ${weight}.`
      : `Putting ${head} ahead of ${tail} costs nothing on this arc.`,
  );
  prose.list([total(prose, document, from, to), total(prose, document, to, from)]);
  if (!problem.jobs) describeTriangle(prose, problem, from, to);
  if (problem.before.targets.length > 0) prose.paragraph(forcing(prose, problem, from, to));
  if (!marking) return;
  const places = `${tail} is ${ordinal(marking.places[from])} and ${head} is ${ordinal(marking.places[to])}`;
  prose.paragraph(`The solved order ${prose.strong(marking.verdict(from, to))}: ${places}.`);
}

/** The summed weight of an arc, and the lines that it comes from. */
function total(prose: Prose, document: FasDocument, from: number, to: number): string {
  const { problem } = document;
  const written = writtenArcs(document, from, to).map(({ span, weight }) => ({ line: span.line, weight, note: '' }));
  const voted = ballotsFor(document, from, to).map((index) => ({
    line: ballotSpan(document, index).line,
    weight: problem.ballots[index].count,
    note: 'the ballot on ',
  }));
  const parts = written.concat(voted).sort((a, b) => a.line - b.line);
  const sources = listOf(parts, ({ line, weight, note }) => `${weight} from ${note}line ${line + 1}`);
  return `${prose.arc(from, to)} weighs ${arcWeight(problem, from, to)} in total: ${sources || 'not written'}`;
}

function describeTriangle(prose: Prose, problem: Problem, from: number, to: number): void {
  const triangle = tightestTriangles(problem)(from, to);
  if (!triangle) return;
  const { via, direct, first, second } = triangle;
  const [sign, verdict] = isViolated(problem, triangle) ? ['>', 'fails'] : ['≤', 'holds'];
  prose.paragraph(
    `The tightest triangle goes ${prose.arc(from, via)} -> ${prose.name(to)}: ` +
      `${direct} ${sign} ${first} + ${second} = ${tidy(first + second, problem.scale)}, so the inequality ${verdict} here.`,
  );
}

function forcing(prose: Prose, { before }: Problem, from: number, to: number): string {
  const against = shortestChain(before, to, from);
  if (against) return `Forced backwards, so every order pays for it: ${describeChain(against, prose.name)}.`;
  const along = shortestChain(before, from, to);
  if (along) return `Forced forwards, so no order pays for it: ${describeChain(along, prose.name)}.`;
  return 'No rule decides which of the two comes first.';
}
