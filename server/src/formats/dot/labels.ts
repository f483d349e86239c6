import { withoutEntities } from '../text/entities';
import { nameOfId } from './ids';
import type { DotAttributes } from './parser';
import type { DotToken } from './tokens';

/** One default label may go to every node, and more than this is of no use as a name. */
const LONGEST_LABEL = 2000;

/** What Graphviz shows on a node, on one line; of a record, the first field. Undefined where that is just its name. */
export function labelOf(id: string, { label, shape }: DotAttributes): string | undefined {
  if (!label) return undefined;
  const written = label.text.slice(0, LONGEST_LABEL);
  if (showsName(written.replaceAll('&amp;', '&'), id)) return undefined;
  const lines = label.kind === 'html' ? linesOfHtml(written) : linesOfText(firstField(written, shape), nameOfId(id));
  // pydeps breaks `a.b` after the dot, and no space belongs there.
  return withoutEntities(lines.replace(/(?<=\.|\/|::)\n/g, ''))
    .replace(/\s+/g, ' ')
    .trim();
}

/** Our export cuts a very long name short in its label. */
function showsName(label: string, id: string): boolean {
  return label === '\\N' || label === id || (label.endsWith('…') && id.startsWith(label.slice(0, -1)));
}

function linesOfHtml(html: string): string {
  return html.replace(/<(br|\/td)\b[^<>]*>/gi, '\n').replace(/<[^<>]*>?/g, '');
}

function linesOfText(text: string, name: string): string {
  return text.replace(/\\(.)/g, (_, letter: string) => (letter === 'N' ? name : /[nlr]/.test(letter) ? '\n' : letter));
}

function firstField(label: string, shape: DotToken | undefined): string {
  if (!/^m?record$/i.test(shape?.text ?? '')) return label;
  const fields = label.replace(/(?<!\\)<[^<>]*>/g, '').split(/(?<!\\)[{|}]/);
  return fields.find((field) => field.trim() !== '') ?? '';
}
