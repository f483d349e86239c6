import { LIMITS } from '../../problem/limits';
import { type Declaration, declareVertices } from '../declare';
import { BallotDraft, type Draft } from '../draft';
import { ImportError, tooLarge } from '../importError';
import { type Field, linesOf, partOf, piecesOf, shown } from '../text/fields';
import { amount, signedNumber } from '../text/numbers';

const NAME = String.raw`\[[^[\]]*\]|"[^"]*"|[^\s[\]">=,/:#][^[\]">=,/:#]*`;
const PIECE = new RegExp(String.raw`#.*|${NAME}|/[^>=,#]*|\S`, 'g');
const DECLARATION = new RegExp(String.raw`^=?\s*(${NAME})(?:(?<=["\]])\s*)?:\s*(${NAME})(?:(?<=["\]])\s*)?(?:#.*)?$`);
const COUNT = /^[\d.]+\s*[:*]/;
const METADATUM = /"?(title|ballotcount)"?\s*:\s*(?:"((?:[^"\\]|\\.){0,1000})"|(\d+))/g;
const NO_CHOICE = /^(undervote|overvote|skipped)$/i;

interface Mark {
  readonly name: Field;
  /** The sign before it: `>`, `=` or `,`. The first has `>`. */
  readonly sign: string;
  rating?: number;
}

/** Reads the Aggregated Ballot Information Format: `=A:[Alder]` names a candidate, and `4:A>B=C` is four ballots. */
export function readAbif(text: string, draft: Draft): void {
  draft.markDense();
  const declarations = new Map<string, Declaration>();
  const metadata = new Map<string, Field>();
  for (const line of linesOf(text)) {
    if (line.text.startsWith('{')) readMetadata(line, metadata);
    else if (!line.text.startsWith('#') && !COUNT.test(line.text))
      draft.recovering(() => declare(line, declarations, draft));
  }
  declareVertices([...declarations.values()], draft);
  const vertexOfToken = new Map([...declarations.keys()].map((token, vertex) => [token, vertex]));
  const vertexOf = (name: Field): number => vertexOfToken.get(name.text) ?? draft.vertex(name.text, name);
  let total = 0;
  for (const line of linesOf(text)) {
    if (COUNT.test(line.text)) draft.recovering(() => (total += readBallot(line, vertexOf, draft)));
  }
  const [title, stated] = [metadata.get('title'), metadata.get('ballotcount')];
  if (title) draft.comments.push(title.text);
  if (stated) draft.checkCount(stated, total, 'ballots');
}

/** The keys may be bare, so this is not quite JSON. */
function readMetadata(line: Field, metadata: Map<string, Field>): void {
  for (const [, key, string, number] of line.text.matchAll(METADATUM)) {
    metadata.set(key, { ...line, text: number ?? string.replace(/\\(["\\])/g, '$1') });
  }
}

function bare(name: string): string {
  return (/^["[]/.test(name) ? name.slice(1, -1) : name).trim().normalize('NFC');
}

function declare(line: Field, declarations: Map<string, Declaration>, draft: Draft): void {
  const parts = DECLARATION.exec(line.text)?.slice(1);
  if (!parts)
    throw new ImportError(line, 'syntax', 'Expected ballots such as "4:A>B=C", or a name such as "=A:[Alder]".');
  // The first drafts of the format had the name before its token.
  const [id, name] = (line.text.startsWith('[') ? parts.reverse() : parts).map(bare);
  if (NO_CHOICE.test(id)) return;
  const earlier = declarations.get(id);
  if (earlier && earlier.name !== name)
    throw new ImportError(line, 'duplicate', `${shown(id)} is already ${shown(earlier.name)}.`);
  draft.checkSize(declarations.set(id, { id, name, span: line }).size, line);
}

/** Returns the count. */
function readBallot(line: Field, vertexOf: (name: Field) => number, draft: Draft): number {
  const colon = line.text.search(/[:*]/);
  const count = amount(partOf(line, 0, colon));
  const ballot = new BallotDraft(draft);
  for (const { name, sign } of ranked(marksIn(partOf(line, colon + 1)), line, draft)) {
    if (sign === '>') ballot.startTier();
    if (!NO_CHOICE.test(name.text)) ballot.addUnlessRepeated(vertexOf(name), name);
    else
      draft.note(name, 'warning', 'ignored-data', `${shown(name.text)} is no name, and is passed over.`, 'no choice');
  }
  ballot.cast(count, /##VID:\s*(\S+)/.exec(line.text)?.[1]);
  return count;
}

function marksIn(preferences: Field): Mark[] {
  const marks: Mark[] = [];
  let sign: string | undefined = '>';
  for (const piece of piecesOf(preferences, PIECE)) {
    const last = marks.at(-1);
    if (piece.text.startsWith('#')) break;
    if (sign && /^[^>=,/:\]]/.test(piece.text) && !/^["[]$/.test(piece.text)) {
      if (marks.push({ name: { ...piece, text: bare(piece.text) }, sign }) > LIMITS.denseVertices)
        throw tooLarge(piece, LIMITS.denseVertices, 'marks on one ballot');
      sign = undefined;
    } else if (!sign && /^[>=,]$/.test(piece.text)) sign = piece.text;
    else if (!sign && last && piece.text.startsWith('/')) last.rating = signedNumber(partOf(piece, 1));
    else
      throw new ImportError(
        piece,
        'syntax',
        `Expected ${sign ? 'a name' : '">", "=" or ","'}, found ${shown(piece.text)}.`,
      );
  }
  if (sign && marks.length > 0)
    throw new ImportError(preferences, 'syntax', `Expected a name after the last "${sign}".`);
  return marks;
}

/** Commas leave the order to the ratings, with the unrated last. Otherwise the signs give it. */
function ranked(marks: Mark[], line: Field, draft: Draft): Mark[] {
  const hasCommas = marks.some(({ sign }) => sign === ',');
  if (hasCommas && marks.some(({ rating }) => rating !== undefined)) {
    const sorted = marks.toSorted((a, b) => (b.rating ?? -Number.MAX_VALUE) - (a.rating ?? -Number.MAX_VALUE));
    return sorted.map((mark, place) => ({
      ...mark,
      sign: place > 0 && mark.rating === sorted[place - 1].rating ? '=' : '>',
    }));
  }
  if (hasCommas)
    draft.note(line, 'warning', 'ambiguous', 'Names with a comma between them and no ratings are read as tied.');
  if (marks.some(({ rating = NaN }, place) => rating > (marks[place - 1]?.rating ?? NaN))) {
    draft.note(line, 'warning', 'ambiguous', 'The ratings on this ballot go against its signs. The signs count.');
  }
  return marks;
}
