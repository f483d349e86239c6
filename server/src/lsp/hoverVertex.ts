import type { FasDocument } from '../language/document';
import { definingMention } from '../language/locate';
import { MentionRole } from '../language/mentions';
import { timetable } from '../problem/cost';
import { fromTicks } from '../problem/decimal';
import { findArc } from '../problem/digraph';
import type { Problem } from '../problem/problem';
import { fillColumn } from '../problem/triangle';
import { WeightRows } from '../problem/weights';
import { counted, listOf } from '../result/wording';
import type { Marking } from './marks';
import { ordinal, type Prose } from './prose';

export function describeVertex(prose: Prose, document: FasDocument, vertex: number, marking?: Marking): void {
  const { problem } = document;
  const { size, jobs, ballots, scale } = problem;
  const [out, into] = [new Float64Array(size), new Float64Array(size)];
  new WeightRows(problem).fill(vertex, out);
  fillColumn(problem, vertex, into);
  const sum = (ticks: Float64Array): number =>
    fromTicks(
      ticks.reduce((a, b) => a + b),
      scale,
    );
  const arcs = (ticks: Float64Array): number => ticks.reduce((count, each) => count + (each > 0 ? 1 : 0), 0);
  const hasArcs = ballots.length > 0 || problem.arcs.targets.length > 0;

  prose.paragraph(`${prose.strong(prose.name(vertex))}, ${origin(document, vertex)}`);
  const facts: string[] = [];
  if (jobs?.isJob[vertex]) facts.push(`A job with time ${jobs.time[vertex]} and weight ${jobs.weight[vertex]}`);
  if (hasArcs) {
    facts.push(`For it: ${counted(arcs(out), 'arc')} out, weighing ${sum(out)}`);
    facts.push(`Against it: ${counted(arcs(into), 'arc')} in, weighing ${sum(into)}`);
  }
  if (ballots.length > 0) {
    const ranked = ballots.filter((ballot) => ballot.vertices.includes(vertex));
    facts.push(`Ranked on ${ranked.length} of ${counted(ballots.length, 'ballot line')}`);
  }
  prose.list([...facts, ...rules(prose, problem, vertex)]);
  if (!marking) return;

  const { order, places, isNet } = marking;
  const sentences = [`In the solved order it is ${prose.strong(ordinal(places[vertex]))} of ${size}.`];
  const slot = timetable(problem, order).find(({ job }) => job === vertex);
  if (slot) sentences.push(`It starts at ${slot.start} and is done at ${slot.completion}.`);
  if (hasArcs) {
    const broken = out.map((ticks, other) => (places[other] < places[vertex] ? ticks : into[other]));
    const overruled = broken.map((ticks, other) =>
      Math.max(0, ticks - (places[other] < places[vertex] ? into : out)[other]),
    );
    sentences.push(
      isNet && out.some((ticks, other) => ticks > 0 && into[other] > 0)
        ? `That overrules the majority in ${arcs(overruled)} of its pairs, by a net weight of ${sum(overruled)}.`
        : `That breaks ${arcs(broken)} of its arcs, weighing ${sum(broken)}.`,
    );
  }
  prose.paragraph(sentences.join(' '));
}

function origin(document: FasDocument, vertex: number): string {
  const { mentions, needsDeclarations } = document;
  const mention = definingMention(document, vertex);
  const line = mentions.span(mention).line + 1;
  if (mentions.role(mention) === MentionRole.Declaration) return `declared on line ${line}`;
  return needsDeclarations ? 'not declared' : `first used on line ${line}`;
}

function rules(prose: Prose, { names, before }: Problem, vertex: number): string[] {
  if (before.targets.length === 0) return [];
  const later = [...before.targets.subarray(before.starts[vertex], before.starts[vertex + 1])];
  const earlier = [...names.keys()].filter((other) => findArc(before, other, vertex) >= 0);
  return [
    ...(earlier.length > 0 ? [`Must come after ${listOf(earlier, prose.name)}`] : []),
    ...(later.length > 0 ? [`Must come before ${listOf(later, prose.name)}`] : []),
  ];
}
