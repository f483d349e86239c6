import type { Draft } from '../draft';
import { ImportError } from '../importError';
import { isCruiseText, readCruiseText } from '../imports/depcruise';
import { type Field, fieldAt, linesOf, partOf, piecesOf, take } from '../text/fields';
import { PlainEdges } from './plainEdges';

const BAZEL_PAIR = /^\/\/[^\s:]*:\S+\s+\S*\/\//;

export function isEdgeListComment(line: Field): boolean {
  return /^(#|%|\/\/)/.test(line.text);
}

/** The first four fields of a line. Tabs separate them where there are any, so that names may hold spaces. */
export function edgeFields(line: Field): Field[] {
  const fields = take(piecesOf(line, line.text.includes('\t') ? /[^\t]+/g : /"[^"]*"|\{.*|\S+/g), 4);
  const comment = fields.findIndex((field, index) => index >= 2 && field.text.startsWith('#'));
  return (comment < 0 ? fields : fields.slice(0, comment)).map((field) => partOf(field, 0));
}

/** Reads `from to` or `from to weight` on each line. */
export function readEdgeList(text: string, draft: Draft): void {
  if (isCruiseText(take(linesOf(text), 1))) return readCruiseText(text, draft);
  let first: Field | undefined;
  let lines = 0;
  for (const plain = new PlainEdges(text, draft); !plain.isAtEnd;) {
    if (first) lines += plain.readOn();
    const line = plain.takeLine();
    if (line.text === '') continue;
    if (BAZEL_PAIR.test(line.text)) {
      const message =
        'This line is taken for a comment. If it is an arc, put its names in quotes, or use --format tsort.';
      draft.note(line, 'warning', 'ambiguous', message);
    }
    if (isEdgeListComment(line)) continue;
    const fields = edgeFields(line);
    if (lines === 0 && isHeader(fields)) continue;
    first ??= line;
    lines++;
    draft.recovering(() => readEdge(line, fields, draft));
  }
  const counts = first && /^(\d+)\s+(\d+)$/.exec(first.text);
  if (first && counts && Number(counts[2]) === lines - 1 && Number(counts[1]) >= draft.builder.size - 2) {
    const message = 'This line is read as an arc. If it counts the vertices and arcs, put "#" before it.';
    draft.note(first, 'warning', 'ambiguous', message);
  }
}

function isHeader(fields: readonly Field[]): boolean {
  const words = fields.slice(0, 2).map(({ text }) => text.replace(/\(.*|\[.*|[\s_.:*-]/g, ''));
  return /^(from|source|winner|src|tail) (to|target|loser|dst|destination|head)$/i.test(words.join(' '));
}

function readEdge(line: Field, fields: Field[], draft: Draft): void {
  if (fields.length < 2 || fields.length > 3 || fields.some((field) => field.text === '')) {
    const message = 'Expected "from to" or "from to weight". Quote a name with spaces, and put "#" before a title.';
    const hint = fields.length > 3 ? ' For several pairs on a line, use --format tsort.' : '';
    throw new ImportError(line, 'syntax', message + hint);
  }
  const weight = draft.weight(fields.length === 3 ? weightIn(fields[2]) : undefined);
  const [from, to] = fields.slice(0, 2).map((field) => draft.vertex(field.text.replace(/^"(.+)"$/, '$1'), field));
  draft.arc(from, to, weight, line);
}

/** A number, or the attributes that NetworkX writes: `{'weight': 3}`. */
function weightIn(field: Field): Field | undefined {
  if (!/^\{.*\}$/.test(field.text)) return field;
  const weight = /['"]weight['"]: *([^,}]*)/.exec(field.text);
  return weight ? fieldAt(weight[1], field.line, field.start + weight.index) : undefined;
}
