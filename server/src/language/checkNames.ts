import type { ParsedText } from './document';
import { vertexSpan } from './locate';
import { MentionRole } from './mentions';
import { showName } from './names';
import { counted, type Report } from './report';
import { Speller } from './spelling';

/** Checks the names against each other. Returns the vertices on the lines that use an undeclared name. */
export function checkNames(parsed: ParsedText, report: Report): Set<number> {
  const isDeclared = declaredVertices(parsed);
  checkCase(parsed, isDeclared, report);
  checkBallots(parsed, isDeclared, report);
  return parsed.needsDeclarations ? checkDeclarations(parsed, isDeclared, report) : new Set();
}

/** By vertex: 1 when it is declared, by its use if the file has no `vertex` or `job` line. */
export function declaredVertices({ problem, mentions, needsDeclarations }: ParsedText): Uint8Array {
  const isDeclared = new Uint8Array(problem.size);
  for (let mention = 0; mention < mentions.count; mention++) {
    const role = mentions.role(mention);
    if (needsDeclarations ? role === MentionRole.Declaration : role !== MentionRole.Stray) {
      isDeclared[mentions.vertices.get(mention)] = 1;
    }
  }
  return isDeclared;
}

function checkDeclarations(parsed: ParsedText, isDeclared: Uint8Array, report: Report): Set<number> {
  const { problem, mentions, source } = parsed;
  const doubtful = new Set<number>();
  if (!isDeclared.includes(0)) return doubtful;
  const suggest = suggestions(problem.names, isDeclared);
  let doubtedUpTo = 0;
  for (let mention = 0; mention < mentions.count; mention++) {
    const vertex = mentions.vertices.get(mention);
    if (isDeclared[vertex] || mentions.role(mention) === MentionRole.Stray) continue;
    if (mention >= doubtedUpTo) {
      const [first, end] = mentions.onLines(source.lineAt(mentions.starts.get(mention)));
      for (doubtedUpTo = first; doubtedUpTo < end; doubtedUpTo++) doubtful.add(mentions.vertices.get(doubtedUpTo));
    }
    report.add('unknown-vertex', () => {
      const meant = suggest(vertex);
      const advice =
        meant === undefined
          ? "A file with a 'vertex' or 'job' line must declare every name."
          : `Did you mean ${showName(problem.names[meant])}?`;
      return {
        span: mentions.span(mention),
        message: `${showName(problem.names[vertex])} is not declared. ${advice}`,
        vertices: meant === undefined ? [vertex] : [vertex, meant],
      };
    });
  }
  return doubtful;
}

/** Returns a function that gives the declared vertex whose name is closest to that of an undeclared one. */
function suggestions(names: readonly string[], isDeclared: Uint8Array): (vertex: number) => number | undefined {
  const declared = [...names.keys()].filter((vertex) => isDeclared[vertex]);
  const speller = new Speller(declared.map((vertex) => names[vertex]));
  const closest = new Map<number, number | undefined>();
  return (vertex) => {
    if (!closest.has(vertex)) closest.set(vertex, speller.closest(names[vertex]));
    const index = closest.get(vertex);
    return index === undefined ? undefined : declared[index];
  };
}

function checkCase(parsed: ParsedText, isDeclared: Uint8Array, report: Report): void {
  const { names } = parsed.problem;
  const folded = names.map((name) => name.toLowerCase());
  if (folded.every((name, vertex) => name === names[vertex])) return;
  const firstWith = new Map<string, number>();
  folded.forEach((name, vertex) => {
    if (!isDeclared[vertex]) return;
    const other = firstWith.get(name);
    if (other === undefined) {
      firstWith.set(name, vertex);
      return;
    }
    report.add('similar-name', () => ({
      span: vertexSpan(parsed, vertex),
      message: `${showName(names[vertex])} and ${showName(names[other])} differ only in case, and are two vertices.`,
      related: [{ span: vertexSpan(parsed, other), message: 'The other name.' }],
      vertices: [vertex, other],
    }));
  });
}

function checkBallots({ problem, settings, ballotSpans }: ParsedText, isDeclared: Uint8Array, report: Report): void {
  if (settings.unranked) return;
  const total = isDeclared.reduce((sum, flag) => sum + flag, 0);
  const index = problem.ballots.findIndex((ballot) => ballot.vertices.length < total);
  if (index < 0) return;
  const omitted = counted(total - problem.ballots[index].vertices.length, 'vertex', 'vertices');
  report.add('partial-ballot', () => ({
    span: ballotSpans[index],
    message:
      `This ballot leaves out ${omitted}. What a ballot leaves out counts as tied for last on it. ` +
      "Write 'unranked last' to confirm that, or 'unranked ignored' if it says nothing about them.",
  }));
}
