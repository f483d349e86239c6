import { BallotDraft, type Draft } from '../draft';
import { ImportError } from '../importError';
import { type Field, partOf, piecesOf, take } from '../text/fields';
import { amount } from '../text/numbers';

/** The three fields of `from,to,weight`. */
export function preflibEdge(line: Field): Field[] {
  const fields = take(piecesOf(line, /[^,\s]+/g), 4);
  if (fields.length !== 3) throw new ImportError(line, 'syntax', 'Expected "from,to,weight".');
  return fields;
}

/** Reads a count up to the offset `split`, then `a,b,{c,d},e`, and returns the count. */
export function readRanking(line: Field, split: number, isComplete: boolean, draft: Draft): number {
  const count = amount(partOf(line, 0, split));
  const ballot = new BallotDraft(draft);
  let openBrace: Field | undefined;
  for (const piece of piecesOf(partOf(line, split + 1), /[{}]|[^,{}\s]+/g)) {
    if (!openBrace) ballot.startTier();
    if (piece.text === '{' && !openBrace) openBrace = piece;
    else if (piece.text === '}' && openBrace) openBrace = undefined;
    else ballot.addUnlessRepeated(draft.numbered(piece), piece);
  }
  if (openBrace) throw new ImportError(openBrace, 'syntax', 'This "{" is not closed.');
  if (isComplete && ballot.size < draft.builder.size) {
    const message = 'This ballot omits alternatives, though the data type says none does.';
    draft.note(line, 'warning', 'partial-ballot', message);
  }
  ballot.cast(count);
  return count;
}
