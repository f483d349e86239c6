import { declaredVertices } from './checkNames';
import type { Diagnostic } from './diagnostic';
import type { FasDocument } from './document';
import { type Edit, type Fix, insertAtTop, replaceName, replaceSpan, replaceStatement } from './edits';
import { ruleMentions } from './locate';
import { MentionRole } from './mentions';
import { quoteName, showName } from './names';
import { parseLine } from './parser';
import { counted } from './report';
import { lowerArc } from './triangleFixes';

const MOST_RULES_OFFERED = 8;
const LINE_WIDTH = 100;

export function fixesFor(document: FasDocument, diagnostic: Diagnostic): Fix[] {
  const { code, vertices = [] } = diagnostic;
  switch (code) {
    case 'unknown-vertex':
      return [...spellingFixes(document, diagnostic), ...declarationFixes(document, vertices.at(0))];
    case 'similar-name':
      return vertices.length > 0 ? [mergeFix(document, vertices[0], vertices[1])] : [];
    case 'precedence-cycle':
      return cycleFixes(document, diagnostic);
    case 'partial-ballot':
      return [
        { title: "Add 'unranked last'", edits: setting(document, 'unranked', 'last'), isPreferred: true },
        { title: "Add 'unranked ignored' (changes the problem)", edits: setting(document, 'unranked', 'ignored') },
      ];
    case 'triangle':
      return [
        { title: "Turn this check off with 'triangle ignore'", edits: setting(document, 'triangle', 'ignore') },
        ...(vertices.length > 0 ? lowerArc(document, vertices[0], vertices[1], vertices[2]) : []),
      ];
    default:
      return [];
  }
}

/** Gives every mention of a vertex another name. */
export function renameEdits({ source, mentions }: FasDocument, vertex: number, name: string): Edit[] {
  return Array.from(mentions.of(vertex), (mention) => replaceName(source, mentions.span(mention), name));
}

function spellingFixes({ source, problem }: FasDocument, { span, vertices = [] }: Diagnostic): Fix[] {
  return vertices.slice(1).map((meant) => ({
    title: `Change to ${showName(problem.names[meant])}`,
    edits: [replaceName(source, span, problem.names[meant])],
    isPreferred: true,
  }));
}

function mergeFix(document: FasDocument, vertex: number, other: number): Fix {
  const { names } = document.problem;
  const title = `Change every ${showName(names[vertex])} to ${showName(names[other])} (changes the problem)`;
  return { title, edits: renameEdits(document, vertex, names[other]) };
}

function declarationFixes(document: FasDocument, vertex: number | undefined): Fix[] {
  const { problem, mentions } = document;
  const isDeclared = declaredVertices(document);
  const isUsed = (each: number): boolean =>
    mentions.of(each).some((mention) => mentions.role(mention) !== MentionRole.Stray);
  const all = problem.names.filter((_, each) => !isDeclared[each] && isUsed(each));
  const fixes: Fix[] = [];
  if (vertex !== undefined) {
    const name = problem.names[vertex];
    fixes.push({ title: `Declare ${showName(name)}`, edits: [declaration(document, [name])] });
  }
  if (all.length > 1) {
    fixes.push({ title: `Declare all ${counted(all.length, 'missing name')}`, edits: [declaration(document, all)] });
  }
  return fixes;
}

/** Adds names to the last line that declares any, if that is a `vertex` line with room, and else on a new line. */
function declaration({ source, mentions }: FasDocument, names: readonly string[]): Edit {
  const list = names.map(quoteName).join(', ');
  let last = mentions.count - 1;
  while (mentions.role(last) !== MentionRole.Declaration) last--;
  const { line, end } = mentions.span(last);
  const hasRoom = end + list.length < LINE_WIDTH && parseLine(source, line).statement.kind === 'vertex';
  return hasRoom ? replaceSpan(source, { line, start: end, end }, `, ${list}`) : insertAtTop(source, `vertex ${list}`);
}

/** Changes every line that has the setting, since two that disagree are an error; or else adds one. */
function setting({ source, settings }: FasDocument, keyword: 'unranked' | 'triangle', value: string): Edit[] {
  const statement = `${keyword} ${value}`;
  const spans = settings[keyword]?.spans;
  return spans?.map((span) => replaceSpan(source, span, statement)) ?? [insertAtTop(source, statement)];
}

/** One fix for each rule of the cycle, starting with the rule that the diagnostic is on. */
function cycleFixes(document: FasDocument, { span, vertices: cycle = [] }: Diagnostic): Fix[] {
  const { source, mentions, problem } = document;
  const marked = mentions.vertices.get(mentions.starts.countUpTo(source.startOf(span.line) + span.start) - 1);
  const start = cycle.indexOf(marked);
  return cycle.slice(0, MOST_RULES_OFFERED).map((_, step) => {
    const first = cycle[(start + step) % cycle.length];
    const second = cycle[(start + step + 1) % cycle.length];
    const lines = new Set(ruleMentions(document, first, second).map(([mention]) => mentions.span(mention).line));
    return {
      title: `Drop the rule ${showName(problem.names[first])} before ${showName(problem.names[second])}`,
      edits: [...lines].map((line) => withoutRule(document, line, first, second)),
    };
  });
}

/** Rewrites a line of rules so that it says all that it did, but for one pair. */
function withoutRule({ source, mentions, problem }: FasDocument, line: number, first: number, second: number): Edit {
  const [start, end] = mentions.onLines(line);
  const groups: number[][] = [];
  for (let mention = start; mention < end; mention++) {
    (groups[mentions.part(mention) - mentions.part(start)] ??= []).push(mentions.vertices.get(mention));
  }
  const chains = [[groups[0]]];
  for (let index = 1; index < groups.length; index++) {
    const [left, right] = [groups[index - 1], groups[index]];
    const chain = chains[chains.length - 1];
    if (!left.includes(first) || !right.includes(second)) {
      chain.push(right);
      continue;
    }
    const otherLeft = left.filter((vertex) => vertex !== first);
    const otherRight = right.filter((vertex) => vertex !== second);
    if (otherRight.length > 0 && otherLeft.length === 0) chain.push(otherRight);
    else if (otherRight.length > 0) chains.push([[first], otherRight]);
    chains.push(otherLeft.length > 0 ? [otherLeft, right] : [right]);
  }
  const written = (group: number[]): string => group.map((vertex) => quoteName(problem.names[vertex])).join(', ');
  const statements = chains.filter((chain) => chain.length > 1).map((chain) => chain.map(written).join(' before '));
  return replaceStatement(source, mentions.span(start, end - 1), statements);
}
