import { isOldPreflib } from './ballots/oldPreflib';
import { type Format, formatByName } from './catalog';
import { xmlRoot } from './foreign';
import { edgeFields, isEdgeListComment } from './graph/edgeList';
import { lolibSizeLine } from './graph/lolib';
import { isCruiseText } from './imports/depcruise';
import { isMadgeText } from './imports/madge';
import { asksForTable, type ReadOptions } from './options';
import { withPlainSpaces } from './text/decode';
import { type Field, linesOf, piecesOf, take } from './text/fields';
import { isNumber } from './text/numbers';

const SAMPLE_CHARACTERS = 2_000_000;
const SAMPLE_LINES = 30;
const SAMPLE_WIDTH = 500;
/** Room for a licence in comments before a file's first word. */
const OPENING_CHARACTERS = 50_000;
/** Drawn above, below or across a table. */
const BOX_LINE = /^\+[-=]+\+[-=+]*$/;

/** Whether these bytes start a zip archive, or the container of an Excel 97-2003 file. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return /^(504b0304|d0cf11e0)$/.test(Buffer.from(bytes.subarray(0, 4)).toString('hex'));
}

/** The format of a text, by its name or else its content. What fits none is taken for .fas, whose errors help most. */
export function formatOfText(name: string, text: string, options: ReadOptions): Format {
  const named = formatByName(name);
  const sample = withPlainSpaces(text.slice(0, SAMPLE_CHARACTERS));
  const lines = take(contentLines(sample), SAMPLE_LINES);
  // Many a program writes CSV and calls it .xls.
  if (/\.xls$/i.test(name)) return 'csv';
  if (named && !isMisnamed(named, sample, lines)) return named;
  const marked = lines.length > 0 ? formatByMark(text, sample, lines) : undefined;
  if (asksForTable(options)) return marked === 'json' || marked === 'jsonl' ? marked : 'csv';
  return marked ?? formatByLines(lines.filter(({ text }) => !BOX_LINE.test(text)));
}

/** A tool's text lands in a .json file when its flag for JSON is forgotten, and collections of networks call edge lists .mtx. */
function isMisnamed(named: Format, sample: string, lines: readonly Field[]): boolean {
  if (lines.length === 0) return false;
  if (named === 'json' || named === 'jsonl') return !lines.some(({ text }) => /^[[{]/.test(text));
  const isMatrix = /MatrixMarket/i.test(sample) || /^(\d+)\s+\1\s+\d+$/.test(lines[0].text);
  return named === 'mtx' && !isMatrix && lines.every(isEdgeLine);
}

/** The formats that have a header, or some other mark that no other has. */
function formatByMark(text: string, sample: string, lines: readonly Field[]): Format | undefined {
  const opening = sample.slice(0, OPENING_CHARACTERS).trimStart();
  if (/^#[ \t]*NUMBER ALTERNATIVES/im.test(sample) && /^\d+\s*[:,][^a-z]*$/i.test(lines[0].text)) return 'preflib';
  if (/^[ \t]*PRECEDENCE RELATIONS:/im.test(sample)) return 'psplib';
  if (/^%+ ?MatrixMarket\s/i.test(opening)) return 'mtx';
  if (xmlRoot(opening) === 'graphml') return 'graphml';
  if (isDot(opening)) return 'dot';
  if (/^(((creator|version|comment)[ \t]|#).*\n\s*)*graph\s*\[/i.test(opening)) return 'gml';
  if (/^\[White\s+"/m.test(opening) || /^\[Event\s+"/.test(opening)) return 'pgn';
  if (isAbif(lines)) return 'abif';
  if (/^(\[\s*[[{"\]]|\{\s*["}])/.test(opening)) return /^\{.*\}[ \t]*\n\s*\{/.test(opening) ? 'jsonl' : 'json';
  if (/^[ \t]*p[ \t]+\S+[ \t]+\d+[ \t]+\d+[ \t]*$/im.test(sample) && mostly(lines, isDimacsLine)) return 'dimacs';
  if (isBlt(text, lines)) return 'blt';
  if (isOldPreflib(lines)) return 'preflib';
  return isMadgeText(lines) ? 'madge' : undefined;
}

function formatByLines(lines: readonly Field[]): Format {
  if (lines.length === 0 || mostly(lines, isFasLine)) return 'fas';
  if (lolibSizeLine(lines) && lines.slice(2).every(hasOnlyNumbers)) return 'lolib';
  if (lines.every(isEdgeLine) || isCruiseText(lines)) return 'edges';
  if (mostly(lines, (line) => /[,;\t|]/.test(line.text))) return 'csv';
  return mostly(lines, isEdgeLine) ? 'edges' : 'fas';
}

function mostly(lines: readonly Field[], test: (line: Field) => boolean): boolean {
  return lines.filter(test).length * 2 > lines.length;
}

function* contentLines(text: string): Generator<Field> {
  for (const line of linesOf(text)) {
    if (!isEdgeListComment(line)) yield { ...line, text: line.text.slice(0, SAMPLE_WIDTH) };
  }
}

function isDot(opening: string): boolean {
  const start = opening.replace(/\/\*[^]*?(\*\/|$(?![^]))|^[ \t]*(#|\/\/).*/gm, '');
  return /^(strict\s+)?(di)?graph(\s*"[^"]*"|\s+[^\s{"[]+)?\s*\{/i.test(start.trimStart());
}

function isAbif(lines: readonly Field[]): boolean {
  const isTelling = ({ text }: Field): boolean => /^(=.+:\s*\[|\d+\s*:.*(>|\/\s*\d))/.test(text);
  return lines.every(({ text }) => /^([{=]|\d+\s*:)/.test(text)) && lines.some(isTelling);
}

/** Two counts, and later a lone 0 with no number after it. */
function isBlt(text: string, lines: readonly Field[]): boolean {
  return /^\d+\s+\d+\s*(#.*)?$/.test(lines[0].text) && /^[ \t]*0[ \t]*(#.*)?\n\s*[^\s\d-]/m.test(text);
}

function isDimacsLine(line: Field): boolean {
  return /^[acp](\s|$)/i.test(line.text);
}

function isFasLine(line: Field): boolean {
  const text = line.text.replace(/"(?:[^"\\]|\\.)*"?/g, 'name');
  if (/^evidence (contests|margins|graph|weights)$|^[^\s,;]+ = [^\s,;]+( :|$)/.test(text)) return true;
  return /->|\sbefore\s|^(vertex|matrix)\s|^ballot(\s|:)|^job\s.*\stime\s|^(unranked|triangle)\s|^\S+\s*:[\s\d.-]/.test(
    text,
  );
}

function hasOnlyNumbers(line: Field): boolean {
  return take(piecesOf(line), 20).every((word) => isNumber(word.text));
}

function isEdgeLine(line: Field): boolean {
  const [from, to, weight, extra] = edgeFields(line).map((field): string | undefined => field.text);
  if (to === undefined || extra !== undefined) return false;
  if (!line.text.includes('\t') && [from, to].some((name) => /^[^"]*[,;|]/.test(name ?? ''))) return false;
  return weight === undefined || isNumber(weight) || /^(\{|weight$)/i.test(weight);
}
