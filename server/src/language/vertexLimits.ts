import { LIMITS } from '../problem/limits';
import type { Span } from './diagnostic';
import { LineParser } from './parser';
import { formatCount, TooLarge } from './report';
import type { Source } from './source';
import type { Opening } from './syntax';

/** Whether a statement gives every pair a weight, which lowers the limit on vertices. */
export function isDense(opening: Opening): boolean {
  return opening === 'ballot' || opening === 'job' || opening === 'matrix';
}

export function tooManyVertices(dense: boolean, span: Span): TooLarge {
  const file = dense ? 'A file with ballots, a matrix or jobs' : 'A file';
  const limit = dense ? LIMITS.denseVertices : LIMITS.sparseVertices;
  return new TooLarge(`${file} can have at most ${formatCount(limit)} vertices.`, span);
}

/** For a text that is past the lower limit at `offset`: a search finds a ballot at its end far sooner than reading. */
export function refuseLaterDenseStatement(source: Source, offset: number): void {
  const keyword = /(?:ballot|job|matrix)(?![\w./-])/g;
  const parser = new LineParser(source, () => undefined);
  keyword.lastIndex = source.startOf(source.lineAt(offset) + 1);
  for (let match = keyword.exec(source.text); match; match = keyword.exec(source.text)) {
    const line = source.lineAt(match.index);
    if (parser.parse(line).kind !== 'broken' && isDense(parser.opening)) {
      throw tooManyVertices(true, source.span(match.index, parser.statementEnd));
    }
    keyword.lastIndex = source.startOf(line + 1);
  }
}
